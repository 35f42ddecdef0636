import { posix } from 'node:path';
import type { ContentAttributes, FileInfo } from '@urlfs/core';
import type { Bucket, Input, Output } from './connection.js';
import { isOurs } from './keys.js';
import { decodeMetadata, encodeMetadata } from './metadata.js';
import type { Settings } from './options.js';

/** All that a new object gets beside its bytes. */
export type Headers = Omit<Input<'CreateMultipartUpload'>, 'Key'>;

/** An `import()` costs as much as signing a request, also when the module is loaded. */
let mime: Promise<typeof import('mime')> | undefined;

export function infoOf(reply: Output<'HeadObject'>): FileInfo {
  const info: FileInfo = {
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
  };
  return Object.fromEntries(Object.entries(info).filter(([, value]) => value !== undefined)) as FileInfo;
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

export async function headersForWrite(key: string, content: ContentAttributes, settings: Settings): Promise<Headers> {
  return {
    ...placement(settings, content.storageClass),
    // A file of core's own is short-lived, and could not be read back from an archive.
    ...(isOurs(key) && { StorageClass: undefined }),
    ContentType: content.contentType ?? (await contentTypeOf(key)),
    CacheControl: content.cacheControl ?? settings.cacheControl,
    ContentDisposition: content.contentDisposition,
    ContentEncoding: content.contentEncoding,
    Metadata: content.metadata && encodeMetadata(content.metadata),
  };
}

/** The headers that a copy in one request would keep. */
export function headersForCopy(source: Output<'HeadObject'>, settings: Settings): Headers {
  const { ContentType, CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, Metadata } = source;
  const kept = { ContentType, CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, Metadata };
  return { ...placement(settings), ...kept, Expires: source.Expires };
}

/** How the store is to keep an object. */
export function placement(settings: Settings, storageClass = settings.storageClass): Headers {
  return {
    StorageClass: storageClass as Headers['StorageClass'],
    ServerSideEncryption: settings.serverSideEncryption as Headers['ServerSideEncryption'],
    SSEKMSKeyId: settings.kmsKeyId,
  };
}

async function contentTypeOf(key: string): Promise<string> {
  const extension = posix.extname(key);
  const type = extension && (await (mime ??= import('mime'))).default.getType(extension);
  return type || 'application/octet-stream';
}
