import type { Command } from 'commander';
import { writeSolAirDays } from '../validation/palermo/example-weather.ts';
import { SUITE_NAMES, validate } from '../validation/validate.ts';
import { json, print } from './terminal.ts';

export function addValidate(program: Command): void {
  program
    .command('validate')
    .description('hold the engine against published and exact results; exits 1 on a miss')
    .argument('[suite]', `${SUITE_NAMES.join(', ')} (default: all)`)
    .option('--json', 'print JSON, not tables')
    .option(
      '--sol-air-out <folder>',
      "also write Palermo's recovered days there, as january.csv and july.csv",
    )
    .addHelpText('after', '\nExample:\n  freefloat validate palermo')
    .action((suite: string | undefined, flags: { json?: boolean; solAirOut?: string }) => {
      const { rows, passed, text } = validate(suite);
      if (flags.solAirOut !== undefined) writeSolAirDays(flags.solAirOut);
      if (!passed) process.exitCode = 1;
      print([flags.json ? json({ passed, rows }) : text]);
    });
}
