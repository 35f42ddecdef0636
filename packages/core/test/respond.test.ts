import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { StorageError } from '@urlfs/core';
import { digest, fails, MiB, noise, scratch } from '#support';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { manager, misbehaving, never } from './managers.js';

const request = (headers = {}, init = {}) => new Request('http://localhost/', { headers, ...init });
const MODIFIED = 'Wed, 04 Mar 2020 05:06:07 GMT';
const EARLIER = 'Wed, 04 Mar 2020 05:06:06 GMT';

async function rootWith(name, options = {}) {
  const root = manager().at('mem://store/');
  await root.write(name, '0123456789', { modified: new Date('2020-03-04T05:06:07.890Z'), ...options });
  return root;
}

/** A remote store that records its calls, and counts its open readers and the chunks taken from them. */
async function observed({ traits = {}, before = undefined } = {}) {
  const seen = { calls: [], open: 0, chunks: 0 };
  const { files, root } = misbehaving((store) => ({
    traits,
    realpath: undefined,
    stat: (...args) => (seen.calls.push('stat'), store.stat(...args)),
    async read(...args) {
      await before?.();
      seen.calls.push('read');
      const reader = await store.read(...args);
      seen.open++;
      function* chunks() {
        for (const chunk of reader.chunks) yield (seen.chunks++, chunk);
      }
      return { ...reader, chunks: chunks(), close: () => void seen.open-- };
    },
  }));
  const bytes = noise(2 * MiB);
  await root.write('f', bytes);
  seen.calls.length = 0;
  return { files, root, seen, bytes };
}

