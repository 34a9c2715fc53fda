import { InputError, located } from '../input-error.ts';
import { checkOptions } from '../options.ts';
import { checkSite } from '../site.ts';
import type { Site, Weather } from '../weather.ts';
import { doubts } from './doubts.ts';
import { readEpw } from './epw.ts';
import { readMonthlyCsv } from './monthly-csv.ts';
import { readPlainCsv } from './plain-csv.ts';
import { findColumn, readTable } from './table.ts';
import { decodeText, narrowBytes } from './text.ts';

export interface WeatherOptions {
  /** The name that messages give the file. */
  readonly file?: string;
  /** Supplies or overrides what the file says of its site. */
  readonly site?: Partial<Site>;
}

/** Reads an EPW, a plain CSV or a CSV of monthly means, whichever the content is. */
export function parseWeather(content: Uint8Array | string, options: WeatherOptions = {}): Weather {
  const { file = 'weather', site: given = {} } = checkOptions(options, { file: 'value', site: 'value' });
  const site = checkSite(
    checkOptions(given, { latitude: 'value', longitude: 'value', utcOffset: 'value', elevation: 'value' }),
  );
  const weather = readEpw(narrowBytes(content), file, site) ?? readCsv(decodeText(content, file), file, site);
  return {
    ...weather,
    warnings: [...weather.warnings, ...doubts(weather).map((doubt) => located({ file }, doubt))],
  };
}

function readCsv(text: string, file: string, givenSite: Partial<Site>): Weather {
  const table = readTable(text, file);
  if (!table) {
    throw new InputError(
      `this file is ${text.trim() === '' ? 'empty' : 'in no known weather format'}. Give an EPW with its eight header lines, a CSV with the ` +
        'columns time and temperature, or a CSV of monthly means with month, mean_daily_min_C, mean_daily_max_C and ghi_kWh_m2.',
      { file, line: 1 },
    );
  }
  const site = { ...table.site, ...givenSite };
  return findColumn(table, 'time') >= 0 ? readPlainCsv(table, site) : readMonthlyCsv(table, site);
}
