import {
  calendarDate,
  DAY,
  dayInYearOf,
  greatestCommonDivisor,
  MINUTE,
  parseDayInYear,
} from '../../weather/clock.ts';
import { onCalendar, periodOf, type Weather } from '../../weather/weather.ts';
import { minutesOf, type Rule, type Setting, WEEK, type When } from '../zone/schedule-schema.ts';
import { alwaysApplies, edgesOf } from '../zone/schedules.ts';

/** A schedule through one period of a weather, on steps short enough that it is constant in each. */
export interface Timetable {
  /** Each holds over the step that ends at its time. The last ends at the weather's last time. */
  readonly values: Float64Array;
  /** Seconds. */
  readonly step: number;
}

/** @param off The value where no rule applies, or one says `off`. */
export function timetable(rules: readonly Rule[], off: number, weather: Weather): Timetable {
  const exact = [...edgesOf(rules), DAY, Math.abs(weather.start % DAY)].reduce(
    greatestCommonDivisor,
    weather.step,
  );
  // Weather that is stamped at odd seconds would need millions of steps, so there a minute is near enough.
  const step = exact >= MINUTE ? exact : weather.step / Math.ceil(weather.step / MINUTE);

  const conditions = rules
    .map((rule) => ({ value: rule.value === 'off' ? off : rule.value, ...conditionOf(rule) }))
    .reverse();
  const values = new Float64Array(Math.round(periodOf(weather) / step));
  let day = NaN;
  let today = conditions;
  for (let k = 0; k < values.length; k++) {
    const middle = onCalendar(weather, weather.start - weather.step + (k + 0.5) * step);
    if (Math.floor(middle / DAY) !== day) {
      day = Math.floor(middle / DAY);
      const date = dayInYearOf(calendarDate(middle));
      // 1 January 1970 was a Thursday.
      const weekday = (((day + 3) % 7) + 7) % 7;
      today = conditions.filter(({ appliesOn }) => appliesOn(weekday, date));
    }
    const minute = (middle - day * DAY) / MINUTE;
    let rule = 0;
    while (rule < today.length && !isWithin(minute, today[rule].opens, today[rule].closes)) rule++;
    values[k] = rule < today.length ? today[rule].value : off;
  }
  return { values, step };
}

function conditionOf({ hours = [0, 24], days, dates = ['01-01', '12-31'] }: When): {
  appliesOn: (weekday: number, dayInYear: number) => boolean;
  opens: number;
  closes: number;
} {
  const [opens, closes] = hours.map(minutesOf);
  const [first = 0, last = 0] = dates.map(parseDayInYear);
  const named =
    days === 'weekdays' ? WEEK.slice(0, 5) : days === 'weekend' ? WEEK.slice(5) : [days ?? WEEK].flat();
  return {
    appliesOn: (weekday, dayInYear) =>
      named.includes(WEEK[weekday]) && isWithin(dayInYear, first, last + 0.5),
    opens,
    closes,
  };
}

/** A span that ends before it begins runs through midnight, or through the new year. */
function isWithin(value: number, from: number, to: number): boolean {
  return from < to ? value >= from && value < to : value >= from || value < to;
}

/** A value that a setting of zero or more never falls below. */
export function leastValue(setting: Setting): number {
  if (typeof setting === 'number') return setting;
  if (!Array.isArray(setting) || !setting.some(alwaysApplies)) return 0;
  return Math.min(...setting.map(({ value }) => (value === 'off' ? 0 : value)));
}
