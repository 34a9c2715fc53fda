import { stringify } from 'csv-stringify/sync';
import { DAY, formatTime, formatUtcOffset } from '../../weather/clock.ts';
import { InputError } from '../../weather/input-error.ts';
import type { Result } from './result.ts';

export interface CsvOptions {
  /** From 0 to 15; 6 by default. */
  readonly decimals?: number;
}

const CHUNK_BYTES = 1 << 18;
/** No cell is longer, not even a time with its offset. */
const CELL_BYTES = 48;
const [COMMA, NEWLINE, MINUS, POINT, COLON, ZERO] = [...',\n-.:0'].map((character) =>
  character.charCodeAt(0),
);

/** The result as CSV text: `time`, then each column. */
export function toCsv(result: Result, options?: CsvOptions): string {
  const decoder = new TextDecoder();
  return Array.from(csvChunks(result, options), (chunk) => decoder.decode(chunk)).join('');
}

/**
 * The same in pieces of UTF-8, so that a long run is never held as text. Only the header can need quoting. The
 * rows are written digit by digit, as `toFixed` and a CSV library would take most of a command's time.
 */
export function* csvChunks(result: Result, { decimals = 6 }: CsvOptions = {}): Generator<Uint8Array> {
  if (!(Number.isInteger(decimals) && decimals >= 0 && decimals <= 15)) {
    throw new InputError(`decimals is ${decimals}. Give a whole number from 0 to 15.`);
  }
  const columns = Object.values(result.columns);
  yield new TextEncoder().encode(stringify([['time', ...Object.keys(result.columns)]]));

  const rowBytes = CELL_BYTES * (columns.length + 1);
  const rowsInChunk = Math.ceil(CHUNK_BYTES / rowBytes);
  for (let first = 0; first < result.times.length; first += rowsInChunk) {
    const bytes = new Uint8Array(rowsInChunk * rowBytes);
    const end = Math.min(first + rowsInChunk, result.times.length);
    yield bytes.subarray(0, writeRows(bytes, result, columns, first, end, decimals));
  }
}

// Each writer puts text into `bytes` at `at`, and returns the position after it.

function writeRows(
  bytes: Uint8Array,
  result: Result,
  columns: Float64Array[],
  first: number,
  end: number,
  decimals: number,
): number {
  const offset = formatUtcOffset(result.utcOffset);
  const scale = 10 ** decimals;
  let at = 0;
  let day = NaN;
  let date = '';
  for (let row = first; row < end; row++) {
    const time = result.times[row];
    if (Math.floor(time / DAY) !== day) {
      day = Math.floor(time / DAY);
      date = formatTime(time).slice(0, -8);
    }
    at = writeText(bytes, writeClock(bytes, writeText(bytes, at, date), (time - day * DAY) | 0), offset);
    for (let column = 0; column < columns.length; column++) {
      bytes[at] = COMMA;
      at = writeNumber(bytes, at + 1, columns[column][row], decimals, scale);
    }
    bytes[at++] = NEWLINE;
  }
  return at;
}

function writeClock(bytes: Uint8Array, at: number, seconds: number): number {
  writeDigits(bytes, at, (seconds / 3600) | 0, 2);
  bytes[at + 2] = COLON;
  writeDigits(bytes, at + 3, ((seconds / 60) | 0) % 60, 2);
  bytes[at + 5] = COLON;
  return writeDigits(bytes, at + 6, seconds % 60, 2);
}

function writeNumber(bytes: Uint8Array, at: number, value: number, decimals: number, scale: number): number {
  const units = Math.round(Math.abs(value) * scale);
  if (!(units < 2 ** 31)) return writeText(bytes, at, value.toFixed(decimals));
  if (value < 0 && units > 0) bytes[at++] = MINUS;
  const whole = (units / scale) | 0;
  let width = 1;
  for (let power = 10; power <= whole; power *= 10) width++;
  at = writeDigits(bytes, at, whole, width);
  if (decimals === 0) return at;
  bytes[at] = POINT;
  return writeDigits(bytes, at + 1, (units - whole * scale) | 0, decimals);
}

function writeDigits(bytes: Uint8Array, at: number, integer: number, width: number): number {
  for (let place = at + width - 1; place >= at; place--) {
    const tens = (integer / 10) | 0;
    bytes[place] = ZERO + integer - 10 * tens;
    integer = tens;
  }
  return at + width;
}

function writeText(bytes: Uint8Array, at: number, ascii: string): number {
  for (let i = 0; i < ascii.length; i++) bytes[at + i] = ascii.charCodeAt(i);
  return at + ascii.length;
}
