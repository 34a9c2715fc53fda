import { InputError, quoted } from '../input-error.ts';
import { parseNumber } from './table.ts';

/** The fields that are used, by their position in a row from 0 (EnergyPlus Auxiliary Programs, data dictionary). */
const FIELDS = {
  year: 0,
  month: 1,
  day: 2,
  hour: 3,
  minute: 4,
  temperature: 6,
  dewPoint: 7,
  infrared: 12,
  ghi: 13,
  dni: 14,
  dhi: 15,
  totalCover: 22,
  opaqueCover: 23,
};
type FieldName = keyof typeof FIELDS;
const LAST_FIELD = FIELDS.opaqueCover;
/** Fields that a row may leave empty; they are then NaN. */
const OPTIONAL: readonly number[] = [FIELDS.dewPoint, FIELDS.infrared, FIELDS.totalCover, FIELDS.opaqueCover];

export type EpwRows = Readonly<Record<FieldName | 'line', Float64Array>>;

const [MINUS, POINT, ZERO, NINE] = ['-', '.', '0', '9'].map((character) => character.charCodeAt(0));

/**
 * The data rows, which start at `offset` in the text, on line `firstLine`. It reads numbers in place, as splitting
 * a year into 300,000 strings would take longer than all the rest of a simulation.
 */
export function readEpwRows(
  text: string,
  offset: number,
  firstLine: number,
  delimiter: string,
  file: string,
): EpwRows {
  const lines = text.slice(offset).split('\n');
  const columns = new Array<Float64Array | undefined>(LAST_FIELD + 1).fill(undefined);
  for (const field of Object.values(FIELDS)) columns[field] = new Float64Array(lines.length);
  const lineNumbers = new Float64Array(lines.length);

  let rows = 0;
  for (let index = 0; index < lines.length; index++) {
    if (!/[^\s,;]/.test(lines[index])) continue;
    const fault = readRow(lines[index], delimiter, columns, rows);
    if (fault) throw new InputError(fault, { file, line: firstLine + index });
    lineNumbers[rows++] = firstLine + index;
  }
  const named = Object.entries(FIELDS).map(([name, field]) => [name, columns[field]?.subarray(0, rows)]);
  return { ...Object.fromEntries(named), line: lineNumbers.subarray(0, rows) } as EpwRows;
}

/** Fills one row of the columns, or says what is wrong with the line. */
function readRow(
  line: string,
  delimiter: string,
  columns: (Float64Array | undefined)[],
  row: number,
): string | undefined {
  let start = 0;
  for (let field = 0; field <= LAST_FIELD; field++) {
    let end = line.indexOf(delimiter, start);
    if (end < 0) {
      if (field < LAST_FIELD) {
        return `this row stops after ${field + 1} of an EPW's 35 fields. If the file was cut short, get it again.`;
      }
      end = line.length;
    }
    const column = columns[field];
    if (column !== undefined) {
      let value = plainDecimal(line, start, end);
      if (Number.isNaN(value)) {
        const cell = line.slice(start, end).replaceAll('"', '').trim();
        value = parseNumber(cell, cell.includes(','));
        if (!Number.isFinite(value) && !(cell === '' && OPTIONAL.includes(field))) {
          return `field ${field + 1} is ${cell === '' ? 'empty' : quoted(cell)}. Write a plain number.`;
        }
      }
      column[row] = value;
    }
    start = end + 1;
  }
  return undefined;
}

/** The number in `text[start, end)` if it is as simple as `-12.5`, and else NaN. */
function plainDecimal(text: string, start: number, end: number): number {
  const isNegative = text.charCodeAt(start) === MINUS;
  let digits = 0;
  let count = 0;
  let scale = 0;
  for (let i = isNegative ? start + 1 : start; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= NINE) {
      digits = 10 * digits + (code - ZERO);
      scale *= 10;
      count++;
    } else if (code === POINT && scale === 0) {
      scale = 1;
    } else {
      return NaN;
    }
  }
  // Up to 15 digits are exact, so one division rounds as `Number` does.
  if (count === 0 || count > 15) return NaN;
  return (isNegative ? -digits : digits) / (scale || 1);
}
