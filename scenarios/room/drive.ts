import type { Excitation } from '../../engine/excitation.ts';
import { BOUNDARY_TEMPERATURE, checkRange, POWER } from '../../weather/files/quantities.ts';
import { bare } from '../../weather/files/table.ts';
import { located, quoted } from '../../weather/input-error.ts';
import { skyLoss } from '../../weather/long-wave.ts';
import { type Grid, resample } from '../../weather/resample.ts';
import { solAirFactors } from '../../weather/sol-air.ts';
import { irradiance, type Plane } from '../../weather/sun/irradiance.ts';
import { hasSun, skyOf } from '../../weather/sun/sky.ts';
import { INSTANTS, type Series, type Weather } from '../../weather/weather.ts';
import { outdoorFilm } from '../zone/schema.ts';
import { suggestionOr } from '../../weather/suggestion.ts';
import type { Path } from '../zone/source.ts';
import { TYPICAL_GLAZING } from './glazing.ts';
import type { Room } from './room.ts';
import type { RoomInput } from './room-network.ts';

/** One term of an input: a series times a weight. Terms with the same key have the same series. */
interface Term {
  readonly key: string;
  readonly weight: number;
  readonly series: () => Series | undefined;
}

/** What this weather does to each of the room's inputs, on the grid of the simulation. */
export function drive(
  room: Room,
  weather: Weather,
  grid: Grid,
): { excitation: Excitation; warnings: string[] } {
  const { inputs } = room.network;
  const shared = new Map<string, { series: Series | undefined; weights: number[] }>();
  inputs.forEach((input, i) => {
    for (const { key, weight, series } of termsOf(input, room, weather)) {
      if (weight === 0) continue;
      const entry = shared.get(key) ?? { series: series(), weights: inputs.map(() => 0) };
      entry.weights[i] += weight;
      shared.set(key, entry);
    }
  });
  const signals = [...shared.values()].flatMap(({ series, weights }) =>
    series
      ? [{ values: resample(series, weather.step, grid), interpolation: series.interpolation, weights }]
      : [],
  );
  const constants = inputs.map(({ origin }) => (origin.from === 'constant' ? origin.value : 0));

  // A misspelt header would otherwise go unnoticed, and leave a wall without its sun.
  const unused = [...weather.columns.keys()].filter((header) => !shared.has(columnKey(header)));
  const usesSun = [...shared.keys()].some((key) => key.startsWith('sun '));
  const remark = `nothing in the zone uses the column${unused.length > 1 ? 's' : ''} ${unused.map(quoted).join(', ')}.`;
  return {
    excitation: { length: grid.length, constants, signals },
    warnings: [
      ...(unused.length > 0 ? [located({ file: weather.file }, remark)] : []),
      ...(usesSun ? skyOf(weather).warnings : []),
    ],
  };
}

function termsOf({ origin, name, kind }: RoomInput, room: Room, weather: Weather): Term[] {
  switch (origin.from) {
    case 'constant':
      return [];
    case 'outdoor air':
      return [outdoorAir(weather)];
    case 'windows':
      return Object.values(room.zone.windows).flatMap(({ surface, area, shgc }) =>
        sunOn(surface, 'glazing', area * shgc, room, weather),
      );
    case 'sol-air': {
      if (findHeader(name, room, weather) !== undefined) return [namedColumn(name, kind, [], room, weather)];
      const surface = room.zone.surfaces[origin.surface];
      const { perIrradiance, perSkyLoss } = solAirFactors({ ...surface, outsideFilm: outdoorFilm(surface) });
      return [
        outdoorAir(weather),
        ...sunOn(origin.surface, 'opaque', perIrradiance, room, weather),
        { key: 'sky', weight: perSkyLoss, series: () => skyLoss(weather) },
      ];
    }
    case 'column':
      return [namedColumn(origin.column, kind, origin.path, room, weather)];
  }
}

function outdoorAir({ temperature }: Weather): Term {
  return { key: 'temperature', weight: 1, series: () => ({ ...INSTANTS, values: temperature }) };
}

function sunOn(
  name: string,
  receiver: 'opaque' | 'glazing',
  weight: number,
  room: Room,
  weather: Weather,
): Term[] {
  if (weight === 0 || !hasSun(weather)) return [];
  const { azimuth, tilt } = room.zone.surfaces[name];
  const isLevel = tilt === 0 || tilt === 180;
  if (azimuth === undefined && !isLevel) {
    const remedy = 'Add the way it faces, clockwise from north (180 is south), or "tilt: 0" for a flat roof.';
    throw room.source.error(['surfaces', name], `has no azimuth, and the weather has sun. ${remedy}`);
  }
  const plane: Plane = { azimuth: isLevel ? 0 : (azimuth ?? 0), tilt };
  const accepted = receiver === 'glazing' ? TYPICAL_GLAZING : undefined;
  const series = (): Series => irradiance(skyOf(weather), plane, room.zone.groundReflectance, accepted);
  return [{ key: `sun ${receiver} ${plane.azimuth} ${tilt}`, weight, series }];
}

/** The header that is this name; or else one that is spelt almost so, and is not the exact name of another input. */
function findHeader(name: string, { network }: Room, { columns }: Weather): string | undefined {
  if (columns.has(name)) return name;
  const isTaken = (header: string): boolean =>
    network.inputs.some(({ name, origin }) => header === (origin.from === 'column' ? origin.column : name));
  return [...columns.keys()].find((header) => bare(header) === bare(name) && !isTaken(header));
}

function namedColumn(name: string, kind: RoomInput['kind'], path: Path, room: Room, weather: Weather): Term {
  const { columns, file, lines, temperature, radiation } = weather;
  const header = findHeader(name, room, weather);
  // A zone may also name a column that every weather format can have.
  const own = (['ghi', 'dni', 'dhi', 'infrared'] as const).find((each) => each === bare(name));
  const values =
    header !== undefined
      ? columns.get(header)
      : own
        ? radiation[own]
        : bare(name) === 'temperature'
          ? temperature
          : undefined;
  if (values instanceof Error) throw values;
  if (!values) {
    const remedy = suggestionOr('use a plain CSV that has it', name, [...columns.keys()]);
    throw room.source.error(
      path,
      `is ${quoted(name)}, which is not among the columns that ${file} offers. ${remedy}`,
    );
  }
  checkRange(values, header ?? name, kind === 'heat' ? POWER : BOUNDARY_TEMPERATURE, (row) => ({
    file,
    line: lines?.[row],
  }));
  const timing = header === undefined && own ? radiation.timing : INSTANTS;
  return { key: columnKey(header ?? name), weight: 1, series: () => ({ ...timing, values }) };
}

function columnKey(header: string): string {
  return `column ${header}`;
}
