import { type Command, Option } from 'commander';
import type { Context } from '../context.js';
import { printable } from '../format.js';
import { isPlainPath, UsageError } from '../operands.js';

interface Flags {
  name?: string;
  glob?: string;
  type?: keyof typeof TYPES;
  print0?: boolean;
}

const TYPES = { f: 'file', d: 'directory', l: 'symlink' } as const;

export function find(program: Command, context: Context): void {
  program
    .command('find')
    .description('print what lies below directories, in a form that the other commands take')
    .argument('[directories...]', 'where to start', ['.'])
    .option('--name <pattern>', 'only names that match, at any depth')
    .addOption(
      new Option('--glob <pattern>', "only relative paths that match, such as '2026/*/*.csv'").conflicts('name'),
    )
    .addOption(new Option('--type <letter>', 'only files, directories or links').choices(Object.keys(TYPES)))
    .option('-0, --print0', 'end each with a NUL and escape nothing, for xargs -0')
    .action(async (operands: string[], flags: Flags) => {
      if (flags.name?.includes('/')) throw new UsageError('a name has no slash; use --glob for paths');
      await context.each(operands, (operand) => search(context, operand, flags));
    });
}

async function search(context: Context, directory: string, { name = '*', glob, type, print0 }: Flags): Promise<void> {
  const { files, signal, onError } = context;
  const local = isPlainPath(directory);
  for await (const entry of files.glob(glob ?? `**/${name}`, { directory, dot: true, signal, onError })) {
    if (type && entry.type !== TYPES[type]) continue;
    const found = local ? `${directory.replace(/\/+$/, '')}/${entry.path}` : entry.location.url;
    await (print0 ? context.output(`${found}\0`) : context.print(printable(found)));
  }
}
