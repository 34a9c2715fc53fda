import { type Command, Option } from 'commander';
import { json, print, report } from './terminal.ts';

export interface FormatFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
}

export function withFormats(command: Command): Command {
  return command
    .option('--json', 'print JSON, not tables')
    .addOption(new Option('--csv', 'print CSV, not tables').conflicts('json'));
}

/** Prints a result in the format that the flags ask for, after its warnings. */
export function show<T extends { readonly warnings: readonly string[] }>(
  result: T,
  flags: FormatFlags,
  asText: (result: T) => string,
  asCsv: (result: T) => string,
): void {
  for (const warning of result.warnings) report('warning', warning);
  print([(flags.json ? json : flags.csv ? asCsv : asText)(result)]);
}
