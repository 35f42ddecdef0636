import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { fails } from '#support';
import { expect, onTestFinished } from 'vitest';

export const BUILT = new URL('../dist/index.js', import.meta.url).href;

export const descriptors = () => readdirSync('/proc/self/fd').length;

export const eventually = (get) => expect.poll(get, { timeout: 60_000 });

/** A slow machine can only make this more true. */
export async function expectPending(promise) {
  expect(await Promise.race([promise.then(() => 'settled'), setTimeout(100, 'pending')])).toBe('pending');
}

export async function expectUnseekable(handle) {
  expect(handle.seekable).toBe(false);
  await fails(handle.seek(0), 'ESPIPE');
  await fails(handle.seekToEnd(), 'ESPIPE');
  await fails(handle.truncate(0), 'ESPIPE');
  await fails(handle.readAt(0, 1), 'ESPIPE');
  await fails(handle.writeAt(0, 'x'), 'ESPIPE');
}

/** Starts a program. `ended` gives its status, and what it wrote to the streams that are Node's pipes. */
export function start(program, args, options = {}) {
  const child = spawn(program, args, options);
  onTestFinished(() => void child.kill('SIGKILL'));
  const outputs = [child.stdout, child.stderr].map((stream) => (stream ? text(stream) : ''));
  const ended = Promise.all([once(child, 'exit'), ...outputs]);
  return { child, ended: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
}

/** Runs code in a new process, with this package as `local`. */
export function script(code, options = {}) {
  return start(process.execPath, ['--input-type=module', '-e', `import * as local from '${BUILT}'; ${code}`], options);
}

export const printed = (stdout) => ({ status: 0, stdout, stderr: '' });
