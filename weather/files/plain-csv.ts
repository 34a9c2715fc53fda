import { HOUR, parseTime } from '../clock.ts';
import { InputError, quoted } from '../input-error.ts';
import { blackBody } from '../long-wave.ts';
import { INSTANTS, type Radiation, type Site, type Weather } from '../weather.ts';
import {
  AIR_TEMPERATURE,
  BOUNDARY_TEMPERATURE,
  checkIrradiance,
  checkRange,
  checkSunIsComplete,
  INFRARED,
} from './quantities.ts';
import { spacingError } from './spacing.ts';
import { bare, findColumn, numericColumn, requireColumn, type Table } from './table.ts';

const OWN_COLUMNS = ['time', 'temperature', 'ghi', 'dni', 'dhi', 'infrared', 'sky_temperature'].map(bare);

/** A table of instants with the columns `time` and `temperature`. */
export function readPlainCsv(table: Table, site: Partial<Site>): Weather {
  const { headerPlace, placeOf } = table;
  const temperatureColumn = requireColumn(table, 'temperature');
  if (table.rows.length < 2)
    throw new InputError('the table needs at least two rows under its header.', headerPlace);
  const { times, statedUtcOffset } = readTimes(table, site.utcOffset);
  const step = times[1] - times[0];
  const uneven = times.findIndex((time, row) => row > 0 && (step <= 0 || time - times[row - 1] !== step));
  if (uneven >= 0) throw spacingError(times[uneven - 1], times[uneven], step, placeOf(uneven));

  return {
    file: headerPlace.file,
    start: times[0],
    step,
    skippedDays: [],
    statedUtcOffset,
    site: { ...site, utcOffset: statedUtcOffset ?? site.utcOffset },
    temperature: checkRange(numericColumn(table, temperatureColumn), 'temperature', AIR_TEMPERATURE, placeOf),
    radiation: readRadiation(table),
    columns: readOtherColumns(table),
    lines: Int32Array.from(table.rows, (_, row) => placeOf(row).line ?? 0),
    isSynthetic: false,
    warnings: [],
  };
}

/** Times with offsets are put on the site's clock, or else on that of the smallest, which is standard time. */
function readTimes(
  table: Table,
  siteOffset: number | undefined,
): { times: Float64Array; statedUtcOffset?: number } {
  const column = requireColumn(table, 'time');
  const stamps = table.rows.map((cells, row) => {
    const cell = cells.at(column) ?? '';
    const stamp = parseTime(cell);
    if (stamp) return stamp;
    throw new InputError(
      `time is ${quoted(cell)}. Write a real date and time as 2001-07-15T13:00.`,
      table.placeOf(row),
    );
  });
  const odd = stamps.findIndex(
    ({ utcOffset }) => (utcOffset === undefined) !== (stamps[0].utcOffset === undefined),
  );
  if (odd >= 0) {
    throw new InputError(
      'some times have a UTC offset and some have none. Give one to all or none.',
      table.placeOf(odd),
    );
  }
  const clock =
    siteOffset ?? stamps.reduce((least, { utcOffset = 0 }) => Math.min(least, utcOffset), Infinity);
  return {
    times: new Float64Array(
      stamps.map(({ time, utcOffset }) => time - Math.round(((utcOffset ?? clock) - clock) * HOUR)),
    ),
    statedUtcOffset: stamps[0].utcOffset === undefined ? undefined : clock,
  };
}

function readRadiation(table: Table): Radiation {
  const { placeOf, headerPlace } = table;
  const optional = (
    name: string,
    check: (values: Float64Array) => Float64Array,
  ): Float64Array | undefined => {
    const column = findColumn(table, name);
    return column < 0 ? undefined : check(numericColumn(table, column));
  };
  const [ghi, dni, dhi] = ['ghi', 'dni', 'dhi'].map((name) =>
    optional(name, (values) => checkIrradiance(values, name, placeOf)),
  );
  checkSunIsComplete({ ghi, dni, dhi }, headerPlace);
  const infrared =
    optional('infrared', (values) => checkRange(values, 'infrared', INFRARED, placeOf)) ??
    optional('sky_temperature', (values) =>
      checkRange(values, 'sky_temperature', AIR_TEMPERATURE, placeOf).map(blackBody),
    );
  return { timing: INSTANTS, ghi, dni, dhi, infrared };
}

/** A column of remarks is no fault until a zone asks for it, so its error is kept for then. */
function readOtherColumns(table: Table): Map<string, Float64Array | Error> {
  const columns = new Map<string, Float64Array | Error>();
  table.headers.forEach((header, column) => {
    if (header === '' || OWN_COLUMNS.includes(bare(header))) return;
    try {
      if (columns.has(header)) findColumn(table, header);
      const values = numericColumn(table, column);
      if (bare(header).startsWith('solair')) checkRange(values, header, BOUNDARY_TEMPERATURE, table.placeOf);
      columns.set(header, values);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      columns.set(header, error);
    }
  });
  return columns;
}
