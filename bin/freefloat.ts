#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { packageFile } from '../scenarios/files/package-file.ts';
import { InputError } from '../weather/input-error.ts';
import { addSimulate } from './simulate.ts';
import { report } from './terminal.ts';
import { addTransfer } from './transfer.ts';
import { addValidate } from './validate.ts';

const BAD_INPUT = 2;

const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string };
const program = new Command('freefloat')
  .description("A room's air and surface temperatures, from exact Z-transfer functions.")
  .version(version)
  .exitOverride();
addSimulate(program);
addTransfer(program);
addValidate(program);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof InputError) report('error', error.message);
  // Commander has already printed its own message, or the help that was asked for.
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
});
