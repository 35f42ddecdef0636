import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';
import { digest, fails, MiB, noise } from './checks.js';
import { type Cases, TREES } from './fixture.js';

export function readCases(it: Cases): void {
  it('reads a file as bytes, as text and as a stream', [], async ({ root, given }) => {
    await given({ 'a/b.txt': 'héllo' });
    expect(await root.read('a/b.txt')).toEqual(Buffer.from('héllo'));
    expect(await root.readText('/a/b.txt')).toBe('héllo');
    expect(await buffer(root.createReadStream('a/b.txt'))).toEqual(Buffer.from('héllo'));
  });

  it('reads an empty file', [], async ({ root, given }) => {
    await given({ empty: '' });
    expect(await root.read('empty')).toHaveLength(0);
    expect(await root.read('empty', { offset: 0, length: 10 })).toHaveLength(0);
    expect(await root.stat('empty')).toMatchObject({ type: 'file', size: 0 });
  });

  it('reads ranges, cut off at the end of the file', [], async ({ root, given }) => {
    await given({ f: '0123456789' });
    const ranges: [offset: number | undefined, length: number | undefined, expected: string][] = [
      [2, 3, '234'],
      [7, undefined, '789'],
      [undefined, 1, '0'],
      [9, 1, '9'],
      [8, 100, '89'],
      [3, 0, ''],
      [10, undefined, ''],
      [50, 5, ''],
      [2 ** 33, 5, ''],
    ];
    for (const [offset, length, expected] of ranges)
      expect(await root.readText('f', { offset, length })).toBe(expected);
  });

  it('reads a large file and a large range of it', [], async ({ root, given }) => {
    const bytes = noise(9 * MiB + 1);
    await given({ big: bytes });
    expect(digest(await root.read('big'))).toBe(digest(bytes));
    const range = await buffer(root.createReadStream('big', { offset: MiB + 7, length: 5 * MiB }));
    expect(digest(range)).toBe(digest(bytes.subarray(MiB + 7, 6 * MiB + 7)));
  });

  it('refuses a range that is not whole numbers', [], async ({ root }) => {
    for (const range of [{ offset: -1 }, { offset: 1.5 }, { length: -1 }, { length: NaN }]) {
      await fails(root.read('f', range), 'EINVAL');
    }
  });

  it('describes a file', [], async ({ root, given }) => {
    await given({ f: 'abc' });
    const info = await root.stat('f');
    expect(info).toMatchObject({ type: 'file', size: 3 });
    if (info.modified) expect(Math.abs(+info.modified - Date.now())).toBeLessThan(10 * 60_000);
    expect(await root.exists('f')).toBe(true);
  });

  it('reports a missing file, with the operation and the URL', [], async ({ root, given }) => {
    await given({ other: 'x' });
    expect(await root.exists('missing')).toBe(false);
    expect(await root.exists('missing/deeper')).toBe(false);
    const error = await fails(root.read('missing'), 'ENOENT');
    expect(error).toMatchObject({ operation: 'read', url: root.locate('missing').url, retryable: false });
    await fails(root.read('missing', { length: 0 }), 'ENOENT');
    await fails(root.stat('missing'), 'ENOENT');
    await fails(buffer(root.createReadStream('missing')), 'ENOENT');
  });

  it('refuses to read a directory', TREES, async ({ root, given }) => {
    await given({ 'd/f': 'x' });
    await fails(root.read('d'), 'EISDIR');
    await fails(root.read('d/'), 'EISDIR');
  });

  it('takes a trailing slash to mean a directory', TREES, async ({ root, given }) => {
    await given({ f: 'x' });
    expect(await root.exists('f/')).toBe(false);
    await fails(root.stat('f/'), 'ENOTDIR');
    await fails(root.read('f/'), 'ENOTDIR');
  });

  it('reports a path that passes through a file', ['list', 'realDirectories'], async ({ root, given }) => {
    await given({ f: 'x' });
    expect(await root.exists('f/x')).toBe(false);
    await fails(root.stat('f/x'), 'ENOTDIR');
    await fails(root.read('f/x/y'), 'ENOTDIR');
  });

  it('opens a stream only when it is read', [], async ({ root, given }) => {
    const stream = root.createReadStream('late');
    await given({ late: 'made after the stream' });
    expect(String(await buffer(stream))).toBe('made after the stream');
  });

  it('carries on after many streams were left early', [], async ({ root, given }) => {
    await given({ big: noise(4 * MiB) });
    for (let i = 0; i < 20; i++) {
      const stream = root.createReadStream('big');
      await once(stream, 'readable');
      await once(stream.destroy(), 'close');
    }
    expect((await root.stat('big')).size).toBe(4 * MiB);
  });

  it('cancels a read before and after it starts', [], async ({ root, given }) => {
    await given({ big: noise(8 * MiB) });
    await fails(root.read('big', { signal: AbortSignal.abort() }), 'ABORT_ERR');
    const controller = new AbortController();
    const stream = root.createReadStream('big', { signal: controller.signal });
    await once(stream, 'readable');
    controller.abort();
    await fails(buffer(stream), 'ABORT_ERR');
    expect(await root.read('big', { length: 4 })).toEqual(noise(4));
  });

  it('gives one version of a file that is replaced under the reader', ['atomicWrite'], async ({ root, given }) => {
    await given({ f: noise(6 * MiB, 1) });
    const stream = root.createReadStream('f');
    await once(stream, 'readable');
    await root.write('f', noise(6 * MiB, 2));
    const outcome = await buffer(stream).then(digest, (error: { code: string }) => error.code);
    expect([digest(noise(6 * MiB, 1)), 'ECHANGED']).toContain(outcome);
  });
}
