import { Readable } from 'node:stream';
import { S3Client } from '@aws-sdk/client-s3';
import { AWKWARD, clientProgram, fails } from '#support';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Transport } from '../src/client/transport.js';
import { refusal, startMock } from './mock.js';
import { manager, useCeph } from './support.js';

function setClock(now: number): void {
  vi.useFakeTimers({ now, toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
}

describe('with curl on Ceph', async () => {
  const ceph = useCeph();
  const program = await clientProgram('curl', '/usr/bin/curl');

  async function curl(url: string, ...args: string[]) {
    const [head, body] = String(await program(['-sSi', ...args, url])).split('\r\n\r\n');
    return { status: Number(head.split(' ')[1]), head, body };
  }
  const put = (url: string, text: string, ...headers: string[]) =>
    curl(url, '-X', 'PUT', '--data-raw', text, ...headers.flatMap((header) => ['-H', header]));

  test('uploads and downloads every awkward name', async () => {
    const root = (await ceph.bucket()).root.at('a prefix');
    for (const name of AWKWARD) {
      expect((await put(await root.signedURL(name, { method: 'PUT' }), `<${name}>`)).status, name).toBe(200);
      expect(await root.readText(name)).toBe(`<${name}>`);
      expect(await curl(await root.signedURL(name))).toMatchObject({ status: 200, body: `<${name}>` });
    }
  });

  test('takes only the content type that was signed', async () => {
    const { root } = await ceph.bucket();
    const contentType = 'text/csv; charset=utf-8';
    const url = await root.signedURL('f', { method: 'PUT', contentType });
    expect((await put(url, 'x', 'Content-Type: text/html')).status).toBe(403);
    expect(await root.exists('f')).toBe(false);
    expect((await put(url, 'x', `Content-Type: ${contentType}`)).status).toBe(200);
    expect((await root.stat('f')).contentType).toBe(contentType);
  });

  test("demands the root's storage class", async () => {
    const { root } = await ceph.bucket({ storageClass: 'STANDARD' });
    const url = await root.signedURL('f', { method: 'PUT' });
    expect((await put(url, 'x')).status).toBe(403);
    expect((await put(url, 'x', 'x-amz-storage-class: STANDARD')).status).toBe(200);
  });

  test('holds for one method and one file, and not after its time', async () => {
    const { root } = await ceph.bucket();
    await Promise.all([root.write('f', 'old'), root.write('g', 'other')]);
    const url = await root.signedURL('f');
    expect([(await put(url, 'x')).status, (await curl(url.replace('/f?', '/g?'))).status]).toEqual([403, 403]);
    setClock(Date.now() - 60_000);
    const [past, valid] = await Promise.all(
      [30, 900].map((expiresInSeconds) => root.signedURL('f', { expiresInSeconds })),
    );
    expect([(await curl(past)).status, (await curl(valid)).body]).toEqual([403, 'old']);
  });

  test('sends the download name and the type', async () => {
    const { root } = await ceph.bucket();
    await root.write('f', 'x');
    const { head } = await curl(
      await root.signedURL('f', { downloadName: 'a+b "合"\r\n.csv', contentType: 'text/csv' }),
    );
    expect(head.split('\r\n')).toEqual(
      expect.arrayContaining([
        'Content-Type: text/csv',
        `Content-Disposition: attachment; filename="a+b \\"?\\"__.csv"; filename*=UTF-8''a%2Bb%20%22%E5%90%88%22__.csv`,
      ]),
    );
  });
});

test.for([
  ['bucket', { region: 'eu-west-3' }, 'https://bucket.s3.eu-west-3.amazonaws.com/a%20b'],
  ['with.dots', { region: 'eu-west-3' }, 'https://s3.eu-west-3.amazonaws.com/with.dots/a%20b'],
  ['bucket', { region: 'cn-north-1' }, 'https://bucket.s3.cn-north-1.amazonaws.com.cn/a%20b'],
  [
    'bucket',
    { region: 'auto', endpoint: 'https://store.example:8443/base' },
    'https://store.example:8443/base/bucket/a%20b',
  ],
  [
    'bucket',
    { region: 'auto', endpoint: 'https://store.example', forcePathStyle: false },
    'https://bucket.store.example/a%20b',
  ],
] as const)('signs for %s with %j and temporary credentials as the SDK does', async ([bucket, options, address]) => {
  // The transport is replaced, so that no request leaves the process.
  const send = vi.spyOn(Transport.prototype, 'send');
  send.mockImplementation(async () => ({ statusCode: 404, headers: {}, body: Readable.from([]) }));
  onTestFinished(() => send.mockRestore());
  setClock(Date.now());
  const credentials = { accessKeyId: 'key', secretAccessKey: 'se/cret+', sessionToken: 'to/ken+=' };
  const root = manager().at(`s3://${bucket}/`, { ...options, credentials });
  const url = new URL(await root.signedURL('a b', { method: 'PUT', contentType: 'a/b', expiresInSeconds: 60 }));
  expect(url.origin + url.pathname).toBe(address);

  const signer = await new S3Client({ region: options.region, credentials }).config.signer();
  const headers = { host: url.host, 'content-type': 'a/b', 'x-amz-content-sha256': 'UNSIGNED-PAYLOAD' };
  const payload = new Set(['x-amz-content-sha256']);
  const { query } = await signer.presign(
    { method: 'PUT', protocol: url.protocol, hostname: url.hostname, path: url.pathname, headers },
    { expiresIn: 60, unsignableHeaders: payload, unhoistableHeaders: payload },
  );
  expect(Object.fromEntries(url.searchParams)).toEqual(query);
});

test('asks once where the bucket is, and signs for that region', async () => {
  const { root, seen } = await startMock(({ nth }) =>
    nth === 1 ? refusal(301, 'PermanentRedirect', { 'x-amz-bucket-region': 'eu-west-3' }) : { status: 403 },
  );
  for (const name of ['a', 'b']) expect(await root.signedURL(name)).toContain('%2Feu-west-3%2Fs3%2F');
  expect(seen).toHaveLength(2);
});

test('refuses what it cannot sign, before any request', async () => {
  const { root, files, seen, endpoint } = await startMock(() => undefined);
  for (const options of [
    { method: 'DELETE' },
    { expiresInSeconds: 0 },
    { expiresInSeconds: 604_801 },
    { contentType: 'a/b\nc' },
    { method: 'PUT', downloadName: 'a' },
  ]) {
    await fails(root.signedURL('f', options), 'EINVAL');
  }
  for (const path of ['', 'd/']) await fails(root.signedURL(path), 'EISDIR');
  await fails(files.at('s3://key:secret@a--use1-az4--x-s3/', { endpoint }).signedURL('f'), 'ENOTSUP');
  expect(seen).toEqual([]);
});
