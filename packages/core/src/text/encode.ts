import { StorageError } from '../errors/storage-error.js';
import { codecFor, isUtf8Name } from './codec.js';

/** Encodings of bytes as text, as `node:fs` takes them. */
const BYTE_NOTATION = /^(hex|base64)$/i;

/** Encodes strictly: a character that the encoding lacks is `EILSEQ`, never a question mark. */
export async function encodeText(text: string, encoding = 'utf-8'): Promise<Buffer> {
  if (!text.isWellFormed()) throw new StorageError('EILSEQ', 'the text holds half of a UTF-16 surrogate pair');
  const codec = await codecFor(encoding);
  const bytes = codec.encode(text);
  if (isUtf8Name(encoding)) return bytes;
  if (BYTE_NOTATION.test(encoding)) {
    const digits = (notation: string): number => notation.replace(/[\s=]/g, '').length;
    if (digits(codec.decode(bytes)) === digits(text)) return bytes;
    throw new StorageError('EILSEQ', `the text is not valid ${encoding}`);
  }
  const survives = (part: string): boolean => codec.decode(codec.encode(part)) === part;
  if (codec.decode(bytes) === text) return bytes;
  const lost = [...new Set(text)].find((character) => !survives(character));
  if (lost === undefined) return bytes;
  throw new StorageError('EILSEQ', `${encoding} cannot represent ${JSON.stringify(lost)}`);
}
