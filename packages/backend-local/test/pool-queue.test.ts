import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { PoolQueue } from '../src/pool-queue.js';

function recorded() {
  const queue = new PoolQueue();
  const begun = [];
  return { queue, begun, run: () => queue.run((done) => begun.push(done)) };
}

test('a lone call begins at once, and those behind it together, even if it never ends', async () => {
  const { begun, run } = recorded();
  for (let count = 0; count < 3; count++) void run();
  expect(begun).toHaveLength(1);
  await setImmediate();
  expect(begun).toHaveLength(3);
});

test('waiting calls need no turn of the event loop once the others have ended', async () => {
  const { begun, run } = recorded();
  const results = Promise.all([run(), run()]);
  begun[0](null, 'first');
  begun[1](null, 'second');
  expect(await results).toEqual(['first', 'second']);
});

test('a waiting call that throws as it begins fails alone', async () => {
  const { queue, begun, run } = recorded();
  const failure = new Error('a bad argument');
  void run();
  const failing = queue.run(() => {
    throw failure;
  });
  void run();
  await expect(failing).rejects.toBe(failure);
  expect(begun).toHaveLength(2);
});
