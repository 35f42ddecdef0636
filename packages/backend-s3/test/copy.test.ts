import { digest, fails, MiB, noise } from '#support';
import { expect, test } from 'vitest';
import { refusal, type Script, startMock } from './mock.js';
import { useCeph } from './support.js';

const ceph = useCeph();
const SIX_GIB = 6 * 1024 * MiB;
const attributes = { contentType: 'text/x-log', cacheControl: 'no-store', metadata: { owner: 'Zoë' } };

/** A store with one object of 6 GiB. */
function withHugeSource(script: Script = () => undefined) {
  const headers = {
    'content-length': `${SIX_GIB}`,
    etag: '"v1"',
    'content-type': 'video/mp4',
    'x-amz-meta-owner': 'z',
  };
  const replies: Record<string, string> = {
    ListObjectsV2: '<ListBucketResult><IsTruncated>false</IsTruncated></ListBucketResult>',
    CreateMultipartUpload: '<InitiateMultipartUploadResult><UploadId>u</UploadId></InitiateMultipartUploadResult>',
    UploadPartCopy: '<CopyPartResult><ETag>"00"</ETag></CopyPartResult>',
    CompleteMultipartUpload: '<CompleteMultipartUploadResult><ETag>"v2"</ETag></CompleteMultipartUploadResult>',
  };
  return startMock(async (request) => {
    const { operation, key } = request;
    const scripted = await script(request);
    if (scripted) return scripted;
    if (operation === 'CopyObject') return refusal(400, 'InvalidRequest');
    if (operation === 'HeadObject') return key === 'huge' ? { headers } : { status: 404 };
    return { body: replies[operation] };
  });
}

test('copies between buckets on the server, with headers and metadata', async () => {
  const [from, to] = [await ceph.bucket(), await ceph.bucket()];
  const { version } = await from.root.write('a+b ?%41', 'contents', attributes);
  const { files, root, endpoint, all } = await startMock(() => undefined, from.url);
  await files.copy(root.locate('a+b ?%41'), files.at(to.url, { endpoint }).locate('g'));
  expect(await to.root.stat('g')).toMatchObject(attributes);
  expect(await to.root.readText('g')).toBe('contents');
  expect(all('CopyObject').map(({ headers }) => headers['x-amz-copy-source-if-match'])).toEqual([`"${version}"`]);
  expect(all('GetObject')).toEqual([]);
});

test('moves 6 GiB in parts, and deletes the source only after the completion', async () => {
  const { root, all, seen } = await withHugeSource();
  await root.move('huge', 'moved');
  expect(all('CreateMultipartUpload')[0]?.headers).toMatchObject({
    'content-type': 'video/mp4',
    'x-amz-meta-owner': 'z',
  });
  let next = 0;
  for (const { headers } of all('UploadPartCopy').sort(
    (a, b) => +a.query.get('partNumber')! - +b.query.get('partNumber')!,
  )) {
    const [first, last] = String(headers['x-amz-copy-source-range']).match(/\d+/g)!.map(Number);
    expect([first, headers['x-amz-copy-source-if-match']]).toEqual([next, '"v1"']);
    next = last! + 1;
  }
  expect(next).toBe(SIX_GIB);
  const changes = seen.filter(({ operation }) => /^(Copy|Complete|Abort|Delete)/.test(operation));
  expect(changes.map(({ operation, key }) => `${operation} ${key}`)).toEqual([
    'CompleteMultipartUpload moved',
    'DeleteObject huge',
  ]);
});

test.each(['UploadPartCopy', 'CompleteMultipartUpload'])(
  'aborts, and keeps the source, when %s fails',
  async (step) => {
    const { root, all } = await withHugeSource(({ operation }) =>
      operation === step ? refusal(403, 'QuotaExceeded') : undefined,
    );
    await fails(root.move('huge', 'moved'), 'ENOSPC');
    expect([all('AbortMultipartUpload').length, all('DeleteObject').length]).toEqual([1, 0]);
  },
);

test('aborts a copy in parts that is cancelled', async () => {
  const controller = new AbortController();
  const { root, all } = await withHugeSource(
    ({ operation }) => void (operation === 'UploadPartCopy' && controller.abort()),
  );
  await fails(root.copy('huge', 'copy', { signal: controller.signal }), 'ABORT_ERR');
  await expect.poll(() => all('AbortMultipartUpload').length, { timeout: 30_000 }).toBe(1);
});

test('copies in parts on a real store that finds the source too large', async () => {
  const bucket = await ceph.bucket();
  const bytes = noise(6 * MiB);
  await bucket.root.write('f', bytes, attributes);
  const { root, all } = await startMock(
    ({ operation }) => (operation === 'CopyObject' ? refusal(400, 'EntityTooLarge') : undefined),
    bucket.url,
  );
  await root.copy('f', 'g');
  expect([all('UploadPartCopy').length, all('GetObject').length]).toEqual([1, 0]);
  expect(await root.stat('g')).toMatchObject(attributes);
  expect(digest(await root.read('g'))).toBe(digest(bytes));
});

test('streams where the store has no copy', async () => {
  const bucket = await ceph.bucket();
  await bucket.root.write('f', 'contents', attributes);
  const { root } = await startMock(
    ({ operation }) => (operation === 'CopyObject' ? refusal(501, 'NotImplemented') : undefined),
    bucket.url,
  );
  await root.copy('f', 'g');
  expect(await root.stat('g')).toMatchObject({ ...attributes, size: 8 });
});

test('publishes no parts of a source that changed, though Ceph ignores the condition', async () => {
  const bucket = await ceph.bucket();
  await bucket.put('f', 'one');
  const { root } = await startMock(async ({ operation }) => {
    if (operation === 'CopyObject') return refusal(400, 'EntityTooLarge');
    if (operation === 'UploadPartCopy') await bucket.put('f', 'two');
  }, bucket.url);
  await fails(root.move('f', 'g'), 'ECHANGED');
  expect([await bucket.keys(), await bucket.openUploads()]).toEqual([['f'], []]);
});

test.each([
  ['ignores', undefined],
  ['honours', refusal(412, 'PreconditionFailed')],
])('reports a changed source on a store that %s the condition', async (_, reply) => {
  const bucket = await ceph.bucket();
  await bucket.put('f', 'one');
  const { root } = await startMock(
    ({ operation }) => (operation === 'CopyObject' ? bucket.put('f', 'two').then(() => reply) : undefined),
    bucket.url,
  );
  expect((await fails(root.copy('f', 'g'), 'ECHANGED')).message).toContain('the source changed');
});
