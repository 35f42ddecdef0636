import { createHook } from 'node:async_hooks';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { localBackend } from '@urlfs/backend-local';
import { FileManager } from '@urlfs/core';
import { scratch } from '#support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Pace } from '../src/pace.js';

// The machine that runs the tests may have a network file system.
vi.mock('../src/mounts.js', () => ({ allMountsAreLocal: () => true }));

/** A clock that moves only when it is told to, so that no call is slow by chance. */
function stoppedClock() {
  const clock = { now: 0 };
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  onTestFinished(() => spy.mockRestore());
  return clock;
}

async function poolCallsOf(task) {
  let count = 0;
  const hook = createHook({ init: (_id, type) => void (count += Number(type === 'FSREQCALLBACK')) }).enable();
  await task().finally(() => hook.disable());
  return count;
}

test.for([
  [false, { write: 4, read: 2 }],
  [true, { write: 0, read: 0 }],
])('with blocking %s, a small file takes these calls in the thread pool', async ([blocking, expected]) => {
  stoppedClock();
  const root = new FileManager({ backends: [localBackend({ blocking })] }).at(scratch());
  const write = await poolCallsOf(() => root.write('f', 'x'));
  expect({ write, read: await poolCallsOf(() => root.read('f')) }).toEqual(expected);
});

test('a pipe never blocks the thread, which may be the one to serve its other end', async () => {
  stoppedClock();
  const files = new FileManager({ backends: [localBackend({ blocking: true })] });
  const pipe = join(scratch(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  const later = (task) => setImmediate().then(task);
  const [read] = await Promise.all([files.readText(pipe), later(() => writeFile(pipe, 'in'))]);
  const [, written] = await Promise.all([files.write(pipe, 'out'), later(() => readFile(pipe, 'utf8'))]);
  expect([read, written]).toEqual(['in', 'out']);
});

test('a long run of quick calls lets the event loop turn', async () => {
  const clock = stoppedClock();
  const path = join(scratch(), 'f');
  writeFileSync(path, 'x');
  const files = new FileManager({ backends: [localBackend({ blocking: true })] });
  let turned = false;
  void setImmediate().then(() => (turned = true));
  for (; clock.now < 20; clock.now++) await files.read(path);
  expect(turned).toBe(true);
});

test('after a call that waited for the disk, none blocks for a while', async () => {
  const clock = stoppedClock();
  const pace = new Pace();
  pace.timing(1 << 20, () => (clock.now += 3));
  expect(pace.allows()).toBe(true);
  pace.timing(0, () => (clock.now += 3));
  await setImmediate();
  expect(pace.allows()).toBe(false);
  clock.now += 30;
  expect(pace.allows()).toBe(true);
});
