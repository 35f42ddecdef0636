import { createHook } from 'node:async_hooks';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { localBackend } from '@urlfs/backend-local';
import { FileManager } from '@urlfs/core';
import { expect, test, vi } from 'vitest';
import { scratch } from '#support';

// With a network mount on the machine, describing and closing an open file would take trips too.
vi.mock('../src/mounts.js', () => ({ allMountsAreLocal: () => true }));

/** How many calls a task hands to Node's thread pool. They are a disk's round trips. */
async function trips(task: () => Promise<unknown>) {
  let count = 0;
  const hook = createHook({ init: (_, type) => void (count += Number(type.startsWith('FSREQ'))) }).enable();
  await task().finally(() => hook.disable());
  return count;
}

test('writes, reads, stats and copies small files in few trips to the thread pool', async () => {
  await using files = new FileManager({ backends: [localBackend()] });
  const directory = scratch();
  const at = (path: string) => join(directory, path);
  for (const count of [10, 30]) {
    mkdirSync(at(`${count}`));
    for (let index = 0; index < count; index++) writeFileSync(at(`${count}/${index}`), 'x', { mode: 0o644 });
  }
  await files.write(at('warm'), 'x');

  expect(await trips(() => files.stat(at('warm')))).toBe(1);
  expect(await trips(() => files.read(at('warm')))).toBe(2);
  expect(await trips(() => files.write(at('new'), 'x'))).toBe(4);
  const few = await trips(() => files.copy(at('10'), at('few')));
  const many = await trips(() => files.copy(at('30'), at('many')));
  expect((many - few) / 20).toBe(8);
});
