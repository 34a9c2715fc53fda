import { formatDuration } from '../../weather/clock.ts';
import { InputError } from '../../weather/input-error.ts';
import { parseStep, type Step } from '../room/step.ts';

/** How many steps make one row of the result. */
export function stepsInRow(every: Step | undefined, step: number): number {
  const count = every === undefined ? 1 : parseStep(every) / step;
  if (Number.isInteger(count)) return count;
  throw new InputError(
    `rows every ${formatDuration(count * step)} do not fall on steps of ${formatDuration(step)}. Give a multiple of the step.`,
  );
}

/** The last of each `count` values, counting back from the end. */
export function lastOfEach(values: Float64Array, count: number): Float64Array {
  return byRows(values, count, (end) => values[end - 1]);
}

/** Their mean. */
export function meanOfEach(values: Float64Array, count: number): Float64Array {
  return byRows(values, count, (end) => {
    const first = Math.max(0, end - count);
    let sum = 0;
    for (let k = first; k < end; k++) sum += values[k];
    return sum / (end - first);
  });
}

function byRows(values: Float64Array, count: number, valueUpTo: (end: number) => number): Float64Array {
  if (count === 1) return values;
  const rows = new Float64Array(Math.ceil(values.length / count));
  for (let row = 0; row < rows.length; row++)
    rows[row] = valueUpTo(values.length - (rows.length - 1 - row) * count);
  return rows;
}
