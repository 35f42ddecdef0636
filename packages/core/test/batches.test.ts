import { digest, MiB, noise } from '#support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { misbehaving } from './managers.js';

const KiB = 1024;

/** Writes chunks of the given sizes, with `pause(index)` ms before each. Gives the sizes that the store was sent. */
async function sent(sizes: number[], pause: (index: number) => number = () => 0) {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const lengths: number[] = [];
  const { root } = misbehaving((store) => ({
    async write(...args) {
      const writer = await store.write(...args);
      const write = writer.write.bind(writer);
      return Object.assign(writer, { write: (chunk) => (lengths.push(chunk.length), write(chunk)) });
    },
  }));
  const bytes = noise(sizes.reduce((sum, size) => sum + size));
  function* chunks() {
    let at = 0;
    for (const [index, size] of sizes.entries()) {
      vi.advanceTimersByTime(pause(index));
      yield bytes.subarray(at, (at += size));
    }
  }
  await root.write('f', chunks());
  expect(digest(await root.read('f'))).toBe(digest(bytes));
  return lengths;
}

const times = (count: number, size: number) => Array<number>(count).fill(size);

test('a long and quick stream reaches the store in large writes', async () => {
  expect(await sent(times(128, 64 * KiB))).toEqual([...times(64, 64 * KiB), ...times(8, 512 * KiB)]);
});

test('a stream that slows down is held back no longer', async () => {
  const lengths = await sent(times(80, 64 * KiB), (index) => (index < 67 ? 0 : 150));
  expect(lengths.slice(64)).toEqual([192 * KiB, ...times(13, 64 * KiB)]);
});

test('chunks of any size, at any pace, arrive in order', async () => {
  const sizes = [...noise(600)].map((byte, index) => (index % 50 === 0 ? MiB : 1 + byte ** 2 * (index % 4)));
  expect((await sent(sizes, (index) => (index % 37 === 0 ? 150 : 1))).length).toBeLessThan(sizes.length / 2);
});
