import type { Command } from 'commander';
import type { Context } from '../context.js';
import { splitOperands } from '../destination.js';
import { acceptHabits } from '../habits.js';
import { UsageError } from '../operands.js';
import { transfer } from '../transfer.js';
import { type Tuning, withTuning } from '../tuning.js';

export function mv(program: Command, context: Context): void {
  const command = acceptHabits(program.command('mv'), '-f')
    .description('move files and trees')
    .usage('[options] <source...> <destination>')
    .argument('<locations...>', 'the sources and the destination')
    .option('-n, --no-clobber', 'leave existing files alone, and keep their sources');
  withTuning(command).action(async (operands: string[], flags: Tuning & { clobber: boolean }) => {
    if (operands.includes('-')) throw new UsageError('a standard stream cannot be moved; use cp, or ./- for a file');
    const { sources, destination } = splitOperands(operands);
    await transfer(context, 'move', sources, destination, { ...flags, recursive: true });
  });
}
