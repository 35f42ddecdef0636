import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { collect, digest, failingWith, fails, inChunks, MiB, noise } from '#support';
import { manager, mock, serverForAll } from './support.js';

describe('on nginx without WebDAV', () => {
  const server = serverForAll({
    webdav: false,
    config: [
      'location /files/put/ { dav_methods PUT; create_full_put_path on; }',
      'location /files/tiny/ { dav_methods PUT; client_max_body_size 1k; }',
      'location /files/closed/ { limit_except GET { deny all; } }',
    ],
  });

  test('says what it cannot do, and refuses it', async () => {
    const root = manager().at(`${server().url}/put`);
    expect(await root.capabilities()).toMatchObject({
      ...{ write: true, atomicWrite: 'best-effort', ifMatch: 'unsupported' },
      ...{ list: false, mkdir: false, remove: false, nativeCopy: false, nativeMove: false },
    });
    await root.write('kept', 'x');
    await fails(collect(root.list()), 'ENOTSUP');
    await fails(root.mkdir('d'), 'ENOTSUP');
    await fails(root.remove('kept'), 'ENOTSUP');
    await fails(root.move('kept', 'moved'), 'ENOTSUP');
    expect(await root.exists('moved')).toBe(false);
  });

  test('writes, appends and copies by PUT', async () => {
    const [root, bytes] = [manager().at(`${server().url}/put`), noise(3 * MiB)];
    const info = await root.write('a/f', inChunks(bytes, 70_000));
    expect(info).toEqual(await root.stat('a/f'));
    await root.append('a/f', '!');
    await root.copy('a/f', 'a/g');
    await fails(root.write('a/g', 'x', { overwrite: false }), 'EEXIST');
    expect(digest(await root.read('a/g'))).toBe(digest(Buffer.concat([bytes, Buffer.from('!')])));
  });

  test('keeps the old file when the source fails, or outgrows its announced size', async () => {
    const root = manager().at(`${server().url}/put`);
    const error = new Error('the producer broke');
    await root.write('old', 'old');
    await expect(root.write('old', failingWith(error))).rejects.toBe(error);
    await fails(root.write('old', inChunks(noise(3 * MiB), MiB), { size: 2 * MiB }), 'EINTEGRITY');
    expect(await root.readText('old')).toBe('old');
  });

  test.for([
    ['f', 'ENOTSUP'],
    ['closed/f', 'EACCES'],
    ['tiny/f', 'EFBIG'],
  ] as const)('names the cause when a PUT to %s is refused', async ([path, code]) => {
    const root = manager().at(server().url);
    await fails(root.write(path, noise(2000)), code);
    await fails(root.write(path, inChunks(noise(16 * MiB), 100_000)), code);
  });
});

test('uploads to a URL that is signed for PUT alone', async () => {
  const bodies: string[] = [];
  const { url, requests } = await mock(async (request, response) => {
    if (request.method !== 'PUT' || request.url !== '/d/f?signature=a%2Fb') return response.writeHead(403).end();
    bodies.push(digest(await buffer(request)));
    return response.writeHead(200, { etag: '"v1"' }).end();
  });
  const bytes = noise(MiB);
  const info = await manager().write(`${url}/d/f?signature=a%2Fb`, bytes, { contentType: 'image/png' });
  expect(info).toEqual({ type: 'file', size: MiB, version: '"v1"' });
  expect(bodies).toEqual([digest(bytes)]);
  expect(requests.at(-1)!.headers).toMatchObject({ 'content-length': `${MiB}`, 'content-type': 'image/png' });
});

test('repeats a small upload from a stream after a 503', async () => {
  const bodies: string[] = [];
  const { url } = await mock(async (request, response) => {
    if (request.method !== 'PUT') return response.writeHead(405).end();
    return response.writeHead(bodies.push(String(await buffer(request))) === 1 ? 503 : 201, { etag: '"1"' }).end();
  });
  await manager().write(`${url}/f`, inChunks(Buffer.from('abc'), 1));
  expect(bodies).toEqual(['abc', 'abc']);
});

test('does not believe a server that accepts an upload before it has it', async () => {
  const { url } = await mock(({ method }, response) => response.writeHead(method === 'PUT' ? 201 : 405).end());
  const error = await manager()
    .write(`${url}/f`, inChunks(Buffer.alloc(64 * MiB), MiB))
    .catch((error: unknown) => error);
  expect(error).toMatchObject({ code: 'EIO', message: expect.stringContaining('before it had the whole file') });
});

test('notices when the server has kept less than it was sent', async () => {
  const { url } = await mock(async (request, response) => {
    await buffer(request);
    response.writeHead(200, { 'content-length': 0 }).end();
  });
  await fails(manager().write(`${url}/f`, 'abc'), 'EINTEGRITY');
});
