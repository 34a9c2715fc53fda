import { calendarDate, HOUR } from '../../weather/clock.ts';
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
  end: number;
}

export function summarise(result: Result): Summary {
  const over = (spans: readonly Span[]): PeriodSummary => ({
    hours: (countRows(spans) * result.step) / HOUR,
    outdoor: statistics(result.outdoor, spans),
    columns: Object.fromEntries(
      Object.entries(result.columns).map(([name, values]) => [name, statistics(values, spans)]),
    ),
  });
  return {
    months: spansByMonth(result).map(({ month, spans }) => ({ month, ...over(spans) })),
    whole: over([{ first: 0, end: result.times.length }]),
  };
}

/** The rows of each calendar month that has any, January first. */
export function spansByMonth({ times, midnightOpensDay }: Result): { month: number; spans: Span[] }[] {
  const months = Array.from({ length: 12 }, (_, index) => ({ month: index + 1, spans: [] as Span[] }));
  let day = NaN;
  let span: Span = { first: 0, end: -1 };
  for (let row = 0; row < times.length; row++) {
    if (dayOf(times[row], midnightOpensDay) !== day) {
      day = dayOf(times[row], midnightOpensDay);
      const { spans } = months[calendarDate(day).month - 1];
      if (spans.at(-1) !== span) spans.push((span = { first: row, end: row }));
    }
    span.end++;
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
