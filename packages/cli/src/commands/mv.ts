import type { Command } from 'commander';
import type { Context } from '../context.js';
import { splitOperands } from '../destination.js';
import { acceptHabits } from '../habits.js';
import { UsageError } from '../operands.js';
import { transfer } from '../transfer.js';

export function mv(program: Command, context: Context): void {
  acceptHabits(program.command('mv'), '-f')
    .description('move files and trees')
    .usage('[options] <source...> <destination>')
    .argument('<locations...>', 'the sources and the destination')
    .option('-n, --no-clobber', 'leave existing files alone, and keep their sources')
    .action(async (operands: string[], { clobber }: { clobber: boolean }) => {
      if (operands.includes('-')) throw new UsageError('a standard stream cannot be moved; use cp, or ./- for a file');
      const { sources, destination } = splitOperands(operands);
      await transfer(context, 'move', sources, destination, { recursive: true, clobber });
    });
}
