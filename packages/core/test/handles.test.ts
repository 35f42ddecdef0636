import { readdirSync } from 'node:fs';
import { collect, digest, fails, MiB, noise, scratch } from '#support';
import { FileManager } from '@urlfs/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { manager, misbehaving, systemError } from './managers.js';

/** A store without native handles, and the lengths of the ranges read from it. */
async function held(contents, change = () => ({})) {
  const fetches = [];
  const { files, root } = misbehaving((store) => ({
    open: undefined,
    read: (path, range) => (fetches.push(range.length), store.read(path, range)),
    ...change(store),
  }));
  await root.write('f', contents);
  return { files, root, fetches };
}

describe('read-ahead', () => {
  test('grows while reads follow each other, up to one read of the rest', async () => {
    const { root, fetches } = await held(noise(30 * MiB));
    await using handle = await root.open('f');
    while ((await handle.read(4096)).length > 0);
    expect(fetches.map((length) => length / 1024)).toEqual([16, 64, 256, 1024, 4096, 8192, 17_072]);
  });

  test('stays small on random reads, also after a run', async () => {
    const { root, fetches } = await held(noise(30 * MiB));
    await using handle = await root.open('f');
    await handle.read(MiB);
    fetches.length = 0;
    for (const mebibytes of [20, 3, 11, 20, 29]) await handle.readAt(mebibytes * MiB, 100);
    expect(fetches).toEqual([16_384, 16_384, 16_384, 16_384]);
  });
});

describe('a read that runs on', () => {
  const BYTES = noise(40 * MiB);

  /** A handle in the middle of such a read, and the number of readers that are open. */
  async function running(options = {}, change = (reader) => reader) {
    const readers = { open: 0 };
    const { files } = misbehaving((store) => ({
      open: undefined,
      async read(path, range) {
        const reader = await store.read(path, range);
        readers.open++;
        return change({ ...reader, close: () => void readers.open-- }, range);
      },
    }));
    const root = files.at('odd://store/', options);
    await root.write('f', BYTES);
    const handle = await root.open('f', 'r+');
    await handle.read(9 * MiB);
    return { root, handle, readers };
  }

  test.each([
    ['closing', (handle) => handle.close()],
    ['a read elsewhere', (handle) => handle.readAt(30 * MiB, 1)],
    ['publishing', (handle) => handle.write('x').then(() => handle.sync())],
  ])('ends with %s', async (_, end) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const { handle, readers } = await running();
    expect(readers.open).toBe(1);
    await end(handle);
    expect(readers.open).toBe(0);
  });

  test('ends when the handle is idle, which can still read on', async () => {
    const { handle, readers } = await running({ timeout: 1000 });
    await vi.waitFor(() => expect(readers.open).toBe(0), 10_000);
    expect(digest(await handle.readToEnd())).toBe(digest(BYTES.subarray(9 * MiB)));
  });

  test('does not hide a newer version', async () => {
    const { root, handle } = await running();
    await root.write('f', Buffer.alloc(BYTES.length));
    await fails(handle.read(8 * MiB), 'ECHANGED');
  });

  test('costs no attempt if its connection breaks between two reads', async () => {
    function* breaking(offset) {
      yield BYTES.subarray(offset, offset + 8 * MiB);
      throw systemError('ECONNRESET');
    }
    let broken = false;
    const { handle } = await running({ retries: 0 }, (reader, { offset, length }) =>
      length > 8 * MiB && !broken ? ((broken = true), { ...reader, chunks: breaking(offset) }) : reader,
    );
    expect([digest(await handle.readToEnd()), broken]).toEqual([digest(BYTES.subarray(9 * MiB)), true]);
  });

  test('names a store that sends too little', async () => {
    const short = (reader, { offset, length }) =>
      length > 8 * MiB ? { ...reader, chunks: [BYTES.subarray(offset, -1)] } : reader;
    const { handle } = await running({}, short);
    await fails(handle.readToEnd(), 'EINTEGRITY');
  });
});

