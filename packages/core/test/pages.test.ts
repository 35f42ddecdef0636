import { fails, snapshot } from '#support';
import { StorageError } from '@urlfs/core';
import { expect, test } from 'vitest';
import { misbehaving } from './managers.js';

const file = (name) => ({ name, type: 'file' });

test('entries that come as arrays keep their order, and are checked as single ones are', async () => {
  const many = Array.from({ length: 300 }, (_, index) => `f${index}`);
  const { root } = misbehaving(() => ({
    async *list() {
      yield [];
      yield [file('a'), new StorageError('EILSEQ'), file('.urlfs-0123456789abcdef.tmp'), file('../b'), file('c')];
      yield file('d');
      yield many.map(file);
    },
  }));
  const names = [];
  const listing = async () => {
    for await (const { name } of root.list()) names.push(name);
  };
  expect((await fails(listing(), 'EILSEQ')).message).toContain('1 more');
  expect(names).toEqual(['a', 'c', 'd', ...many]);
});

test('a flat listing is unfolded across its arrays, and a skipped directory stays skipped', async () => {
  const { root } = misbehaving(() => ({
    async *listDeep() {
      yield ['a', 'd/b', 'd/skip/x'].map(file);
      yield ['d/skip/y', 'd/c', 'e/f', 'g'].map(file);
    },
  }));
  const paths = [];
  const walk = root.walk();
  for await (const { name, path } of walk) {
    paths.push(path);
    if (name === 'skip') walk.skipDescendants();
  }
  expect(paths).toEqual(['a', 'd', 'd/b', 'd/skip', 'd/c', 'e', 'e/f', 'g']);
});

test.each(['list', 'walk'])('%s stops in the middle of an array when it is cancelled', async (method) => {
  const { root } = misbehaving(() => ({
    async *list() {
      yield ['a', 'b', 'c'].map(file);
    },
  }));
  const controller = new AbortController();
  const entries = root[method]('', { signal: controller.signal });
  await entries.next();
  controller.abort();
  await fails(entries.next(), 'ABORT_ERR');
});

test('the files of a directory that is listed ahead are copied before its listing ends', async () => {
  let onCopied;
  const copied = new Promise((resolve) => (onCopied = resolve));
  const { files, root } = misbehaving((store) => ({
    async *list(path, call) {
      yield* store.list(path, call);
      if (path === '/tree/d') await copied;
    },
  }));
  await root.write('tree/d/f', 'x');
  await files.copy(root.locate('tree'), 'mem://other/tree', { onProgress: ({ files }) => files && onCopied() });
  expect(await snapshot(files, 'mem://other/tree/d')).toEqual({ f: 'x' });
});
