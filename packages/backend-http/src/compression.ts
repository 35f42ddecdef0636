import { pipeline, type Transform } from 'node:stream';
import { StorageError } from '@urlfs/core';
import type { Reply } from './network/message.js';

const COMPRESSED_NAME = /\.(gz|tgz|svgz|br|zst)$/i;

/**
 * The compression that a server put on for the journey, although none was asked for. It shows that by
 * `Vary: Accept-Encoding`. Any other Content-Encoding describes the file as it is stored, and stays on.
 */
export function unaskedCoding(reply: Reply): string | undefined {
  const coding = reply.header('content-encoding')?.trim().toLowerCase();
  if (!coding || coding === 'identity' || COMPRESSED_NAME.test(reply.request.url.pathname)) return undefined;
  return /\baccept-encoding\b/i.test(reply.header('vary') ?? '') ? coding : undefined;
}

export async function* decompressed(body: Reply['body'], coding: string): AsyncGenerator<Uint8Array, void> {
  // The decoder is destroyed with any error of the pipeline, which so reaches whoever reads it.
  yield* pipeline(body, await decoderFor(coding), () => undefined) as AsyncIterable<Uint8Array>;
}

async function decoderFor(coding: string): Promise<Transform> {
  const zlib = await import('node:zlib');
  if (['gzip', 'x-gzip', 'deflate'].includes(coding)) return zlib.createUnzip();
  if (coding === 'br') return zlib.createBrotliDecompress();
  throw new StorageError('ENOTSUP', `the server compresses unasked, with the unknown coding ${JSON.stringify(coding)}`);
}
