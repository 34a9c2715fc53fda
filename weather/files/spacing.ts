import { formatDuration, formatTime } from '../clock.ts';
import { InputError, type Place } from '../input-error.ts';

/** The first row that is not one step after the row before it, or −1. */
export function firstUnevenRow(times: Float64Array, step: number): number {
  for (let row = 1; row < times.length; row++) if (times[row] - times[row - 1] !== step) return row;
  return -1;
}

/** Refuses times that are not `step` seconds apart, at the first row that shows it. */
export function checkSpacing(times: Float64Array, step: number, placeOf: (row: number) => Place): void {
  const row = step > 0 ? firstUnevenRow(times, step) : 1;
  if (row < 0) return;
  const gap = times[row] - times[row - 1];
  const [before, now] = [times[row - 1], times[row]].map(formatTime);
  const fault =
    gap > 0
      ? `${now} is ${formatDuration(gap)} after the row before, where the step is ${formatDuration(step)}. ` +
        'Rows must be evenly spaced: add any that are missing'
      : `${now} does not come after ${before}. Sort the rows by time and remove repeats`;
  throw new InputError(`${fault}. If clocks changed here, use standard time all year.`, placeOf(row));
}
