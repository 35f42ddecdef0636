// Our client against the SDK. The transport is replaced, so that no request leaves the process.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { Endpoint } from '@urlfs/core';
import { scratch } from '#support';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Client } from '../src/client/client.js';
import type { Input, Operations } from '../src/client/operations.js';
import { Payload } from '../src/client/payload.js';
import { Sdk } from '../src/client/sdk.js';
import { Signer } from '../src/client/signature.js';
import { findSite } from '../src/client/site.js';
import { type Message, Transport } from '../src/client/transport.js';
import { parseXML } from '../src/client/xml.js';
import { refusalOf } from '../src/errors.js';
import { type S3Options, settingsOf } from '../src/options.js';
import './support.js';

type Request = { [Name in keyof Operations]: [Name, Input<Name>] }[keyof Operations];

const NOW = new Date('2026-03-04T05:06:07Z');
const KEYS = { accessKeyId: 'key', secretAccessKey: 'se/cret+', sessionToken: 'to/ken=' };
const Key = "d/../a  b+%41?#&=!'()*~é合😀\n//x";
const UploadId = '2~a+b/c=';
const Body = new Payload([Buffer.from('abc')], { 'content-length': '3', 'content-md5': 'kAFQmDzST7DWlj99KOF/cg==' })
  .asBody;
const ATTRIBUTES = {
  CacheControl: 'no-store',
  ContentDisposition: 'attachment;  filename="合.txt"',
  ContentEncoding: 'gzip',
  ContentLanguage: 'de',
  ContentType: 'text/plain',
  Expires: NOW,
  Metadata: { Owner: 'a  b', 'a-b.c': '', a_b: 'x' },
  ServerSideEncryption: 'aws:kms',
  SSEKMSKeyId: 'alias/k',
  StorageClass: 'GLACIER',
} as const;
const SOURCE = { CopySource: 'other/a%20b', CopySourceIfMatch: '"v"' };

const sent: Message[] = [];
let reply: { status?: number; headers?: Record<string, string>; body?: string };

