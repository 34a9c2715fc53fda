import { readFileSync } from 'node:fs';
import { parseWeather, type WeatherOptions } from '../../weather/files/parse-weather.ts';
import type { Weather } from '../../weather/weather.ts';
import type { Fabric } from '../zone/construction-schema.ts';
import { parseFabric, parseZone } from '../zone/parse-zone.ts';
import type { Zone } from '../zone/schema.ts';
import { explainFileError } from './file-error.ts';

/** Reads a zone file, YAML or JSON. */
export function readZone(path: string): Zone {
  return parseZone(readBytes(path), { file: path });
}

/** Reads only the materials and constructions of a zone file. */
export function readFabric(path: string): Fabric {
  return parseFabric(readBytes(path), path);
}

/** Reads an EPW, a plain CSV or a CSV of monthly means. */
export function readWeather(path: string, options: Pick<WeatherOptions, 'site'> = {}): Weather {
  return parseWeather(readBytes(path), { ...options, file: path });
}

function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}
