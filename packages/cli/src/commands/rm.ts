import { StorageError } from '@urlfs/core';
import { ignoring } from '@urlfs/core/internal';
import { type Command, Option } from 'commander';
import type { Context } from '../context.js';
import { UsageError } from '../operands.js';

interface Flags {
  recursive?: boolean;
  force?: boolean;
}

export function rm(program: Command, context: Context): void {
  program
    .command('rm')
    .description('remove files and trees')
    .argument('[locations...]')
    .option('-r, --recursive', 'remove directories with their contents')
    .addOption(new Option('-R').hideHelp().implies({ recursive: true }))
    .option('-f, --force', 'ignore what is missing')
    .action(async (operands: string[], flags: Flags) => {
      if (operands.length === 0 && !flags.force) throw new UsageError('name something to remove');
      await context.each(operands, (operand) => remove(context, operand, flags));
    });
}

async function remove(
  { files, signal, delegate }: Context,
  operand: string,
  { recursive, force }: Flags,
): Promise<void> {
  const info = recursive
    ? undefined
    : await files.stat(operand, { followLinks: false, signal }).catch(ignoring('ENOENT'));
  if (info?.type === 'directory')
    throw new StorageError('EISDIR', 'it is a directory; use -r', { url: files.locate(operand).url });
  await files.remove(operand, { recursive, force, delegate, signal });
}
