import type { Command } from 'commander';
import type { Context } from '../context.js';
import { json, printable } from '../format.js';

interface Flags {
  json?: boolean;
  dereference?: boolean;
}

export function stat(program: Command, context: Context): void {
  program
    .command('stat')
    .description('show all that the store knows about files')
    .argument('<locations...>')
    .option('-L, --dereference', 'describe what a link points to')
    .option('--json', 'print one JSON object for each location')
    .action((operands: string[], flags: Flags) =>
      context.each(operands, (operand) => describe(context, operand, flags)),
    );
}

async function describe(context: Context, operand: string, flags: Flags): Promise<void> {
  const { files, signal } = context;
  const info = await files.stat(operand, { followLinks: flags.dereference ?? false, signal });
  const facts = { url: files.locate(operand).url, ...info };
  if (flags.json) return context.print(json(facts));
  for (const [name, value] of Object.entries(facts)) {
    if (value !== undefined) await context.print(`${`${name}:`.padEnd(14)} ${shown(name, value)}`);
  }
}

function shown(name: string, value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (name === 'mode' && typeof value === 'number') return value.toString(8).padStart(4, '0');
  return typeof value === 'string' ? printable(value) : json(value);
}
