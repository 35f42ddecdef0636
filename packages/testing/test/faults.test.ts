import { readdirSync } from 'node:fs';
import { collect, digest, fails, inChunks, noise, scratch } from '#support';
import { Faults } from '@urlfs/testing';
import { FileManager, localBackend, memoryBackend } from 'urlfs';
import { describe, expect, onTestFinished, test } from 'vitest';

const BYTES = noise(300_000);

function wrapped(backend = memoryBackend(), url = 'mem://store/', options = {}) {
  const faults = new Faults();
  const files = new FileManager({ backends: [faults.wrap(backend)], ...options });
  onTestFinished(() => files.close());
  return { faults, root: files.at(url) };
}

const codeOf = (call) =>
  call.then(
    () => 'ok',
    ({ code }) => code,
  );

describe('calls', () => {
  test('fails the Nth that matches, so many times', async () => {
    const { faults, root } = wrapped();
    for (const name of ['a', 'ba']) await root.write(name, name);
    faults.fail({ method: 'read', path: 'a', nth: 2, times: 2, error: 'EACCES' });
    const codes = [];
    for (const name of ['a', 'ba', 'a', 'ba', 'a', 'a']) codes.push(await codeOf(root.read(name)));
    expect(codes).toEqual(['ok', 'ok', 'EACCES', 'ok', 'EACCES', 'ok']);
    expect(faults.count({ method: 'read' })).toBe(6);
    expect(faults.count({ method: 'read', path: /\/a$/g })).toBe(4);
  });

  test('fails for good, until the rule is removed or all are', async () => {
    const { faults, root } = wrapped();
    const remove = faults.fail({ times: Infinity });
    for (const name of ['a', 'b']) await fails(root.exists(name), 'EIO');
    remove();
    expect(await root.exists('a')).toBe(false);
    faults.fail();
    faults.reset();
    expect([faults.count(), await root.exists('a')]).toEqual([0, false]);
  });

  test('lets core retry a transient fault', async () => {
    const { faults, root } = wrapped();
    await root.write('f', 'text');
    faults.fail({ method: 'read', error: 'ECONNECTION' });
    expect(await root.readText('f')).toBe('text');
    expect(faults.count({ method: 'read' })).toBe(2);
  });

  test('fails and delays listings', async () => {
    const { faults, root } = wrapped();
    await root.write('f', '');
    faults.delay(1, { method: 'list' });
    faults.fail({ method: 'list' });
    await fails(collect(root.list('')), 'EIO');
    expect(await collect(root.list(''))).toMatchObject([{ name: 'f' }]);
  });

  test.each(['commit', 'rename'])('fails a %s, which keeps the old file', async (method) => {
    const directory = scratch();
    const { faults, root } = wrapped(localBackend(), directory);
    await root.write('f', 'old');
    faults.fail({ method, error: 'ENOSPC' });
    await fails(root.write('f', 'new'), 'ENOSPC');
    expect([await root.readText('f'), readdirSync(directory)]).toEqual(['old', ['f']]);
  });

  test('delays until the call times out', async () => {
    const remote = { schemes: ['slow'], open: () => ({ stat: async () => undefined, read: async () => undefined }) };
    const { faults, root } = wrapped(remote, 'slow://host/', { timeout: 20, retries: 0 });
    faults.delay(3_600_000);
    await fails(root.exists('f'), 'ETIMEDOUT');
  });

  test('delays until the call is cancelled', async () => {
    const { faults, root } = wrapped();
    faults.delay(3_600_000);
    const cancel = new AbortController();
    const call = fails(root.exists('f', { signal: cancel.signal }), 'ABORT_ERR');
    await expect.poll(() => faults.count(), { timeout: 60_000 }).toBeGreaterThan(0);
    cancel.abort();
    await call;
  });

  test('refuses numbers that could never apply', () => {
    const faults = new Faults();
    expect(() => faults.fail({ nth: 0 })).toThrow(/nth must be a whole number from 1/);
    expect(() => faults.fail({ times: 0.5 })).toThrow(RangeError);
    expect(() => faults.failAtByte(-1)).toThrow(RangeError);
    expect(() => faults.delay(Infinity)).toThrow(RangeError);
  });
});

describe('bytes', () => {
  test.each([0, 1, 70_001, BYTES.length - 1])('a read gives exactly the %i before the fault', async (byte) => {
    const faults = new Faults();
    faults.failAtByte(byte, { method: 'read' });
    const store = faults.wrap(fixed()).open({});
    const chunks = [];
    const reading = async () => {
      for await (const chunk of (await store.read('/f', { offset: 0 }, {})).chunks) chunks.push(chunk);
    };
    await fails(reading(), 'EIO');
    expect(digest(Buffer.concat(chunks))).toBe(digest(BYTES.subarray(0, byte)));
  });

  test('counts from the start of the file, not of the range', async () => {
    const { faults, root } = wrapped();
    await root.write('f', BYTES);
    faults.failAtByte(1000, { times: Infinity });
    await fails(root.read('f', { offset: 990, length: 11 }), 'EIO');
    expect(await root.read('f', { offset: 990, length: 10 })).toHaveLength(10);
    expect(await root.read('f', { offset: 1001, length: 2000 })).toHaveLength(2000);
  });

  test('a write takes exactly those before the fault', async () => {
    const faults = new Faults();
    const taken = [];
    const error = new Error('mine');
    faults.failAtByte(5, { method: 'write', error });
    const writer = await faults.wrap(fixed(taken)).open({}).write('/f', {}, {});
    await writer.write(Buffer.from('abc'));
    await expect(writer.write(Buffer.from('defg'))).rejects.toBe(error);
    expect(String(Buffer.concat(taken))).toBe('abcde');
  });

  function fixed(taken = []) {
    const store = {
      read: async () => ({ info: {}, chunks: inChunks(BYTES, 1000) }),
      write: async () => ({ write: async (chunk) => void taken.push(chunk), commit: async () => ({}) }),
    };
    return { schemes: ['fixed'], open: () => store };
  }
});

test('covers negotiated stores, private fields and unknown methods, and adds none', async () => {
  class Negotiated {
    #answer = 42;
    async novel() {
      return this.#answer;
    }
    async *novelListing() {
      yield this.#answer;
    }
  }
  const faults = new Faults();
  const backend = faults.wrap({ schemes: ['x'], open: () => ({ negotiate: async () => new Negotiated() }) });
  const store = await backend.open({}).negotiate('/', {});
  faults.fail({ times: 2 });
  await fails(store.novel('/a'), 'EIO');
  await fails(collect(store.novelListing('/a')), 'EIO');
  expect([await store.novel('/a'), await collect(store.novelListing('/a'))]).toEqual([42, [42]]);
  expect([store.rename, backend.schemes, faults.count({ path: '/a' })]).toEqual([undefined, ['x'], 4]);
});
