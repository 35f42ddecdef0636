import type { FileInfo } from '@urlfs/core';
import { withoutUndefined } from '@urlfs/core/internal';
import type { Bucket } from './bucket.js';
import type { Output } from './client/operations.js';
import { decodeMetadata } from './metadata.js';

export function infoOf(reply: Output<'HeadObject'>): FileInfo {
  return withoutUndefined<FileInfo>({
    type: 'file',
    size: reply.ContentLength ?? 0,
    modified: reply.LastModified,
    version: versionOf(reply.ETag),
    contentType: reply.ContentType,
    cacheControl: reply.CacheControl,
    contentDisposition: reply.ContentDisposition,
    contentEncoding: reply.ContentEncoding,
    storageClass: reply.StorageClass,
    metadata: decodeMetadata(reply.Metadata ?? {}),
  });
}

/** An entity tag without its quotes, which stores leave out here and there. */
export function versionOf(tag: string | undefined): string | undefined {
  return tag?.replace(/^(?:W\/)?"(.*)"$/, '$1') || undefined;
}

/** The MD5 that an entity tag may be. That of an object in parts, or a weak one, is none. */
export function md5In(tag: string | undefined): string | undefined {
  return /^"?([0-9a-f]{32})"?$/i.exec(tag ?? '')?.[1]?.toLowerCase();
}

/** Whether the tags of an object and of its parts are MD5s. Of encrypted ones, only AWS's own kind has them. */
export async function hasMD5Tags(bucket: Bucket, reply: Output<'CreateMultipartUpload'>): Promise<boolean> {
  const { ServerSideEncryption: encryption, SSECustomerAlgorithm } = reply;
  if (bucket.settings.checkETags === false || bucket.isDirectoryBucket || SSECustomerAlgorithm) return false;
  return !encryption || (encryption === 'AES256' && !(await bucket.isCustom()));
}
