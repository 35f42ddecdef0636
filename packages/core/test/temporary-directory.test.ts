import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { StorageError } from '@urlfs/core';
import { fails, scratch } from '#support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { manager, misbehaving } from './managers.js';

test("the unconfined manager makes it in the system's directory, for the length of a scope", async () => {
  const system = scratch();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, system);
  onTestFinished(() => vi.unstubAllEnvs());
  {
    await using temporary = await manager().temporaryDirectory();
    const { path } = temporary.locate('f');
    await temporary.write('f', 'x');
    expect([dirname(dirname(path)), statSync(dirname(path)).mode & 0o777]).toEqual([system, 0o700]);
    await fails(temporary.write('../f', 'x'), 'EACCES');
  }
  expect(readdirSync(system)).toEqual([]);
});

test('its removal takes read-only directories, and spares what links lead to', async () => {
  const directory = scratch();
  const files = manager();
  await files.write(`${directory}/other/f`, 'x');
  const temporary = await files.temporaryDirectory({ directory });
  await temporary.write('locked/f', 'x');
  await temporary.symlink('../other', 'link');
  await temporary.setAttributes('locked', { mode: 0o500 });
  await temporary.close();
  expect(readdirSync(directory, { recursive: true })).toEqual(['other', 'other/f']);
});

test('closing cancels the calls within, refuses later ones, and leaves the parent open', async () => {
  const root = manager().at('mem://store/');
  const temporary = await root.temporaryDirectory({ directory: 'work' });
  const writing = fails(temporary.write('d/f', new ReadableStream()), 'ABORT_ERR');
  await Promise.all([temporary.close(), temporary.close(), writing]);
  await fails(temporary.at('d').write('f', 'x'), 'EBADF');
  await root.remove('work');
});

test('closing the manager removes those that are left, also nested ones', async () => {
  const [files, directory] = [manager(), scratch()];
  const inner = await (await files.at(directory).temporaryDirectory()).temporaryDirectory();
  await inner.write('d/f', 'x');
  expect(existsSync(inner.locate('d/f').path)).toBe(true);
  await files.close();
  expect(readdirSync(directory)).toEqual([]);
});

test('clean spares one that is in use, and collects one that was left', async () => {
  const root = manager().at(scratch());
  const temporary = await root.temporaryDirectory();
  await temporary.write('f', 'abc');
  expect(await root.clean()).toEqual([]);
  expect(await root.clean('', { olderThan: 0 })).toEqual([
    { type: 'directory', path: temporary.locate().name, size: 3 },
  ]);
  await temporary.close();
});

test('what was built in it can be moved into place', async () => {
  const root = manager().at(scratch());
  const temporary = await root.temporaryDirectory();
  await temporary.write('site/index.html', 'x');
  await root.move(temporary.locate('site'), 'site');
  await temporary.close();
  expect(await root.readText('site/index.html')).toBe('x');
});

test('the signal cancels only its making', async () => {
  const directory = scratch();
  const root = manager().at(directory);
  await fails(root.temporaryDirectory({ signal: AbortSignal.abort() }), 'ABORT_ERR');
  expect(readdirSync(directory)).toEqual([]);
  const controller = new AbortController();
  const temporary = await root.temporaryDirectory({ signal: controller.signal });
  controller.abort();
  expect((await temporary.write('f', 'x')).size).toBe(1);
});

test('a root that could not make or remove it refuses, and a failed removal is raised', async () => {
  await fails(manager().at('mem://store/', { readOnly: true }).temporaryDirectory(), 'EROFS');
  await fails(misbehaving(() => ({ delete: undefined })).root.temporaryDirectory(), 'ENOTSUP');
  const { root } = misbehaving(() => ({ rmdir: () => Promise.reject(new StorageError('EAUTH')) }));
  await fails((await root.temporaryDirectory()).close(), 'EAUTH');
});

test('its removal goes on where modes deny it at first, also in a test run as root', async () => {
  const { root } = misbehaving((store) => ({
    async delete(path, call) {
      if ((await store.stat(dirname(path), call)).mode === 0o500) throw new StorageError('EACCES');
      return store.delete(path, call);
    },
  }));
  const temporary = await root.temporaryDirectory();
  await temporary.write('locked/f', 'x');
  await temporary.setAttributes('locked', { mode: 0o500 });
  await temporary.close();
  expect(await root.exists(temporary.locate().name)).toBe(false);
});

test('closing also cancels a copy into it by another manager, and its locations do not bring it back', async () => {
  const [files, directory] = [manager(), scratch()];
  await files.write('mem://store/tree/f', Buffer.alloc(100_000));
  const temporary = await files.temporaryDirectory({ directory });
  const inside = temporary.locate('in');
  const copying = fails(files.copy('mem://store/tree', inside, { bandwidth: 1 }), 'ABORT_ERR');
  await vi.waitFor(async () => expect(await files.exists(inside)).toBe(true), 60_000);
  await Promise.all([temporary.close(), copying]);
  await fails(files.write(inside.join('late'), 'x'), 'EBADF');
  await fails(files.at(directory).write(inside.join('late'), 'x'), 'EBADF');
  expect(readdirSync(directory)).toEqual([]);
});
