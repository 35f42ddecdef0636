import type { Call, FileInfo } from '@urlfs/core';
import type { Bucket } from './bucket.js';
import type { Deadline } from './client/transport.js';
import { codeOf, refusalOf } from './errors.js';
import { infoOf } from './info.js';
import { firstKeys } from './lister.js';
import { fits, keyOf, prefixOf } from './paths.js';

export async function stat(bucket: Bucket, path: string, call: Call): Promise<FileInfo | undefined> {
  if (path.endsWith('/')) return statDirectory(bucket, keyOf(path), call);
  const key = keyOf(path);
  let refusal: Error | undefined;
  try {
    const file = await statObject(bucket, key, call);
    if (file) return file;
  } catch (error) {
    if (![400, 403].includes(refusalOf(error)?.status ?? 0)) throw error;
    refusal = error as Error;
  }
  // A listing also names the cause, which the reply to a HEAD cannot: a missing bucket, or a wrong key.
  const directory = fits(`${key}/`) ? await statDirectory(bucket, prefixOf(path), call) : undefined;
  if (refusal && !directory) throw refusal;
  return directory;
}

/** Gives `undefined` for a missing bucket too. */
export async function statObject(bucket: Bucket, key: string, call: Deadline): Promise<FileInfo | undefined> {
  try {
    return infoOf(await bucket.send('HeadObject', { Key: key }, call));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

async function statDirectory(bucket: Bucket, prefix: string, call: Call): Promise<FileInfo | undefined> {
  const keys = await firstKeys(bucket, prefix, 1, call);
  return keys.length > 0 || prefix === '' ? { type: 'directory', size: 0 } : undefined;
}
