import { isAscii } from 'node:buffer';

const BLOCK = 64 * 1024;
/** How much is taken as it comes, and how often each byte is shown beyond that. */
const OPENING = 8 * 1024;
const EXAMPLES = 4;
const CONTEXT = 120;
const NEWLINE = Buffer.from('\n');

/**
 * A bounded extract for guessing a code page: the passages that reach beyond ASCII. It has examples of every byte that
 * occurs, so the one letter that tells two code pages apart counts wherever it is.
 */
export function evidenceIn(bytes: Buffer): Buffer {
  if (bytes.length <= OPENING) return bytes;
  const passages: Buffer[] = [];
  const shown = new Uint8Array(256);
  let taken = 0;
  let covered = 0;
  for (let block = 0; block < bytes.length; block += BLOCK) {
    if (isAscii(bytes.subarray(block, block + BLOCK))) continue;
    for (let at = Math.max(block, covered); at < Math.min(block + BLOCK, bytes.length); at++) {
      const byte = bytes[at] ?? 0;
      if (byte < 0x80 || (taken >= OPENING && (shown[byte] ?? 0) >= EXAMPLES)) continue;
      const passage = bytes.subarray(Math.max(covered, gapFrom(bytes, at, -1)), (covered = gapFrom(bytes, at, 1)));
      for (const each of new Set(passage)) shown[each] = Math.min(EXAMPLES, (shown[each] ?? 0) + 1);
      passages.push(NEWLINE, passage);
      taken += passage.length;
      at = covered;
    }
  }
  return Buffer.concat(passages);
}

/** A place some way from `at` where no code page is inside a character: bytes below the digits never are. */
function gapFrom(bytes: Buffer, at: number, step: 1 | -1): number {
  let gap = at + step * CONTEXT;
  for (let left = OPENING; left > 0 && (bytes[gap] ?? 0) >= 0x30; left--) gap += step;
  return Math.max(0, Math.min(gap, bytes.length));
}
