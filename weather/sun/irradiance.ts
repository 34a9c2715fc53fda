import { skyView } from '../sol-air.ts';
import type { Series } from '../weather.ts';
import { direction, RADIANS_PER_DEGREE } from './position.ts';
import type { Sky } from './sky.ts';

export interface Plane {
  /** The way it faces, degrees clockwise from north. */
  readonly azimuth: number;
  /** Degrees from facing straight up: 0 is a roof and 90 a wall. */
  readonly tilt: number;
}

/** The share of incident sun that counts, such as what a window lets through. */
export interface Acceptance {
  readonly direct: (cosIncidence: number) => number;
  readonly diffuse: number;
}

const EVERYTHING: Acceptance = { direct: () => 1, diffuse: 1 };

/** Beam, Perez sky and ground-reflected sun on a plane, W/m². */
export function irradiance(sky: Sky, plane: Plane, groundReflectance: number, accepted = EVERYTHING): Series {
  const { east, north, up, fromSun, dome, horizon, ghi } = sky;
  const normal = direction(plane.azimuth, 90 - plane.tilt);
  const domeView = skyView(plane.tilt);
  const horizonView = Math.sin(plane.tilt * RADIANS_PER_DEGREE);
  const groundView = groundReflectance * (1 - domeView);

  const values = new Float64Array(ghi.length);
  for (let k = 0; k < values.length; k++) {
    const cosIncidence = east[k] * normal.east + north[k] * normal.north + up[k] * normal.up;
    const direct = cosIncidence > 0 ? fromSun[k] * cosIncidence * accepted.direct(cosIncidence) : 0;
    const diffuse = Math.max(0, dome[k] * domeView + horizon[k] * horizonView) + ghi[k] * groundView;
    values[k] = direct + diffuse * accepted.diffuse;
  }
  return { ...sky.timing, values };
}
