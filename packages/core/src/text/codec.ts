import { StorageError } from '../errors/storage-error.js';

/** Turns bytes into text and back. Byte-order marks are ordinary characters here. */
export interface Codec {
  readonly name: string;
  /** A notation, such as hex, spells bytes as text. The others spell text as bytes. */
  readonly kind: 'unicode' | 'code page' | 'notation';
  /** Gives `undefined` if any of the bytes are bad. */
  decode(bytes: Buffer, start: number, end: number): string | undefined;
  /** The index of the first bad byte, in bytes that `decode` has refused. */
  findFault(bytes: Buffer): number;
  /** Gives `undefined` if any of the text cannot be represented. */
  encode(text: string): Buffer | undefined;
  /** The first index from `index` on where a match of whole characters can begin, given that one can at `start`. */
  align(bytes: Buffer, start: number, index: number): number;
}

export function decodeAll(codec: Codec, bytes: Buffer): string | undefined {
  return codec.decode(bytes, 0, bytes.length);
}

/** Spellings of one name differ in case and punctuation. */
export function keyOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

export function unknownEncoding(name: unknown): StorageError {
  const examples = 'utf-8, utf-16le, windows-1252 or shift_jis';
  return new StorageError('EINVAL', `the encoding ${JSON.stringify(name)} is not supported; use one like ${examples}`);
}