beforeEach(() => {
  vi.useFakeTimers({ now: NOW, toFake: ['Date'] });
  sent.length = 0;
  reply = { body: '<Result/>' };
  vi.spyOn(Transport.prototype, 'send').mockImplementation(async (message) => {
    sent.push(message);
    const { status = 200, headers = {}, body = '' } = reply;
    return { statusCode: status, headers: { ...headers }, body: Readable.from([Buffer.from(body)]) };
  });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

async function both(options: S3Options = {}, host = 'bucket') {
  const settings = settingsOf({ host, settings: { credentials: KEYS, ...options } } as unknown as Endpoint);
  const site = await findSite(settings);
  return [new Client(settings, site, undefined), new Sdk(settings, site, () => site.region, undefined)] as const;
}

/** Without what only names the SDK, and so without the signature, which covers that. */
function essence({ origin, method, path, search, headers, blocks }: Message) {
  const { authorization = '', ...rest } = headers;
  return {
    request: `${method} ${origin.protocol}//${origin.hostname}:${origin.port ?? ''}${path}`,
    query: search.split('&').filter((pair) => !/^$|^x-id=/.test(pair)),
    headers: Object.fromEntries(Object.entries(rest).filter(([name]) => !/^amz-sdk-|user-agent$/.test(name))),
    signer: /Credential=[^,]*/.exec(authorization)?.[0],
    body: Buffer.concat(blocks).toString(),
  };
}

async function expectSameRequest([name, input]: Request, options?: S3Options, bucket?: string): Promise<void> {
  for (const client of await both(options, bucket)) await client.send(name, input, {});
  const [ours, theirs] = sent.splice(0) as [Message, Message];
  expect(essence(ours)).toEqual(essence(theirs));
}

describe('requests', () => {
  test.for<Request>([
    ['AbortMultipartUpload', { Key, UploadId }],
    [
      'CompleteMultipartUpload',
      { Key, UploadId, IfNoneMatch: '*', MultipartUpload: { Parts: [{ ETag: '"a"', PartNumber: 1 }] } },
    ],
    ['CopyObject', { Key, ...SOURCE, StorageClass: 'GLACIER', IfMatch: '"w"' }],
    ['CreateMultipartUpload', { Key, ...ATTRIBUTES }],
    ['DeleteObject', { Key }],
    ['DeleteObjects', { Delete: { Quiet: true, Objects: [{ Key: 'a<&>"\'合' }, { Key: 'b' }] } }],
    ['GetObject', { Key, Range: 'bytes=1-2' }],
    ['HeadObject', { Key }],
    ['ListMultipartUploads', { Prefix: Key, KeyMarker: Key, UploadIdMarker: UploadId, EncodingType: 'url' }],
    ['ListObjectsV2', { Prefix: '', Delimiter: '/', MaxKeys: 1, ContinuationToken: UploadId, EncodingType: 'url' }],
    ['ListParts', { Key, UploadId, PartNumberMarker: '7' }],
    ['PutObject', { Key, Body, ...ATTRIBUTES, IfMatch: 'v' }],
    ['PutObject', { Key: 'd/', ContentLength: 0 }],
    ['UploadPart', { Key, UploadId, PartNumber: 2, Body }],
    ['UploadPartCopy', { Key, UploadId, PartNumber: 2, ...SOURCE, CopySourceRange: 'bytes=0-9' }],
  ])('%s is that of the SDK, and is signed as by the SDK', async (request) => {
    await expectSameRequest(request, { endpoint: 'http://127.0.0.1:9' });
    // There the SDK guards a batch by a CRC-32, and we by an MD5.
    if (request[0] !== 'DeleteObjects') await expectSameRequest(request);

    await (await both())[1].send(request[0], request[1], {});
    const { authorization, ...headers } = sent[0]!.headers;
    const again = { ...sent[0]!, headers };
    new Signer().sign(again, KEYS, 'us-east-1', NOW);
    expect(again.headers.authorization).toBe(authorization);
  });

  const BUCKETS = ['bucket', 'with.dots', 'Upper_case', 'ab', '1.2.3.4', 'b'.repeat(64)];
  async function expectSameHosts(options: S3Options): Promise<void> {
    for (const bucket of BUCKETS) {
      for (const forcePathStyle of [undefined, true, false]) {
        await expectSameRequest(['ListObjectsV2', {}], { ...options, forcePathStyle }, bucket);
      }
    }
  }

  test.for([
    'us-east-1',
    'eu-west-3',
    'us-gov-west-1',
    'cn-north-1',
    'eusc-de-east-1',
    'us-iso-east-1',
    'aws-global',
    'fips-us-west-2',
  ])('go where the SDK sends them in %s', (region) => expectSameHosts({ region }));

  test.for(['https://store.example', 'http://1store.example:81/', 'https://store.example/a'])(
    'go where the SDK sends them on %s',
    (endpoint) => expectSameHosts({ endpoint, region: 'auto' }),
  );

  test.for(['http://127.0.0.1:9/base/', 'http://[::1]:9'])('name the bucket in the path on %s', (endpoint) =>
    expectSameRequest(['HeadObject', { Key }], { endpoint, forcePathStyle: false }),
  );

  test.for([
    ['AWS_USE_FIPS_ENDPOINT', 'bucket.s3-fips.us-east-1.amazonaws.com'],
    ['AWS_USE_DUALSTACK_ENDPOINT', 'bucket.s3.dualstack.us-east-1.amazonaws.com'],
  ] as const)('obey %s', async ([name, host]) => {
    vi.stubEnv(name, 'true');
    await (await both())[0].send('HeadObject', { Key }, {});
    expect(sent.pop()?.headers.host).toBe(host);
  });

  test('carry the trace of a Lambda function', async () => {
    vi.stubEnv('AWS_LAMBDA_FUNCTION_NAME', 'f');
    vi.stubEnv('_X_AMZN_TRACE_ID', 'Root=1');
    await (await both())[0].send('HeadObject', { Key }, {});
    expect(sent[0]?.headers['x-amzn-trace-id']).toBe('Root=1');
  });
});

describe('written credentials', () => {
  const keys = (id: string) => `aws_access_key_id=${id} # why\r\n aws_secret_access_key = s;${id}\n`;
  const inEnvironment = { AWS_ACCESS_KEY_ID: 'env', AWS_SECRET_ACCESS_KEY: 's', AWS_SESSION_TOKEN: 't' };
  const config = `[default]\n${keys('config')}[profile "quoted"] ; why\n${keys('quoted')}aws_session_token = t=\ns3 =\n  aws_access_key_id = nested\n[profile both]\n${keys('loses')}[bare]\n${keys('ignored')}`;
  const credentials = `[both]\n${keys('wins')}[bare]\n${keys('bare')}`;

  function configure(env: Record<string, string>, files = { config, credentials }): void {
    const directory = scratch();
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
    vi.stubEnv('AWS_CONFIG_FILE', join(directory, 'config'));
    vi.stubEnv('AWS_SHARED_CREDENTIALS_FILE', join(directory, 'credentials'));
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  }

  test.for<[string, Record<string, string>, string?]>([
    ['config', {}],
    ['env', inEnvironment],
    ['quoted', { ...inEnvironment, AWS_PROFILE: 'quoted' }],
    ['wins', inEnvironment, 'both'],
    ['bare', { AWS_PROFILE: 'both' }, 'bare'],
  ])('are those that the chain finds: %s', async ([id, env, profile]) => {
    configure(env);
    const { keys } = await findSite(settingsOf({ host: 'b', settings: { profile } } as unknown as Endpoint));
    const [, sdk] = await both({ credentials: undefined, profile });
    const { accessKeyId, secretAccessKey, sessionToken } = await sdk.credentials();
    expect(keys).toEqual({ accessKeyId, secretAccessKey, sessionToken });
    expect(accessKeyId).toBe(id);
  });

  test('give way to a role, which the SDK assumes', async () => {
    const role = 'role_arn = arn:aws:iam::1:role/r\nsource_profile = bare';
    configure({}, { config: `[default]\n${keys('own')}${role}`, credentials });
    reply.body = `<AssumeRoleResponse><AssumeRoleResult><Credentials><AccessKeyId>role</AccessKeyId><SecretAccessKey>s</SecretAccessKey>
      <SessionToken>t</SessionToken><Expiration>2100-01-01T00:00:00Z</Expiration></Credentials></AssumeRoleResult></AssumeRoleResponse>`;
    const [client] = await both({ credentials: undefined });
    for (let i = 0; i < 2; i++) await client.send('DeleteObject', { Key }, {});
    expect(sent.map(({ headers }) => /Credential=(\w+)/.exec(headers.authorization!)?.[1])).toEqual([
      'bare',
      'role',
      'role',
    ]);
  });
});

describe('replies', () => {
  const TIME = '2026-01-02T03:04:05.678Z';
  const headers = {
    'content-length': '5',
    'content-type': 'text/plain',
    etag: '"v"',
    expires: NOW.toUTCString(),
    'last-modified': NOW.toUTCString(),
    'x-amz-meta-a-b': 'c',
    'x-amz-server-side-encryption': 'AES256',
    'x-amz-storage-class': 'GLACIER',
  };

  test.for<[keyof Operations, typeof reply]>([
    ['HeadObject', { headers }],
    ['HeadObject', { headers: { expires: '0', etag: 'v' } }],
    [
      'CopyObject',
      { body: `\n <CopyObjectResult><ETag>&#34;v&#x22;</ETag><LastModified>${TIME}</LastModified></CopyObjectResult>` },
    ],
    [
      'ListObjectsV2',
      {
        body: `<?xml version="1.0"?>\n<ListBucketResult xmlns="a>b"><!-- <Name> --><Name>b</Name><Prefix/><IsTruncated>true</IsTruncated>
          <Contents><Key> a&amp;lt;合 </Key><Size>7</Size><LastModified>${TIME}</LastModified></Contents><CommonPrefixes><Prefix>007</Prefix></CommonPrefixes>
          <Contents><Key><![CDATA[<&amp;>]]></Key><Owner><ID>1</ID></Owner></Contents></ListBucketResult>`,
      },
    ],
    [
      'ListParts',
      { body: '<R><NextPartNumberMarker>2</NextPartNumberMarker><Part><PartNumber>2</PartNumber></Part></R>' },
    ],
    ['ListMultipartUploads', { body: `<R><Upload><Key>k</Key><Initiated>${TIME}</Initiated></Upload></R>` }],
    ['DeleteObjects', { body: '<R><Error><Key>k</Key><Code>AccessDenied</Code></Error></R>' }],
  ])('to %s are read as by the SDK (%#)', async ([name, given]) => {
    reply = given;
    const input = {
      Key,
      UploadId,
      ...(name === 'CopyObject' && SOURCE),
      ...(name === 'DeleteObjects' && { Delete: { Objects: [] } }),
    };
    const [client, sdk] = await both();
    const ours = { Metadata: {}, ...(await client.send(name, input, {})) };
    const theirs = { Metadata: {}, ...(await sdk.send(name, input, {})) };
    expect(ours).toEqual({ ...theirs, $metadata: undefined, ExpiresString: undefined });
  });

  test.for<typeof reply>([
    { status: 404 },
    { status: 502, body: '<html><hr>Bad gateway</html>' },
    {
      status: 503,
      headers: { 'retry-after': '2' },
      body: '<Error><Code>SlowDown</Code><Message>Wait</Message></Error>',
    },
    { status: 400, body: '<Error><Code>AuthorizationHeaderMalformed</Code><Region>eu-west-3</Region></Error>' },
    { status: 200, body: '  <Error><Code>InternalError</Code></Error>' },
    { status: 200 },
  ])('that refuse are read as by the SDK: %j', async (given) => {
    reply = given;
    const refusals = (await both()).map((client) => client.send('CopyObject', { Key, ...SOURCE }, {}).catch(refusalOf));
    const [ours, theirs] = await Promise.all(refusals);
    expect(ours).toEqual({ ...theirs, clockCorrected: false });
  });

  test.for([
    '<a><b></b>',
    '<a></b>',
    '<a/><a/>',
    '<a/>text',
    '<a><b</a>',
    '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>',
    '<a>'.repeat(33) + '</a>'.repeat(33),
  ])('are not taken for XML: %s', (text) => {
    expect(parseXML(text)).toBeUndefined();
  });
});
