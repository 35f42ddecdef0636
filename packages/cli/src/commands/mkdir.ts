import { type Command, Option } from 'commander';
import type { Context } from '../context.js';

export function mkdir(program: Command, context: Context): void {
  const { files, signal } = context;
  program
    .command('mkdir')
    .description('make directories and their parents; an existing one is no error')
    .argument('<locations...>')
    // What the flag asks of mkdir(1) is what always happens here.
    .addOption(new Option('-p, --parents').hideHelp())
    .action((operands: string[]) => context.each(operands, (operand) => files.mkdir(operand, { signal })));
}
