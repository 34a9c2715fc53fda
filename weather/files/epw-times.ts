import { calendarDate, DAY, HOUR, midnight, MINUTE, TYPICAL_LEAP_YEAR, TYPICAL_YEAR } from '../clock.ts';
import { InputError } from '../input-error.ts';
import type { Weather } from '../weather.ts';
import type { EpwRows } from './epw-rows.ts';
import { spacingError } from './spacing.ts';

/** A row that opens a new date, or that does not simply follow the row before. Only these need the calendar. */
interface Mark {
  readonly row: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Seconds since midnight. */
  readonly clock: number;
}

/**
 * Where an EPW's rows lie in time, once they are known to be evenly spaced. The file's own years are kept if they
 * run on without a break. A typical year, which mixes them, is laid on a nominal year.
 */
export function epwCalendar(rows: EpwRows, step: number): Pick<Weather, 'start' | 'skippedDays'> {
  const own = marksOf(rows, step);
  const runsOn = own.every((mark) => timeOf(mark) === timeOf(own[0]) + mark.row * step);
  const marks = runsOn && own[0].year >= 1800 && own[0].year <= 2300 ? own : inNominalYears(own);

  const start = timeOf(marks[0]);
  const skippedDays: number[] = [];
  for (const mark of marks) {
    const { row, month, day, clock } = mark;
    if (Number.isNaN(timeOf(mark)) || clock < 0 || clock > DAY || rows.hour[row] < 1) {
      const written = `month ${month}, day ${day}, hour ${rows.hour[row]}`;
      throw new InputError(
        `${written} is no time in an EPW, whose hours run from 1 to 24. Correct it.`,
        rows.placeOf(row),
      );
    }
    const expected = start + row * step + skippedDays.length * DAY;
    if (timeOf(mark) === expected) continue;
    const skipsLeapDay = timeOf(mark) === expected + DAY && month === 3 && calendarDate(expected).day === 29;
    if (!skipsLeapDay) throw spacingError(expected - step, timeOf(mark), step, rows.placeOf(row));
    skippedDays.push(start + (row - 1) * step);
  }
  return { start, skippedDays };
}

/** Sub-hourly rows are stamped at the end of their interval, unless the first is minute 0: then at the start. */
export function isStampedAtStart({ minute }: EpwRows, step: number): boolean {
  return step < HOUR && minute[0] === 0;
}

function marksOf(rows: EpwRows, step: number): Mark[] {
  const { year, month, day, hour, minute } = rows;
  const minuteZero = isStampedAtStart(rows, step) ? 0 : 60;
  const marks: Mark[] = [];
  let previous = NaN;
  for (let row = 0; row < hour.length; row++) {
    // Hour n runs from n − 1 o'clock to n o'clock. In an hourly file the minute says nothing.
    const clock = hour[row] * HOUR - (step === HOUR ? 0 : HOUR - (minute[row] || minuteZero) * MINUTE);
    if (clock !== previous + step || day[row] !== day[row - 1] || month[row] !== month[row - 1]) {
      marks.push({ row, year: year[row], month: month[row], day: day[row], clock });
    }
    previous = clock;
  }
  return marks;
}

function inNominalYears(marks: readonly Mark[]): Mark[] {
  let year = 0;
  const counted = marks.map((mark, index) => {
    if (index > 0 && mark.month === 1 && marks[index - 1].month === 12) year++;
    return { ...mark, year };
  });
  const leapDay = counted.find(({ month, day }) => month === 2 && day === 29);
  const firstYear = leapDay ? TYPICAL_LEAP_YEAR - leapDay.year : TYPICAL_YEAR;
  return counted.map((mark) => ({ ...mark, year: firstYear + mark.year }));
}

function timeOf({ year, month, day, clock }: Mark): number {
  return midnight(year, month, day) + clock;
}
