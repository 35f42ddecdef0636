import { newContainer, ASSETS, UPLOADS } from './support.js';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { scratch } from '#support';
import { instancePerContainerCachingFactory } from 'tsyringe';
import { createFileManager, FileManager } from 'urlfs';
import { registerRoots, rootToken } from 'urlfs/tsyringe';
import { describe, expect, onTestFinished, test } from 'vitest';

const CLOSED = { code: 'EBADF' };

function application() {
  return registerRoots(newContainer(), [
    { token: UPLOADS, url: 'mem://uploads' },
    { token: ASSETS, url: 'mem://assets' },
  ]);
}

const replacingUploads = (parent) => registerRoots(newContainer(parent), [{ token: UPLOADS, url: 'mem://uploads' }]);

describe('a child container', () => {
  test('replaces one root, and shares its files with neither its parent nor its siblings', async () => {
    const parent = application();
    const [child, sibling] = [replacingUploads(parent), replacingUploads(parent)];
    await child.resolve(UPLOADS).write('a', '');
    const seen = await Promise.all([child, sibling, parent].map((it) => it.resolve(UPLOADS).exists('a')));
    expect(seen).toEqual([true, false, false]);
    expect(child.resolve(ASSETS)).toBe(parent.resolve(ASSETS));
  });

  test('replaces a root by a token of the same name that was made elsewhere', () => {
    const child = registerRoots(newContainer(application()), [{ token: rootToken('uploads'), url: 'mem://test/' }]);
    expect(child.resolve(UPLOADS).locate().url).toBe('mem://test/');
    expect(UPLOADS).not.toBe(Symbol.for('uploads'));
  });

  test("copies between its own root and its parent's, with the inherited manager", async () => {
    const parent = application();
    const child = replacingUploads(parent);
    const [files, assets, uploads] = [FileManager, ASSETS, UPLOADS].map((token) => child.resolve(token));
    expect(files).toBe(parent.resolve(FileManager));
    await assets!.write('a', 'text');
    await files!.copy(assets!.locate('a'), uploads!.locate('b'));
    expect(await uploads!.readText('b')).toBe('text');
  });

  test('gives its root to a service that is made without decorators', () => {
    const parent = application();
    const useFactory = instancePerContainerCachingFactory((it) => ({ uploads: it.resolve(UPLOADS) }));
    parent.register('service', { useFactory });
    const child = replacingUploads(parent);
    for (const it of [child, parent]) expect(it.resolve('service').uploads).toBe(it.resolve(UPLOADS));
  });
});

test('roots survive clearInstances()', () => {
  const container = application();
  const uploads = container.resolve(UPLOADS);
  container.clearInstances();
  expect(container.resolve(UPLOADS)).toBe(uploads);
});

describe('dispose()', () => {
  test('closes the connection of a root', async () => {
    const server = createServer({ keepAliveTimeout: 0 }, (_, response) => response.end('text')).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const container = registerRoots(newContainer(), [
      { token: UPLOADS, url: `http://127.0.0.1:${server.address().port}/` },
    ]);
    const uploads = container.resolve(UPLOADS);
    const [[socket], text] = await Promise.all([once(server, 'connection'), uploads.readText('a')]);
    expect(text).toBe('text');
    const closed = socket.destroyed || new Promise((resolve) => socket.on('close', resolve));
    await container.dispose();
    await closed;
    await expect(uploads.read('a')).rejects.toMatchObject(CLOSED);
  });

  test("of a child closes the child's roots alone, also if it was the first to resolve the parent's", async () => {
    const child = replacingUploads(application());
    const [uploads, assets] = [child.resolve(UPLOADS), child.resolve(ASSETS)];
    await child.dispose();
    await expect(uploads.exists('a')).rejects.toMatchObject(CLOSED);
    expect(await assets.exists('a')).toBe(false);
  });

  test("of a parent leaves a child's roots open", async () => {
    const parent = application();
    const uploads = replacingUploads(parent).resolve(UPLOADS);
    await parent.dispose();
    expect(await uploads.exists('a')).toBe(false);
  });

  test('closes the manager of each call, but none that was lent', async () => {
    await using files = createFileManager();
    const container = application();
    registerRoots(container, [{ token: 'second', url: 'mem://a' }]);
    registerRoots(container, [{ token: 'lent', url: 'mem://a' }], { files });
    const [first, second, lent] = [UPLOADS, 'second', 'lent'].map((token) => container.resolve<FileManager>(token));
    await container.dispose();
    for (const root of [first, second]) await expect(root!.exists('a')).rejects.toMatchObject(CLOSED);
    expect(await lent!.exists('a')).toBe(false);
  });

  test('lets services write while they are disposed of', async () => {
    const directory = scratch();
    const container = registerRoots(newContainer().createChildContainer(), [{ token: UPLOADS, url: directory }]);
    const uploads = container.resolve(UPLOADS);
    container.resolve(
      class {
        dispose = () => uploads.write('last', 'words');
      },
    );
    await container.dispose();
    expect(readFileSync(join(directory, 'last'), 'utf8')).toBe('words');
  });

  test('closes the roots also if a service fails', async () => {
    const container = registerRoots(newContainer().createChildContainer(), [{ token: UPLOADS, url: 'mem://a' }]);
    const uploads = container.resolve(UPLOADS);
    container.resolve(
      class {
        dispose = () => Promise.reject(new Error('stuck'));
      },
    );
    await expect(container.dispose()).rejects.toThrow('stuck');
    await expect(uploads.exists('a')).rejects.toMatchObject(CLOSED);
  });
});
