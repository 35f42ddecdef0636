import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { startHttp } from '@urlfs/testing';
import { describe, expect, test } from 'vitest';
import { digest, fails, MiB, noise, scratch } from '#support';
import { manager, mock, place, serverForAll } from './support.js';

const DIGITS = '0123456789';

describe('on plain nginx', () => {
  const server = serverForAll({
    webdav: false,
    config: [
      'location /files/whole/ { max_ranges 0; }',
      'location /files/filtered/ { ssi on; ssi_types *; }',
      'location /files/packed/ { gzip_static always; add_header Vary Accept-Encoding; }',
    ],
  });

  test('skips ahead where ranges are ignored', async () => {
    const bytes = noise(3 * MiB);
    place(server(), { 'whole/f': bytes });
    const root = manager().at(server().url);
    const range = await root.read('whole/f', { offset: MiB + 1, length: MiB });
    expect(digest(range)).toBe(digest(bytes.subarray(MiB + 1, 2 * MiB + 1)));
    expect(await root.read('whole/f', { offset: 3 * MiB - 2 })).toEqual(bytes.subarray(-2));
    expect(await root.read('whole/f', { offset: 4 * MiB })).toHaveLength(0);
  });

  test('gives the true size where no reply has a length', async () => {
    place(server(), { 'filtered/f': DIGITS.repeat(50_000) });
    const root = manager().at(server().url);
    expect((await root.stat('filtered/f')).size).toBe(500_000);
    expect(await root.readText('filtered/f', { offset: 499_997, length: 9 })).toBe('789');
  });

  test('takes off the compression that a server puts on unasked', async () => {
    place(server(), { 'packed/f.txt.gz': gzipSync(DIGITS) });
    const root = manager().at(server().url);
    expect(await root.readText('packed/f.txt')).toBe(DIGITS);
    expect(await root.readText('packed/f.txt', { offset: 2, length: 3 })).toBe('234');
    const info = await root.stat('packed/f.txt');
    expect([info.size, info.contentEncoding]).toEqual([10, undefined]);
  });

  test("reads a directory's index page, with or without the slash", async () => {
    place(server(), { 'site/index.html': '<p>' });
    for (const connections of [1, 2]) {
      const root = manager().at(server().url, { connections });
      for (const path of ['site/', 'site']) {
        expect(await root.readText(path)).toBe('<p>');
        expect(await root.stat(path)).toMatchObject({ type: 'file', size: 3 });
      }
    }
  });
});

test('keeps the bytes of a .tar.gz that Apache labels as encoded', async () => {
  await using server = await startHttp({ server: 'apache', webdav: false, config: ['AddEncoding gzip .gz'] });
  const archive = gzipSync(noise(100_000));
  place(server, { 'a.tar.gz': archive });
  const root = manager().at(server.url);
  expect(await root.stat('a.tar.gz')).toMatchObject({ size: archive.length, contentEncoding: 'gzip' });
  expect(digest(await root.read('a.tar.gz'))).toBe(digest(archive));
  expect(await root.read('a.tar.gz', { offset: 10, length: 20 })).toEqual(archive.subarray(10, 30));
});

describe('compression', () => {
  test('asks for none, and describes one representation when a stored one comes', async () => {
    const packed = gzipSync(DIGITS);
    const headers = { 'content-encoding': 'gzip', 'content-length': packed.length };
    const { url, requests } = await mock((_, response) => response.writeHead(200, headers).end(packed));
    const root = manager().at(url);
    expect(await root.stat('f')).toMatchObject({ size: packed.length, contentEncoding: 'gzip' });
    expect(await root.read('f')).toEqual(packed);
    expect(await root.read('f', { offset: 3, length: 4 })).toEqual(packed.subarray(3, 7));
    expect(requests.map(({ headers }) => headers['accept-encoding'])).toEqual(['identity', 'identity', 'identity']);
  });

  test('starts over when a range of an unasked compression comes', async () => {
    const packed = brotliCompressSync(DIGITS);
    const headers = { 'content-encoding': 'br', vary: 'Origin, Accept-Encoding' };
    const { url } = await mock((request, response) =>
      request.headers.range
        ? response
            .writeHead(206, { ...headers, 'content-range': `bytes 2-4/${packed.length}` })
            .end(packed.subarray(2, 5))
        : response.writeHead(200, headers).end(packed),
    );
    expect(await manager().readText(`${url}/f`, { offset: 2, length: 3 })).toBe('234');
  });

  test('rejects a compressed stream that is cut short, or of an unknown kind', async () => {
    const { url } = await mock(({ url }, response) =>
      response
        .writeHead(200, { 'content-encoding': url!.slice(1), vary: 'Accept-Encoding' })
        .end(gzipSync(noise(5000)).subarray(0, 2000)),
    );
    await fails(manager().read(`${url}/gzip`), 'EINTEGRITY');
    await fails(manager().read(`${url}/squeeze`), 'ENOTSUP');
  });
});

describe('a 206 for another range', () => {
  const sending = (start: number, end: number, always = false) =>
    mock(({ headers }, response) =>
      headers.range || always
        ? response.writeHead(206, { 'content-range': `bytes ${start}-${end - 1}/10` }).end(DIGITS.slice(start, end))
        : response.end(DIGITS),
    );

  test.for([
    ['starts early', 1, 10],
    ['starts late', 5, 7],
    ['ends early', 4, 5],
  ] as const)('gives the right bytes if it %s', async ([, start, end]) => {
    const { url } = await sending(start, end);
    expect(await manager().readText(`${url}/f`, { offset: 4, length: 3 })).toBe('456');
  });

  test('is an error if nothing else ever comes', async () => {
    const { url } = await sending(5, 8, true);
    await fails(manager().read(`${url}/f`, { offset: 4, length: 3 }), 'EINTEGRITY');
    await fails(manager().read(`${url}/f`), 'EINTEGRITY');
  });

  test('is an error if it holds less than it announces', async () => {
    const { url } = await mock((_, response) => response.writeHead(206, { 'content-range': 'bytes 4-6/*' }).end('45'));
    await fails(manager().read(`${url}/f`, { offset: 4, length: 3 }), 'EINTEGRITY');
  });
});

