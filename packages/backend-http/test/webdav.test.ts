import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { httpBackend } from '@urlfs/backend-http';
import type { Call, Store } from '@urlfs/core';
import { type HttpServer, startHttp } from '@urlfs/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { collect, failingWith, fails, pathsOf } from '#support';
import { manager, onDisk, place, serverForAll } from './support.js';

/** The store itself, without core's looks beforehand: as when a path changes between the look and the step. */
async function bareStore({ origin, port }: HttpServer): Promise<{ store: Store; call: Call }> {
  const backend = httpBackend();
  onTestFinished(() => backend.close?.());
  const call: Call = {
    signal: new AbortController().signal,
    timeout: 60_000,
    watch: () => undefined,
    retry: (step) => step(call),
  };
  const address = { scheme: 'http', host: '127.0.0.1', port, username: undefined, password: undefined };
  const base = backend.open({ ...address, settings: {}, href: (path) => origin + path });
  return { store: await base.negotiate!('/files/f', call), call };
}

describe.for([
  { server: 'nginx', config: [], atomicWrite: 'guaranteed' },
  {
    server: 'apache',
    config: [
      '<Location /files/bare>',
      'DirectorySlash Off',
      '</Location>',
      '<Location /files/site>',
      'DirectoryIndex index.html',
      '</Location>',
    ],
    atomicWrite: 'best-effort',
  },
] as const)('on $server', ({ atomicWrite, ...options }) => {
  const server = serverForAll(options);

  test('declares what it can promise', async () => {
    expect(await manager().capabilities(server().url)).toMatchObject({
      ...{ list: true, mkdir: true, remove: true, nativeCopy: true, nativeMove: true, directories: 'real' },
      ...{ atomicWrite, createOnly: 'best-effort', ifMatch: 'unsupported' },
    });
  });

  test('knows a directory at first sight, and never gives its index page', async () => {
    place(server(), { 'site/index.html': '<p>', 'bare/f': 'x' });
    for (const path of ['site', 'site/', 'bare', 'bare/']) {
      const url = `${server().url}/${path}`;
      expect(await manager().stat(url), path).toMatchObject({ type: 'directory', size: 0 });
      await fails(manager().read(url), 'EISDIR');
      await fails(manager().read(url, { offset: 1 }), 'EISDIR');
    }
    expect(await manager().readText(`${server().url}/site/index.html`)).toBe('<p>');
  });

  test('gives one version from write, stat and the reader, also once the file has aged', async () => {
    const { version } = await manager().write(`${server().url}/versioned`, 'x');
    const { store, call } = await bareStore(server());
    const versions = async () => {
      const reader = await store.read('/files/versioned', { offset: 0 }, call);
      await reader.close?.();
      const [plain, negotiated] = [
        await manager().stat(`${server().url}/versioned`),
        await store.stat('/files/versioned', call),
      ];
      return [plain.version, negotiated?.version, reader.info.version];
    };
    expect(version).toBeTypeOf('string');
    expect(await versions()).toEqual([version, version, version]);
    await new Promise((resolve) => setTimeout(resolve, 1100));
    expect(await versions()).toEqual([version, version, version]);
    utimesSync(join(server().directory, 'versioned'), 1, 1);
    expect(await versions()).not.toContain(version);
  });

  test('destroys no directory that has taken the place of a file', async () => {
    place(server(), { 'race/d/inner': 'kept', 'race/f': 'file' });
    const { store, call } = await bareStore(server());
    const request = { exclusive: false, flush: false, parentExists: true, preserve: {}, content: {} };
    const replace = store.traits?.renameReplaces ?? false;
    await fails(store.delete!('/files/race/d', call), 'EISDIR');
    await fails(store.rmdir!('/files/race/d', call), 'ENOTEMPTY');
    await fails(store.rename!('/files/race/f', '/files/race/d', { replace }, call), replace ? 'EISDIR' : 'EEXIST');
    const source = { host: '127.0.0.1', path: '/files/race/f', size: 4 };
    expect(await store.copy!(source, '/files/race/d', request, call)).toBeUndefined();
    expect(onDisk(server(), 'race')).toEqual(['d', 'd/inner', 'f']);
  });

  test('leaves nothing on the disk after a failed write', async () => {
    const root = manager().at(`${server().url}/litter`);
    const error = new Error('the producer broke');
    await root.write('f', 'one');
    await root.write('f', 'two');
    await expect(root.write('f', failingWith(error))).rejects.toBe(error);
    await fails(root.write('n'.repeat(300), 'x'), 'ENAMETOOLONG');
    await expect.poll(() => onDisk(server(), 'litter'), { timeout: 60_000 }).toEqual(['f']);
  });

  test('copies and moves on the server, and uploads a tree with three requests for each file', async () => {
    const files = manager();
    const names = Array.from({ length: 10 }, (_, i) => `count/source/${i}`);
    place(server(), Object.fromEntries(names.map((name) => [name, 'x'])));
    const root = files.at(`${server().url}/count`);
    await files.copy(join(server().directory, 'count/source'), root.locate('up'));
    await root.copy('up', 'copied');
    await root.move('copied', 'moved');
    expect(await pathsOf(root.list('moved'))).toHaveLength(10);
    const count = (pattern: RegExp) => readFileSync(server().accessLog, 'utf8').match(pattern)?.length ?? 0;
    expect(count(/^(?!COPY)\w+ \/files\/count\/up\/[^ ]/gm)).toBe(30);
    expect(count(/^COPY \/files\/count\//gm)).toBe(10);
    expect(count(/^GET \/files\/count\//gm)).toBe(0);
  });

  test('reports a name that is not UTF-8 after the other entries', async () => {
    place(server(), { 'bytes/good': 'x' });
    writeFileSync(Buffer.from(`${server().directory}/bytes/f\xe9`, 'latin1'), 'x');
    const entries = manager().list(`${server().url}/bytes`);
    expect((await entries.next()).value).toMatchObject({ name: 'good' });
    await fails(entries.next(), 'EILSEQ');
  });

  test('empties the top of the site, and keeps the top', async () => {
    const root = manager().at(server().origin);
    await root.write('top', 'x');
    await root.remove('', { recursive: true });
    expect(onDisk(server(), '..')).toEqual([]);
  });
});

test('keeps the files that nginx hides when it removes a directory that looks empty', async () => {
  await using server = await startHttp();
  place(server, { 'p/d/.env': 'kept' });
  const root = manager().at(server.url);
  await root.remove('p/d');
  expect(await root.exists('p/d')).toBe(false);
  const [, hidden] = onDisk(server, 'p');
  expect(readFileSync(join(server.directory, 'p', hidden!), 'utf8')).toBe('kept');
  await root.remove('p', { recursive: true });
  expect(onDisk(server, '')).toEqual([]);
});

test('finds WebDAV on only some paths, asks once for a directory, and streams between two shares', async () => {
  const dav = 'dav_methods PUT DELETE MKCOL COPY MOVE; dav_ext_methods PROPFIND OPTIONS;';
  const config = [`location /files/one/ { ${dav} }`, `location /files/two/ { ${dav} alias site/files/elsewhere/; }`];
  await using server = await startHttp({ webdav: false, config });
  place(server, { 'one/f': 'x', 'elsewhere/g': 'y' });
  const root = manager().at(server.url);
  await Promise.all(['a', 'b', 'c/d'].map((name) => root.write(`one/${name}`, name)));
  expect(readFileSync(server.accessLog, 'utf8').match(/^OPTIONS \/files\/one\/ /gm)).toHaveLength(1);
  await fails(collect(root.list()), 'ENOTSUP');
  expect(await pathsOf(root.list('two'))).toEqual(['g']);
  await root.move('one/f', 'two/f');
  expect(onDisk(server, 'elsewhere')).toEqual(['f', 'g']);
  expect(await root.exists('one/f')).toBe(false);
});
