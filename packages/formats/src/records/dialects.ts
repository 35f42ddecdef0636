import { isUtf8 } from 'node:buffer';
import { StorageError } from '@urlfs/core';
import { decodeModifiedUtf8, encodeModifiedUtf8 } from './modified-utf8.js';

export interface DataOptions {
  /**
   * `java`, the default, is `DataOutputStream`: big-endian, with modified UTF-8. `apple` is what C programs on Apple
   * hardware wrote: little-endian, with plain UTF-8.
   */
  dialect?: 'java' | 'apple';
}

export interface Dialect {
  readonly order: 'BE' | 'LE';
  encode(text: string): Buffer;
  /** Gives `undefined` for bad bytes. */
  decode(bytes: Buffer): string | undefined;
}

const JAVA: Dialect = { order: 'BE', encode: encodeModifiedUtf8, decode: decodeModifiedUtf8 };

const APPLE: Dialect = {
  order: 'LE',
  encode(text) {
    if (text.isWellFormed()) return Buffer.from(text);
    throw new StorageError('EILSEQ', 'plain UTF-8 cannot represent half of a UTF-16 surrogate pair');
  },
  decode: (bytes) => (isUtf8(bytes) ? bytes.toString() : undefined),
};

export function dialectOf({ dialect = 'java' }: DataOptions, operation: string): Dialect {
  if (dialect === 'java') return JAVA;
  if (dialect === 'apple') return APPLE;
  throw new StorageError('EINVAL', 'the dialect must be java or apple', { operation });
}
