import { expect } from 'vitest';
import { collect, fails, pathsOf, snapshot } from './checks.js';
import { type Cases, TREES } from './fixture.js';

export function directoryCases(it: Cases): void {
  it('refuses to list', ['!list'], async ({ root, given }) => {
    await given({ f: 'x' });
    await fails(collect(root.list()), 'ENOTSUP');
    await fails(collect(root.walk()), 'ENOTSUP');
  });

  it('refuses to make a directory', ['!mkdir'], async ({ root, refusal }) => {
    await fails(root.mkdir('d'), refusal);
  });

  it('refuses to remove', ['!remove'], async ({ root, given, refusal }) => {
    await given({ f: 'x' });
    await fails(root.remove('f'), refusal);
  });

  it('lists one level, with types, sizes and locations', ['list'], async ({ root, files, given }) => {
    await given({ 'd/f': 'abc', 'd/sub/g': 'x', 'd2/h': 'x' });
    const [file, directory, ...others] = (await collect(root.list('d'))).sort((a, b) => a.name.localeCompare(b.name));
    expect(others).toEqual([]);
    expect(file).toMatchObject({ name: 'f', path: 'f', type: 'file' });
    expect(file?.size ?? 3).toBe(3);
    expect(directory).toMatchObject({ name: 'sub', path: 'sub', type: 'directory' });
    expect(await files.readText(file?.location ?? '')).toBe('abc');
    expect(await pathsOf(root.list(directory?.location))).toEqual(['g']);
  });

  it('walks a tree, each directory once and before its contents', TREES, async ({ root, given }) => {
    await given({ 'd/a/1': '', 'd/a.b': '', 'd/a/b/2': '', 'd/a0': '', 'd/a-/3': '', 'd/e/': '' });
    expect(await pathsOf(root.walk('d'))).toEqual(['a-/', 'a-/3', 'a.b', 'a/', 'a/1', 'a/b/', 'a/b/2', 'a0', 'e/']);
    const seen = new Set(['']);
    for await (const { path } of root.walk('d')) {
      expect(seen).toContain(path.replace(/\/?[^/]*$/, ''));
      seen.add(path);
    }
  });

  it('treats its root as a directory before and after the first write', ['list'], async ({ root, given }) => {
    expect(await pathsOf(root.list(''))).toEqual([]);
    expect(await pathsOf(root.walk(''))).toEqual([]);
    expect((await root.stat('')).type).toBe('directory');
    await given({ f: 'x' });
    for (const path of ['', '/']) {
      expect(await pathsOf(root.list(path))).toEqual(['f']);
      expect((await root.stat(path)).type).toBe('directory');
    }
  });

  it('reports a missing directory, and a file, instead of an empty list', ['list'], async ({ root, given }) => {
    await given({ f: 'x' });
    await fails(collect(root.list('missing')), 'ENOENT');
    await fails(collect(root.walk('missing')), 'ENOENT');
    await fails(collect(root.list('f')), 'ENOTDIR');
    expect(await collect(root.walk('f'))).toEqual([]);
  });

  it('reads files in the middle of a listing, and survives leaving one early', ['list'], async ({ root, given }) => {
    await given({ a: 'a', b: 'b', c: 'c' });
    for await (const { name } of root.list()) expect(await root.readText(name)).toBe(name);
    for (let i = 0; i < 20; i++) for await (const entry of root.list()) if (entry.type === 'file') break;
    expect(await pathsOf(root.list())).toEqual(['a', 'b', 'c']);
  });

  it('cancels a listing', ['list'], async ({ root, given }) => {
    await given({ a: '', b: '' });
    const controller = new AbortController();
    const entries = root.walk('', { signal: controller.signal });
    await entries.next();
    controller.abort();
    await fails(entries.next(), 'ABORT_ERR');
  });

  it('makes directories with their parents, and accepts existing ones', TREES, async ({ root }) => {
    await Promise.all(['a/b/c', 'a/b/c', 'a/b/d'].map((path) => root.mkdir(path)));
    await root.mkdir('a/b');
    expect(await pathsOf(root.walk())).toEqual(['a/', 'a/b/', 'a/b/c/', 'a/b/d/']);
    expect(await pathsOf(root.list('a/b/c'))).toEqual([]);
    expect(await root.stat('a/b/c')).toMatchObject({ type: 'directory', size: 0 });
  });

  it('makes a directory strictly', TREES, async ({ root, given }) => {
    await root.mkdir('a', { recursive: false });
    await fails(root.mkdir('a', { recursive: false }), 'EEXIST');
    await fails(root.mkdir('x/y', { recursive: false }), 'ENOENT');
    await given({ f: 'x' });
    await fails(root.mkdir('f'), 'EEXIST');
    await fails(root.mkdir('f/d', { recursive: false }), 'ENOTDIR');
  });

  it('removes a file and an empty directory', TREES, async ({ root, given }) => {
    await given({ f: 'x', 'd/': '', kept: 'x' });
    await root.remove('f');
    await root.remove('d');
    expect(await pathsOf(root.list())).toEqual(['kept']);
  });

  it('needs force for a missing path', ['remove'], async ({ root }) => {
    await fails(root.remove('missing'), 'ENOENT');
    await fails(root.remove('missing', { recursive: true }), 'ENOENT');
    await expect(root.remove('missing', { force: true })).resolves.toBeUndefined();
  });

  it(
    'needs recursive for a directory with contents, and spares its neighbours',
    TREES,
    async ({ root, given, holds }) => {
      await given({ 'd/f': 'x', 'd/sub/g': 'x', 'd/empty/': '', d2: 'kept', 'd3/f': 'kept' });
      if (holds('.hidden')) await given({ 'd/.hidden': 'x' });
      await fails(root.remove('d'), 'ENOTEMPTY');
      expect(await root.exists('d/f')).toBe(true);
      await root.remove('d', { recursive: true });
      expect(await snapshot(root)).toEqual({ d2: 'kept', 'd3/': '', 'd3/f': 'kept' });
    },
  );

  it('refuses to remove "." and ".."', TREES, async ({ root, given }) => {
    await given({ 'd/f': 'x' });
    for (const path of ['.', 'd/.', 'd/..']) await fails(root.remove(path, { recursive: true }), 'EINVAL');
    expect(await root.exists('d/f')).toBe(true);
  });
}
