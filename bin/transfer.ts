import { type Command, Option } from 'commander';
import { readZone } from '../scenarios/files/read.ts';
import {
  INTERPOLATIONS,
  transferFunctions,
  type TransferOptions,
} from '../scenarios/results/transfer-functions.ts';
import { transferText } from '../scenarios/results/transfer-text.ts';
import { derive, type DeriveOptions } from '../scenarios/room/room.ts';
import { each, number } from './arguments.ts';
import { json, print, report } from './terminal.ts';

interface Flags extends DeriveOptions, TransferOptions {
  readonly input?: string[];
  readonly output?: string[];
  readonly json?: boolean;
}

export function addTransfer(program: Command): void {
  program
    .command('transfer')
    .description("a room's poles, residues and num(z)/den(z) coefficients")
    .argument('<zone>', 'zone file, YAML or JSON')
    .option('--step <duration>', 'from 1min to 24h (default: 1h)')
    .option('--input <name>', 'show only this input; may be repeated', each)
    .option('--output <name>', 'show only this output; may be repeated', each)
    .option('--poles <n>', 'poles in num and den (default: the most that stay sound)', number)
    .addOption(
      new Option('--interpolation <kind>', 'of the input between samples, in num and den').choices(
        INTERPOLATIONS,
      ),
    )
    .option(
      '--elevation <m>',
      "of the site, which sets the air's heat capacity where the zone does not",
      number,
    )
    .option('--json', 'print JSON, not tables')
    .addHelpText('after', '\nExample:\n  freefloat transfer zone.yaml --step 15min --output air')
    .action((zone: string, flags: Flags) => {
      const { step, elevation, poles, interpolation, input: inputs, output: outputs } = flags;
      const room = derive(readZone(zone), { step, elevation });
      const functions = transferFunctions(room, { poles, interpolation, inputs, outputs });
      for (const warning of functions.warnings) report('warning', warning);
      print([flags.json ? json(functions) : transferText(functions)]);
    });
}
