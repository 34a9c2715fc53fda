import { DAY, HOUR, midnight, MINUTE, TYPICAL_LEAP_YEAR, TYPICAL_YEAR } from '../clock.ts';
import { InputError, type Place } from '../input-error.ts';
import type { Weather } from '../weather.ts';
import type { EpwRows } from './epw-rows.ts';
import { checkSpacing, firstUnevenRow } from './spacing.ts';

/**
 * The time of an EPW's first row, once all rows are known to follow it evenly. The file's own years are kept if
 * they run on without a break. A typical year, which mixes them, is laid on a nominal year.
 */
export function epwCalendar(
  rows: EpwRows,
  step: number,
  placeOf: (row: number) => Place,
): Pick<Weather, 'start' | 'skippedDays'> {
  const own = timesOf(rows, step, rows.year);
  if (firstUnevenRow(own, step) < 0 && rows.year[0] >= 1800 && rows.year[0] <= 2300)
    return { start: own[0], skippedDays: [] };

  const { month, day, hour } = rows;
  const years = new Float64Array(month.length);
  let leapYear: number | undefined;
  for (let row = 1; row < years.length; row++) {
    years[row] = years[row - 1] + (month[row] === 1 && month[row - 1] === 12 ? 1 : 0);
    if (month[row] === 2 && day[row] === 29) leapYear ??= years[row];
  }
  const firstYear = leapYear === undefined ? TYPICAL_YEAR : TYPICAL_LEAP_YEAR - leapYear;
  const times = timesOf(
    rows,
    step,
    years.map((year) => year + firstYear),
  );
  const impossible = times.findIndex(Number.isNaN);
  if (impossible >= 0) {
    throw new InputError(
      `month ${month[impossible]}, day ${day[impossible]}, hour ${hour[impossible]} is no time in an EPW, ` +
        'whose hours run from 1 to 24. Correct it.',
      placeOf(impossible),
    );
  }
  const skippedDays: number[] = [];
  for (let row = 1; row < times.length; row++) {
    times[row] -= skippedDays.length * DAY;
    if (
      month[row] === 3 &&
      month[row - 1] === 2 &&
      day[row - 1] === 28 &&
      times[row] - times[row - 1] === DAY + step
    ) {
      times[row] -= DAY;
      skippedDays.push(times[row - 1]);
    }
  }
  checkSpacing(times, step, placeOf);
  return { start: times[0], skippedDays };
}

/** Sub-hourly rows are stamped at the end of their interval, unless the first is minute 0: then at the start. */
export function isStampedAtStart({ minute }: EpwRows, step: number): boolean {
  return step < HOUR && minute[0] === 0;
}

/** NaN for a time that does not exist. */
function timesOf(rows: EpwRows, step: number, years: Float64Array): Float64Array {
  const { month, day, hour, minute } = rows;
  const minuteZero = isStampedAtStart(rows, step) ? 0 : 60;
  const times = new Float64Array(years.length);
  let date = NaN;
  for (let row = 0; row < times.length; row++) {
    if (
      row === 0 ||
      day[row] !== day[row - 1] ||
      month[row] !== month[row - 1] ||
      years[row] !== years[row - 1]
    ) {
      date = midnight(years[row], month[row], day[row]);
    }
    // Hour n runs from n − 1 o'clock to n o'clock. In an hourly file the minute says nothing.
    const minutes = step === HOUR ? 60 : minute[row] || minuteZero;
    const exists = hour[row] >= 1 && hour[row] <= 24 && minutes >= 0 && minutes <= 60;
    times[row] = exists ? date + (hour[row] - 1) * HOUR + minutes * MINUTE : NaN;
  }
  return times;
}
