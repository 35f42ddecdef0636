import type { IncomingMessage } from 'node:http';
import { type Call, type Range, type Reader, StorageError } from '@urlfs/core';
import { infoOf } from './attributes.js';
import type { Bucket } from './connection.js';
import { refusalOf } from './errors.js';
import { keyOf } from './keys.js';

export async function openReader(bucket: Bucket, path: string, range: Range, call: Call): Promise<Reader> {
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
  return { info: { ...infoOf(reply), size }, chunks: body, close: () => void body.destroy() };
}

function rangeHeader({ offset, length }: Range): string | undefined {
  if (length !== undefined) return `bytes=${offset}-${offset + length - 1}`;
  return offset > 0 ? `bytes=${offset}-` : undefined;
}
