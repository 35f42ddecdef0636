import { type Command, InvalidArgumentError } from 'commander';
import type { Context } from '../context.js';
import type { Report } from '../doctor/report.js';
import { json, oneLine } from '../format.js';

interface Flags {
  write?: boolean;
  timeout: number;
  json?: boolean;
}

const MARGIN = 18;

export function doctor(program: Command, context: Context): void {
  program
    .command('doctor')
    .description('check step by step that a location can be used, explain what fails, and show its capabilities')
    .argument('<location>')
    .option('--write', 'also write a small file, read it back and remove it')
    .option('--timeout <seconds>', 'how long the server may stay silent', parseSeconds, 10)
    .option('--json', 'print one JSON object')
    .action(async (operand: string, { write = false, timeout, json: asJSON }: Flags) => {
      // It imports nothing of the other commands, or the bundle would gain a file that each of them has to load.
      const { examine } = await import('../doctor/examine.js');
      // A retry would hide the fault that is being looked for.
      await using files = context.createFileManager({ timeout: timeout * 1000, retries: 0 });
      const report = await examine(files, operand, { write, signal: context.signal });
      const { url, status, steps, capabilities } = report;
      await context.print(asJSON ? json({ url, ok: status === 0, steps, capabilities }) : describe(report));
      context.fail(status);
    });
}

function describe({ steps, capabilities }: Report): string {
  const lines = steps.flatMap(({ step, status, detail, code, advice }) => [
    `${status.padEnd(8)} ${step}`.padEnd(MARGIN) + oneLine(code ? `${code}: ${detail}` : detail),
    ...(advice ? [`${' '.repeat(MARGIN)}-> ${oneLine(advice)}`] : []),
  ]);
  if (capabilities) lines.push('', 'capabilities');
  for (const [name, value] of Object.entries(capabilities ?? {})) {
    const unit = name === 'timePrecision' ? ' ms' : '';
    lines.push(`  ${name.padEnd(21)} ${value === true ? 'yes' : value === false ? 'no' : String(value)}${unit}`);
  }
  return lines.join('\n');
}

function parseSeconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) === 0) throw new InvalidArgumentError('Give a positive number.');
  return Number(text);
}
