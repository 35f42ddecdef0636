import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { fails } from '#support';
import { expect, test } from 'vitest';
import { manager, mock } from './support.js';

const hash = (algorithm: string, data: string | Buffer = 'data') => createHash(algorithm).update(data).digest('base64');

test.for([
  { 'repr-digest': `sha-256=:${hash('sha256')}:` },
  { 'repr-digest': `unknown=:AAAA:, sha-512=:${hash('sha512')}:;a=1` },
  { digest: `UNIXsum=30637,SHA-256=${hash('sha256')}` },
  { digest: `md5=${hash('md5')}` },
  { 'content-md5': hash('md5') },
])('checks a whole read against %j', async (headers) => {
  const server = await mock(({ url }, response) => response.writeHead(200, headers).end(url!.slice(1)));
  const files = manager();
  expect(await files.readText(`${server.url}/data`)).toBe('data');
  await fails(files.read(`${server.url}/date`), 'EINTEGRITY');
  expect(await files.readText(`${server.url}/data`, { offset: 1 })).toBe('ata');
});

test('passes over a digest that is malformed, or is that of a compression which it takes off', async () => {
  const packed = gzipSync('data');
  const compressed = { 'content-encoding': 'gzip', vary: 'Accept-Encoding', digest: `md5=${hash('md5', packed)}` };
  const server = await mock(({ url }, response) =>
    url === '/packed'
      ? response.writeHead(200, compressed).end(packed)
      : response.writeHead(200, { 'content-md5': createHash('md5').update('data').digest('hex') }).end('data'),
  );
  for (const name of ['packed', 'hex']) expect(await manager().readText(`${server.url}/${name}`)).toBe('data');
});
