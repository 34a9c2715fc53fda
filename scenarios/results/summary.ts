import { calendarDate, HOUR, midnight } from '../../weather/clock.ts';
import { dayOf } from '../run/timeline.ts';
import type { Result } from './result.ts';

/** °C. */
export interface Statistics {
  readonly min: number;
  readonly mean: number;
  readonly max: number;
}

export interface PeriodSummary {
  readonly hours: number;
  readonly outdoor: Statistics;
  readonly columns: Readonly<Record<string, Statistics>>;
}

export interface Summary {
  /** The calendar months that have rows, January (1) first. A month holds its rows of every year. */
  readonly months: readonly (PeriodSummary & { readonly month: number })[];
  readonly whole: PeriodSummary;
}

/** A run of rows, from `first` up to but not including `end`. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

export function summarise(result: Result): Summary {
  const months = spansByMonth(result).map(({ month, spans }) => ({
    month,
    hours: (countRows(spans) * result.step) / HOUR,
    outdoor: statistics(result.outdoor, spans),
    columns: Object.fromEntries(
      Object.entries(result.columns).map(([name, values]) => [name, statistics(values, spans)]),
    ),
  }));

  const hours = (result.times.length * result.step) / HOUR;
  const overMonths = (of: (month: PeriodSummary) => Statistics): Statistics => ({
    min: Math.min(...months.map((month) => of(month).min)),
    mean: months.reduce((sum, month) => sum + of(month).mean * month.hours, 0) / hours,
    max: Math.max(...months.map((month) => of(month).max)),
  });
  const columns = Object.keys(result.columns).map(
    (name) => [name, overMonths((month) => month.columns[name])] as const,
  );
  return {
    months,
    whole: { hours, outdoor: overMonths((month) => month.outdoor), columns: Object.fromEntries(columns) },
  };
}

/** The rows of each calendar month that has any, January first. */
export function spansByMonth({ times, weatherStart }: Result): { month: number; spans: Span[] }[] {
  const months = Array.from({ length: 12 }, (_, index) => ({ month: index + 1, spans: [] as Span[] }));
  for (let first = 0; first < times.length;) {
    const { year, month } = calendarDate(dayOf(times[first], weatherStart));
    const nextMonth = month === 12 ? midnight(year + 1, 1, 1) : midnight(year, month + 1, 1);
    // The times ascend, so bisect for the first row of a later month.
    let [inside, end] = [first, times.length];
    while (end - inside > 1) {
      const middle = (inside + end) >> 1;
      if (dayOf(times[middle], weatherStart) < nextMonth) inside = middle;
      else end = middle;
    }
    months[month - 1].spans.push({ first, end });
    first = end;
  }
  return months.filter(({ spans }) => spans.length > 0);
}

function countRows(spans: readonly Span[]): number {
  return spans.reduce((sum, { first, end }) => sum + end - first, 0);
}

function statistics(values: Float64Array, spans: readonly Span[]): Statistics {
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  for (const { first, end } of spans) {
    for (let row = first; row < end; row++) {
      const value = values[row];
      if (value < min) min = value;
      if (value > max) max = value;
      sum += value;
    }
  }
  return { min, mean: sum / countRows(spans), max };
}
