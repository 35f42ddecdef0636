import { type Codec, decodeAll } from './codec.js';
import { everydayCharacters } from './everyday.js';
import { CODE_PAGES, type Usage } from './languages.js';
import { codecNamed } from './names.js';
import { isWrittenIn, oddCharacters, oddWords, wordsOf } from './oddness.js';

export interface Guess {
  /** Present if the guess is confident. */
  readonly codec?: Codec;
  /** The likeliest first. */
  readonly likely: readonly string[];
}

/** The text that the bytes would be in one code page. */
interface Reading {
  readonly codec: Codec;
  readonly usage: Usage;
  readonly text: string;
  readonly words: readonly string[];
  /** How many different words or CJK characters there are, and how many of them are odd. */
  readonly size: number;
  readonly odd: number;
}

/**
 * Guesses a legacy code page. Statistics alone mistake the look-alikes for each other, so the bytes are read in every
 * code page, and a reading wins only if it looks like text and each one that differs from it is ruled out.
 */
export async function guessCodePage(sample: Buffer, partial: boolean): Promise<Guess> {
  const readings = (await readingsOf(sample, partial)).sort((a, b) => a.odd - b.odd);
  const [best] = readings;
  if (!best) return { likely: [] };
  // By far the commonest code page needs less of a lead than the others.
  const lead = (best.codec.name === 'windows-1252' ? 1 : 2) + Math.floor(best.odd / 2);
  const close = readings.filter(({ odd }) => odd < best.odd + lead);
  const plausible = close.filter(({ odd, size }) => odd <= size / 8);
  const { script } = best.usage;
  const clear =
    close.length === 1 && (script === 'Latin' || (script === 'CJK' && (readings[1]?.odd ?? Infinity) >= best.odd + 4));
  const winners = clear ? plausible : await confirmed(plausible, sample);
  const [first, second] = winners;
  // Near twins have much the same statistics, so those cannot make up for worse spelling.
  const rivals = [second, ...close.filter((other) => other.usage === first?.usage && other.odd < first.odd)];
  const codec = first && rivals.every((rival) => !rival || first.odd < rival.odd) ? first.codec : undefined;
  return { codec, likely: close.slice(0, 4).map(({ codec }) => codec.name) };
}

/** Code pages that agree on these bytes count once. Those that find bad bytes or C1 controls in them do not count. */
async function readingsOf(sample: Buffer, partial: boolean): Promise<Reading[]> {
  const everyday = await everydayCharacters();
  const readings = new Map<string, Reading>();
  for (const [name, usage] of Object.entries(CODE_PAGES)) {
    const codec = await codecNamed(name);
    const text =
      decodeAll(codec, sample) ??
      (partial && usage.script === 'CJK' ? decodeAll(codec, sample.subarray(0, -1)) : undefined);
    if (text === undefined || /[\x80-\x9f]/.test(text) || readings.has(text)) continue;
    const words = wordsOf(text);
    const [size, odd] =
      usage.script === 'CJK'
        ? [new Set(beyondAscii(text)).size, oddCharacters(text, everyday)]
        : [words.length, oddWords(words, usage)];
    readings.set(text, { codec, usage, text, words, size, odd });
  }
  return [...readings.values()];
}

/** The readings for which the statistics of a language speak. */
async function confirmed(readings: readonly Reading[], sample: Buffer): Promise<Reading[]> {
  const { analyse } = await import('chardet');
  const [top, next] = analyse(sample).filter(({ lang }) => lang !== undefined);
  const convincing = top && top.confidence >= 30 && top.confidence >= 1.25 * (next?.confidence ?? 0) ? top : undefined;
  return readings.filter(({ codec, usage, words }) => {
    if (usage.script === 'Latin') {
      return (
        words.filter((word) => /\p{L}/u.test(beyondAscii(word))).length >= 5 &&
        isWrittenIn(convincing?.lang ?? '', words)
      );
    }
    const letters = beyondAscii(words.join('')).replace(/[^\p{L}\p{M}]/gu, '');
    const share = (usage.frequent ? (letters.match(usage.frequent)?.length ?? 0) : 0) / letters.length;
    if (usage.script !== 'CJK') return letters.length >= 24 && share >= 0.58;
    // These code pages also have a row of Cyrillic and of Greek, where Big5 has some of its commonest characters.
    if ((letters.match(/[Α-ωЁ-ё]/gu)?.length ?? 0) > Math.max(10, letters.length / 2)) return true;
    return (
      (letters.length >= 6 && share >= 0.3) || (letters.length >= 16 && convincing?.name.toLowerCase() === codec.name)
    );
  });
}

function beyondAscii(text: string): string {
  return text.replace(/[\0-\x7f]+/g, '');
}
