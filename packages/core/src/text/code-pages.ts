import { type Codec, keyOf } from './codec.js';

/** The meaning of their bytes depends on what came before, so they cannot be read from an offset. */
const STATEFUL = /utf7|cesu8/;

/** A legacy encoding of one or more bytes a character. Node 20's own decoder gets windows-1252 wrong. */
export async function loadCodePage(name: string): Promise<Codec | undefined> {
  const { default: iconv } = await import('iconv-lite');
  if (STATEFUL.test(keyOf(name)) || !iconv.encodingExists(name)) return undefined;

  const lenient = (bytes: Buffer): string => iconv.decode(bytes, name);
  const isIncomplete = (...bytes: number[]): boolean => iconv.getDecoder(name).write(Buffer.from(bytes)) === '';
  const leads = Array.from({ length: 256 }, (_, byte) => isIncomplete(byte));
  const multibyte = leads.includes(true);
  // Only EUC-JP has characters of three bytes, and only GB18030 of four.
  const hasTriples = isIncomplete(0x8f, 0xb0);
  const hasQuads = isIncomplete(0x81, 0x30);
  const replacement = hasQuads ? iconv.encode('\ufffd', name) : undefined;

  function lengthAt(bytes: Buffer, at: number): number {
    if (!leads[bytes[at] ?? 0]) return 1;
    if (hasTriples && bytes[at] === 0x8f) return 3;
    return hasQuads && (bytes[at + 1] ?? 0) < 0x40 ? 4 : 2;
  }

  function align(bytes: Buffer, start: number, index: number): number {
    let at = multibyte ? start : index;
    while (at < index) at += lengthAt(bytes, at);
    return at;
  }

  /** Looks at single characters only in the blocks where the decoder has put U+FFFD. */
  function findFault(bytes: Buffer): number {
    for (let at = 0; at < bytes.length;) {
      const end = Math.min(align(bytes, at, at + 1024), bytes.length);
      if (!lenient(bytes.subarray(at, end)).includes('\ufffd')) at = end;
      for (; at < end; at += lengthAt(bytes, at)) {
        const character = bytes.subarray(at, at + lengthAt(bytes, at));
        if (lenient(character).includes('\ufffd') && !replacement?.equals(character)) return at;
      }
    }
    return bytes.length;
  }

  function decode(all: Buffer, start: number, end: number): string | undefined {
    const bytes = all.subarray(start, end);
    const text = lenient(bytes);
    return text.includes('\ufffd') && findFault(bytes) < bytes.length ? undefined : text;
  }

  function encode(text: string): Buffer | undefined {
    const bytes = iconv.encode(text, name);
    return text.isWellFormed() && decode(bytes, 0, bytes.length) === text ? bytes : undefined;
  }

  return { name, kind: 'code page', decode, findFault, encode, align };
}
