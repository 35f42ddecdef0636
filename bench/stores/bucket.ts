import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { type _Object, paginateListObjectsV2, S3 } from '@aws-sdk/client-s3';
import type { S3Server } from 'urlfs/testing';
import { digestOf, type Sample } from '../data.js';
import { inParallel } from '../parallel.js';
import type { Contents } from './store.js';

/** The objects of a bucket, through the plain SDK. */
export function bucketContents({ endpoint, credentials, bucket: Bucket }: S3Server): Contents {
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  const client = new S3({
    endpoint,
    credentials,
    region: 'us-east-1',
    forcePathStyle: true,
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
  });

  async function list(name: string): Promise<_Object[]> {
    const objects: _Object[] = [];
    for await (const page of paginateListObjectsV2({ client }, { Bucket, Prefix: name }))
      objects.push(...(page.Contents ?? []));
    return objects.filter(({ Key }) => Key === name || Key?.startsWith(`${name}/`));
  }

  return {
    put: (name, sample) =>
      inParallel(objectsOf(name, sample), async ({ Key, path }) => {
        await client.putObject({ Bucket, Key, Body: createReadStream(path), ContentLength: (await stat(path)).size });
      }),
    async compare(name, sample) {
      const expected = objectsOf(name, sample);
      const found = (await list(name)).filter(({ Key }) => !Key?.endsWith('/')).length;
      if (found !== expected.length) throw new Error(`${name} has ${found} objects instead of ${expected.length}`);
      await inParallel(expected, async ({ Key, path }) => {
        const { Body } = await client.getObject({ Bucket, Key });
        const source = createReadStream(path, { highWaterMark: sample.files ? undefined : 2 ** 20 });
        const [actual, wanted] = await Promise.all([digestOf(Body as Readable), digestOf(source)]);
        if (actual !== wanted) throw new Error(`${Key} differs from its source`);
      });
    },
    fingerprint: async (name) =>
      (await list(name)).map(({ Key, LastModified }) => `${Key} ${LastModified?.getTime()}\n`).join(''),
    discard: async (name) => inParallel(await list(name), ({ Key }) => client.deleteObject({ Bucket, Key })),
  };
}

function objectsOf(name: string, { path, files }: Sample): { Key: string; path: string }[] {
  return files?.map((file) => ({ Key: `${name}/${file}`, path: join(path, file) })) ?? [{ Key: name, path }];
}
