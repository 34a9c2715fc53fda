import {
  floatingNodes,
  type Input,
  type Link,
  type Network,
  type Output,
  type Source,
  type Wall,
} from '../../engine/network.ts';
import { HOUR } from '../../weather/clock.ts';
import { boundaryOf, INSIDE_SURFACE_RESISTANCE, outdoorFilm, type Zone } from '../zone/schema.ts';
import type { Path, ZoneSource } from '../zone/source.ts';
import { behindFilm, innerHalf, layersOf } from './layers.ts';

/** Where an input's values come from. */
export type Origin =
  | { readonly from: 'outdoor air' | 'windows' }
  | { readonly from: 'sol-air'; readonly surface: string }
  | { readonly from: 'constant'; readonly value: number }
  | { readonly from: 'column'; readonly column: string; readonly path: Path };

export interface RoomInput extends Input {
  readonly origin: Origin;
}

export interface RoomNetwork extends Network {
  readonly inputs: readonly RoomInput[];
  readonly warnings: readonly string[];
}

/** A surface or a window, as the room's air and radiation see it. Its index is its node. */
interface Face {
  readonly name: string;
  readonly area: number;
  readonly convection: number;
}

/** The network while its parts are being added. */
interface Draft {
  readonly zone: Zone;
  readonly faces: readonly Face[];
  /** Each face's share of the whole inside area. */
  readonly shares: readonly number[];
  readonly air: number;
  readonly inputs: RoomInput[];
  readonly links: Link[];
  readonly walls: Wall[];
  readonly sources: Source[];
  readonly warnings: string[];
}

/**
 * One node for each inside face and one for the air, joined as in Ardente 2006, eq. 11 and 14.
 * @param airHeatCapacity J/(m³·K).
 */
export function roomNetwork(zone: Zone, airHeatCapacity: number, source: ZoneSource): RoomNetwork {
  const windowFaces = Object.entries(zone.windows).filter(([, { coupling }]) => coupling === 'face');
  const faces = [...Object.entries(zone.surfaces), ...windowFaces].map(([name, { area, convection }]) => ({
    name,
    area,
    convection,
  }));
  const totalArea = faces.reduce((sum, face) => sum + face.area, 0);
  const shares = faces.map((face) => face.area / totalArea);
  const air = faces.length;
  const draft: Draft = {
    zone,
    faces,
    shares,
    air,
    inputs: [],
    links: [],
    walls: [],
    sources: [],
    warnings: [],
  };
  const nodes = [
    ...faces.map(({ name }) => ({ name, capacity: 0 })),
    { name: 'air', capacity: airHeatCapacity * zone.volume },
  ];

  faces.forEach(({ area, convection }, node) =>
    draft.links.push({ node, far: { node: air }, conductance: convection * area }),
  );
  if (zone.radiation.coefficient > 0) {
    // Links of h·Sᵢ to one massless node are exactly links of h·Sᵢ·Sⱼ/ΣS between all pairs, and far fewer.
    const far = { node: nodes.push({ name: 'radiant', capacity: 0 }) - 1 };
    faces.forEach(({ area }, node) =>
      draft.links.push({ node, far, conductance: zone.radiation.coefficient * area }),
    );
  }
  addOutdoorAir(draft, airHeatCapacity);
  addWalls(draft, source);
  addHeat(draft);

  const { inputs, links, walls, sources, warnings } = draft;
  const network = { nodes, inputs, outputs: outputsOf(draft), links, walls, sources, warnings };
  if (floatingNodes(network).length > 0) {
    throw source.error(
      ['surfaces'],
      'give the room no path to any boundary temperature, so it has no steady state. ' +
        'Give a surface the boundary outdoors or {temperature: …}, or add airChanges.',
    );
  }
  return network;
}

function addInput({ inputs }: Draft, name: string, kind: Input['kind'], origin: Origin): { input: number } {
  return { input: inputs.push({ name, kind, origin }) - 1 };
}

