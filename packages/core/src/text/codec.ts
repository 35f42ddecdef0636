import { StorageError } from '../errors/storage-error.js';

/** Lenient in both directions, and leaves byte-order marks alone. */
export interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

export function isUtf8Name(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

export async function codecFor(encoding: string): Promise<Codec> {
  if (isUtf8Name(encoding)) return { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) throw new StorageError('EINVAL', `unknown encoding ${JSON.stringify(encoding)}`);
  return {
    decode: (bytes) => iconv.decode(bytes, encoding, { stripBOM: false }),
    encode: (text) => iconv.encode(text, encoding, { addBOM: false }),
  };
}
