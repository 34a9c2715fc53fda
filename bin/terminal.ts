import { once } from 'node:events';
import { printable } from '../scenarios/results/text-table.ts';

/** Results go to standard output, no faster than its reader takes them. */
export async function print(chunks: Iterable<Uint8Array | string>): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (error.code !== 'EPIPE') report('error', `cannot write to standard output: ${error.message}.`);
    process.exit(error.code === 'EPIPE' ? 0 : 2);
  });
  for (const chunk of chunks) if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
}

export function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** Everything else goes to standard error. */
export function report(kind: 'warning' | 'error', message: string): void {
  process.stderr.write(`${kind}: ${printable(message)}\n`);
}
