// The `plist` package is not used, because each part of it changes values without a word. Its binary code takes the
// dictionary { UID: 501 } and a UID for one thing, its XML reader gives "" for a missing value, its writers turn large
// reals into integers, and its OpenStep reader drops \U escapes and all but the first key of a strings file.
import { isUtf8 } from 'node:buffer';
import { type DecodeOptions, StorageError, TextEncoding } from '@urlfs/core';
import { quoted } from '../errors.js';
import { readBinary } from './binary-reader.js';
import type { Allowance } from './limits.js';
import { readOpenStep } from './openstep-reader.js';
import type { PropertyListValue } from './values.js';
import { readXml } from './xml-reader.js';

export type Encodings = Pick<DecodeOptions, 'encoding' | 'fallbackEncoding'>;

/** A strings file may begin with a key such as `bplist_title`. */
const BINARY = /^bplist\d/;
/** In OpenStep text, `<` is followed by hexadecimal digits, `*` or `[`. */
const XML = /^\s*<(?:[?!]|[\da-f]*[g-z])/i;
const DECLARED_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/;

/** Tells the format by the content. */
export async function parse(bytes: Buffer, encodings: Encodings, allowance: Allowance): Promise<PropertyListValue> {
  const start = bytes.toString('latin1', 0, 1024);
  if (BINARY.test(start)) return readBinary(bytes, allowance);
  const text = (await encodingOf(bytes, start, encodings)).decode(bytes);
  if (text.trim() === '') throw new StorageError('EFORMAT', 'the file is empty, so it holds no property list');
  return XML.test(text) ? readXml(text, allowance) : readOpenStep(text, allowance);
}

async function encodingOf(bytes: Buffer, start: string, encodings: Encodings): Promise<TextEncoding> {
  // This finds nothing behind a byte-order mark or in UTF-16. Those count for more, since editors that convert a file
  // leave its declaration as it was. For the same reason, a declaration of UTF-16 that can be read here is wrong.
  const declared = DECLARED_ENCODING.exec(start)?.[1];
  if (encodings.encoding !== undefined || declared === undefined) return TextEncoding.detect(bytes, encodings);
  if (/^(utf|ucs)/i.test(declared))
    return TextEncoding.named(isUtf8(bytes) ? 'utf-8' : (encodings.fallbackEncoding ?? 'utf-8'));
  const named = await TextEncoding.named(declared).catch(() => undefined);
  if (named && named.kind !== 'notation') return named;
  throw new StorageError('EILSEQ', `the declared encoding ${quoted(declared)} is unknown; pass the encoding option`);
}
