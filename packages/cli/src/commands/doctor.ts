import { type Command, InvalidArgumentError } from 'commander';
import type { Context } from '../context.js';

interface Flags {
  write?: boolean;
  timeout: number;
  json?: boolean;
}

export function doctor(program: Command, context: Context): void {
  program
    .command('doctor')
    .description('check step by step that a location can be used, explain what fails, and show its capabilities')
    .argument('<location>')
    .option('--write', 'also write a small file, read it back and remove it')
    .option('--timeout <seconds>', 'how long the server may stay silent', parseSeconds, 10)
    .option('--json', 'print one JSON object')
    .action(async (operand: string, { write = false, timeout, json }: Flags) => {
      const { examine } = await import('../doctor/examine.js');
      // A retry would hide the fault that is being looked for.
      await using files = context.createFileManager({ timeout: timeout * 1000, retries: 0 });
      const report = await examine(files, operand, { write, signal: context.signal });
      await context.print(json ? report.json() : report.text());
      context.fail(report.status);
    });
}

function parseSeconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) === 0) throw new InvalidArgumentError('Give a positive number.');
  return Number(text);
}