describe('conditions and ranges', () => {
  test.for([
    [{ 'if-none-match': 'TAG' }, 304],
    [{ 'if-none-match': '"a", W/TAG' }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': '"a"', 'if-modified-since': MODIFIED }, 200],
    [{ 'if-modified-since': MODIFIED }, 304],
    [{ 'if-modified-since': 'Wednesday, 04-Mar-20 05:06:07 GMT' }, 304],
    [{ 'if-modified-since': 'Wed Mar  4 05:06:07 2020' }, 304],
    [{ 'if-modified-since': EARLIER }, 200],
    [{ 'if-modified-since': 'soon 2999' }, 200],
    [{ 'if-match': '"a", TAG' }, 200],
    [{ 'if-match': 'W/TAG' }, 412],
    [{ 'if-match': '*', 'if-unmodified-since': EARLIER }, 200],
    [{ 'if-match': '"a"', 'if-none-match': 'TAG' }, 412],
    [{ 'if-unmodified-since': MODIFIED }, 200],
    [{ 'if-unmodified-since': EARLIER }, 412],
    [{ range: 'bytes=1-', 'if-none-match': 'TAG' }, 304],
    [{ range: 'bytes=1-', 'if-range': 'TAG' }, 206],
    [{ range: 'bytes=1-', 'if-range': 'W/TAG' }, 200],
    [{ range: 'bytes=1-', 'if-range': MODIFIED }, 206],
    [{ range: 'bytes=1-', 'if-range': EARLIER }, 200],
    [{ range: 'bytes=99-', 'if-range': '"a"' }, 200],
    [{ range: 'bytes=-99' }, 206],
    [{ range: 'bytes=-0' }, 416],
    [{ range: `bytes=0-${'9'.repeat(400)}` }, 206],
    [{ range: `bytes=${'9'.repeat(400)}-` }, 416],
    ...['bytes=5-2', 'bytes=-', 'bytes=0-1,4-5', 'lines=1-2', 'bytes=a-'].map((range) => [{ range }, 200]),
  ])('%j gives %i', async ([headers, status]) => {
    const root = await rootWith('f');
    const tag = (await root.respond('f', request({}, { method: 'HEAD' }))).headers.get('etag');
    const pairs = Object.entries(headers).map(([name, value]) => [name, value.replace('TAG', tag)]);
    const response = await root.respond('f', request(pairs));
    expect(response.status).toBe(status);
    expect((await response.text()).length).toBe(Number(response.headers.get('content-length')));
  });

  test('HEAD has the headers of GET and no body, and other methods are 405', async () => {
    const root = await rootWith('a.txt');
    const [get, head, post] = await Promise.all(
      ['GET', 'HEAD', 'POST'].map((method) => root.respond('a.txt', request({}, { method }))),
    );
    expect(Object.fromEntries(get.headers)).toEqual({
      'accept-ranges': 'bytes',
      'cache-control': 'private, no-cache',
      'content-disposition': 'inline; filename=a.txt',
      'content-length': '10',
      'content-type': 'text/plain',
      etag: expect.stringMatching(/^"[\w-]+"$/),
      'last-modified': MODIFIED,
      'x-content-type-options': 'nosniff',
    });
    expect([[...head.headers], head.body]).toEqual([[...get.headers], null]);
    expect([post.status, post.headers.get('allow')]).toEqual([405, 'GET, HEAD']);
  });

  test('a version that is not exact gives a weak tag, which allows no range', async () => {
    const { root } = await observed({ traits: { ifMatch: 'unsupported' } });
    const etag = (await root.respond('f', request())).headers.get('etag');
    expect(etag).toMatch(/^W\/"[\w-]+"$/);
    expect((await root.respond('f', request({ range: 'bytes=1-', 'if-range': etag }))).status).toBe(200);
  });
});

describe('headers', () => {
  test.for([
    ['a.html', undefined, 'text/html', false],
    ['a.svg', undefined, 'image/svg+xml', false],
    ['a.png', 'Text/HTML', 'Text/HTML', false],
    ['html', undefined, 'application/octet-stream', false],
    ['a.png', 'image/png;a=b, text/html', 'image/png', true],
    ['a.pdf', undefined, 'application/pdf', true],
  ])('%s, stored as %s, is sent as %s', async ([name, contentType, type, shown]) => {
    const root = await rootWith(name, { contentType, contentDisposition: 'inline' });
    const { headers } = await root.respond(name, request());
    expect([headers.get('content-type'), headers.get('content-disposition')]).toEqual([
      type,
      `${shown ? 'inline' : 'attachment'}; filename=${name}`,
    ]);
    expect(headers.get('content-security-policy')).toBe(shown ? null : 'sandbox');
  });

  test.for([
    ['a "b"; c.txt', 'attachment; filename="a \\"b\\"; c.txt"'],
    ['../a\r\nb: \u202ec', 'attachment; filename=".._a__b: _c"'],
    ['合\ud800.txt', `attachment; filename="??.txt"; filename*=UTF-8''%E5%90%88%EF%BF%BD.txt`],
  ])('quote the download name %j', async ([downloadName, header]) => {
    const { headers } = await (await rootWith('a.png')).respond('a.png', request(), { downloadName });
    expect(headers.get('content-disposition')).toBe(header);
  });

  test('come from the options first, and then from the store', async () => {
    const stored = { cacheControl: 'max-age=1', contentEncoding: 'gzip', contentDisposition: 'attachment; filename=b' };
    const root = await rootWith('a.png', stored);
    expect(Object.fromEntries((await root.respond('a.png', request())).headers)).toMatchObject({
      'cache-control': 'max-age=1',
      'content-encoding': 'gzip',
      'content-disposition': 'attachment; filename=b',
    });
    const options = { disposition: 'inline', contentType: 'text/html', headers: { 'Cache-Control': 'public' } };
    expect(Object.fromEntries((await root.respond('a.png', request(), options)).headers)).toMatchObject({
      'cache-control': 'public',
      'content-disposition': 'inline; filename=a.png',
      'content-security-policy': 'sandbox',
    });
    expect((await root.respond('missing', request(), options)).headers.has('cache-control')).toBe(false);
  });

  test.for([
    { disposition: 'open' },
    { downloadName: '' },
    { contentType: 'a/b\r\nc: d' },
    { headers: { 'content-length': '1' } },
    { headers: { a: 'b\nc' } },
    { signal: 1 },
  ])('the options %j are the mistake of the program, not of its visitor', async (options) => {
    await fails((await rootWith('f')).respond('f', request(), options), 'EINVAL');
  });
});

describe('refusals', () => {
  test('a name that no file can have is 400, and a temporary file is 404', async () => {
    const root = await rootWith('f');
    for (const name of ['a\0b', '\ud800', 'x'.repeat(300)]) {
      const response = await root.respond(name, request());
      expect([response.status, await response.text()]).toEqual([400, 'Bad Request\n']);
    }
    const temporary = await root.temporaryDirectory();
    await temporary.write('f', 'x');
    expect((await root.respond(`${temporary.locate().name}/f`, request())).status).toBe(404);
    expect((await temporary.respond('f', request())).status).toBe(200);
  });

  test.skipIf(process.platform === 'win32')('a FIFO is 404', async () => {
    const directory = scratch();
    execFileSync('mkfifo', [join(directory, 'fifo')]);
    expect((await manager().at(directory).respond('fifo', request())).status).toBe(404);
  });

  test.for(['EACCES', 'EAUTH', 'EIO', 'ENOENT', 'EINVAL'])('a store that fails with %s throws', async (code) => {
    const fail = () => Promise.reject(new StorageError(code));
    const { root } = misbehaving(() => ({ stat: fail, read: fail }));
    for (const method of ['GET', 'HEAD']) await fails(root.respond('f', request({}, { method })), code);
  });
});

describe('the body', () => {
  test.for([
    [{}, ['read']],
    [{ range: 'bytes=5-' }, ['read']],
    [{ range: 'bytes=-5' }, ['stat', 'read']],
    [{ 'if-none-match': '*' }, ['stat']],
  ])('of %j takes the calls %j', async ([headers, calls]) => {
    const { root, seen } = await observed();
    await (await root.respond('f', request(headers))).arrayBuffer();
    expect([seen.calls, seen.open]).toEqual([calls, 0]);
  });

  test('belongs to the headers if the file is replaced between the look and the read', async () => {
    const before = vi.fn();
    const { root, seen } = await observed({ before });
    before.mockImplementationOnce(() => root.write('f', 'short'));
    const response = await root.respond('f', request({ range: 'bytes=-2' }));
    expect([response.headers.get('content-range'), await response.text(), seen.open]).toEqual(['bytes 3-4/5', 'rt', 0]);
  });

  test('never gets complete if the check at its end fails', async () => {
    const checksum = { algorithm: 'md5', value: '0' };
    const { root } = misbehaving((store) => ({
      read: async (...args) => ({ ...(await store.read(...args)), checksum }),
    }));
    await root.write('f', 'x');
    await fails((await root.respond('f', request())).body.getReader().read(), 'EINTEGRITY');
  });

  test('is read only on demand, and is released when cancelled', async () => {
    const { root, seen } = await observed();
    const reader = (await root.respond('f', request())).body.getReader();
    await reader.read();
    expect(seen).toMatchObject({ open: 1, chunks: 1 });
    await reader.cancel();
    expect(seen).toMatchObject({ open: 0, chunks: 1 });
  });

  test('can be cancelled while the store is silent', async () => {
    const close = vi.fn();
    const next = vi.fn(never);
    const chunks = { [Symbol.asyncIterator]: () => ({ next }) };
    const { root } = misbehaving(() => ({ read: async () => ({ info: { size: 1 }, chunks, close }) }));
    const reader = (await root.respond('f', request())).body.getReader();
    void reader.read();
    await vi.waitUntil(() => next.mock.calls.length > 0, { timeout: 30_000 });
    await reader.cancel();
    expect(close).toHaveBeenCalledOnce();
  });

  test.for(['request', 'manager'])('fails and is released when its %s ends', async (ending) => {
    const { files, root, seen } = await observed();
    const controller = new AbortController();
    const response = await root.respond('f', request({}, { signal: controller.signal }));
    if (ending === 'request') controller.abort();
    else await files.close();
    await fails(response.arrayBuffer(), 'ABORT_ERR');
    await vi.waitUntil(() => seen.open === 0, { timeout: 30_000 });
  });

  async function paused(options, chunks, milliseconds) {
    const fixture = await observed(options);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const { body } = await fixture.root.respond('f', request());
    const reader = body.getReader();
    const start = chunks > 0 ? (await reader.read()).value : Buffer.alloc(0);
    reader.releaseLock();
    await vi.advanceTimersByTimeAsync(milliseconds);
    expect(fixture.seen.open).toBe(0);
    const finish = async () =>
      Buffer.concat([start, Buffer.from(await new Response(ReadableStream.from(body)).arrayBuffer())]);
    return { ...fixture, finish };
  }

  test.for([0, 1])('lets go of the file in a pause after %i chunks, and goes on later', async (chunks) => {
    const { finish, bytes, seen } = await paused({}, chunks, 10_000);
    expect([digest(await finish()), seen.open]).toEqual([digest(bytes), 0]);
  });

  test('does not go on with another version after a pause', async () => {
    const { root, finish } = await paused({}, 1, 10_000);
    await root.write('f', noise(2 * MiB, 1));
    await fails(finish(), 'ECHANGED');
  });

  test('does not go on after a pause where the version could hide a change', async () => {
    const { finish } = await paused({ traits: { ifMatch: 'unsupported' } }, 1, 30_000);
    await fails(finish(), 'ETIMEDOUT');
  });
});
