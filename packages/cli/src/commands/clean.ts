import { type Command, InvalidArgumentError } from 'commander';
import type { Context } from '../context.js';
import { byteCount, printable } from '../format.js';

interface Flags {
  olderThan?: number;
  dryRun?: boolean;
}

const MILLISECONDS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

export function clean(program: Command, context: Context): void {
  program
    .command('clean')
    .description('remove the temporary files, partial files and unfinished uploads that urlfs has left')
    .argument('<directories...>')
    .option('--older-than <age>', 'spare what is younger, such as 30m, 12h or 7d; 0 spares nothing (default: 1d)', age)
    .option('-n, --dry-run', 'remove nothing, and print what would go')
    .action((operands: string[], { olderThan, dryRun }: Flags) =>
      context.each(operands, async (operand) => {
        const { files, signal, onError } = context;
        for (const { type, path, size } of await files.clean(operand, { olderThan, dryRun, signal, onError })) {
          await context.print(`${dryRun ? 'would remove' : 'removed'} ${type} ${printable(path)} (${byteCount(size)})`);
        }
      }),
    );
}

function age(text: string): number {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?)([smhd])$/.exec(text) ?? [];
  const milliseconds = text === '0' ? 0 : Number(number) * (MILLISECONDS[unit] ?? NaN);
  if (Number.isNaN(milliseconds)) throw new InvalidArgumentError('Give a number with s, m, h or d, or 0.');
  return milliseconds;
}
