import { StorageError } from '@urlfs/core';

/** Bytes as they go over a connection, one character for each. Names keep this form until a user is to see them. */
export type Wire = string;

/** Converts names strictly, since a name that is nearly right may be that of another file. */
export interface Charset {
  readonly isUtf8: boolean;
  encode(text: string): Wire;
  /** Gives `undefined` unless the text would encode to the same bytes again. */
  decode(wire: Wire): string | undefined;
  /** For messages. */
  show(wire: Wire): string;
}

interface Codec {
  encode(text: string): Buffer;
  decode(bytes: Buffer): string;
}

const UTF8: Codec = { encode: (text) => Buffer.from(text), decode: (bytes) => bytes.toString() };
const PLAIN = /^[ -~]*$/;
const ASCII_SAMPLE = 'AZaz09 +-./\r\n';

export async function charsetFor(encoding: string): Promise<Charset> {
  const isUtf8 = /^utf-?8$/i.test(encoding);
  const codec = isUtf8 ? UTF8 : await legacyCodec(encoding);
  const toWire = (text: string): Wire => codec.encode(text).toString('latin1');
  const show = (wire: Wire): string => codec.decode(Buffer.from(wire, 'latin1'));
  if (toWire(ASCII_SAMPLE) !== ASCII_SAMPLE) {
    throw new StorageError('EINVAL', `FTP needs an encoding that extends ASCII, which ${encoding} does not`);
  }
  return {
    isUtf8,
    show,
    encode(text) {
      if (isUtf8 && PLAIN.test(text)) return text;
      const wire = toWire(text);
      if (show(wire) === text && (isUtf8 || !text.includes('\ufffd'))) return wire;
      throw new StorageError('EILSEQ', `${encoding} cannot represent a character of the path, user name or password`);
    },
    decode(wire) {
      if (isUtf8 && PLAIN.test(wire)) return wire;
      const text = show(wire);
      return toWire(text) === wire && (isUtf8 || !text.includes('\ufffd')) ? text : undefined;
    },
  };
}

async function legacyCodec(encoding: string): Promise<Codec> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) throw new StorageError('EINVAL', `unknown encoding ${JSON.stringify(encoding)}`);
  return {
    encode: (text) => iconv.encode(text, encoding),
    decode: (bytes) => iconv.decode(bytes, encoding, { stripBOM: false }),
  };
}
