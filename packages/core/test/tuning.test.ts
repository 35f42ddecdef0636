import { readdirSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fails, noise, scratch } from '#support';
import { manager, misbehaving } from './managers.js';

describe('bandwidth', () => {
  test('is shared by all files, and flows evenly', async () => {
    const files = manager();
    for (const name of ['a', 'b', 'c', 'd']) await files.write(`mem://a/tree/${name}`, noise(250_000));
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    let bytes = 0;
    const copying = files.copy('mem://a/tree', 'mem://b/tree', {
      bandwidth: 100_000,
      onProgress: (progress) => (bytes = progress.bytes),
    });
    for (let second = 1; second <= 9; second++) {
      await vi.advanceTimersByTimeAsync(1000);
      expect(bytes).toBeLessThanOrEqual(second * 100_000 + 5000);
      expect(bytes).toBeGreaterThanOrEqual(second * 100_000 - 20_000);
    }
    await vi.advanceTimersByTimeAsync(1000);
    await copying;
    expect(bytes).toBe(1_000_000);
  });

  test('does not hold up a cancellation', async () => {
    const files = manager();
    await files.write('mem://a/f', noise(1_000_000));
    await fails(files.copy('mem://a/f', 'mem://b/f', { bandwidth: 1, signal: AbortSignal.timeout(10) }), 'ABORT_ERR');
  });
});

test.each(['copy', 'move', 'sync'])('%s keeps to its concurrency', async (method) => {
  const open = { now: 0, most: 0 };
  const { files, root } = misbehaving((store) => ({
    async write(...args) {
      open.most = Math.max(open.most, ++open.now);
      await new Promise((resolve) => setTimeout(resolve, 5));
      return store.write(...args).finally(() => open.now--);
    },
  }));
  for (let index = 0; index < 20; index++) await files.write(`mem://a/tree/${index}`, 'x', { modified: new Date(0) });
  await files[method]('mem://a/tree', root.locate('tree'), { concurrency: 3 });
  expect(open.most).toBe(3);
});

test.each([
  { concurrency: 0 },
  { concurrency: 1.5 },
  { bandwidth: 0 },
  { bandwidth: '1M' },
  { bandwidth: NaN },
  { resume: 1 },
  { verify: 'yes' },
])('%j is refused', async (options) => {
  const files = manager();
  await files.write('mem://a/f', 'x');
  await fails(files.copy('mem://a/f', 'mem://b/f', options), 'EINVAL');
});

test('what needs a temporary file is refused where there may be none', async () => {
  const files = manager();
  await files.write('mem://a/f', 'x');
  for (const options of [{ verify: true }, { resume: true }])
    await fails(files.copy('mem://a/f', 'mem://b/f?atomic=false', options), 'ENOTSUP');
});

test("closing a manager cancels another's call on one of its locations, and waits for its clean-up", async () => {
  const [owner, other] = [manager(), manager()];
  const directory = scratch();
  const location = owner.locate(directory).join('f');
  const data = new PassThrough();
  const writing = fails(other.write(location, data), 'ABORT_ERR');
  data.write('x');
  await vi.waitUntil(() => readdirSync(directory).length > 0, 60_000);
  await owner.close();
  expect(readdirSync(directory)).toEqual([]);
  await writing;
});
