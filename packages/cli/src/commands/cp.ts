import { ignoring } from '@urlfs/core/internal';
import { type Command, Option } from 'commander';
import type { Context } from '../context.js';
import { Destination, splitOperands } from '../destination.js';
import { acceptHabits } from '../habits.js';
import { UsageError } from '../operands.js';
import { transfer } from '../transfer.js';
import { checkUntuned, type Tuning, withTuning } from '../tuning.js';
import { printFile } from './cat.js';

interface Flags extends Tuning {
  recursive?: boolean;
  clobber: boolean;
  dereference?: boolean;
}

export function cp(program: Command, context: Context): void {
  const command = acceptHabits(program.command('cp'), '-f', '-p')
    .description('copy files and trees')
    .usage('[options] <source...> <destination>')
    .argument('<locations...>', 'the sources and the destination; - is standard input or output')
    .option('-r, --recursive', 'copy directories')
    .addOption(new Option('-R').hideHelp().implies({ recursive: true }))
    .addOption(new Option('-a').hideHelp().implies({ recursive: true }))
    .option('-n, --no-clobber', 'leave existing files alone')
    .option('-L, --dereference', 'with -r, copy what links point to instead of the links');
  withTuning(command).action((operands: string[], flags: Flags) => copy(context, operands, flags));
}

async function copy(context: Context, operands: string[], flags: Flags): Promise<void> {
  const { recursive, clobber, dereference } = flags;
  const { sources, destination } = splitOperands(operands);
  if ([...sources, destination].includes('-')) checkUntuned(flags);
  if (destination === '-') return context.each(sources, (source) => printFile(context, source));
  if (!sources.includes('-')) {
    return transfer(context, 'copy', sources, destination, {
      ...flags,
      followLinks: dereference ?? !recursive,
    });
  }
  if (sources.length > 1) throw new UsageError('standard input has no name, so it must be the only source');
  const { files, signal } = context;
  const target = (await Destination.of(context, destination, 1)).forStream();
  await context.progress
    .during((onProgress) => files.write(target, context.input, { overwrite: clobber, signal, onProgress }))
    .catch(clobber ? undefined : ignoring('EEXIST'));
}
