// `npm run test:containers -- [--private-engine | --prepare] [arguments for Vitest]`
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { constants } from 'node:os';
import { dirname } from 'node:path';
import { isolated, removeControlGroup } from './containers/namespaces.js';
import { prepare } from './containers/prepare.js';

const FLAGS = ['--private-engine', '--prepare'];
const SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

const given = process.argv.slice(2);
const vitest = [
  process.execPath,
  'node_modules/vitest/vitest.mjs',
  'run',
  '--config=packages/testing/test/containers/vitest.config.js',
];
vitest.push(...given.filter((argument) => !FLAGS.includes(argument)));

process.chdir(dirname(import.meta.dirname));
/** @type {(signal: NodeJS.Signals) => unknown} */
let interrupt = (signal) => process.exit(128 + constants.signals[signal]);
for (const signal of SIGNALS) process.on(signal, () => interrupt(signal));

try {
  process.exitCode = await (given.some((argument) => FLAGS.includes(argument)) ? withPrivateEngine() : run(vitest));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

async function withPrivateEngine() {
  if (process.getuid?.() !== 0)
    throw new Error('The private engine needs root, on Debian or Ubuntu. To use your own engine, leave out the flag.');
  const { engine, base } = await prepare();
  if (given.includes('--prepare')) return 0;
  const group = `urlfs-${randomUUID()}`;
  const inside = [process.execPath, 'scripts/containers/private-engine.js', engine, base, group, ...vitest];
  try {
    return await run(isolated(['--net'], inside), 'SIGKILL');
  } finally {
    await removeControlGroup(group);
  }
}

/**
 * Gives the command's exit status.
 * @param {string[]} command
 * @param {NodeJS.Signals} [killSignal] What it gets when this process is interrupted. The default is the same signal.
 */
async function run([program = '', ...args], killSignal) {
  const child = spawn(program, args, { stdio: ['ignore', 'inherit', 'inherit'] });
  /** @type {number | undefined} */
  let interrupted;
  interrupt = (signal) => {
    interrupted = 128 + constants.signals[signal];
    child.kill(killSignal ?? signal);
  };
  const [status] = await once(child, 'exit');
  return interrupted ?? status ?? 1;
}
