import { getPosition } from 'suncalc';
import { DAY, HOUR } from '../clock.ts';
import type { Position } from '../site.ts';

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** A unit vector. */
export interface Direction {
  readonly east: number;
  readonly north: number;
  readonly up: number;
}

/** From degrees clockwise from north, and degrees above the horizon. */
export function direction(azimuth: number, altitude: number): Direction {
  const level = Math.cos(altitude * RADIANS_PER_DEGREE);
  return {
    east: level * Math.sin(azimuth * RADIANS_PER_DEGREE),
    north: level * Math.cos(azimuth * RADIANS_PER_DEGREE),
    up: Math.sin(altitude * RADIANS_PER_DEGREE),
  };
}

/** Where the sun appears, refraction included, at a time on the local standard clock. */
export function sunAt(time: number, { latitude, longitude, utcOffset }: Position): Direction {
  const { azimuth, altitude } = getPosition(new Date((time - utcOffset * HOUR) * 1000), latitude, longitude);
  return direction(azimuth, altitude);
}

/**
 * The sun that stands for the `span` seconds up to `end`, and the share of them in which it is up. It is taken in
 * the middle of that share, so the beam of an hour that holds sunrise or sunset is not lost below the horizon.
 */
export function sunDuring(
  end: number,
  span: number,
  position: Position,
): { sun: Direction; shareUp: number } {
  const sun = sunAt(end - span / 2, position);
  // The earth's turning changes `up` by at most this in half the span.
  const reach = (Math.PI * span) / DAY;
  if (Math.abs(sun.up) >= reach) return { sun, shareUp: sun.up > 0 ? 1 : 0 };

  const before = sunAt(end - span, position).up;
  const after = sunAt(end, position).up;
  if (before > 0 === after > 0) return { sun, shareUp: sun.up > 0 ? 1 : 0 };
  const shareUp = Math.max(before, after) / Math.abs(after - before);
  const middle = after > 0 ? end - (shareUp * span) / 2 : end - span + (shareUp * span) / 2;
  return { sun: sunAt(middle, position), shareUp };
}

/** Irradiance above the atmosphere, W/m². The sun is nearest on 3 January and its strength swings by 3.3 %. */
export function extraterrestrial(time: number): number {
  return 1367 * (1 + 0.033 * Math.cos((2 * Math.PI * (time / DAY - 2)) / 365.2422));
}
