// Runs programs, and steps of work side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { text } from 'node:stream/consumers';

/**
 * Gives the standard output of a program. If that fails, the error holds all that it printed.
 * @param {string[]} command
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export async function run([program = '', ...args], options) {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const [stdout, stderr, [status, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (status === 0) return stdout;
  throw new Error(`${[program, ...args].join(' ')} ended with ${signal ?? status}\n${stdout}${stderr}`);
}

/**
 * Runs every step, one per core, and prints a line for each. A step that fails sets the exit status.
 * @param {[name: string, step: () => Promise<unknown>][]} steps The slowest should come first.
 */
export async function runSteps(steps) {
  const waiting = steps.values();
  const work = async () => {
    for (const [name, step] of waiting) {
      const began = performance.now();
      try {
        await step();
        console.log(`ok      ${name} (${Math.round((performance.now() - began) / 1000)} s)`);
      } catch (error) {
        console.log(`FAILED  ${name}\n${error instanceof Error ? error.message : error}`);
        process.exitCode = 1;
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}
