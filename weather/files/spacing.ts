import { formatDuration, formatTime } from '../clock.ts';
import { InputError, type Place } from '../input-error.ts';

/** The error for a row at time `now` that is not one step after the row before it. */
export function spacingError(before: number, now: number, step: number, place: Place): InputError {
  const fault =
    now > before
      ? `${formatTime(now)} is ${formatDuration(now - before)} after the row before, where the step is ` +
        `${formatDuration(step)}. Rows must be evenly spaced: add any that are missing`
      : `${formatTime(now)} does not come after ${formatTime(before)}. Sort the rows by time and remove repeats`;
  return new InputError(`${fault}. If clocks changed here, use standard time all year.`, place);
}
