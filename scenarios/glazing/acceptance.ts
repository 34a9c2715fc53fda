import type { Acceptance } from '../../weather/sun/irradiance.ts';

/** With the diffuse share as the mean over an evenly bright hemisphere, `∫ direct · 2 cos θ · d cos θ`. */
export function acceptanceOf(direct: (cosIncidence: number) => number): Acceptance {
  const strips = 100;
  let diffuse = 0;
  for (let cos = 0.5 / strips; cos < 1; cos += 1 / strips) diffuse += (2 * cos * direct(cos)) / strips;
  return { direct, diffuse };
}

/** Reads along straight lines between evenly spaced values, at a position from 0 (the first) to 1 (the last). */
export function lookUp(table: readonly number[], position: number): number {
  const index = Math.min(1, position) * (table.length - 1);
  const below = Math.min(Math.floor(index), table.length - 2);
  return table[below] + (index - below) * (table[below + 1] - table[below]);
}
