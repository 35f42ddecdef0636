import { isUtf8 } from 'node:buffer';
import { type Codec, decodeAll } from './codec.js';
import { everydayCharacters } from './everyday.js';
import { unitsOf, UTF_16BE, UTF_16LE, UTF_32BE, UTF_32LE, withoutCutCharacter } from './unicode.js';

const SAMPLE = 4096;
const FEW = 12;
const ASCII = /[\t\n\r -~]/g;
/** The letters of living alphabets and kana, punctuation, box drawing and emoji. */
const FAMILIAR = new RegExp(
  '[\\t\\n\\r -~\\xa0-\\u017f\\u0218-\\u021b\\u0386-\\u03ce\\u0400-\\u045f\\u0490\\u0491\\u0531-\\u0587\\u05d0-\\u05ea' +
    '\\u060c-\\u06ff\\u0904-\\u0e7f\\u10d0-\\u10f0\\u1ea0-\\u1ef9\\u2010-\\u2026\\u20ac\\u2500-\\u257f\\u3000-\\u30ff' +
    '\\uff01-\\uff5e\\u{1f300}-\\u{1faff}]',
  'u',
);

/** Recognises UTF-16 and UTF-32 without a mark, by reading the bytes so and seeing whether that gives text. */
export async function unmarkedWide(bytes: Buffer): Promise<Codec | undefined> {
  const sample = bytes.subarray(0, SAMPLE);
  // Alphabets and kana bring control bytes in UTF-16. Han characters may not, but then they are not UTF-8.
  const controls = hasControls(sample);
  if (!controls && isUtf8(withoutCutCharacter(sample))) return undefined;

  // As a literal, its large table would be built whenever the library loads.
  const unprintable = new RegExp(String.raw`\p{C}(?<!\s)`, 'u');
  const utf32 = [UTF_32LE, UTF_32BE].find((codec) => {
    const text = decodeAll(codec, sample.subarray(0, sample.length - (sample.length % 4))) ?? '';
    return text.length >= 2 && shareOf(text, (character) => !unprintable.test(character)) > 0.95;
  });
  if (utf32) return utf32;

  const readings = readingsOf(sample);
  const asciiIn = (text: string): number => text.match(ASCII)?.length ?? 0;
  const latin = readings.find(({ text }) => text.length >= 2 && asciiIn(text) > 0.6 * text.length);
  if (latin) return latin.codec;

  const everyday = await everydayCharacters();
  const [best, other] = readings
    .map(({ codec, text }) => ({
      codec,
      text,
      share: shareOf(text, (character) => FAMILIAR.test(character) || everyday.has(character)),
    }))
    .sort((a, b) => b.share - a.share || asciiIn(b.text) - asciiIn(a.text));
  if (!best || !other || best.share < 0.85) return undefined;
  // Accented letters never come without plain ones, which have a NUL. These are values between Ctrl-A separators.
  if (!sample.includes(0) && /[\u0100-\u02ff]/.test(best.text)) return undefined;
  // A third of all pairs of ASCII letters make an everyday Han character, so a few of those prove nothing.
  const variety = new Set(best.text).size;
  if (!controls) return variety >= 12 && best.share >= 0.95 && other.share < 0.8 ? best.codec : undefined;
  const leads = best.share > other.share || asciiIn(best.text) > asciiIn(other.text);
  return leads && (variety >= 8 || (variety >= 3 && best.share === 1)) ? best.codec : undefined;
}

/** Whether a few bytes could all be UTF-16, though they are too few to tell. */
export async function mayBeWide(bytes: Buffer): Promise<boolean> {
  if (bytes.length === 0 || bytes.length > 2 * FEW || bytes.length % 2 === 1) return false;
  const everyday = await everydayCharacters();
  return readingsOf(bytes).some(({ text }) =>
    [...text].every((it) => it > '\u02ff' && (FAMILIAR.test(it) || everyday.has(it))),
  );
}

export function hasControls(bytes: Buffer): boolean {
  return bytes.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x20 && byte !== 0x1b));
}

function readingsOf(bytes: Buffer): { codec: Codec; text: string }[] {
  return [
    { codec: UTF_16LE, text: unitsOf(bytes, 'le') },
    { codec: UTF_16BE, text: unitsOf(bytes, 'be') },
  ];
}

function shareOf(text: string, test: (character: string) => boolean): number {
  const characters = [...text];
  return characters.filter(test).length / Math.max(1, characters.length);
}
