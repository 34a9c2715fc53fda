// Format 1 of the zone file: every key, its range and its default. docs/zone-file.md gives the defaults' sources.

import * as z from 'zod/mini';
import { choice, list, named, quantity, section, text } from './fields.ts';

/** The inside surface resistance that a window's U-value includes, m²·K/W (ISO 6946). */
export const INSIDE_SURFACE_RESISTANCE = 0.13;

const share = quantity({
  unit: '',
  min: 0,
  max: 1,
  diagnose: (value) =>
    value > 1 && value <= 100 ? `. Give a share from 0 to 1: ${value} % is ${value / 100}.` : undefined,
});
const area = quantity({ unit: 'm²', min: 1e-6, max: 1e6 });
const coefficient = quantity({ unit: 'W/(m²·K)', min: 1e-6, max: 1e9 });
const convection = z._default(coefficient, 2.5);

const inKilojoules = (below: number, what: string) => (value: number) =>
  value > 0 && value < below
    ? `, far below ${what}. If that is kJ, write ${+(value * 1000).toPrecision(12)}.`
    : undefined;
const needsMass = (value: number): string | undefined =>
  value === 0 ? '. Give a value above zero, or write a layer with no mass as {resistance: …}.' : undefined;

const material = section({
  conductivity: quantity({ unit: 'W/(m·K)', min: 1e-5, max: 1e4 }),
  density: quantity({ unit: 'kg/m³', min: 1e-3, max: 1e5, diagnose: needsMass }),
  specificHeat: quantity({
    unit: 'J/(kg·K)',
    min: 20,
    max: 1e6,
    diagnose: (value) => inKilojoules(20, 'any solid')(value) ?? needsMass(value),
  }),
});

/** The remedy for a thickness in a smaller unit. */
export function inMetres(thickness: number): string {
  return `If that is mm, write ${+(thickness / 1000).toPrecision(12)}; if cm, ${+(thickness / 100).toPrecision(12)}.`;
}

const LAYER_KEYS = ['material', 'thickness', 'resistance'];
const thickness = quantity({
  unit: 'm',
  min: 1e-9,
  max: 10,
  diagnose: (value) =>
    value > 10
      ? `. ${inMetres(value)} If it really is metres, split it into layers of 10 m or less.`
      : undefined,
});
const layer = z.union([
  section({ material: text, thickness }, LAYER_KEYS),
  section({ resistance: quantity({ unit: 'm²·K/W', min: 1e-9, max: 1e6 }) }, LAYER_KEYS),
]);

const BOUNDARY_KEYS = ['temperature', 'column', 'surface'];
const temperature = quantity({
  unit: '°C',
  min: -150,
  max: 250,
  diagnose: (value) =>
    value > 250 && value < 400 ? `. If that is kelvin, write ${+(value - 273.15).toFixed(2)}.` : undefined,
});
const boundary = z.union([
  choice(['outdoors', 'adiabatic', 'mirror'], ['{temperature: 12}', '{column: name}', '{surface: name}']),
  section({ temperature }, BOUNDARY_KEYS),
  section({ column: text }, BOUNDARY_KEYS),
  section({ surface: text }, BOUNDARY_KEYS),
]);

const surface = section({
  area,
  construction: z.optional(text),
  boundary: z.optional(boundary),
  convection,
  outsideFilm: z.optional(coefficient),
  azimuth: z.optional(quantity({ unit: 'degrees clockwise from north', min: -360, max: 360 })),
  tilt: z._default(quantity({ unit: 'degrees', min: 0, max: 180 }), 90),
  solarAbsorptance: z._default(share, 0.6),
  emissivity: z._default(share, 0.9),
});

const window = section({
  surface: text,
  area,
  uValue: quantity({ unit: 'W/(m²·K)', min: 1e-3, max: 100 }),
  shgc: share,
  convection,
  coupling: z._default(choice(['face', 'air']), 'face'),
});

const gain = section({
  power: z.optional(quantity({ unit: 'W', min: -1e8, max: 1e8 })),
  column: z.optional(text),
  radiant: z._default(share, 0.5),
});

export const zoneSchema = section({
  format: z._default(z.literal(1, { error: 'must be 1, the only format that this release reads.' }), 1),
  name: z._default(text, 'Room'),
  volume: quantity({ unit: 'm³', min: 1e-6, max: 1e8 }),
  airHeatCapacity: z.optional(
    quantity({ unit: 'J/(m³·K)', min: 10, max: 1e7, diagnose: inKilojoules(10, 'that of air') }),
  ),
  airChanges: z._default(quantity({ unit: '1/h', min: 0, max: 1e4 }), 0),
  groundReflectance: z._default(share, 0.2),
  radiation: z.prefault(
    section({
      model: z._default(choice(['area-weighted']), 'area-weighted'),
      coefficient: z._default(quantity({ unit: 'W/(m²·K)', min: 0, max: 1e6 }), 5.1),
    }),
    {},
  ),
  materials: z._default(named(material), {}),
  constructions: named(list(layer, 'layers')),
  surfaces: named(surface),
  windows: z._default(named(window), {}),
  gains: z._default(named(gain), {}),
  thermostat: z.optional(
    z.never({ error: 'is not simulated by this release, which lets the room float. Remove it.' }),
  ),
});

/** A room as a zone file describes it. */
export type ZoneDescription = z.input<typeof zoneSchema>;
/** The same, with every fixed default filled in. */
export type Zone = z.output<typeof zoneSchema>;
export type Surface = z.output<typeof surface>;
export type Boundary = z.output<typeof boundary>;

/** A surface faces outdoors unless it says otherwise. One that is another's far face has no boundary of its own. */
export function boundaryOf({ construction, boundary }: Surface): Boundary | undefined {
  return construction === undefined ? undefined : (boundary ?? 'outdoors');
}

/** Outside film of a surface that faces outdoors, W/(m²·K); the default is ISO 6946's 0.04 m²·K/W. */
export function outdoorFilm({ outsideFilm }: Surface): number {
  return outsideFilm ?? 25;
}