test('a short read shows nothing but zeros behind its bytes', async () => {
  const files = manager();
  const path = `${scratch()}/f`;
  await files.write(path, noise(300_000));
  const allocate = vi.spyOn(Buffer, 'allocUnsafeSlow').mockImplementation((size) => Buffer.alloc(size, 'old heap'));
  onTestFinished(() => allocate.mockRestore());
  await using handle = await files.open(path);
  const chunks = await collect(handle);
  expect(chunks.map(({ buffer }) => Buffer.from(buffer).includes('old heap'))).toEqual([false]);
});

describe('held changes', () => {
  test('survive a sync that fails, for the next one', async () => {
    let full = false;
    const { root } = await held('old', (store) => ({
      write: (...args) => (full ? Promise.reject(systemError('ENOSPC')) : store.write(...args)),
    }));
    const handle = await root.open('f', 'r+');
    await handle.write('n');
    full = true;
    await fails(handle.sync(), 'ENOSPC');
    full = false;
    await handle.close();
    expect(await root.readText('f')).toBe('nld');
  });

  test('are published by `await using` even when the block throws', async () => {
    const { root } = await held('old');
    const block = async () => {
      await using handle = await root.open('f', 'w');
      await handle.write('half');
      throw new Error('broke');
    };
    await expect(block()).rejects.toThrow('broke');
    expect(await root.readText('f')).toBe('half');
  });

  test('are dropped when the manager closes, and closing the handle says so', async () => {
    const write = vi.fn();
    const { files, root } = await held('old', (store) => ({ write: write.mockImplementation(store.write) }));
    const handles = [await root.open('f', 'w'), await new FileManager().open(root.locate('f'), 'w')];
    await files.close();
    for (const handle of handles) await fails(handle.close(), 'ABORT_ERR');
    expect(write).toHaveBeenCalledTimes(1);
  });

  test('spill to a file that has no name and is released', async () => {
    const { root } = await held('');
    const directory = scratch();
    vi.stubEnv('TMPDIR', directory);
    const descriptors = () => readdirSync('/proc/self/fd').length;
    const before = descriptors();
    const handle = await root.open('f', 'w');
    await handle.write(noise(9 * MiB)).finally(() => vi.unstubAllEnvs());
    expect([descriptors() - before, readdirSync(directory)]).toEqual([1, []]);
    await handle.close();
    expect([descriptors() - before, digest(await root.read('f'))]).toEqual([0, digest(noise(9 * MiB))]);
  });

  test('name the temporary directory when that is what fails', async () => {
    const { root } = await held('old');
    const missing = `${scratch()}/missing`;
    vi.stubEnv('TMPDIR', missing);
    const handle = await root.open('f', 'w');
    const error = await fails(
      handle.write(noise(9 * MiB)).finally(() => vi.unstubAllEnvs()),
      'EIO',
    );
    expect(error.message).toContain(missing);
  });
});

describe('scan', () => {
  const word = (input) => {
    const end = input.bytes.indexOf(' ', input.position);
    return end < 0 ? undefined : input.bytes.toString('latin1', input.position, (input.position = end + 1) - 1);
  };

  test('keeps the offset exact, whatever is mixed with it', async () => {
    const root = manager().at('mem://s');
    const long = 'x'.repeat(300_000);
    await root.write('f', `one two ${long} three four rest`);
    await using handle = await root.open('f', 'r+');
    expect([await handle.scan(word), handle.offset]).toEqual(['one', 4]);
    await handle.writeAt(4, 'T');
    const results = await Promise.all([
      handle.scan(word),
      handle.scan(word),
      handle.read(2),
      handle.scan(word),
      handle.write('F'),
    ]);
    expect(results.slice(0, 4).map(String)).toEqual(['Two', long, 'th', 'ree']);
    expect([await handle.scan(word), await handle.scan(word), String(await handle.readToEnd())]).toEqual([
      'our',
      undefined,
      'rest',
    ]);
  });
});
