import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { packageFile } from '../scenarios/files/package-file.ts';
import { InputError } from '../weather/input-error.ts';
import { addSimulate } from './simulate.ts';
import { print, report } from './terminal.ts';
import { addTransfer } from './transfer.ts';
import { addValidate } from './validate.ts';

const BAD_INPUT = 2;

const program = new Command('freefloat')
  .description("A room's air and surface temperatures, from exact Z-transfer functions.")
  .option('-V, --version', 'print the version')
  .on('option:version', () => {
    const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string };
    print([`${version}\n`]);
    process.exit();
  })
  .exitOverride();
addSimulate(program);
addTransfer(program);
addValidate(program);

try {
  program.parse();
} catch (error) {
  if (error instanceof InputError) report('error', error.message);
  // Commander has already printed its own message, or the help that was asked for.
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
