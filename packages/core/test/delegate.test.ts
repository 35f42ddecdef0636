import { fails, pathsOf, snapshot } from '#support';
import { StorageError } from '@urlfs/core';
import { expect, test, vi } from 'vitest';
import { manager, misbehaving, never, systemError } from './managers.js';

test("a manager's delegate is told of each kind of operation, unless the call brings its own", async () => {
  const told = [];
  const shouldProcess = ({ operation, type, source, destination }) =>
    told.push([operation, type, source.path, destination?.path]) < 0;
  const root = manager({ delegate: { shouldProcess } }).at('mem://s');
  await root.write('f', 'x');
  for (const method of ['copy', 'move', 'link']) await root[method]('f', 'g');
  await root.remove('f');
  expect(told).toEqual([
    ...['copy', 'move', 'link'].map((name) => [name, 'file', '/f', '/g']),
    ['remove', 'file', '/f', undefined],
  ]);
  expect(await snapshot(root)).toEqual({ f: 'x' });
  await root.move('f', 'g', { delegate: {} });
  expect(await snapshot(root)).toEqual({ g: 'x' });
});

function partlyLocked() {
  return misbehaving((store) => ({
    async *list(path) {
      if (path.endsWith('/locked')) throw systemError('EACCES');
      if (path.endsWith('/d')) yield new StorageError('EILSEQ');
      yield* store.list(path);
    },
  }));
}

test.each(['move', 'remove'])(
  '%s goes on past what cannot be listed, reports it once, and keeps it',
  async (method) => {
    const { files, root } = partlyLocked();
    for (const path of ['d/locked/f', 'd/open/f', 'd/f']) await root.write(path, 'x');
    const failures = [];
    const delegate = { shouldProceedAfterError: ({ code }, { path }) => failures.push(`${code} ${path}`) > 0 };
    if (method === 'move') await files.move('odd://store/d', 'mem://s/e', { delegate });
    else await root.remove('d', { recursive: true, delegate });
    expect(failures).toEqual(['EILSEQ ', 'EACCES locked']);
    expect(await Promise.all(['d/locked/f', 'd/open', 'd/f'].map((path) => root.exists(path)))).toEqual([
      true,
      false,
      false,
    ]);
  },
);

test('an error that the delegate does not excuse stops the operation, and is put to it once', async () => {
  const { root } = partlyLocked();
  await root.write('top/sub/locked/f', 'x');
  const shouldProceedAfterError = vi.fn(() => false);
  await fails(root.copy('top', 'e', { delegate: { shouldProceedAfterError } }), 'EACCES');
  expect(shouldProceedAfterError).toHaveBeenCalledTimes(1);
});

test("a delegate's own error is raised, and one that never answers can be cancelled", async () => {
  const root = manager().at('mem://s');
  await root.write('d/f', 'x');
  const error = new Error('from the delegate');
  const throwing = {
    shouldProcess: ({ path }) => path === '' || Promise.reject(error),
    shouldProceedAfterError: () => true,
  };
  await expect(root.remove('d', { recursive: true, delegate: throwing })).rejects.toBe(error);
  const controller = new AbortController();
  const silent = { shouldProcess: () => (controller.abort(), never()) };
  await fails(root.remove('d/f', { delegate: silent, signal: controller.signal }), 'ABORT_ERR');
  expect(await root.exists('d/f')).toBe(true);
});

test('a walk or a glob goes on past what cannot be listed if onError says so', async () => {
  const { root } = partlyLocked();
  for (const path of ['d/locked/f', 'd/open/f']) await root.write(path, 'x');
  const codes = [];
  const onError = ({ code }) => codes.push(code) > 0;
  expect(await pathsOf(root.walk('d', { onError }))).toEqual(['locked/', 'open/', 'open/f']);
  expect(await pathsOf(root.glob('d/*/f', { onError }))).toEqual(['d/open/f']);
  expect(codes).toEqual(['EILSEQ', 'EACCES', 'EILSEQ', 'EACCES']);
  await fails(pathsOf(root.walk('missing', { onError })), 'ENOENT');
  await fails(pathsOf(root.walk('d', { onError: () => false })), 'EILSEQ');
});
