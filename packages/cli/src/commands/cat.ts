import { buffer } from 'node:stream/consumers';
import { TextEncoding } from '@urlfs/core';
import { type Command, InvalidArgumentError } from 'commander';
import type { Context } from '../context.js';
import { UsageError } from '../operands.js';

interface Flags {
  offset?: number;
  length?: number;
  text?: boolean;
  encoding?: string;
}

export function cat(program: Command, context: Context): void {
  program
    .command('cat')
    .description('write files to standard output')
    .argument('[locations...]', 'the files, or - for standard input', ['-'])
    .option('--offset <bytes>', 'start at this byte', parseCount)
    .option('--length <bytes>', 'stop after this many bytes', parseCount)
    .option('--text', 'detect the encoding, and write UTF-8')
    .option('--encoding <name>', 'like --text, with the encoding given')
    .action(async (operands: string[], flags: Flags) => {
      if (operands.includes('-') && (flags.offset ?? flags.length) !== undefined) {
        throw new UsageError('standard input has no positions, so it cannot go with --offset or --length');
      }
      await context.each(operands, (operand) => printFile(context, operand, flags));
    });
}

export async function printFile(context: Context, operand: string, flags: Flags = {}): Promise<void> {
  const { files, signal } = context;
  const { offset, length, text, encoding } = flags;
  if (text || encoding !== undefined) {
    if (operand !== '-') return context.output(await files.readText(operand, { offset, length, encoding, signal }));
    const bytes = await buffer(context.input);
    return context.output((await TextEncoding.detect(bytes, { encoding })).decode(bytes));
  }
  const stream = operand === '-' ? context.input : files.createReadStream(operand, { offset, length, signal });
  for await (const chunk of stream) await context.output(chunk as Buffer);
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number of bytes.');
  return Number(text);
}
