import { paragraphs, textTable } from '../scenarios/results/text-table.ts';
import { indexOfName } from '../weather/suggestion.ts';
import type { Comparison, ValidationRow } from './comparison.ts';
import { comparePalermo } from './palermo/palermo.ts';
import { compareReference } from './reference.ts';
import { compareWalls } from './walls.ts';

const SUITES = new Map<string, () => Comparison>([
  ['palermo', comparePalermo],
  ['reference', compareReference],
  ['walls', compareWalls],
]);

export const SUITE_NAMES = [...SUITES.keys()];

export interface Validation {
  readonly rows: readonly ValidationRow[];
  /** Whether every row that has a limit is within it. */
  readonly passed: boolean;
  /** The whole comparison for a terminal. */
  readonly text: string;
}

/** Holds the engine against a suite of published or exact results; against all of them by default. */
export function validate(suite?: string): Validation {
  if (suite !== undefined) indexOfName('suite', suite, SUITE_NAMES);
  return judge([...SUITES].filter(([name]) => name === (suite ?? name)).map(([, compare]) => compare()));
}

export function judge(comparisons: readonly Comparison[]): Validation {
  const rows = comparisons.flatMap((comparison) => comparison.rows);
  const misses = ({ value, limit }: ValidationRow): boolean => limit !== undefined && !(value <= limit);
  const verdicts = textTable([
    ['Case', 'Quantity', 'Basis', 'Value', 'Limit'],
    ...rows.map((row) => [
      row.case,
      row.quantity,
      row.basis,
      `${row.value < 1e-3 ? row.value.toExponential(1) : row.value.toFixed(3)} ${row.unit}`,
      ...(row.limit === undefined ? [] : [`${row.limit} ${row.unit}`, misses(row) ? 'MISS' : 'ok']),
    ]),
  ]);
  return {
    rows,
    passed: !rows.some(misses),
    text: paragraphs([...comparisons.flatMap(({ details }) => details), verdicts]),
  };
}
