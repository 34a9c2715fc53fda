// The fast path of epw-rows.ts, in AssemblyScript. It reads only tidy files, and leaves all others to the plain one.

const NEWLINE: u8 = 10;
const RETURN: u8 = 13;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

/** The text lies at address 0, and a line end and 16 more bytes must follow its `length`. */
export function countLines(length: usize): i32 {
  let lines = 0;
  for (let at: usize = 0; at < length; at = find(at, NEWLINE, NEWLINE) + 1) lines++;
  return lines;
}

/**
 * @param wanted Bit n is set if field n is to be read. The k-th of those goes to column k.
 * @param columns Where the columns of doubles go, one after another.
 * @returns False if a line is short, or a wanted field is not as simple as `-12.5`.
 */
export function scan(rows: i32, delimiter: u8, wanted: u32, columns: usize): bool {
  let at: usize = 0;
  for (let row = 0; row < rows; row++) {
    at = scanRow(at, delimiter, wanted, columns + 8 * row, 8 * rows);
    if (at == 0) return false;
  }
  return true;
}

/** Returns where the next line starts, or 0. */
function scanRow(at: usize, delimiter: u8, wanted: u32, cell: usize, stride: usize): usize {
  for (; wanted != 0; wanted >>= 1) {
    const end = find(at, delimiter, NEWLINE);
    if (load<u8>(end) != delimiter) return 0;
    if (wanted & 1) {
      const value = decimal(at, end);
      if (isNaN(value)) return 0;
      store<f64>(cell, value);
      cell += stride;
    }
    at = end + 1;
  }
  // A carriage return is in order only as part of the line end.
  at = find(at, RETURN, NEWLINE);
  if (load<u8>(at) == RETURN) at++;
  return load<u8>(at) == NEWLINE ? at + 1 : 0;
}

/** The next of either byte, sixteen at a time. */
function find(at: usize, first: u8, second: u8): usize {
  let matches = 0;
  for (; matches == 0; at += 16) {
    const bytes = v128.load(at);
    matches = i8x16.bitmask(
      v128.or(i8x16.eq(bytes, i8x16.splat(first)), i8x16.eq(bytes, i8x16.splat(second))),
    );
  }
  return at - 16 + ctz(matches);
}

function decimal(at: usize, end: usize): f64 {
  const isNegative = load<u8>(at) == MINUS;
  if (isNegative) at++;
  let digits: f64 = 0;
  let count = 0;
  let scale: f64 = 0;
  for (; at < end; at++) {
    const byte: i32 = load<u8>(at);
    if (byte >= ZERO && byte <= ZERO + 9) {
      digits = 10 * digits + <f64>(byte - ZERO);
      scale *= 10;
      count++;
    } else if (byte == POINT && scale == 0) {
      scale = 1;
    } else {
      return NaN;
    }
  }
  // Up to 15 digits are exact, so one division rounds as a full parser does.
  if (count == 0 || count > 15) return NaN;
  return (isNegative ? -digits : digits) / max<f64>(scale, 1);
}
