import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileManager } from '@urlfs/core';
import { collect, exposed, fails, scratch } from '#support';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { listing, refusal, startMock } from './mock.js';
import { manager, useCeph } from './support.js';

const ceph = useCeph();
afterEach(() => void vi.unstubAllEnvs());

const everyCall = (root: FileManager) => [
  () => root.exists('f'),
  () => root.stat(''),
  () => root.read('f'),
  () => root.write('f', 'x'),
  () => root.mkdir('d'),
  () => root.remove('f', { force: true }),
  () => collect(root.list()),
];

function configure(text: string): void {
  const file = join(scratch(), 'config');
  writeFileSync(file, text);
  vi.stubEnv('AWS_CONFIG_FILE', file);
}

/** Checks without a request that an endpoint was found, so that a fault cannot send the test to AWS. */
async function expectCustom(root: FileManager): Promise<FileManager> {
  expect(await root.capabilities()).toMatchObject({ createOnly: 'best-effort', ifMatch: 'best-effort' });
  return root;
}

describe('refusals', () => {
  test.each([
    ['a wrong secret', () => `${ceph.server.credentials.accessKeyId}:wrong-secret`, 'SignatureDoesNotMatch'],
    ['an unknown key', () => 'UNKNOWN:wrong-secret', 'InvalidAccessKeyId'],
  ])('%s is EAUTH from every call, and the secret shows nowhere', async (_, login, cause) => {
    const root = manager().at(`s3://${login()}@bucket/?endpoint=${ceph.server.endpoint}`);
    for (const call of everyCall(root)) {
      const error = await fails(call(), 'EAUTH');
      expect(error.message).toContain(cause);
      expect(exposed(error)).not.toContain('wrong-secret');
    }
  });

  test('a missing bucket is named by every call', async () => {
    const root = manager().at(ceph.server.url.replace('@bucket', '@missing'));
    for (const call of everyCall(root)) {
      expect((await fails(call(), 'ENOENT')).message).toContain('the bucket "missing" does not exist');
    }
  });

  test('two accounts work side by side, and neither reaches the bucket of the other', async () => {
    const { files, root: mine, url } = await ceph.bucket();
    const account = await ceph.server.createAccount();
    const theirs = files.at(await account.createBucket('theirs'));
    await mine.write('f', 'contents');
    await files.move(mine.locate('f'), theirs.locate('f'));
    expect([await theirs.readText('f'), await mine.exists('f')]).toEqual(['contents', false]);
    for (const call of everyCall(files.at(url, { credentials: account.credentials }))) await fails(call(), 'EACCES');
  });

  test('secrets show nowhere, even when the store repeats them', async () => {
    const credentials = { accessKeyId: 'key', secretAccessKey: 'the-secret', sessionToken: 'the-token' };
    const body = '<Error><Code>InvalidToken</Code><Message>the-token the-secret</Message></Error>';
    const { files, root, endpoint, seen } = await startMock(() => ({ status: 400, body }), undefined, { credentials });
    const byURL = files.at(`s3://key:the-secret@bucket/?endpoint=${endpoint}&sessionToken=the-token`);
    for (const opened of [root, byURL]) {
      const error = await fails(opened.stat('f'), 'EAUTH');
      expect([error, opened, opened.locate('f')].map(exposed).join()).not.toMatch(/the-secret|the-token/);
    }
    expect(new Set(seen.map(({ headers }) => headers['x-amz-security-token']))).toEqual(new Set(['the-token']));
  });

  test('a directory is found by an account that may see only below it', async () => {
    const { root } = await startMock(({ query }) => {
      if (!query.get('prefix')?.startsWith('home/')) return refusal(403, 'AccessDenied');
      return listing(query.get('prefix') === 'home/' ? ['home/f'] : []);
    });
    expect((await root.stat('home')).type).toBe('directory');
    await fails(root.exists('home/denied'), 'EACCES');
  });
});

