import { constants, isUtf8 } from 'node:buffer';
import { StorageError } from '../errors/storage-error.js';
import { codecFor, isUtf8Name } from './codec.js';

const MARKS: readonly (readonly [mark: string, encoding: string])[] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** Decodes strictly: bad bytes are `EILSEQ`, never U+FFFD. A byte-order mark is dropped. */
export async function decodeText(bytes: Buffer, named?: string, contentType?: string): Promise<string> {
  if (bytes.length > constants.MAX_STRING_LENGTH) {
    throw new StorageError('EFBIG', 'the text is too long for a string; use createReadStream');
  }
  const encoding = named ?? markedEncoding(bytes) ?? declaredEncoding(contentType) ?? unmarkedUtf16(bytes) ?? 'utf-8';
  const utf8 = isUtf8Name(encoding);
  if (utf8 && isUtf8(bytes)) return withoutMark(bytes.toString());

  const codec = await codecFor(encoding);
  const text = codec.decode(bytes);
  const cut = /^(utf-?16|ucs-?2)/i.test(encoding) && bytes.length % 2 === 1;
  // U+FFFD is either the decoder's mark for bad bytes or really there. Encoding the text again tells which.
  if (!cut && text.isWellFormed() && (!text.includes('\ufffd') || codec.encode(text).equals(bytes))) {
    return withoutMark(text);
  }
  const again = codec.encode(text.toWellFormed());
  const offset = bytes.findIndex((byte, index) => byte !== again[index]);
  const advice = named ? '' : "; name the file's encoding with the encoding option, such as windows-1252 or shift_jis";
  throw new StorageError('EILSEQ', `the bytes at offset ${offset} are not valid ${encoding}${advice}`);
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

function declaredEncoding(contentType = ''): string | undefined {
  return /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1];
}

/** UTF-16 of mostly Latin text passes as UTF-8 with a NUL in every other byte, which no real text has. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4096);
  if (bytes.length < 4 || bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const share = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / (sample.length / 2);
  const [even, odd] = [share(0), share(1)];
  if (odd > 0.6 && even < 0.1) return 'utf-16le';
  return even > 0.6 && odd < 0.1 ? 'utf-16be' : undefined;
}

function withoutMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