const TWENTY = 'x'.repeat(20);

test.for([
  ['20 of 1,000 promised bytes', `content-length: 1000\r\n\r\n${TWENTY}`],
  ['the same, with Connection: close', `connection: close\r\ncontent-length: 1000\r\n\r\n${TWENTY}`],
  ['a chunked body without its last chunk', `transfer-encoding: chunked\r\n\r\n14\r\n${TWENTY}\r\n`],
  ['that, with Connection: close', `connection: close\r\ntransfer-encoding: chunked\r\n\r\n14\r\n${TWENTY}\r\n`],
])('rejects %s, and publishes nothing', async ([, rest]) => {
  const { url } = await mock(({ method, socket }, response) =>
    method === 'HEAD'
      ? response.writeHead(200, { 'content-length': 1000 }).end()
      : socket.end(`HTTP/1.1 200 OK\r\n${rest}`),
  );
  const [files, directory] = [manager({ retries: 0 }), scratch()];
  await fails(files.read(`${url}/f`), 'ECONNECTION');
  await fails(files.copy(`${url}/f`, join(directory, 'f')), 'ECONNECTION');
  expect(readdirSync(directory)).toEqual([]);
});

test.for(['filename="../x"', 'filename="..\\x"', "filename*=UTF-8''..%2F..%2Fx"])(
  'copies to the name that the caller chose, although the server suggests %s',
  async (suggestion) => {
    const headers = { 'content-disposition': `attachment; ${suggestion}` };
    const { url } = await mock((_, response) => response.writeHead(200, headers).end('contents'));
    const directory = scratch();
    await manager().copy(`${url}/download`, join(directory, 'a/b/out'));
    expect(readdirSync(directory, { recursive: true }).sort()).toEqual(['a', 'a/b', 'a/b/out']);
    expect(readFileSync(join(directory, 'a/b/out'), 'utf8')).toBe('contents');
    expect(existsSync(join(directory, 'x'))).toBe(false);
  },
);

test.for([64 * 1024, 300 * 1024])('delivers %i bytes to a late reader after the server has closed', async (size) => {
  const bytes = noise(size);
  const headers = { connection: 'close', 'content-length': size };
  const { url } = await mock((_, response) => response.writeHead(200, headers).end(bytes));
  const stream = manager().createReadStream(`${url}/f`);
  await once(stream, 'readable');
  await sleep(1000);
  expect(digest(await buffer(stream))).toBe(digest(bytes));
});

describe('a body that nobody reads', () => {
  const endless = (status: number) =>
    mock(({ url }, response) =>
      url === '/small' ? response.end('ok') : response.writeHead(status).write(noise(8 * MiB)),
    );

  test('is dropped on abort', async () => {
    const { url, requests } = await endless(200);
    const root = manager().at(url, { connections: 1 });
    const controller = new AbortController();
    const stream = root.createReadStream('large', { signal: controller.signal });
    await once(stream, 'readable');
    controller.abort();
    await fails(buffer(stream), 'ABORT_ERR');
    await expect.poll(() => requests[0]!.socket.destroyed, { timeout: 60_000 }).toBe(true);
    expect(await root.readText('small')).toBe('ok');
  });

  test('is dropped when it comes with an error', async () => {
    const { url } = await endless(400);
    const root = manager().at(url, { connections: 1 });
    for (let i = 0; i < 3; i++) await fails(root.read('large'), 'EIO');
    expect(await root.readText('small')).toBe('ok');
  });
});

describe.for([403, 405])('where HEAD gets %i', (status) => {
  const refusingHead = () =>
    mock(({ method, url, headers }, response) => {
      if (method !== 'GET' || url === '/denied') return response.writeHead(method === 'GET' ? 403 : status).end();
      if (url === '/missing') return response.writeHead(404).end();
      if (url === '/empty') return response.writeHead(headers.range ? 416 : 200).end();
      if (headers.range !== 'bytes=0-0') return response.writeHead(400).end();
      return response.writeHead(206, { 'content-range': 'bytes 0-0/5000000000', etag: '"v"' }).end('x');
    });

  test('stat asks for one byte', async () => {
    const root = manager().at((await refusingHead()).url);
    expect(await root.stat('f')).toEqual({ type: 'file', size: 5_000_000_000, version: '"v"' });
    expect((await root.stat('empty')).size).toBe(0);
    expect(await root.exists('missing')).toBe(false);
  });

  test('a denied file does not count as missing', async () => {
    await fails(manager().exists(`${(await refusingHead()).url}/denied`), 'EACCES');
  });
});

test('spends one request on a stat and one on a read, over one connection', async () => {
  const { url, log, requests } = await mock((_, response) => response.writeHead(200, { 'content-length': 1 }).end('x'));
  const files = manager();
  await files.stat(`${url}/f`);
  await files.read(`${url}/f`);
  await files.stat(`${url}/g`);
  expect(log()).toEqual(['HEAD /f', 'GET /f', 'HEAD /g']);
  expect(new Set(requests.map(({ socket }) => socket)).size).toBe(1);
});

test('passes on the spelling of a path and a query untouched', async () => {
  const { url, log } = await mock((_, response) => response.end('x'));
  const target = '/a%2Fb//%7ec;v=1?b=2&a=%2f+%3D&&flag';
  await manager().read(url + target);
  expect(log()).toEqual([`GET ${target}`]);
});
