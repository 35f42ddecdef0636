import { loadCodePage } from './code-pages.js';
import { type Codec, keyOf, unknownEncoding } from './codec.js';
import { NOTATIONS } from './notations.js';
import { UTF_8, UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE } from './unicode.js';

const BUILT_IN = new Map<string, Codec>(
  Object.entries({
    ...NOTATIONS,
    ...{ utf8: UTF_8, unicode11utf8: UTF_8 },
    ...{ utf16: UTF_16LE, utf16le: UTF_16LE, ucs2: UTF_16LE, utf16be: UTF_16BE },
    ...{ utf32: UTF_32LE, utf32le: UTF_32LE, ucs4: UTF_32LE, ucs4le: UTF_32LE, utf32be: UTF_32BE, ucs4be: UTF_32BE },
  }),
);

const codePages = new Map<string, Codec>();

export async function findCodec(name: string): Promise<Codec | undefined> {
  const key = keyOf(name);
  const known = BUILT_IN.get(key) ?? codePages.get(key);
  if (known) return known.kind === 'code page' ? { ...known, name: name.toLowerCase() } : known;
  const loaded = await loadCodePage(key === 'binary' ? 'latin1' : name.toLowerCase());
  if (loaded) codePages.set(key, loaded);
  return loaded;
}

export async function codecNamed(name: string): Promise<Codec> {
  const codec = typeof name === 'string' ? await findCodec(name) : undefined;
  if (!codec) throw unknownEncoding(name);
  return codec;
}

/** Whether the name leaves the order of the bytes to a mark. */
export function leavesOrderOpen(name: string): boolean {
  return /^(utf16|utf32|ucs4)$/.test(keyOf(name));
}

export function charsetOf(contentType = ''): string | undefined {
  const charset = /;\s*charset\s*=\s*["']?([^"';,\s]+)/i.exec(contentType)?.[1];
  // Servers say Latin-1 for Windows' superset of it, and browsers read it so.
  return charset && /^(iso88591|latin1)$/.test(keyOf(charset)) ? 'windows-1252' : charset;
}
