// Results go straight to the file descriptor. Setting up Node's stream for it would add a tenth to a command's time.

import { writeSync } from 'node:fs';
import { explainFileError } from '../scenarios/files/file-error.ts';
import { printable } from '../scenarios/results/text-table.ts';

const STANDARD_OUTPUT = 1;

/** Results go to standard output, no faster than its reader takes them. */
export function print(chunks: Iterable<Uint8Array | string>): void {
  try {
    for (const chunk of chunks) {
      // A Windows console reads raw bytes in its own code page, and only the stream converts for it.
      if (process.platform === 'win32') process.stdout.write(chunk);
      else writeAll(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    }
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (codeOf(error) !== 'EPIPE') throw explainFileError(error, 'write', 'standard output');
  }
}

function writeAll(bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(STANDARD_OUTPUT, bytes, written);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      // The pipe is full and was opened not to block, so sleep for a millisecond.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** Everything else goes to standard error. */
export function report(kind: 'warning' | 'error', message: string): void {
  process.stderr.write(`${kind}: ${printable(message)}\n`);
}
