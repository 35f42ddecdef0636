import { isAscii, isUtf8 } from 'node:buffer';
import { StorageError } from '../errors/storage-error.js';
import { type Codec, keyOf } from './codec.js';
import { evidenceIn } from './evidence.js';
import type { guessCodePage } from './guess.js';
import { CODE_PAGES } from './languages.js';
import { charsetOf, codecNamed, findCodec, leavesOrderOpen } from './names.js';
import { markedCodec, startsWithMark, UTF_8, withoutCutCharacter } from './unicode.js';
import { hasControls, mayBeWide, unmarkedWide } from './wide.js';

/** What is known about some bytes besides the bytes. */
export interface EncodingHints {
  /** Turns detection off. Only `utf-16` and `utf-32` leave something to find: the order of the bytes. */
  encoding?: string;
  /** The code page of text that is not Unicode. Without it one is guessed, if that can be done with confidence. */
  fallbackEncoding?: string;
  contentType?: string;
  /** Where the bytes lie in their file. A byte-order mark counts only at 0. */
  offset?: number;
  /** More bytes follow, so these may end inside a character. */
  partial?: boolean;
}

const UTF_8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** An accented letter or a dash or quote in UTF-8. No word in a Latin code page looks like that. */
const LATIN_IN_UTF_8 =
  /(?<![\x80-\xff])(\xc3[\x80-\xbf]|[\xc2\xc4\xc5][\x80-\xbf](?=[a-z])|\xe2\x80[\x90-\xa6]|\xe2\x82\xac)(?![\x80-\xff])/;
const SHORT = 8;
const ADVICE = 'name it with the encoding or fallbackEncoding option';

export async function detectCodec(bytes: Buffer, hints: EncodingHints): Promise<Codec> {
  const { encoding, fallbackEncoding, contentType, offset = 0, partial = false } = hints;
  const fallback = fallbackEncoding === undefined ? undefined : await codecNamed(fallbackEncoding);
  const marked = offset === 0 ? markedCodec(bytes) : undefined;
  if (encoding !== undefined) return checkedAgainst(marked, await resolve(encoding, bytes, marked), bytes);
  if (marked) return marked;

  const charset = charsetOf(contentType);
  const declared = charset === undefined ? undefined : await findCodec(charset);
  if (charset && declared && declared.kind !== 'notation') return resolve(charset, bytes, undefined);

  const wide = await unmarkedWide(bytes);
  if (wide) return wide;
  if (bytes.length <= SHORT && !partial && !bytes.includes(0) && hasControls(bytes) && (await mayBeWide(bytes))) {
    throw new StorageError(
      'EILSEQ',
      'the text is too short to tell utf-16 from control characters; name the encoding option',
    );
  }
  if (isUtf8(partial ? withoutCutCharacter(bytes) : bytes)) {
    if (!bytes.includes('\x1b$B') || !isAscii(bytes)) return UTF_8;
    throw new StorageError('EILSEQ', 'the text looks like iso-2022-jp, which is not supported; convert it to utf-8');
  }

  const sample = evidenceIn(bytes);
  // Decoding damaged UTF-8 tells where the damage is. A code page would garble all the rest.
  if (isMostlyUtf8(sample)) return UTF_8;
  if (fallback) return fallback;
  const { codec, likely } = await guess(sample, partial);
  if (codec) return codec;
  const problem = `the bytes at offset ${offset + UTF_8.findFault(bytes)} are not valid utf-8`;
  const unknown = charset ? `the declared charset ${JSON.stringify(charset)} is not supported, ` : '';
  const candidates = likely.length > 0 ? `is uncertain (likely ${likely.join(' or ')})` : 'is unknown, if this is text';
  throw new StorageError('EILSEQ', `${unknown}${problem}, and the encoding ${candidates}; ${ADVICE}`);
}

async function guess(sample: Buffer, partial: boolean): ReturnType<typeof guessCodePage> {
  if (sample.includes(0)) return { likely: ['binary data', 'utf-16'] };
  const { codec, likely } = await (await import('./guess.js')).guessCodePage(sample, partial);
  if (codec && CODE_PAGES[codec.name]?.script === 'Latin' && (await mayBeWide(sample)))
    return { likely: [codec.name, 'utf-16'] };
  const raw = sample.toString('latin1');
  const cut = !partial && isUtf8(withoutCutCharacter(sample));
  // One stray byte may as well be damage.
  const stray = !/[\x80-\xff][^]*?[\x80-\xff]/.test(raw);
  if (cut || stray) return { likely: [...likely.slice(0, 3), `utf-8 that is ${cut ? 'cut off' : 'damaged'}`] };
  const mixed = LATIN_IN_UTF_8.test(raw) && CODE_PAGES[likely[0] ?? '']?.script === 'Latin';
  return mixed ? { likely: ['utf-8 that is damaged or mixed with another', ...likely.slice(0, 2)] } : { codec, likely };
}

async function resolve(name: string, bytes: Buffer, marked: Codec | undefined): Promise<Codec> {
  const codec = await codecNamed(name);
  const found = leavesOrderOpen(name) ? (marked ?? (await unmarkedWide(bytes))) : undefined;
  return found?.name.slice(0, -2) === codec.name.slice(0, -2) ? found : codec;
}

/** Latin-1 and the notations are also ways to see any bytes as they are, so no mark contradicts them. */
function checkedAgainst(marked: Codec | undefined, codec: Codec, bytes: Buffer): Codec {
  const transparent = codec.kind === 'notation' || /^(latin1|binary)$/.test(keyOf(codec.name));
  if (!marked || transparent || startsWithMark(bytes, codec)) return codec;
  const problem = `the bytes at offset 0 are the byte-order mark of ${marked.name}, not ${codec.name} text`;
  throw new StorageError('EILSEQ', `${problem}; leave out the encoding option, or use fallbackEncoding`);
}

function isMostlyUtf8(sample: Buffer): boolean {
  const raw = withoutCutCharacter(sample).toString('latin1');
  const good = raw.match(UTF_8_CHARACTER)?.length ?? 0;
  const bad = raw.replace(UTF_8_CHARACTER, '').match(/[\x80-\xff]/g)?.length ?? 0;
  return good >= 2 && good > 2 * bad;
}
