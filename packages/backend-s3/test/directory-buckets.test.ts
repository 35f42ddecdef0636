import { createHash } from 'node:crypto';
import { pathsOf } from '#support';
import { expect, test } from 'vitest';
import { listing, type Script, startMock } from './mock.js';

const SESSION = `<CreateSessionResult><Credentials><AccessKeyId>a</AccessKeyId><SecretAccessKey>s</SecretAccessKey>
<SessionToken>t</SessionToken><Expiration>2100-01-01T00:00:00Z</Expiration></Credentials></CreateSessionResult>`;

async function directoryBucket(script: Script) {
  const mock = await startMock((request) =>
    request.operation === 'CreateSession' ? { body: SESSION } : script(request),
  );
  const options = { endpoint: mock.endpoint, forcePathStyle: false };
  return { ...mock, root: mock.files.at('s3://key:secret@fast--use1-az4--x-s3', options) };
}

test('checks an upload to a directory bucket by SHA-256, since it takes no MD5', async () => {
  const { root, all } = await directoryBucket(() => ({ headers: { etag: '"v"' } }));
  await root.write('f', 'contents');
  const { headers } = all('PutObject')[0]!;
  expect(headers['x-amz-content-sha256']).toBe(createHash('sha256').update('contents').digest('hex'));
  expect(headers).not.toHaveProperty('content-md5');
});

test('walks a directory bucket level by level, since it lists in no order', async () => {
  const { root } = await directoryBucket(({ query }) => {
    if (!query.has('delimiter')) return listing(['d/1', 'f', 'd/2']);
    if (query.get('prefix') === 'd/') return listing(['d/2', 'd/1']);
    return listing(['f'], '<CommonPrefixes><Prefix>d/</Prefix></CommonPrefixes>');
  });
  expect(await pathsOf(root.walk())).toEqual(['d/', 'd/1', 'd/2', 'f']);
});
