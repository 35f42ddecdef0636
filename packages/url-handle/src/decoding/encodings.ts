import type { FileInfo } from '@urlfs/core';
import { decodeBinHex, looksLikeBinHex } from './binhex.js';
import type { Chunks } from './byte-reader.js';
import { decodeGzip, looksLikeGzip } from './gzip.js';
import { decodeMacBinary, looksLikeMacBinary } from './macbinary.js';

export type EncodingType = 'application/gzip' | 'application/macbinary' | 'application/mac-binhex40';

export interface Encoding {
  readonly type: EncodingType;
  /** Its MIME type, in all the spellings that are in use. */
  readonly types: RegExp;
  /** Each ending of a name, with what takes its place after decoding. */
  readonly endings: Readonly<Record<string, string>>;
  /** Whether a download can be resumed, by keeping the encoded bytes and decoding them at the end. */
  readonly resumable: boolean;
  readonly recognises: (start: Buffer) => boolean;
  readonly decode: (chunks: Chunks) => Chunks;
}

const GZIP: Encoding = {
  type: 'application/gzip',
  types: /^application\/(x-)?gzip$/,
  endings: { '.gz': '', '.gzip': '', '.tgz': '.tar', '.svgz': '.svg' },
  resumable: false,
  recognises: looksLikeGzip,
  decode: decodeGzip,
};

const MACBINARY: Encoding = {
  type: 'application/macbinary',
  types: /^application\/(x-)?mac-?binary$/,
  endings: { '.macbin': '', '.bin': '' },
  resumable: true,
  recognises: looksLikeMacBinary,
  decode: decodeMacBinary,
};

const BINHEX: Encoding = {
  type: 'application/mac-binhex40',
  types: /^application\/(x-)?(mac-)?binhex(40)?$/,
  endings: { '.hqx': '' },
  resumable: true,
  recognises: looksLikeBinHex,
  decode: decodeBinHex,
};

export const ENCODINGS = [GZIP, MACBINARY, BINHEX];

export interface Layer {
  readonly encoding: Encoding;
  /** False if only the ending `.bin` speaks for it, which all kinds of files have. */
  readonly certain: boolean;
}

export function encodingOfType(contentType: string | undefined): Encoding | undefined {
  const type = contentType?.split(';')[0]?.trim().toLowerCase() ?? '';
  return ENCODINGS.find(({ types }) => types.test(type));
}

/** The encodings that a file's headers and name announce, the outermost first. */
export function announcedLayers({ contentEncoding, contentType }: Partial<FileInfo>, name: string): Layer[] {
  const coded = /^(x-)?gzip$/i.test(contentEncoding?.trim() ?? '') ? GZIP : undefined;
  const typed = encodingOfType(contentType);
  const named: Layer[] = [];
  for (let rest = name; ;) {
    const encoding = ENCODINGS.find((candidate) => decodedName(rest, candidate) !== rest);
    if (!encoding) break;
    named.push({ encoding, certain: encoding === typed || !/\.bin$/i.test(rest) });
    rest = decodedName(rest, encoding);
  }
  // Servers say the same thing in several ways: Apache gives x.tar.gz both the coding and the type of gzip.
  const unnamed = [...new Set([coded, typed])].flatMap((encoding) =>
    encoding && !named.some((layer) => layer.encoding === encoding) ? { encoding, certain: true } : [],
  );
  return [...unnamed, ...named];
}

export function decodedName(name: string, { endings }: Encoding): string {
  const [, stem = '', ending = ''] = /^(.+)(\.[^.]+)$/s.exec(name) ?? [];
  const replacement = endings[ending.toLowerCase()];
  return replacement === undefined ? name : stem + replacement;
}