/** Air changes and conduction through windows. */
function addOutdoorAir(draft: Draft, airHeatCapacity: number): void {
  const { zone, faces, air, links } = draft;
  const windows = Object.entries(zone.windows);
  if (zone.airChanges === 0 && windows.length === 0) return;
  const far = addInput(draft, 'temperature', 'temperature', { from: 'outdoor air' });
  links.push({ node: air, far, conductance: (airHeatCapacity * zone.volume * zone.airChanges) / HOUR });
  for (const [name, { area, uValue, coupling }] of windows) {
    const node = faces.findIndex((face) => face.name === name);
    if (coupling === 'air') links.push({ node: air, far, conductance: uValue * area });
    else links.push({ node, far, conductance: area / (1 / uValue - INSIDE_SURFACE_RESISTANCE) });
  }
}

function addWalls(draft: Draft, source: ZoneSource): void {
  const { zone, faces, walls } = draft;
  Object.entries(zone.surfaces).forEach(([name, surface], node) => {
    const { area, construction } = surface;
    const boundary = boundaryOf(surface);
    if (construction === undefined || boundary === undefined) return;
    const layers = layersOf(zone, construction);
    const path = ['surfaces', name, 'boundary'];

    if (boundary === 'outdoors') {
      const far = addInput(draft, `solair_${name}`, 'temperature', { from: 'sol-air', surface: name });
      walls.push({ node, far, area, layers: behindFilm(outdoorFilm(surface), layers) });
    } else if (boundary === 'adiabatic') {
      walls.push({ node, far: 'adiabatic', area, layers });
    } else if (boundary === 'mirror') {
      // No heat crosses the middle of a symmetric wall. Any other is taken as facing each way over half its area.
      const half = innerHalf(layers);
      walls.push(
        half
          ? { node, far: 'adiabatic', area, layers: half }
          : { node, far: { node }, area: area / 2, layers },
      );
      if (!half) draft.warnings.push(source.warning(path, UNEQUAL_SIDES));
    } else if ('surface' in boundary) {
      walls.push({
        node,
        far: { node: faces.findIndex((face) => face.name === boundary.surface) },
        area,
        layers,
      });
    } else {
      const origin: Origin =
        'column' in boundary
          ? { from: 'column', column: boundary.column, path: [...path, 'column'] }
          : { from: 'constant', value: boundary.temperature };
      const far = addInput(draft, `boundary_${name}`, 'temperature', origin);
      walls.push({ node, far, area, layers: behindFilm(surface.outsideFilm, layers) });
    }
  });
}

const UNEQUAL_SIDES =
  'is mirror, but the construction differs from side to side, so the room sees the mean of both sides. ' +
  'For a slab between equal storeys, give the floor "boundary: {surface: ceiling}" instead.';

/** Sun through windows and internal gains. What is radiant lands on the faces by area. */
function addHeat(draft: Draft): void {
  const { zone, shares, air, sources } = draft;
  const add = (name: string, origin: Origin, radiant: number): void => {
    const { input } = addInput(draft, name, 'heat', origin);
    sources.push({ input, node: air, share: 1 - radiant });
    shares.forEach((share, node) => sources.push({ input, node, share: radiant * share }));
  };
  if (Object.keys(zone.windows).length > 0) add('sun', { from: 'windows' }, 1);
  for (const [name, { power = 0, column, radiant }] of Object.entries(zone.gains)) {
    const origin: Origin =
      column === undefined
        ? { from: 'constant', value: power }
        : { from: 'column', column, path: ['gains', name, 'column'] };
    add(`gain_${name}`, origin, radiant);
  }
}

function outputsOf({ faces, shares, air }: Draft): Output[] {
  const meanRadiant = shares.map((weight, node) => ({ node, weight }));
  const airAlone = [{ node: air, weight: 1 }];
  return [
    { name: 'air', terms: airAlone },
    { name: 'mean_radiant', terms: meanRadiant },
    {
      name: 'operative',
      terms: [...airAlone, ...meanRadiant].map(({ node, weight }) => ({ node, weight: weight / 2 })),
    },
    ...faces.map(({ name }, node) => ({ name: `surface_${name}`, terms: [{ node, weight: 1 }] })),
  ];
}
