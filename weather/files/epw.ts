import { DAY, HOUR } from '../clock.ts';
import { InputError, located } from '../input-error.ts';
import { clarkAllenInfrared, typicalInfrared } from '../long-wave.ts';
import { checkSite } from '../site.ts';
import { INTERVAL_MEANS, type Site, type Timing, type Weather } from '../weather.ts';
import { type EpwRows, readEpwRows } from './epw-rows.ts';
import { epwCalendar, isStampedAtStart } from './epw-times.ts';
import { checkIrradiance, checkRange, checkSunIsComplete, INFRARED, type Quantity } from './quantities.ts';
import { parseNumber } from './table.ts';
import { LINE_END } from './text.ts';

/** The format's own limits, which leave out 99.9, its code for a missing temperature. */
const EPW_TEMPERATURE: Quantity = { min: -90, max: 70, unit: '°C' };
const MISSING_RADIATION = 9999;
/** Tenths of the sky, where the file does not say. */
const ASSUMED_COVER = 5;

/** Headers take a few thousand bytes. */
const LONGEST_HEADER = 32768;
const LOCATION_LINE = /^\W*LOCATION"? *([,;\t])(.*)/i;
const DATA_PERIODS_LINE = /^ *"?DATA PERIODS"? *[,;\t](.*)(?:\r*\n|\r)?/im;

/**
 * An EnergyPlus weather file. Temperature is at each row's time, and radiation is the mean of the step before.
 * @param bytes In an encoding that extends ASCII.
 * @returns Nothing if the content is not an EPW.
 */
export function readEpw(bytes: Uint8Array, file: string, givenSite: Partial<Site>): Weather | undefined {
  // One character for each byte, so that a position in this text is one in the file.
  const top = Reflect.apply(String.fromCharCode, undefined, bytes.subarray(0, LONGEST_HEADER)) as string;
  const [isEpw, delimiter = ',', location = ''] = LOCATION_LINE.exec(top) ?? [];
  const periods = DATA_PERIODS_LINE.exec(top);
  if (!isEpw || !periods) return undefined;
  const header = top.slice(0, periods.index);
  const periodsPlace = { file, line: header.split(LINE_END).length };

  const rowsPerHour = numbersIn(periods[1], delimiter)[1];
  if (!(Number.isInteger(rowsPerHour) && rowsPerHour > 0 && 60 % rowsPerHour === 0)) {
    throw new InputError('the third field must be the rows in an hour, such as 1, 2 or 4.', periodsPlace);
  }
  const step = HOUR / rowsPerHour;
  const rows = readEpwRows({
    bytes: bytes.subarray(periods.index + periods[0].length),
    delimiter,
    file,
    firstLine: periodsPlace.line + 1,
  });
  if (rows.year.length < 2)
    throw new InputError('no weather follows the header. Get the file again.', periodsPlace);
  const { placeOf } = rows;

  const calendar = epwCalendar(rows, step);
  const temperature = checkRange(rows.temperature, 'temperature', EPW_TEMPERATURE, placeOf);
  const [ghi, dni, dhi] = (['ghi', 'dni', 'dhi'] as const).map((name) =>
    rows[name].every((value) => value === MISSING_RADIATION)
      ? undefined
      : checkIrradiance(rows[name], name, placeOf),
  );
  checkSunIsComplete({ ghi, dni, dhi }, { file });
  const { infrared, estimated } = completeInfrared(rows);
  const pvgis = pvgisTiming(header);
  const timing =
    pvgis ?? (isStampedAtStart(rows, step) ? { ...INTERVAL_MEANS, shift: step } : INTERVAL_MEANS);

  const days = (temperature.length * step) / DAY;
  const warnings = [
    !ghi && !dni && 'all solar radiation is missing, so the room gets no sun.',
    estimated > 0 &&
      `infrared is missing in ${estimated} of ${infrared.length} rows, where it is estimated from dew point and cloud.`,
    pvgis &&
      `read as a PVGIS file, whose radiation is of the instant ${Math.round(pvgis.shift / 60)} minutes after each row's time.`,
    days < 365 && `the file covers ${+days.toFixed(2)} days, not a year, and is taken to repeat after them.`,
  ];
  return {
    file,
    ...calendar,
    step,
    site: checkSite({ ...readLocation(location, delimiter, file), ...givenSite }, { file, line: 1 }),
    temperature,
    radiation: { timing, ghi, dni, dhi, infrared },
    columns: new Map(),
    isSynthetic: false,
    warnings: warnings
      .filter((warning) => typeof warning === 'string')
      .map((warning) => located({ file }, warning)),
  };
}

function numbersIn(line: string, delimiter: string): number[] {
  const cells = line.replaceAll('"', '').split(delimiter);
  return cells.map((cell) => parseNumber(cell.trim(), cell.includes(',')));
}

/** Counts from the end of the line, as a town's name may hold the delimiter. */
function readLocation(line: string, delimiter: string, file: string): Partial<Site> {
  const place = { file, line: 1 };
  const numbers = numbersIn(line, delimiter);
  const end = numbers.findLastIndex((value) => !Number.isNaN(value)) + 1;
  if (end < 9) {
    throw new InputError(
      'LOCATION must have five names, then latitude, longitude, time zone and elevation.',
      place,
    );
  }
  const [latitude, longitude, utcOffset, elevation] = numbers.slice(end - 4, end);
  return { latitude, longitude, utcOffset, elevation };
}

/** PVGIS writes instants. Its offset, where it states one, counts from an hour after the row's time. */
function pvgisTiming(header: string): Timing | undefined {
  const stated = /Irradiance Time Offset \(h\): *(-?\d+(?:[.,]\d+)?)/i.exec(header)?.[1];
  if (stated === undefined)
    return /ECMWF\/ERA/.test(header) ? { interpolation: 'linear', shift: 0 } : undefined;
  return { interpolation: 'linear', shift: Math.round((1 + Number(stated.replace(',', '.'))) * HOUR) };
}

function completeInfrared(rows: EpwRows): { infrared: Float64Array; estimated: number } {
  const { infrared, temperature, dewPoint, totalCover, opaqueCover } = rows;
  let estimated = 0;
  for (let row = 0; row < infrared.length; row++) {
    if (infrared[row] >= INFRARED.min && infrared[row] <= INFRARED.max) continue;
    estimated++;
    // Some files mark only the total cover as missing, and leave the opaque cover at 0.
    const hasCover = totalCover[row] <= 10 && opaqueCover[row] >= 0 && opaqueCover[row] <= 10;
    infrared[row] =
      dewPoint[row] >= EPW_TEMPERATURE.min && dewPoint[row] <= EPW_TEMPERATURE.max
        ? clarkAllenInfrared(temperature[row], dewPoint[row], hasCover ? opaqueCover[row] : ASSUMED_COVER)
        : typicalInfrared(temperature[row]);
  }
  return { infrared, estimated };
}