describe('credentials', () => {
  test('come from a function, which is asked again when they expire', async () => {
    const { Bucket } = await ceph.bucket();
    const { endpoint, credentials: keys } = ceph.server;
    let lifetime = 0;
    const credentials = vi.fn(async () => ({ ...keys, expiration: new Date(Date.now() + lifetime) }));
    const root = manager().at(`s3://${Bucket}`, { endpoint, credentials });
    await root.write('f', 'x');
    lifetime = 3_600_000;
    credentials.mockClear();
    for (let i = 0; i < 3; i++) await root.read('f');
    expect(credentials).toHaveBeenCalledTimes(1);
  });

  test('that cannot be had are EAUTH', async () => {
    const { files, endpoint, seen } = await startMock(() => undefined);
    const credentials = () => Promise.reject(new Error('the vault is sealed'));
    expect((await fails(files.at('s3://bucket', { endpoint, credentials }).read('f'), 'EAUTH')).cause).toMatchObject({
      message: 'the vault is sealed',
    });
    expect((await fails(files.at('s3://bucket', { endpoint }).read('f'), 'EAUTH')).message).toContain(
      'AWS_ACCESS_KEY_ID',
    );
    expect((await fails(files.at('s3://key@bucket', { endpoint }).read('f'), 'EAUTH')).message).toContain(
      'lacks the secret',
    );
    expect(seen).toEqual([]);
  });

  test.each(['AWS_ENDPOINT_URL', 'AWS_ENDPOINT_URL_S3'])('come from the environment, with %s', async (variable) => {
    const { Bucket, keys } = await ceph.bucket();
    vi.stubEnv('AWS_ACCESS_KEY_ID', ceph.server.credentials.accessKeyId);
    vi.stubEnv('AWS_SECRET_ACCESS_KEY', ceph.server.credentials.secretAccessKey);
    vi.stubEnv(variable, ceph.server.endpoint);
    await (await expectCustom(manager().at(`s3://${Bucket}/prefix`))).write('f', 'x');
    expect(await keys()).toEqual(['prefix/f']);
  });

  test('come from the profile that is named, as do its endpoint and its region', async () => {
    const [usual, other, serviced] = [
      await startMock(() => ({})),
      await startMock(() => ({})),
      await startMock(() => ({})),
    ];
    const keys = (id: string) => `aws_access_key_id = ${id}\naws_secret_access_key = secret`;
    configure(`
[default]\n${keys('usual')}\nendpoint_url = ${usual.endpoint}
[profile other]\n${keys('other')}\nendpoint_url = ${other.endpoint}\nregion = eu-west-3
[profile serviced]\n${keys('serviced')}\nendpoint_url = ${other.endpoint}\nservices = own
[services own]\ns3 =\n  endpoint_url = ${serviced.endpoint}
`);
    for (const query of ['', '?profile=other', '?profile=serviced']) {
      await (await expectCustom(manager().at(`s3://bucket/${query}`))).stat('f');
    }
    const signers = [usual, other, serviced].map(({ seen }) =>
      seen.map(({ headers }) => /Credential=(\w+)\/\d+\/([\w-]+)/.exec(headers.authorization!)?.slice(1).join(' ')),
    );
    expect(signers).toEqual([['usual us-east-1'], ['other eu-west-3'], ['serviced us-east-1']]);
    expect((await fails(manager().at('s3://bucket/?profile=typo').capabilities(), 'EINVAL')).message).toContain(
      '"typo"',
    );
  });
});

