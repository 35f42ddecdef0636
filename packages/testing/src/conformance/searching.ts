import { createHash } from 'node:crypto';
import { expect } from 'vitest';
import { collect, fails, MiB, noise, pathsOf } from './checks.js';
import { below, TREE } from './copy.js';
import { type Cases, TREES } from './fixture.js';

export function searchCases(it: Cases): void {
  it('globs', ['list'], async ({ root, given }) => {
    await given({ 'a.csv': '', 'b.txt': '', '2025/a.csv': '', '2026/q1/a.csv': '', '2026/q1/b.txt': '' });
    expect(await pathsOf(root.glob('*.csv'))).toEqual(['a.csv']);
    expect(await pathsOf(root.glob('**/*.csv'))).toEqual(['2025/a.csv', '2026/q1/a.csv', 'a.csv']);
    expect(await pathsOf(root.glob('20*/'))).toEqual(['2025/', '2026/']);
    expect(await pathsOf(root.glob('2026/q1/?.{txt,md}'))).toEqual(['2026/q1/b.txt']);
    expect(await pathsOf(root.glob('*/a.csv', { directory: '2026' }))).toEqual(['q1/a.csv']);
    for (const pattern of ['missing/*', 'a.csv/*']) expect(await pathsOf(root.glob(pattern))).toEqual([]);
    for (const pattern of ['*', 'x/*']) await fails(collect(root.glob(pattern, { directory: 'missing' })), 'ENOENT');
  });

  it('skips the descendants of a directory in a walk', ['list'], async ({ root, given }) => {
    await given({ 'a/1': '', 'skip/1': '', 'skip/deep/2': '', 'z/1': '', 'z/2': '' });
    const walk = root.walk();
    const paths: string[] = [];
    for await (const { path, type } of walk) {
      paths.push(path);
      if (path === 'skip' || type === 'file') walk.skipDescendants();
    }
    expect(paths.sort()).toEqual(['a', 'a/1', 'skip', 'z', 'z/1', 'z/2']);
  });

  it('completes a name', ['list'], async ({ root, given }) => {
    await given({ 'd/report-1.csv': '', 'd/report-2.txt': '', 'd/Reports/x': '', 'd/other': '' });
    const both = ['d/report-1.csv', 'd/report-2.txt'];
    expect(await root.complete('d/re')).toEqual({ completion: 'd/report-', matches: both });
    expect(await root.complete('d/re', { caseSensitive: false })).toEqual({
      completion: 'd/Report',
      matches: ['d/Reports/', ...both],
    });
    expect((await root.complete('d/re', { extensions: ['csv'] })).completion).toBe('d/report-1.csv');
    expect(await root.complete('missing/re')).toEqual({ completion: 'missing/re', matches: [] });
  });

  it('computes checksums', [], async ({ root, given }) => {
    const bytes = noise(2 * MiB + 1);
    await given({ big: bytes, check: '123456789', empty: '' });
    for (const algorithm of ['md5', 'sha1', 'sha256', 'sha512'] as const) {
      expect(await root.checksum('big', algorithm)).toBe(createHash(algorithm).update(bytes).digest('hex'));
    }
    expect([await root.checksum('check', 'crc32'), await root.checksum('empty', 'crc32')]).toEqual([
      'cbf43926',
      '00000000',
    ]);
    await fails(root.checksum('big', 'md4' as never), 'EINVAL');
  });

  it('compares files', [], async ({ root, given }) => {
    const bytes = noise(2 * MiB);
    await given({
      a: bytes,
      same: bytes,
      longer: noise(2 * MiB + 1),
      last: Buffer.from(bytes).fill(0, bytes.length - 2),
    });
    const verdicts = await Promise.all(['a', 'same', 'longer', 'last'].map((other) => root.contentsEqual('a', other)));
    expect(verdicts).toEqual([true, true, false, false]);
    await fails(root.contentsEqual('a', 'missing'), 'ENOENT');
  });

  it('compares trees', TREES, async ({ root, given }) => {
    await given({ ...below('d', TREE), ...below('e', TREE) });
    expect([await root.contentsEqual('d', 'e'), await root.contentsEqual('d', 'd/a')]).toEqual([true, false]);
    await root.mkdir('e/sub/extra');
    expect([await root.contentsEqual('d', 'e'), await root.contentsEqual('e', 'd')]).toEqual([false, false]);
    await root.remove('e/sub/extra');
    await root.write('e/sub/deep/d', 'FOUR');
    expect(await root.contentsEqual('d', 'e')).toBe(false);
  });

  it('compares links by their text', [...TREES, 'symlinks'], async ({ root, given }) => {
    await given({ f: 'x' });
    for (const [text, path] of [
      ['f', 'a'],
      ['f', 'b'],
      ['./f', 'c'],
    ] as const)
      await root.symlink(text, path);
    expect(await Promise.all(['b', 'c', 'f'].map((other) => root.contentsEqual('a', other)))).toEqual([
      true,
      false,
      false,
    ]);
  });
}
