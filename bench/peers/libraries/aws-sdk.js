import { createReadStream, createWriteStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { paginateListObjectsV2, S3 } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { s3Options } from '../logins.js';

export function connect({ endpoint, tree }) {
  const client = new S3(s3Options(endpoint));
  const Bucket = endpoint.root;
  async function* pages(directory) {
    for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket, Prefix: `${directory}/` })) {
      yield Contents.map(({ Key }) => Key);
    }
  }
  return {
    async upload(path, Key) {
      if (tree) await client.putObject({ Bucket, Key, Body: await readFile(path) });
      else await new Upload({ client, params: { Bucket, Key, Body: createReadStream(path) } }).done();
    },
    download: async (Key, path) => pipeline((await client.getObject({ Bucket, Key })).Body, createWriteStream(path)),
    async list(directory) {
      const keys = [];
      for await (const page of pages(directory)) keys.push(...page);
      return keys;
    },
    async remove(directory) {
      for await (const keys of pages(directory)) {
        await client.deleteObjects({ Bucket, Delete: { Objects: keys.map((Key) => ({ Key })), Quiet: true } });
      }
    },
    close: () => client.destroy(),
  };
}
