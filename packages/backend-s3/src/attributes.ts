import { posix } from 'node:path';
import type { ContentAttributes, FileInfo } from '@urlfs/core';
import type { Input, Output } from './connection.js';
import { decodeMetadata, encodeMetadata } from './metadata.js';
import type { Settings } from './options.js';

/** All that a new object gets beside its bytes. */
export type Headers = Omit<Input<'CreateMultipartUpload'>, 'Key'>;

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

export async function headersForWrite(key: string, content: ContentAttributes, settings: Settings): Promise<Headers> {
  return {
    ...placement(settings, content.storageClass),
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
  const { lookup } = await import('mime-types');
  return lookup(posix.extname(key)) || 'application/octet-stream';
}