describe('settings', () => {
  test('promise conditions on AWS alone', async () => {
    const promised = { createOnly: 'guaranteed', ifMatch: 'guaranteed', atomicWrite: 'guaranteed' };
    expect(await manager().at('s3://key:secret@bucket').capabilities()).toMatchObject(promised);
    vi.stubEnv('AWS_ENDPOINT_URL', ceph.server.endpoint);
    await expectCustom(manager().at('s3://key:secret@bucket'));
    vi.stubEnv('AWS_IGNORE_CONFIGURED_ENDPOINT_URLS', 'true');
    expect(await manager().at('s3://key:secret@bucket').capabilities()).toMatchObject(promised);
  });

  test.each([
    ['s3:///key', {}, 'name of a bucket'],
    ['s3://key:hidden-secret@localhost:9000/bucket', {}, '?endpoint='],
    ['s3://bucket/?endpoint=localhost:9000', {}, 'endpoint must be a URL'],
    ['s3://bucket/?endpoint=http://key:hidden-secret@localhost', {}, 'without credentials'],
    ['s3://bucket/?region=a.b/c', {}, 'region must be'],
    ['s3://bucket/?connections=0', {}, 'connections must be'],
    ['s3://bucket/?cacheControl=a%0D%0Ab', {}, 'printable'],
    ['s3://bucket/?kmsKeyId=k&serverSideEncryption=AES256', {}, 'aws:kms'],
    ['s3://bucket/?sessionToken=hidden-secret', {}, 'needs the keys'],
    ['s3://bucket/', { credentials: { accessKeyId: 'key', secretAccessKey: 'hidden-secret\n' } }, 'line breaks'],
    ['s3://bucket/', { credentials: 'hidden-secret' as never }, 'accessKeyId'],
  ])('refuse %s %j', async (url, options, advice) => {
    const error = await fails((async () => manager().at(url, options))(), 'EINVAL');
    expect(error.message).toContain(advice);
    expect(exposed(error)).not.toContain('hidden-secret');
  });
});

describe('regions', () => {
  const regionOf = (authorization = '') => authorization.split('/')[2];

  test.each([301, 307, 400])('follows a %i to the region of the bucket, and stays there', async (status) => {
    for (const first of ['stat', 'write'] as const) {
      const { root, seen } = await startMock(({ headers }) =>
        regionOf(headers.authorization) === 'eu-west-3'
          ? { headers: { etag: '"v"' } }
          : refusal(status, 'PermanentRedirect', { 'x-amz-bucket-region': 'eu-west-3' }),
      );
      expect((await (first === 'stat' ? root.stat('f') : root.write('f', 'x'))).version).toBe('v');
      await root.write('f', 'x');
      expect(seen.map(({ headers }) => regionOf(headers.authorization))).toEqual([
        'us-east-1',
        'eu-west-3',
        'eu-west-3',
      ]);
    }
  });

  test('names the region when following it does not help', async () => {
    const { root } = await startMock(() => refusal(301, 'PermanentRedirect', { 'x-amz-bucket-region': 'eu-west-3' }));
    for (const call of everyCall(root)) expect((await fails(call(), 'EIO')).message).toContain('eu-west-3');
  });
});

test("signs by the store's clock once that has turned out to differ", async () => {
  const ahead = (): Date => new Date(Date.now() + 3_600_000);
  const { root, seen } = await startMock(({ headers }) => {
    const stamp = String(headers['x-amz-date']).replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:');
    if (Math.abs(Date.parse(stamp) - Number(ahead())) < 900_000) return { headers: { etag: '"v"' } };
    return refusal(403, 'RequestTimeTooSkewed', { date: ahead().toUTCString() });
  });
  for (const name of ['a', 'b']) await root.write(name, 'x');
  expect(seen.map(({ key }) => key)).toEqual(['a', 'a', 'b']);
});

test('a credentials function is asked again once its keys have been refused as expired', async () => {
  let asked = 0;
  const credentials = () => ({ accessKeyId: `key${++asked}`, secretAccessKey: 'secret' });
  const { root } = await startMock(
    ({ headers }) => (headers.authorization.includes('key1') ? refusal(400, 'ExpiredToken') : { body: 'x' }),
    undefined,
    { credentials },
  );
  await fails(root.read('f'), 'EAUTH');
  expect(await root.readText('f')).toBe('x');
});

test('an error whose XML is malformed keeps its meaning', async () => {
  const { root } = await startMock(() => ({
    status: 404,
    body: '<Error><Code>NoSuchBucket</Code><Resource>/b?a&b</Resource></Error>',
  }));
  expect((await fails(root.read('f'), 'ENOENT')).message).toContain('bucket "bucket" does not exist');
});
