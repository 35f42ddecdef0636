import { posix } from 'node:path';
import type { ContentAttributes } from '@urlfs/core';
import { isTemporary } from '@urlfs/core/internal';
import type { Input, Output } from './client/operations.js';
import { encodeMetadata } from './metadata.js';
import type { Settings } from './options.js';

/** All that a new object gets beside its bytes. */
export type Headers = Omit<Input<'CreateMultipartUpload'>, 'Key'>;

/** An `import()` costs as much as signing a request, also when the module is loaded. */
let mime: Promise<typeof import('mime')> | undefined;

export async function headersForWrite(key: string, content: ContentAttributes, settings: Settings): Promise<Headers> {
  return {
    ...placement(settings, content.storageClass),
    // A file of core's own is short-lived, and could not be read back from an archive.
    ...(isTemporary(key) && { StorageClass: undefined }),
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
