import type { IncomingMessage } from 'node:http';
import { type Call, type Reader, type ReadRequest, StorageError } from '@urlfs/core';
import { longBody, rangeHeader, waitingChunks } from '@urlfs/core/internal';
import type { Bucket } from './bucket.js';
import { chunksOf } from './download.js';
import { refusalOf } from './errors.js';
import { hasMD5Tags, infoOf, md5In } from './info.js';
import { keyOf } from './paths.js';

export async function openReader(bucket: Bucket, path: string, range: ReadRequest, call: Call): Promise<Reader> {
  if (path.endsWith('/')) throw new StorageError('ENOENT');
  const key = keyOf(path);
  const reply = await bucket
    .send('GetObject', { Key: key, Range: rangeHeader(range) }, call)
    .catch((error: unknown) => {
      if (refusalOf(error)?.status !== 416) throw error;
    });
  // The range starts past the end.
  if (!reply) return { info: infoOf(await bucket.send('HeadObject', { Key: key }, call)), chunks: [] };

  const body = reply.Body as IncomingMessage;
  const [, start = 0, total = reply.ContentLength] = /^bytes (\d+)-\d+\/(\d+)$/.exec(reply.ContentRange ?? '') ?? [];
  const size = total === undefined ? undefined : Number(total);
  if (size !== 0 && (Number(start) !== range.offset || (reply.ContentLength ?? 0) > (range.length ?? Infinity))) {
    body.destroy();
    throw new StorageError('EIO', 'the store answered with other bytes than the range that was asked for');
  }
  // Some stores decode what has a content encoding as they send it.
  const value = !reply.ContentEncoding && (await hasMD5Tags(bucket, reply)) ? md5In(reply.ETag) : undefined;
  const advice = "if this store's entity tags are no MD5s, set checkETags=false";
  const info = { ...infoOf(reply), size };
  const checksum: Reader['checksum'] = value === undefined ? undefined : { algorithm: 'md5', value, advice };
  // A small object often arrives with its headers. Taking all of it ends the reply.
  if (body.complete && !body.destroyed && body.readableLength > 0)
    return { info, checksum, chunks: waitingChunks(body) };
  const chunks = (range.borrows && longBody(body)) || chunksOf(body, range.borrows ?? false);
  return { info, checksum, chunks, close: () => void body.destroy() };
}
