// What the schema cannot see: whether a zone's parts fit together.

import { quoted } from '../../weather/input-error.ts';
import { boundaryOf, INSIDE_SURFACE_RESISTANCE, type Zone } from './schema.ts';
import type { Path, ZoneSource } from './source.ts';
import { suggestionOr } from '../../weather/suggestion.ts';

/** @throws InputError at the first part that does not fit. */
export function checkConsistency(zone: Zone, source: ZoneSource): void {
  if (Object.keys(zone.surfaces).length === 0)
    throw source.error(['surfaces'], 'is empty. Add at least one.');
  checkNames(zone, source);
  checkFarFaces(zone, source);
  checkWindows(zone, source);
  for (const [name, { power, column }] of Object.entries(zone.gains)) {
    if ((power === undefined) === (column === undefined)) {
      throw source.error(
        ['gains', name],
        'needs either power (W) or column (a series in the weather file), and not both.',
      );
    }
  }
}

function checkNames(zone: Zone, source: ZoneSource): void {
  const mustName = (heading: 'materials' | 'constructions' | 'surfaces', name: string, path: Path): void => {
    if (Object.hasOwn(zone[heading], name)) return;
    const remedy = suggestionOr('add it there', name, Object.keys(zone[heading]));
    throw source.error(path, `is ${quoted(name)}, which is not under ${heading}. ${remedy}`);
  };
  for (const [name, layers] of Object.entries(zone.constructions)) {
    layers.forEach((layer, index) => {
      if ('material' in layer)
        mustName('materials', layer.material, ['constructions', name, index, 'material']);
    });
  }
  for (const [name, { construction, boundary }] of Object.entries(zone.surfaces)) {
    if (construction !== undefined)
      mustName('constructions', construction, ['surfaces', name, 'construction']);
    if (typeof boundary === 'object' && 'surface' in boundary) {
      mustName('surfaces', boundary.surface, ['surfaces', name, 'boundary', 'surface']);
    }
  }
  for (const [name, { surface }] of Object.entries(zone.windows))
    mustName('surfaces', surface, ['windows', name, 'surface']);
}

/** Each surface either has a construction, or is the far face of exactly one other. */
function checkFarFaces({ surfaces }: Zone, source: ZoneSource): void {
  const owners = new Map<string, string>();
  for (const [name, surface] of Object.entries(surfaces)) {
    const boundary = boundaryOf(surface);
    if (typeof boundary !== 'object' || !('surface' in boundary)) continue;
    const far = boundary.surface;
    const path = ['surfaces', name, 'boundary'];
    if (far === name)
      throw source.error(path, 'names the surface itself. For an equal room behind it, write mirror.');
    if (owners.has(far))
      throw source.error(path, `names ${far}, which is the far face of ${owners.get(far)}. Name another.`);
    owners.set(far, name);

    const own = (['construction', 'boundary'] as const).find((key) => surfaces[far][key] !== undefined);
    if (own)
      throw source.error(
        ['surfaces', far, own],
        `is given, but ${far} is the far face of ${name}. Remove it.`,
      );
    if (Math.abs(surfaces[far].area / surface.area - 1) > 1e-9) {
      const areas = `is ${surfaces[far].area} m², and ${name}, the other face of the same wall, has ${surface.area}.`;
      throw source.error(['surfaces', far, 'area'], `${areas} Make them equal.`);
    }
  }
  for (const [name, { construction }] of Object.entries(surfaces)) {
    if (construction === undefined && !owners.has(name)) {
      throw source.error(
        ['surfaces', name],
        `has no construction. Give it one, or another surface "boundary: {surface: ${name}}".`,
      );
    }
  }
}

function checkWindows({ windows, surfaces }: Zone, source: ZoneSource): void {
  for (const [name, { surface, uValue, coupling }] of Object.entries(windows)) {
    if (boundaryOf(surfaces[surface]) !== 'outdoors') {
      throw source.error(
        ['windows', name, 'surface'],
        `is ${surface}, which does not face outdoors. Name one that does.`,
      );
    }
    if (coupling === 'air') continue;
    if (Object.hasOwn(surfaces, name)) {
      throw source.error(
        ['windows', name],
        'has the name of a surface, and each needs a column of its own. Rename one.',
      );
    }
    if (1 / uValue <= INSIDE_SURFACE_RESISTANCE) {
      throw source.error(
        ['windows', name, 'uValue'],
        `is ${uValue} W/(m²·K), more than its inside film alone lets through. Give less than 7.69, or "coupling: air".`,
      );
    }
  }
}
