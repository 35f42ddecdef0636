import { ALPHABETS, type Usage } from './languages.js';

const BEYOND_ASCII = /[^\0-\x7f]/u;
const ALPHABET_PATTERNS = Object.values(ALPHABETS).map((letters) => new RegExp(`^[a-z${letters}]+$`, 'u'));

/** What misread bytes look like, whatever the language. */
const ODD_SHAPES = [
  // Signs that people hardly type: bare accents, mathematics, box drawing and the like.
  /[\p{Co}¤¦¨¬¯¸ˆ˜ˇ˘˙˚˛˝ƒ‰†‡‹›¶÷⁄ﬁﬂ‗\u2200-\u25ff]/u,
  // A sign inside a word, or on the wrong side of one.
  /\p{L}[^\p{L}\p{M}\d’´–—…·\xa0\xad\u05be\u05f3\u05f4\u060c]+\p{L}/u,
  /\p{L}[¡¿‚„£¢¥§©±¼½¾¹•×´\xad](?!\p{L})|\p{L}{3}[³ªº](?!\p{L})|\p{L}[µ]|\p{L}[ªº]\p{L}/u,
  /(?<![\p{L}\d])([’´¹²³¼½¾®™¢£¥€§©±×·ªº\xad]\p{L}|[°µ]\p{L}{3})/u,
  /[a-z]{3}’(?!(s|t|d|ll|re|ve)$)\p{Ll}(?<!qu’.|(ll|st)’[aeiou])/u,
  // A capital in the wrong place.
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}|(?![A-Z])\p{Lu}{2}\p{Ll}{2}|\p{Lu}{2}(?![a-zß])\p{Ll}/u,
];

/** Spellings that no language has, though one has all the letters. Each is a common word of another code page. */
const MISSPELT = new RegExp(
  [
    '[aeiouy]ŕ|ŕ(?![bcdfhklmnpstvzčšž])|[aeiouy]ĺ|ĺ(?![bcdhknpstvzčšž])|^[ŕĺńąęěůğßðýã]',
    '[ńśź][aeiouyó]|ă[oe]|[bcdfghjkmnpstvwxz]č[bcdfghjlmpqrstvwxz]|[^aeiouyąęóāēīūzlrš]ń|ń[^cskmzb]',
    '[^aeiouāēīūšsļņrl]ķ|ķ(?![aeiuāēīū])|[^aeiouâıöü]ğ|[^aeiouáéíóúýæörgf]ð',
    '[aeiouy]ø|ø[aouáéí]|[aeiou]æ|[ìù][a-z]|è[aouy]|ê[aou]|[aeiou]ê$|[^aeiou]ã[^aeos]',
  ].join('|'),
  'u',
);
const ONE_LETTER_WORDS = /^[àáåèéêíóôúøįšž]$/u;

/** Runs of letters, digits and signs that reach beyond ASCII, each once. */
export function wordsOf(text: string): string[] {
  return [...new Set(text.split(/[\0-/:-@[-`{-\x7f]+/).filter((word) => BEYOND_ASCII.test(word)))];
}

/** How many of the words nobody would write. */
export function oddWords(words: readonly string[], { script }: Usage): number {
  const foreign = new RegExp(`(?![µªº])[^\\P{L}\\p{scx=${script}}]`, 'u');
  const isOdd = (letters: string): boolean =>
    script === 'Latin' ? isOddInLatin(letters.toLowerCase()) : foreign.test(letters) || isOddInOthers(letters);
  // A text in another alphabet has more than single letters.
  const lonely = script !== 'Latin' && !words.some((word) => /\p{L}{2}/u.test(word.replace(/[a-z]/gi, ' ')));
  // The capitals of one Cyrillic code page are quotes and dashes in another.
  const noCapitals = script === 'Cyrillic' && !words.some((word) => /[А-Ю]/u.test(word));
  const odd = words.filter(
    (word) =>
      ODD_SHAPES.some((shape) => shape.test(word)) ||
      word.split(/[^\p{L}\p{M}]|[µªº]/u).some((letters) => BEYOND_ASCII.test(letters) && (lonely || isOdd(letters))),
  );
  return odd.length + Number(noCapitals);
}

/** How many of the characters of Chinese, Japanese or Korean are rare, or stand where a Latin letter would. */
export function oddCharacters(text: string, everyday: ReadonlySet<string>): number {
  const rare = [...new Set(text)].filter(
    (character) =>
      !/[\0-\x7f·×Α-ωЁ-ё\u2010-\u2026\u203b\u2190-\u2193\u2460-\u2473\u25a0-\u2606\u3000-\u30ff\uff01-\uff5e\uffe5]/u.test(
        character,
      ) && !everyday.has(character),
  );
  const stray = text.match(/[A-Za-z][^\0-\x7f](?![^\0-\x7f])|(?<![^\0-\x7f])[^\0-\x7f][a-z]/gu) ?? [];
  return rare.length + new Set(stray.filter((pair) => /\p{Lo}/u.test(pair))).size;
}

export function isWrittenIn(language: string, words: readonly string[]): boolean {
  const stranger = new RegExp(`[^\\P{L}a-zµªº${ALPHABETS[language] ?? ''}]`, 'u');
  return language in ALPHABETS && !words.some((word) => stranger.test(word.toLowerCase()));
}

function isOddInLatin(word: string): boolean {
  if (word.length === 1) return !ONE_LETTER_WORDS.test(word);
  return MISSPELT.test(word) || /[^a-z]{5}/.test(word) || !ALPHABET_PATTERNS.some((letters) => letters.test(word));
}

function isOddInOthers(word: string): boolean {
  // Letters that only end a word, or never begin one, and letters of different Cyrillic alphabets.
  return /[ςךםןףץةى].|^[ъьыЪЬЫ\p{M}]|[ыэёъ].*[іїєґђјљњћџ]|[іїєґђјљњћџ].*[ыэёъ]|[ђјљњћџѓќѕ].*[йяюьщ]|^[ЂЃЉЊЌЋЏЅ]/u.test(
    word,
  );
}
