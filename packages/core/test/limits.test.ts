import { type FileManager, StorageError } from '@urlfs/core';
import { describe, expect, test } from 'vitest';
import { collect, fails, pathsOf } from '#support';
import { manager, misbehaving } from './managers.js';

/** A store in which `/loop` holds these directories, and so does each of them. */
function endless(names: string[], longestPath = Infinity) {
  const inLoop = (path: string) => /^\/loop(\/[ab]?)*$/.test(path);
  return misbehaving((store) => ({
    readlink: undefined,
    realpath: undefined,
    copy: undefined,
    deleteTree: undefined,
    stat: async (path, call) => (inLoop(path) ? { type: 'directory', size: 0 } : store.stat(path, call)),
    lstat: undefined,
    async *list(path, call) {
      if (path.length > longestPath) throw new StorageError('ENAMETOOLONG');
      yield* inLoop(path) ? names.map((name) => ({ name, type: 'directory' })) : store.list(path, call);
    },
  }));
}

const LOOP = 'odd://store/loop';
const TREE_CALLS: Record<string, (files: FileManager) => Promise<unknown>> = {
  walk: (files) => collect(files.walk(LOOP)),
  'walk that excuses every error': (files) => collect(files.walk(LOOP, { onError: () => true })),
  glob: (files) => collect(files.glob('**/f', { directory: LOOP })),
  copy: (files) => files.copy(LOOP, 'mem://s/out'),
  move: (files) => files.move(LOOP, 'mem://s/out'),
  sync: (files) => files.sync(LOOP, 'mem://s/out'),
  'sync into it': (files) => files.mkdir('mem://s/in').then(() => files.sync('mem://s/in', LOOP)),
  remove: (files) => files.remove(LOOP, { recursive: true }),
  contentsEqual: (files) => files.contentsEqual(LOOP, `${LOOP}/a`),
};

describe('depth', () => {
  test.each(Object.keys(TREE_CALLS))('%s ends in a directory that holds itself twice', async (name) => {
    const error = await fails(TREE_CALLS[name]!(endless(['a', 'b']).files), 'ELOOP');
    expect(error.message).toContain('more than 512 directories deep at "a/a/a/');
  });

  test.each(['sync', 'walk that excuses every error'])('%s ends where paths grow too long first', async (name) => {
    const error = await fails(TREE_CALLS[name]!(endless(['a', 'b'], 100).files), 'ELOOP');
    expect(error.message).toContain('more than 1000 directories');
  });

  test('a sync from an endless tree deletes nothing', async () => {
    const { files } = endless(['a']);
    await files.write('mem://s/out/old', 'kept');
    await fails(files.sync(LOOP, 'mem://s/out', { delete: true, force: true }), 'ELOOP');
    expect(await files.readText('mem://s/out/old')).toBe('kept');
  });

  test('a flat listing has the same limit', async () => {
    const { root } = misbehaving(() => ({
      async *listDeep() {
        yield { name: `${'d/'.repeat(100_000)}f`, type: 'file' };
      },
    }));
    await fails(collect(root.walk()), 'ELOOP');
  });

  test('a tree of 512 levels is served, and one of 513 is not', async () => {
    const root = manager().at('mem://s');
    await root.write(`tree/${'d/'.repeat(512)}f`, 'x');
    expect(await collect(root.walk('tree'))).toHaveLength(513);
    await root.copy('tree', 'copy');
    expect(await root.contentsEqual('tree', 'copy')).toBe(true);
    expect(await root.sync('tree', 'copy', { delete: true, checksum: true })).toMatchObject({ unchanged: 1 });
    await root.remove('copy', { recursive: true });
    await fails(collect(root.walk()), 'ELOOP');
  });
});

describe('paths', () => {
  test('have at most 32,767 characters, however they come about', async () => {
    const files = manager();
    const longest = 'n'.repeat(32_767);
    const root = files.at('mem://s');
    expect(root.locate(longest).name).toBe(longest);
    for (const call of [
      () => root.read(`${longest}n`),
      () => root.read('../'.repeat(1e6)),
      () => files.read(`mem://s/${longest}`),
      async () => root.locate(longest).join('n'),
    ]) {
      const { reason } = await fails(call(), 'ENAMETOOLONG');
      expect(reason).toBe('a path or URL can have at most 32767 characters');
    }
  });
});

test('an append that rewrites the file gives up after nine lost races', async () => {
  let attempts = 0;
  const { root } = misbehaving((store) => ({
    append: undefined,
    open: undefined,
    write(path, request, call) {
      if (attempts++ === 0) return store.write(path, request, call);
      throw new StorageError('ECHANGED');
    },
  }));
  await root.write('f', 'old');
  await fails(root.append('f', 'new'), 'ECHANGED');
  expect([attempts - 1, await root.readText('f')]).toEqual([9, 'old']);
});

test('a sync stops at the sixteenth failure of the store in a row', async () => {
  const { files } = misbehaving(() => ({ write: () => Promise.reject(new StorageError('ENOSPC')) }));
  for (let name = 0; name < 20; name++) await files.write(`mem://s/in/${name}`, 'x');
  const error = await fails(files.sync('mem://s/in', 'odd://store/out', { concurrency: 1 }), 'ENOSPC');
  expect(error.message).toContain('the first of 16 failures; the rest was not tried');
});

describe('patterns', () => {
  const nested = (depth: number) => `${'@('.repeat(depth)}7${')'.repeat(depth)}`;

  test.for([
    ['1024 alternatives', '{1..1024}', '{1..1025}', 'EFBIG'],
    ['4096 characters', '7'.padEnd(4096, '*'), '7'.padEnd(4097, '*'), 'EFBIG'],
    ['262144 characters', `{1..999}${'*'.repeat(250)}`, `{1..999}${'*'.repeat(270)}`, 'EFBIG'],
    ['16 deep', nested(16), nested(17), 'EINVAL'],
  ] as const)('stop at %s', async ([limit, within, beyond, code]) => {
    const root = manager().at('mem://s');
    await root.write('d/7', '');
    expect(await pathsOf(root.glob(within, { directory: 'd' }))).toEqual(['7']);
    expect((await fails(collect(root.glob(beyond)), code)).message).toContain(limit);
    expect((await fails(root.sync('d', 'e', { exclude: beyond }), code)).message).toContain(limit);
  });
});
