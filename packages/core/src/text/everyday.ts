import { decodeAll } from './codec.js';
import { codecNamed } from './names.js';

/** The national standards put their everyday characters in a block of their own: these lead bytes. */
const BLOCKS = [
  ['gbk', 0xb0, 0xd7],
  ['big5', 0xa4, 0xc5],
  ['euc-jp', 0xb0, 0xcf],
  ['euc-kr', 0xb0, 0xc8],
] as const;

let loading: Promise<Set<string>> | undefined;

/** The Han and Hangul characters in daily use. Text is made of them, and misread bytes mostly are not. */
export function everydayCharacters(): Promise<ReadonlySet<string>> {
  return (loading ??= load());
}

async function load(): Promise<Set<string>> {
  const characters = new Set<string>();
  for (const [name, first, last] of BLOCKS) {
    const codec = await codecNamed(name);
    for (let lead = first; lead <= last; lead++) {
      for (let trail = name === 'big5' ? 0x40 : 0xa1; trail < 0xff; trail++) {
        characters.add(decodeAll(codec, Buffer.of(lead, trail)) ?? '');
      }
    }
  }
  return characters;
}
