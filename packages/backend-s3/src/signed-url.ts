import { type Call, type SignRequest, StorageError } from '@urlfs/core';
import type { Bucket } from './bucket.js';
import { placement } from './headers.js';
import { keyOf } from './paths.js';

const WEEK = 7 * 24 * 60 * 60;

export function signedURL(bucket: Bucket, path: string, request: SignRequest, call: Call): Promise<string> {
  const { method, expiresInSeconds, contentType, contentDisposition } = request;
  if (expiresInSeconds > WEEK) throw new StorageError('EINVAL', `expiresInSeconds can be at most ${WEEK}, a week`);
  const Key = keyOf(path);
  if (method === 'PUT') {
    const upload = { ...placement(bucket.settings), Key, ContentType: contentType };
    return bucket.presign('PutObject', upload, expiresInSeconds, call);
  }
  const download = { Key, ResponseContentType: contentType, ResponseContentDisposition: contentDisposition };
  return bucket.presign('GetObject', download, expiresInSeconds, call);
}
