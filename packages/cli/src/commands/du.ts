import type { Command } from 'commander';
import type { Context } from '../context.js';
import { byteCount, json, printable } from '../format.js';
import { acceptHabits } from '../habits.js';

interface Flags {
  humanReadable?: boolean;
  json?: boolean;
}

export function du(program: Command, context: Context): void {
  acceptHabits(program.command('du'), '-s, --summarize')
    .description('add up the lengths of the files below each location, in bytes')
    .argument('[locations...]', 'directories or files', ['.'])
    .helpOption('--help')
    .option('-h, --human-readable', 'use units such as MiB')
    .option('--json', 'print one JSON object for each location')
    .action((operands: string[], flags: Flags) =>
      context.each(operands, async (operand) => {
        const usage = await usageOf(context, operand);
        const size = flags.humanReadable ? byteCount(usage.bytes) : usage.bytes;
        const { url } = context.files.locate(operand);
        await context.print(flags.json ? json({ url, ...usage }) : `${size}\t${printable(context.nameOf(operand))}`);
      }),
    );
}

async function usageOf(
  { files, signal, onError }: Context,
  operand: string,
): Promise<{ bytes: number; files: number }> {
  const info = await files.stat(operand, { signal });
  if (info.type !== 'directory') return { bytes: info.size, files: 1 };
  const usage = { bytes: 0, files: 0 };
  for await (const { type, size, location } of files.walk(operand, { signal, onError })) {
    if (type !== 'file') continue;
    usage.bytes += size ?? (await files.stat(location, { signal })).size;
    usage.files++;
  }
  return usage;
}
