import { DAY, formatDuration, greatestCommonDivisor } from '../../weather/clock.ts';
import { InputError } from '../../weather/input-error.ts';
import type { Grid } from '../../weather/resample.ts';
import { lastTime, onCalendar, periodOf, type Weather } from '../../weather/weather.ts';

/** The steps of a run. The results are the grid's last `times.length` samples. */
export interface Timeline {
  readonly grid: Grid;
  readonly times: Float64Array;
}

/** Over twenty years at one minute; each output then takes 96 MB. */
const MOST_ROWS = 12_000_000;
/** Enough for a year's samples to fall back into phase at any step of whole minutes. */
const MOST_SAMPLES_TO_CLOSE = 600_000;

/**
 * Rows that cover one period of the weather and end at its last time.
 *
 * Where the step does not divide the period, the samples repeat only after several periods, and a periodic start
 * needs them all. Should that be too many, the last step of a very long grid overlaps the first instead.
 */
export function timeline(weather: Weather, step: number, isPeriodic: boolean): Timeline {
  const period = periodOf(weather);
  const rows = Math.ceil(period / step);
  if (rows > MOST_ROWS) {
    throw new InputError(
      `a step of ${formatDuration(step)} makes ${rows} rows of this weather, and the limit is ${MOST_ROWS}. Use a longer step.`,
      { file: weather.file },
    );
  }
  const periodsToClose = step / greatestCommonDivisor(step, period);
  const periods = isPeriodic
    ? Math.min(periodsToClose, Math.ceil(MOST_SAMPLES_TO_CLOSE / (period / step)))
    : 1;

  const last = lastTime(weather);
  const times = new Float64Array(rows);
  for (let row = 0; row < rows; row++) times[row] = onCalendar(weather, last - (rows - 1 - row) * step);
  return {
    grid: { step, length: Math.ceil((periods * period) / step) },
    times,
  };
}

/**
 * The midnight that opens the day a row counts to. A row at midnight closes its day (hours 1 to 24), unless the
 * weather starts at midnight (hours 0 to 23). The steps that lead up to such a start count to its first day.
 */
export function dayOf(time: number, weatherStart: number): number {
  return Math.floor((weatherStart % DAY === 0 ? Math.max(time, weatherStart) : time - 1) / DAY) * DAY;
}
