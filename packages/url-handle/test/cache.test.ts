import { fails, noise } from '#support';
import { URLHandle } from 'urlfs';
import { expect, onTestFinished, test } from 'vitest';
import { manager, mock } from './support.js';

const cached = true;

test('equivalent URLs share one handle, and simultaneous callers one load', async () => {
  const [files, server] = [manager(), await mock((_, response) => response.end('data'))];
  expect(URLHandle.cachedHandleForURL(`${server.url}/a b`, { files })).toBeUndefined();
  const spellings = ['/a b', '/a%20b', '/x/../a b#part'].map((path) => server.url + path);
  const handles = [...spellings, new URL(spellings[0]!), files.locate(spellings[0])].map((url) =>
    URLHandle.for(url, { files, cached }),
  );
  expect(new Set([...handles, URLHandle.cachedHandleForURL(spellings[0]!, { files })]).size).toBe(1);
  expect((await Promise.all(handles.map((handle) => handle.resourceData()))).map(String)).toEqual(
    Array(5).fill('data'),
  );
  expect(server.log).toEqual(['GET /a%20b']);
  expect(URLHandle.for(spellings[0]!, { files })).not.toBe(handles[0]);
});

test('never shares data between credentials, queries or managers', async () => {
  const files = manager();
  const { url } = await mock(({ headers, url }, response) => {
    const identity = headers.authorization ?? headers['x-key'] ?? url!.split('?')[1];
    if (identity) response.end(identity);
    else response.writeHead(401, { 'www-authenticate': 'Basic realm="r"' }).end();
  });
  const sources = ['one', 'two'].flatMap((secret) => [
    `${url.replace('//', `//me:${secret}@`)}/f`,
    `${url}/f?key=${secret}`,
    files.at(url, { token: secret }).locate('f'),
    files.at(url, { headers: { 'x-key': secret } }).locate('f'),
  ]);
  const seen = new Set<string>();
  for (const source of sources) seen.add(String(await URLHandle.for(source, { files, cached }).resourceData()));
  expect(seen.size).toBe(sources.length);
  await fails(URLHandle.for(`${url}/f`, { files, cached }).resourceData(), 'EAUTH');
  expect(URLHandle.cachedHandleForURL(`${url}/f?key=one`, { files })?.status).toBe('succeeded');

  await files.write('mem://a/f', 'mine');
  await URLHandle.for('mem://a/f', { files, cached }).resourceData();
  await fails(URLHandle.for('mem://a/f', { files: manager(), cached }).resourceData(), 'ENOENT');
});

test('a read-only root does not get the handle of one that may write', async () => {
  const files = manager();
  URLHandle.for(files.at('mem://a/').locate('f'), { cached });
  await fails(URLHandle.for(files.at('mem://a/', { readOnly: true }).locate('f'), { cached }).writeData('x'), 'EROFS');
});

test('a write through any handle drops what the cache holds for its URL', async () => {
  const files = manager();
  await files.write('mem://a/f', 'old');
  const [reader, writer] = [URLHandle.for('mem://a/f', { files, cached }), URLHandle.for('mem://a/f', { files })];
  for (const handle of [reader, writer]) await handle.resourceData();
  await writer.writeData('new');
  for (const handle of [reader, writer]) expect(String(await handle.resourceData())).toBe('new');
});

test('so does a request with a method of its own', async () => {
  const [files, server] = [manager(), await mock((_, response) => response.end())];
  const [reader, writer] = [
    URLHandle.for(`${server.url}/f`, { files, cached }),
    URLHandle.for(`${server.url}/f`, { files }),
  ];
  await reader.resourceData();
  writer.writeProperty('method', 'DELETE');
  await writer.resourceData();
  expect(reader.status).toBe('notLoaded');
});

test('revalidating loads again only if the version has changed, and forgets what is gone', async () => {
  let version: string | undefined = 'one';
  const server = await mock((_, response) =>
    version
      ? response.writeHead(200, { etag: `"${version}"`, 'content-length': 3 }).end(version)
      : response.writeHead(404).end(),
  );
  const handle = URLHandle.for(`${server.url}/f`, { files: manager(), cached });
  const fresh = async () => String(await handle.resourceData({ revalidate: true }));
  expect([await fresh(), await fresh()]).toEqual(['one', 'one']);
  version = 'two';
  expect(String(await handle.resourceData())).toBe('one');
  expect(await Promise.all([fresh(), fresh()])).toEqual(['two', 'two']);
  expect(server.log.filter((line) => line.startsWith('GET'))).toHaveLength(2);
  version = undefined;
  await fails(fresh(), 'ENOENT');
  expect(handle.status).toBe('notLoaded');
});

test('forgets the least recently used handles when their bytes pass the limit', async () => {
  const [files, limit] = [manager().at('mem://a/'), URLHandle.cacheLimit];
  onTestFinished(() => void (URLHandle.cacheLimit = limit));
  URLHandle.cacheLimit = 250_000;
  for (const [name, size] of Object.entries({ a: 100_000, b: 100_000, c: 100_000, huge: 300_000 }))
    await files.write(name, noise(size));
  const load = (name: string) => URLHandle.for(name, { files, cached }).resourceData();
  for (const name of ['a', 'b', 'a', 'c']) await load(name);
  expect((await load('huge')).length).toBe(300_000);
  const kept = (names: string[]) => names.filter((name) => URLHandle.cachedHandleForURL(name, { files }));
  expect(kept(['a', 'b', 'c', 'huge'])).toEqual(['a', 'c']);

  const names = Array.from({ length: 200 }, (_, index) => `unloaded-${index}`);
  for (const name of names) URLHandle.for(name, { files, cached });
  expect(kept(names).length).toBeLessThan(100);
  expect(() => (URLHandle.cacheLimit = NaN)).toThrow(/EINVAL/);
});
