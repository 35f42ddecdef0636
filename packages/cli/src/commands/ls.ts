import { type Entry, StorageError } from '@urlfs/core';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { byteCount, json, permissions, printable, timestamp } from '../format.js';
import { acceptHabits } from '../habits.js';

interface Flags {
  long?: boolean;
  humanReadable?: boolean;
  recursive?: boolean;
  json?: boolean;
}

export function ls(program: Command, context: Context): void {
  acceptHabits(program.command('ls'), '-a', '-A')
    .description('list directories, hidden files included')
    .argument('[locations...]', 'directories or files', ['.'])
    .option('-l, --long', 'show type, mode, size and modification time')
    .helpOption('--help')
    .option('-h, --human-readable', 'with -l, use units such as MiB')
    .option('-R, --recursive', 'list everything below, as it is found')
    .option('--json', 'print a JSON array')
    .action((operands: string[], flags: Flags) => (flags.json ? printJSON : printLines)(context, operands, flags));
}

function printLines(context: Context, operands: string[], flags: Flags): Promise<void> {
  return context.each(operands, async (operand) => {
    if (operands.length > 1) await context.print(`${printable(context.nameOf(operand))}:`);
    for await (const entry of entriesOf(context, operand, flags)) await context.print(lineFor(entry, flags));
  });
}

async function printJSON(context: Context, operands: string[], flags: Flags): Promise<void> {
  let separator = '';
  await context.output('[');
  await context.each(operands, async (operand) => {
    for await (const { name, path, location, type, size, modified, mode } of entriesOf(context, operand, flags)) {
      await context.output(`${separator}\n${json({ name, path, url: location.url, type, size, modified, mode })}`);
      separator = ',';
    }
  });
  await context.print(separator ? '\n]' : ']');
}

async function* entriesOf(
  { files, signal, onError }: Context,
  operand: string,
  { recursive }: Flags,
): AsyncGenerator<Entry, void> {
  const location = files.locate(operand);
  // Of a dangling link, there is still the link to show.
  const info = await files.stat(location, { signal }).catch((error: unknown) => {
    if (error instanceof StorageError && error.code === 'ENOENT')
      return files.stat(location, { followLinks: false, signal });
    throw error;
  });
  if (info.type !== 'directory') yield { ...info, name: location.name, path: location.name, location };
  else yield* recursive ? files.walk(location, { signal, onError }) : sorted(files.list(location, { signal }));
}

async function* sorted(listing: AsyncIterable<Entry>): AsyncGenerator<Entry, void> {
  const entries: Entry[] = [];
  try {
    for await (const entry of listing) entries.push(entry);
  } finally {
    // What could be listed is shown before the error about the rest.
    yield* entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}

function lineFor({ path, type, size, modified, mode }: Entry, { long, humanReadable }: Flags): string {
  const name = printable(path) + (type === 'directory' ? '/' : '');
  if (!long) return name;
  const length = size === undefined ? '-' : humanReadable ? byteCount(size) : String(size);
  return `${permissions(type, mode)} ${length.padStart(12)} ${(modified ? timestamp(modified) : '-').padEnd(20)} ${name}`;
}
