import { collect } from '#support';
import { Faults } from '@urlfs/testing';
import { FileManager, memoryBackend } from 'urlfs';
import { expect, test, vi } from 'vitest';
import { examine } from '../src/doctor/examine.js';

/** A backend of which the doctor knows nothing. */
function patient() {
  const faults = new Faults();
  const files = new FileManager({ backends: [faults.wrap({ ...memoryBackend(), schemes: ['own'] })], retries: 0 });
  const run = (url, { write = true, signal = new AbortController().signal } = {}) =>
    examine(files, url, { write, signal });
  return { faults, files, run };
}

test('without --write it only looks, and says nothing about the server of an unknown backend', async () => {
  const { faults, files, run } = patient();
  await files.write('own://store/d/f', 'text');
  faults.reset();
  const { steps } = await run('own://store/d', { write: false });
  const passed = steps.filter(({ status }) => status === 'ok').map(({ step }) => step);
  expect(passed).toEqual(['url', 'path', 'list', 'read']);
  const looks = ['stat', 'lstat', 'list', 'read'].map((method) => faults.count({ method }));
  expect(faults.count()).toBe(looks.reduce((sum, count) => sum + count));
});

test.each(['commit', 'read'])('--write leaves nothing if the %s fails', async (method) => {
  const { faults, files, run } = patient();
  faults.fail({ method, error: 'ENOSPC', times: Infinity });
  expect((await run('own://store/new/root')).steps.at(-1)).toMatchObject({ status: 'failed', code: 'ENOSPC' });
  expect(await collect(files.list('own://store/'))).toEqual([]);
});

test('--write leaves nothing if it is cancelled', async () => {
  const { faults, files, run } = patient();
  faults.delay(600_000, { method: 'read' });
  const controller = new AbortController();
  const running = run('own://store/new/root', { signal: controller.signal });
  await vi.waitUntil(() => faults.count({ method: 'read' }) > 0, { timeout: 100_000 });
  expect(await collect(files.list('own://store/new/root'))).toHaveLength(1);
  controller.abort();
  await running;
  expect(await collect(files.list('own://store/'))).toEqual([]);
});
