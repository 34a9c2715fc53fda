import type { Acceptance } from '../../weather/sun/irradiance.ts';

/** Solar heat gain coefficient of ASHRAE 140's clear double glazing at 0°, 10°, … 90° of incidence (WINDOW 7). */
const SHGC_BY_ANGLE = [0.769, 0.768, 0.766, 0.761, 0.748, 0.718, 0.651, 0.509, 0.267, 0];

function relativeGain(cosIncidence: number): number {
  const position = (Math.acos(Math.min(1, cosIncidence)) * 18) / Math.PI;
  const below = Math.min(Math.floor(position), SHGC_BY_ANGLE.length - 2);
  const shgc = SHGC_BY_ANGLE[below] + (position - below) * (SHGC_BY_ANGLE[below + 1] - SHGC_BY_ANGLE[below]);
  return shgc / SHGC_BY_ANGLE[0];
}

/** The mean over an evenly bright hemisphere, `∫ gain · 2 cos θ · d cos θ`. */
function hemisphericalMean(gain: (cosIncidence: number) => number): number {
  const strips = 100;
  let sum = 0;
  for (let cos = 0.5 / strips; cos < 1; cos += 1 / strips) sum += (2 * cos * gain(cos)) / strips;
  return sum;
}

/** How the gain of a window that is known only by its `shgc` falls off from normal incidence. */
export const TYPICAL_GLAZING: Acceptance = { direct: relativeGain, diffuse: hemisphericalMean(relativeGain) };
