import { fails, inChunks, noise } from '#support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { misbehaving, never, systemError } from './managers.js';

const BYTES = noise(20_000);
const INFO = { type: 'file', size: BYTES.length, version: '1' };

test('a small file that trickles in does not time out', async () => {
  async function* slowly() {
    for await (const chunk of inChunks(BYTES, 2000)) {
      await new Promise((resolve) => setTimeout(resolve, 20_000));
      yield chunk;
    }
  }
  const read = vi.fn(async () => ({ info: INFO, chunks: slowly() }));
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [bytes] = await Promise.all([misbehaving(() => ({ read })).root.read('f'), vi.runAllTimersAsync()]);
  expect(bytes).toEqual(BYTES);
  expect(read).toHaveBeenCalledTimes(1);
});

test('a small file arrives over a link that breaks before each end, and every reader is closed once', async () => {
  const closes = [];
  async function* breaking(offset) {
    yield BYTES.subarray(offset, offset + 9000);
    if (offset + 9000 < BYTES.length) throw systemError('ECONNRESET');
  }
  const read = async (_path, { offset }) => {
    const index = closes.push(0) - 1;
    return { info: INFO, chunks: breaking(offset), close: () => void closes[index]++ };
  };
  expect(await misbehaving(() => ({ read })).root.read('f')).toEqual(BYTES);
  expect(new Set(closes)).toEqual(new Set([1]));
});

test('a small file keeps its bytes from a reader that uses its memory again', async () => {
  async function* reusing() {
    const memory = Buffer.alloc(1000);
    for (let start = 0; start < BYTES.length; start += memory.length) {
      BYTES.copy(memory, 0, start);
      yield memory;
    }
  }
  const { root } = misbehaving(() => ({ read: async () => ({ info: INFO, chunks: reusing() }) }));
  expect(await root.read('f')).toEqual(BYTES);
});

test.each([
  ['EINTEGRITY', { chunks: [BYTES.subarray(1)] }],
  ['EINTEGRITY', { chunks: [BYTES, BYTES] }],
  ['EINTEGRITY', { chunks: [BYTES], checksum: { algorithm: 'md5', value: '0'.repeat(32) } }],
  ['ECHANGED', { chunks: [BYTES], currentVersion: async () => '2' }],
])('a small file that is not what it should be is %s, and is not copied (%#)', async (code, reader) => {
  const { files, root } = misbehaving(() => ({ read: async () => ({ info: INFO, ...reader }) }));
  await root.write('f', BYTES);
  await fails(files.copy(root.locate('f'), 'mem://other/f'), code);
  expect(await files.exists('mem://other/f')).toBe(false);
});

test('cancelling closes the reader of a small file that has stalled', async () => {
  const controller = new AbortController();
  const close = vi.fn();
  async function* stalling() {
    yield BYTES.subarray(0, 10);
    controller.abort();
    await never();
  }
  const { root } = misbehaving(() => ({ read: async () => ({ info: INFO, chunks: stalling(), close }) }));
  await fails(root.read('f', { signal: controller.signal }), 'ABORT_ERR');
  expect(close).toHaveBeenCalledTimes(1);
});

test('a break in a small file goes on from near the byte reached, and leaves the opening its own retries', async () => {
  const offsets = [];
  async function* breaking() {
    yield BYTES.subarray(0, 9000);
    throw systemError('ECONNRESET');
  }
  const read = async (_path, { offset }) => {
    if (offsets.push(offset) === 2) throw systemError('ECONNRESET');
    return { info: INFO, chunks: offset === 0 ? breaking() : [BYTES.subarray(offset)] };
  };
  expect(await misbehaving(() => ({ read }), { retries: 1 }).root.read('f')).toEqual(BYTES);
  expect(offsets).toEqual([0, 9000 - 4096, 9000 - 4096]);
});
