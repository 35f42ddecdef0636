import { gzipSync } from 'node:zlib';
import { fails, MiB, noise } from '#support';
import { expect, test } from 'vitest';
import { refusal, startMock } from './mock.js';
import { useCeph } from './support.js';

const ceph = useCeph();

test.each([
  ['a.HTML', 'text/html'],
  ['d.x/a.json', 'application/json'],
  ['json', 'application/octet-stream'],
  ['a.unheard-of', 'application/octet-stream'],
])('gives %s the content type %s', async (name, type) => {
  const { root } = await ceph.bucket();
  await root.write(name, 'x');
  expect((await root.stat(name)).contentType).toBe(type);
});

test('gives back every metadata value exactly, also from an upload in parts', async () => {
  const { root } = await ceph.bucket();
  const metadata = { text: 'Zoë 合 😀', padded: ' a ', empty: '', encoded: '=?UTF-8?B?YQ==?=', 'a-b.c': '50% "x"' };
  for (const size of [1, 6 * MiB]) {
    await root.write('f', noise(size), { metadata });
    expect((await root.stat('f')).metadata).toEqual(metadata);
  }
});

test('reads metadata in the encoded words of other writers', async () => {
  const value = '=?UTF-8?Q?Zo=C3=AB_a?= =?utf-8?b?5ZCI?= plain';
  const { root } = await startMock(() => ({ headers: { 'x-amz-meta-owner': value } }));
  expect((await root.stat('f')).metadata).toEqual({ owner: 'Zoë a合 plain' });
});

test('keeps a header in raw UTF-8 through an append', async () => {
  const disposition = 'attachment; filename="合.txt"';
  const { root } = await startMock(
    async ({ operation, forward }) => {
      const reply = await forward();
      if (operation !== 'GetObject') return reply;
      const headers = { 'content-disposition': Buffer.from(disposition).toString('latin1'), ...reply.headers };
      return { ...reply, headers };
    },
    await ceph.server.createBucket('raw'),
  );
  await root.write('f', 'one');
  const { files, root: target } = await ceph.bucket();
  await files.copy(root.locate('f'), target.locate('f'));
  await target.append('f', 'two');
  expect(await target.stat('f')).toMatchObject({ size: 6, contentDisposition: disposition });
});

test('reads an object with a content encoding as it is stored', async () => {
  const { root } = await ceph.bucket();
  const stored = gzipSync('hello');
  await root.write('f.txt', stored, { contentEncoding: 'gzip' });
  expect(await root.read('f.txt')).toEqual(stored);
  expect(await root.stat('f.txt')).toMatchObject({ size: stored.length, contentEncoding: 'gzip' });
});

test('applies the defaults of a root to writes, uploads in parts and copies', async () => {
  const defaults = { storageClass: 'STANDARD_IA', kmsKeyId: 'alias/k', cacheControl: 'max-age=1' };
  const bucket = await ceph.bucket();
  await bucket.put('f');
  const { root, all } = await startMock(
    ({ operation }) => (/^(Put|Create|Copy)/.test(operation) ? refusal(403, 'QuotaExceeded') : undefined),
    bucket.url,
    defaults,
  );
  await fails(root.write('g', 'x', { storageClass: 'GLACIER', cacheControl: 'no-store' }), 'ENOSPC');
  await fails(root.write('g', noise(6 * MiB)), 'ENOSPC');
  await fails(root.copy('f', 'g'), 'ENOSPC');
  const sent = ['PutObject', 'CreateMultipartUpload', 'CopyObject'].map((operation) => all(operation)[0]!.headers);
  const encrypted = {
    'x-amz-server-side-encryption': 'aws:kms',
    'x-amz-server-side-encryption-aws-kms-key-id': 'alias/k',
  };
  expect(sent).toMatchObject([
    { ...encrypted, 'x-amz-storage-class': 'GLACIER', 'cache-control': 'no-store' },
    { ...encrypted, 'x-amz-storage-class': 'STANDARD_IA', 'cache-control': 'max-age=1' },
    { ...encrypted, 'x-amz-storage-class': 'STANDARD_IA' },
  ]);
});

test('reports a storage class that the store does not have', async () => {
  const { root } = await ceph.bucket();
  await fails(root.write('f', 'x', { storageClass: 'NONSENSE' }), 'EINVAL');
});
