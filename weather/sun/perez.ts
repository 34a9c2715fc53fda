// The sky of Perez, Ineichen, Seals, Michalsky and Stewart (1990), with the "all sites composite" coefficients as
// pvlib tabulates them.

import { RADIANS_PER_DEGREE } from './position.ts';

/** Upper edges of the bins of sky clearness, overcast first. The last bin has none. */
const CLEARNESS_EDGES = [1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2];

/** F₁₁, F₁₂, F₁₃, F₂₁, F₂₂, F₂₃ for each bin. */
const COEFFICIENTS = [
  [-0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
];

const COS_85_DEGREES = Math.cos(85 * RADIANS_PER_DEGREE);

/** Diffuse sun in three parts, W/m². A plane gets `dome·skyView + circumsolar·cos θ + horizon·sin(tilt)`. */
export interface DiffuseParts {
  readonly dome: number;
  readonly circumsolar: number;
  readonly horizon: number;
}

/** Irradiances in W/m². With the sun down, the twilight is spread evenly over the dome. */
export function perez(dhi: number, dni: number, cosZenith: number, extraterrestrial: number): DiffuseParts {
  if (dhi <= 0 || cosZenith <= 0) return { dome: dhi, circumsolar: 0, horizon: 0 };
  const z = Math.acos(cosZenith);
  const zenithTerm = 1.041 * z * z * z;
  const clearness = (1 + dni / dhi + zenithTerm) / (1 + zenithTerm);
  const brightness = (dhi * airMass(z, cosZenith)) / extraterrestrial;
  let bin = 0;
  while (bin < CLEARNESS_EDGES.length && clearness >= CLEARNESS_EDGES[bin]) bin++;
  const f = COEFFICIENTS[bin];
  const f1 = Math.max(0, f[0] + f[1] * brightness + f[2] * z);
  const f2 = f[3] + f[4] * brightness + f[5] * z;
  return {
    dome: dhi * (1 - f1),
    circumsolar: (dhi * f1) / Math.max(COS_85_DEGREES, cosZenith),
    horizon: dhi * f2,
  };
}

/** Relative optical air mass (Kasten and Young 1989), from the zenith angle in radians. */
function airMass(z: number, cosZenith: number): number {
  return 1 / (cosZenith + 0.50572 * (96.07995 - z / RADIANS_PER_DEGREE) ** -1.6364);
}
