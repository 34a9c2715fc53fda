import { CsvError, parse } from 'csv-parse/sync';
import { InputError, type Place, quoted } from '../input-error.ts';
import { checkSite, SITE_KEYS } from '../site.ts';
import type { Site } from '../weather.ts';

/** A delimited text file as trimmed cells. */
export interface Table {
  readonly headers: readonly string[];
  readonly headerPlace: Place;
  readonly rows: readonly (readonly string[])[];
  readonly placeOf: (row: number) => Place;
  readonly hasDecimalCommas: boolean;
  /** From lines above the header such as `# latitude: 38.18`. */
  readonly site: Partial<Site>;
}

interface Row {
  readonly cells: string[];
  readonly line: number;
}

/** The header is the first line with one of these as a cell, and what stands beside that cell is the delimiter. */
const HEADER = /^(?!#)(?:.*?([,;\t|]))? *"? *(?:time|mean[ _-]?daily[ _-]?min[ _-]?c) *"? *(?:([,;\t|])|$)/i;

/** Finds the table under any titles and comments. Returns nothing if no line is a header. */
export function readTable(text: string, file: string): Table | undefined {
  const lines = text.split('\n');
  const headerIndex = lines.slice(0, 100).findIndex((line) => HEADER.test(line));
  if (headerIndex < 0) return undefined;
  const marks = HEADER.exec(lines[headerIndex]) ?? [];
  const delimiter = marks.at(2) ?? marks.at(1) ?? ',';

  const body = lines.map((line, index) => (index < headerIndex || line.startsWith('#') ? '' : line));
  const split = text.includes('"') ? splitQuoted(body, delimiter, file) : splitPlain(body, delimiter);
  const [header, ...rows] = split.filter(({ cells }) => cells.some((cell) => cell !== ''));
  for (const { cells, line } of rows) {
    if (cells.length > header.cells.length && cells.slice(header.cells.length).some((cell) => cell !== '')) {
      throw new InputError(
        `this row has ${cells.length} cells and the header has ${header.cells.length}. ` +
          'If its numbers have decimal commas, separate the cells with semicolons.',
        { file, line },
      );
    }
  }
  return {
    headers: header.cells,
    headerPlace: { file, line: header.line },
    rows: rows.map((row) => row.cells),
    placeOf: (row) => ({ file, line: rows[row].line }),
    hasDecimalCommas:
      delimiter !== ',' && rows.some(({ cells }) => cells.some((cell) => /^-?\d+,\d+$/.test(cell))),
    site: readSite(lines.slice(0, headerIndex), file),
  };
}

/** csv-parse takes 140 ms over a year of rows, so it is kept for files that have quotes. */
function splitPlain(lines: readonly string[], delimiter: string): Row[] {
  return lines.map((text, index) => ({
    cells: text.split(delimiter).map((cell) => cell.trim()),
    line: index + 1,
  }));
}

function splitQuoted(lines: readonly string[], delimiter: string, file: string): Row[] {
  const rows: Row[] = [];
  try {
    parse(lines.join('\n'), {
      delimiter,
      record_delimiter: '\n',
      trim: true,
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells: string[], context) => {
        rows.push({ cells: cells.map((cell) => cell.trim()), line: context.lines });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError('a quotation mark is not closed, or stands inside a cell. Close it or remove it.', {
      file,
      line: (rows.at(-1)?.line ?? 0) + 1,
    });
  }
  return rows;
}

function readSite(lines: readonly string[], file: string): Partial<Site> {
  let site: Partial<Site> = {};
  lines.forEach((line, index) => {
    const [, name = '', value = ''] = /^"?#\s*([a-z_ -]+?)\s*[:=](.*?)[\s",;]*$/i.exec(line) ?? [];
    const key = SITE_KEYS.find((known) => bare(known) === bare(name).replace('altitude', 'elevation'));
    if (!key) return;
    site = {
      ...site,
      ...checkSite({ [key]: parseNumber(value.trim(), value.includes(',')) }, { file, line: index + 1 }),
    };
  });
  return site;
}

/** A name without its letter case, spaces, hyphens and underscores, none of which tell headers apart. */
export function bare(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** The column with this header, or −1. */
export function findColumn({ headers, headerPlace }: Table, name: string): number {
  const matches = [...headers.keys()].filter((column) => bare(headers[column]) === bare(name));
  if (matches.length > 1)
    throw new InputError(`two columns are called ${quoted(name)}. Remove or rename one.`, headerPlace);
  return matches.at(0) ?? -1;
}

export function requireColumn(table: Table, name: string): number {
  const column = findColumn(table, name);
  if (column >= 0) return column;
  const found = table.headers.slice(0, 12).map(quoted).join(', ');
  throw new InputError(
    `no column is called ${name}. The header has ${found}: rename one, or add it.`,
    table.headerPlace,
  );
}

export function numericColumn(
  { headers, rows, placeOf, hasDecimalCommas }: Table,
  column: number,
): Float64Array {
  const values = new Float64Array(rows.length);
  for (let row = 0; row < rows.length; row++) {
    const cell = rows[row].at(column) ?? '';
    values[row] = parseNumber(cell, hasDecimalCommas);
    if (Number.isFinite(values[row])) continue;
    const example = hasDecimalCommas ? '1234,5' : '1234.5';
    throw new InputError(
      `${headers[column]} is ${cell === '' ? 'empty' : quoted(cell)}. Write a plain number, such as ${example}.`,
      placeOf(row),
    );
  }
  return values;
}

/** NaN unless the text is a decimal number with the expected mark. The other mark could be a thousands separator. */
export function parseNumber(text: string, hasDecimalComma: boolean): number {
  if (hasDecimalComma && text.includes('.')) return NaN;
  const plain = (hasDecimalComma ? text.replace(',', '.') : text).replace('−', '-');
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}
