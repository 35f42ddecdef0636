import type { Progress } from '@urlfs/core';
import { expect } from 'vitest';
import { digest, fails, MiB, noise, snapshot, soleWinner } from './checks.js';
import { type Cases, TREES } from './fixture.js';

export const TREE = {
  a: 'one',
  b: '',
  'empty/': '',
  'sub/': '',
  'sub/c': 'three',
  'sub/deep/': '',
  'sub/deep/d': 'four',
};

export function below(directory: string, tree: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(tree).map(([path, contents]) => [`${directory}/${path}`, contents]));
}

export function copyCases(it: Cases): void {
  it('copies a file to the exact name, making parents', ['write'], async ({ root, given, expectNoLitter }) => {
    const bytes = noise(9 * MiB);
    await given({ f: bytes });
    await root.copy('f', 'x/y/g');
    expect(digest(await root.read('x/y/g'))).toBe(digest(bytes));
    expect(digest(await root.read('f'))).toBe(digest(bytes));
    await expectNoLitter();
  });

  it('replaces a file only when told to', ['write'], async ({ root, given }) => {
    await given({ f: 'new', g: 'old' });
    await fails(root.copy('f', 'g'), 'EEXIST');
    expect(await root.readText('g')).toBe('old');
    await root.copy('f', 'g', { overwrite: true });
    expect(await root.readText('g')).toBe('new');
  });

  // Each copy finds the name free, so only the store's own regard for `exclusive` can stop the others.
  it(
    'lets exactly one of several copies take a name',
    ['guaranteedCreateOnly'],
    async ({ root, given, expectNoLitter }) => {
      const names = ['a', 'b', 'c', 'd'];
      await given(Object.fromEntries(names.map((name) => [name, name])));
      const winner = await soleWinner(names.map((name) => root.copy(name, 'taken')));
      expect(await root.readText('taken')).toBe(names[winner]);
      await expectNoLitter();
    },
  );

  it('leaves the destination alone when the source is missing', ['write'], async ({ root, given, expectNoLitter }) => {
    await given({ g: 'old' });
    const error = await fails(root.copy('missing', 'g', { overwrite: true }), 'ENOENT');
    expect(error.url).toBe(root.locate('missing').url);
    expect(await root.readText('g')).toBe('old');
    await expectNoLitter();
  });

  it('copies a tree with its empty directories, and reports its progress', TREES, async ({ root, given }) => {
    await given({ ...below('d', TREE), 'nothing/': '' });
    const reports: Progress[] = [];
    await root.copy('d', 'x/e', { onProgress: (progress) => reports.push(progress) });
    expect(await snapshot(root, 'x/e')).toEqual(TREE);
    expect(reports.at(-1)).toMatchObject({ bytes: 12, files: 4 });
    await root.copy('nothing', 'void');
    expect((await root.stat('void')).type).toBe('directory');
  });

  it('merges into an existing directory only when told to', TREES, async ({ root, given }) => {
    await given({ ...below('d', TREE), 'e/a': 'old', 'e/sub/extra': 'kept' });
    await fails(root.copy('d', 'e'), 'EEXIST');
    await root.copy('d', 'e', { overwrite: true });
    expect(await snapshot(root, 'e')).toEqual({ ...TREE, 'sub/extra': 'kept' });
  });

  it('never swaps a file for a directory, or the reverse', TREES, async ({ root, given }) => {
    await given({ f: 'file', 'd/x': 'inner' });
    for (const method of ['copy', 'move'] as const) {
      await fails(root[method]('f', 'd', { overwrite: true }), 'EISDIR');
      await fails(root[method]('d', 'f', { overwrite: true }), 'ENOTDIR');
    }
    expect(await snapshot(root)).toEqual({ f: 'file', 'd/': '', 'd/x': 'inner' });
  });

  it('refuses to copy or move onto or into itself, however that is spelled', TREES, async (fixture) => {
    const { root, files, given, openURL } = fixture;
    await given({ a: 'kept', 'd/f': 'kept' });
    const other = openURL(root.locate().url);
    for (const method of ['copy', 'move'] as const) {
      for (const overwrite of [false, true]) {
        for (const [from, to] of [
          ['a', 'a'],
          ['a', './a'],
          ['a', 'd/../a'],
          ['d', 'd/'],
          ['d', 'd/x/y'],
        ] as const) {
          await fails(root[method](from, to, { overwrite }), 'EINVAL');
          await fails(files[method](root.locate(from), other.locate(to), { overwrite }), 'EINVAL');
        }
      }
    }
    expect(await snapshot(root)).toEqual({ a: 'kept', 'd/': '', 'd/f': 'kept' });
  });

  it('copies to a neighbour whose name starts with its own', TREES, async ({ root, given }) => {
    await given({ 'd/f': 'x' });
    await root.copy('d', 'd2');
    expect(await root.readText('d2/f')).toBe('x');
  });

  it('carries modes over, but keeps that of a file it replaces', [...TREES, 'modes'], async ({ root }) => {
    await root.write('d/run', 'x', { mode: 0o751 });
    await root.write('private', 'x', { mode: 0o600 });
    await root.copy('d', 'e');
    await root.copy('d/run', 'private', { overwrite: true });
    expect((await root.stat('e/run')).mode).toBe(0o751);
    expect((await root.stat('private')).mode).toBe(0o600);
  });

  it('carries modification times over', [...TREES, 'settableTimes'], async ({ root, given, can }) => {
    await given({ 'd/f': 'x' });
    await new Promise((resolve) => setTimeout(resolve, can.timePrecision + 20));
    await root.copy('d', 'e');
    const [original, copy] = await Promise.all([root.stat('d/f'), root.stat('e/f')]);
    expect(Math.abs(Number(copy.modified) - Number(original.modified))).toBeLessThan(Math.max(2, can.timePrecision));
  });

  it('copies more files at once than it has connections', TREES, async ({ root }) => {
    const names = Array.from({ length: 70 }, (_, i) => `${i % 7}/${i}`);
    await Promise.all(names.map((name) => root.write(`d/${name}`, name)));
    await Promise.all([root.copy('d', 'e'), ...names.map((name) => root.copy(`d/${name}`, `f/${name}`))]);
    const original = await snapshot(root, 'd');
    expect(Object.keys(original)).toHaveLength(77);
    expect(await snapshot(root, 'e')).toEqual(original);
    expect(await snapshot(root, 'f')).toEqual(original);
  });

  it('leaves only whole files when a tree copy is cancelled', [...TREES, 'atomicWrite'], async (fixture) => {
    const { root, expectNoLitter } = fixture;
    const contents = 'x'.repeat(100_000);
    await Promise.all(Array.from({ length: 150 }, (_, i) => root.write(`d/${i}`, contents)));
    const controller = new AbortController();
    const onProgress = ({ files }: Progress): void => (files === 2 ? controller.abort() : undefined);
    await fails(root.copy('d', 'e', { signal: controller.signal, onProgress }), 'ABORT_ERR');
    const copied = Object.values(await snapshot(root, 'e'));
    expect(copied.length).toBeLessThan(150);
    expect(copied.every((text) => text === contents)).toBe(true);
    await expectNoLitter();
  });
}
