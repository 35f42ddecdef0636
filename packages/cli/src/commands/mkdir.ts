import type { Command } from 'commander';
import type { Context } from '../context.js';
import { acceptHabits } from '../habits.js';

export function mkdir(program: Command, context: Context): void {
  const { files, signal } = context;
  acceptHabits(program.command('mkdir'), '-p, --parents')
    .description('make directories and their parents; an existing one is no error')
    .argument('<locations...>')
    .action((operands: string[]) => context.each(operands, (operand) => files.mkdir(operand, { signal })));
}
