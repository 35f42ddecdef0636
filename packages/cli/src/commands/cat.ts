import type { ReadOptions } from '@urlfs/core';
import type { Command } from 'commander';
import type { Context } from '../context.js';

export function cat(program: Command, context: Context): void {
  program
    .command('cat')
    .description('write files to standard output')
    .argument('[locations...]', 'the files, or - for standard input', ['-'])
    .action((operands: string[]) => context.each(operands, (operand) => printFile(context, operand)));
}

export async function printFile(context: Context, operand: string, range: ReadOptions = {}): Promise<void> {
  const { files, signal } = context;
  const stream = operand === '-' ? context.input : files.createReadStream(operand, { ...range, signal });
  for await (const chunk of stream) await context.output(chunk as Buffer);
}
