import { once } from 'node:events';
import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import type { Progress, WriteData } from '@urlfs/core';
import { expect } from 'vitest';
import { digest, failingWith, fails, inChunks, MiB, noise, pathsOf } from './checks.js';
import { type Cases, TREES } from './fixture.js';

export function writeCases(it: Cases): void {
  it('refuses every change', ['!write'], async ({ root, given, refusal }) => {
    await given({ f: 'old' });
    await fails(root.write('f', 'new'), refusal);
    await fails(root.append('f', 'new'), refusal);
    await fails(root.copy('f', 'g'), refusal);
    await fails(root.move('f', 'g'), refusal);
    expect(await root.readText('f')).toBe('old');
  });

  it('takes every kind of data', ['write'], async ({ root }) => {
    const bytes = Buffer.from('aé😀');
    const kinds: Record<string, WriteData> = {
      string: 'aé😀',
      view: new Uint8Array([0, ...bytes, 0]).subarray(1, -1),
      arrayBuffer: new Uint8Array(bytes).buffer,
      blob: new Blob([bytes]),
      nodeStream: Readable.from(inChunks(bytes, 1)),
      webStream: new Blob([bytes]).stream(),
      asyncIterable: inChunks(bytes, 2),
      splitSurrogates: ['aé\ud83d', '\ude00'],
    };
    for (const [name, data] of Object.entries(kinds)) {
      expect(await root.write(name, data), name).toMatchObject({ type: 'file', size: bytes.length });
      expect(await root.read(name), name).toEqual(bytes);
    }
  });

  it('writes an empty stream as an empty file', ['write'], async ({ root }) => {
    await root.write('iterable', inChunks(Buffer.alloc(0), 1));
    await finished(root.createWriteStream('stream').end());
    for (const name of ['iterable', 'stream']) expect((await root.stat(name)).size).toBe(0);
  });

  it('writes a large stream of unknown length, and reports its progress', ['write'], async ({ root }) => {
    const bytes = noise(20 * MiB + 3);
    const reports: Progress[] = [];
    await root.write('big', inChunks(bytes, 70_001), { onProgress: (progress) => reports.push(progress) });
    expect(digest(await root.read('big'))).toBe(digest(bytes));
    expect(reports.length).toBeGreaterThan(2);
    expect(reports.at(-1)).toMatchObject({ bytes: bytes.length, files: 1 });
  });

  it('lets a producer reuse its buffer', ['write'], async ({ root }) => {
    const bytes = noise(2 * MiB);
    async function* reusing(size: number): AsyncGenerator<Uint8Array> {
      const scratch = Buffer.alloc(size);
      for (let start = 0; start < bytes.length; start += size) yield scratch.subarray(0, bytes.copy(scratch, 0, start));
    }
    for (const size of [1000, 300_000]) {
      await root.write('f', reusing(size));
      expect(digest(await root.read('f'))).toBe(digest(bytes));
    }
  });

  it('creates parents and replaces a longer file', ['write'], async ({ root, expectNoLitter }) => {
    await root.write('a/b/c/f', 'a long first version');
    await root.write('a/b/c/f', 'short');
    expect(await root.readText('a/b/c/f')).toBe('short');
    await expectNoLitter();
  });

  it("keeps the old file when the source fails, and raises the source's error", ['atomicWrite'], async (fixture) => {
    const { root, given, expectNoLitter } = fixture;
    const error = new Error('the producer broke');
    await given({ f: 'old' });
    await expect(root.write('f', failingWith(error))).rejects.toBe(error);
    await expect(root.write('new', failingWith(error))).rejects.toBe(error);
    await expect(pipeline(failingWith(error), root.createWriteStream('f'))).rejects.toBe(error);
    expect(await root.readText('f')).toBe('old');
    expect(await root.exists('new')).toBe(false);
    await expectNoLitter();
  });

  it(
    'shows the old file, and no temporary one, until the stream ends',
    ['atomicWrite'],
    async ({ root, given, can }) => {
      await given({ f: 'old' });
      const stream = root.createWriteStream('f');
      await new Promise((resolve) => stream.write(noise(MiB), resolve));
      expect(await root.readText('f')).toBe('old');
      if (can.list) expect(await pathsOf(root.list())).toEqual(['f']);
      await finished(stream.end('!'));
      expect((await root.stat('f')).size).toBe(MiB + 1);
    },
  );

  it('publishes nothing when a stream is destroyed', ['atomicWrite'], async ({ root, given, expectNoLitter }) => {
    await given({ f: 'old' });
    const stream = root.createWriteStream('f');
    await new Promise((resolve) => stream.write(noise(MiB), resolve));
    await once(stream.destroy(), 'close');
    expect(await root.readText('f')).toBe('old');
    await expectNoLitter();
  });

  it('cancels a write whose producer is stuck', ['atomicWrite'], async ({ root, given, expectNoLitter }) => {
    await given({ f: 'old' });
    const controller = new AbortController();
    async function* stuck(): AsyncGenerator<Uint8Array> {
      yield noise(MiB);
      controller.abort();
      await new Promise(() => undefined);
    }
    await fails(root.write('f', stuck(), { signal: controller.signal }), 'ABORT_ERR');
    expect(await root.readText('f')).toBe('old');
    await expectNoLitter();
  });

  it('ends with one whole version when writers race', ['atomicWrite'], async ({ root, expectNoLitter }) => {
    const versions = Array.from({ length: 8 }, (_, seed) => noise(200_000 + seed, seed));
    await Promise.all(versions.map((bytes) => root.write('d/f', bytes)));
    expect(versions.map(digest)).toContain(digest(await root.read('d/f')));
    await expectNoLitter();
  });

  it('refuses data of an unknown kind', ['write'], async ({ root }) => {
    for (const data of [undefined, null, 5, { a: 1 }, [1, 2]]) await fails(root.write('f', data as never), 'EINVAL');
    expect(await root.exists('f')).toBe(false);
  });

  it('refuses a name with a trailing slash', ['write'], async ({ root }) => {
    await fails(root.write('d/', 'x'), 'EISDIR');
  });

  it('refuses to write over a directory or below a file', [...TREES, 'realDirectories'], async ({ root, given }) => {
    await given({ 'd/f': 'kept' });
    await fails(root.write('d', 'x'), 'EISDIR');
    await fails(root.append('d', 'x'), 'EISDIR');
    await fails(root.write('d/f/x', 'x'), 'ENOTDIR');
    await fails(root.write('d/f/x/y', 'x'), 'ENOTDIR');
    expect(await root.readText('d/f')).toBe('kept');
  });

  it('lets a file and a directory share a name', [...TREES, '!realDirectories'], async ({ root, given }) => {
    await given({ 'd/x': 'inner', d: 'file' });
    expect((await root.stat('d')).type).toBe('file');
    expect((await root.stat('d/')).type).toBe('directory');
    expect(await pathsOf(root.list())).toEqual(['d', 'd/']);
    expect(await pathsOf(root.walk())).toEqual(['d', 'd/', 'd/x']);
    await root.remove('d');
    expect(await root.readText('d/x')).toBe('inner');
  });

  it('appends, and creates what is missing', ['write'], async ({ root }) => {
    await root.append('a/log', 'one,');
    expect(await root.append('a/log', inChunks(Buffer.from('two'), 1))).toMatchObject({ size: 7 });
    await root.append('a/log', '');
    expect(await root.readText('a/log')).toBe('one,two');
  });

  it('appends a large stream', ['write'], async ({ root }) => {
    const bytes = noise(9 * MiB);
    await root.write('f', bytes.subarray(0, 4 * MiB));
    await root.append('f', inChunks(bytes.subarray(4 * MiB), 100_000));
    expect(digest(await root.read('f'))).toBe(digest(bytes));
  });

  it('loses none of many simultaneous appends', ['write'], async ({ root }) => {
    const lines = Array.from({ length: 12 }, (_, i) => `line ${i}`);
    await Promise.all(lines.map((line) => root.append('log', `${line}\n`)));
    expect((await root.readText('log')).trim().split('\n').sort()).toEqual(lines.sort());
  });

  it('appends nothing when the source fails', ['write'], async ({ root, given }) => {
    const error = new Error('the producer broke');
    await given({ log: 'old' });
    await expect(root.append('log', failingWith(error))).rejects.toBe(error);
    expect(await root.readText('log')).toBe('old');
  });
}
