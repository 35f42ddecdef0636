import { localBackend } from '@urlfs/backend-local';
import { MiB, noise, scratch } from '#support';
import { expect, test } from 'vitest';
import { startMock } from './mock.js';
import { useCeph } from './support.js';

const ceph = useCeph();

async function counting() {
  const { root, files, seen } = await startMock(() => undefined, (await ceph.bucket()).url);
  files.register(localBackend());
  async function requestsOf(call: () => Promise<unknown>): Promise<Record<string, number>> {
    seen.length = 0;
    await call();
    const counts: Record<string, number> = {};
    for (const { operation } of seen) counts[operation] = (counts[operation] ?? 0) + 1;
    return counts;
  }
  return { root, files, requestsOf };
}

test('a small write, a read and a stat take one request each', async () => {
  const { root, requestsOf } = await counting();
  expect(await requestsOf(() => root.write('a/b/f', 'contents'))).toEqual({ PutObject: 1 });
  expect(await requestsOf(() => root.read('a/b/f'))).toEqual({ GetObject: 1 });
  expect(await requestsOf(() => root.read('a/b/f', { offset: 2, length: 2 }))).toEqual({ GetObject: 1 });
  expect(await requestsOf(() => root.stat('a/b/f'))).toEqual({ HeadObject: 1 });
});

test('a directory, or a missing path, takes a listing more', async () => {
  const { root, requestsOf } = await counting();
  await root.write('d/f', 'contents');
  for (const path of ['d', 'missing']) {
    expect(await requestsOf(() => root.exists(path))).toEqual({ HeadObject: 1, ListObjectsV2: 1 });
  }
});

test('a large write takes four requests beside its parts', async () => {
  const { root, requestsOf } = await counting();
  expect(await requestsOf(() => root.write('f', noise(6 * MiB)))).toEqual({
    CreateMultipartUpload: 1,
    Mark: 1,
    UploadPart: 2,
    CompleteMultipartUpload: 1,
    Unmark: 1,
  });
});

test('a tree takes one request for each file, and none for a directory', async () => {
  const { root, files, requestsOf } = await counting();
  const local = files.at(scratch());
  for (let i = 0; i < 24; i++) await local.write(`tree/${i % 4}/${i % 3}/${i}`, `file ${i}`);
  const [here, there] = [local.locate('tree'), root.locate('tree')];
  const look = { HeadObject: 1, ListObjectsV2: 1 };
  const listing = { HeadObject: 1, ListObjectsV2: 2 };
  expect(await requestsOf(() => files.copy(here, there))).toEqual({ ...look, PutObject: 24 });
  expect(await requestsOf(() => files.copy(there, local.locate('back')))).toEqual({ ...listing, GetObject: 24 });
  expect(await requestsOf(() => files.sync(here, there))).toEqual({ ListObjectsV2: 2 });
  expect(await requestsOf(() => root.remove('tree', { recursive: true }))).toEqual({ ...listing, DeleteObjects: 1 });
});
