import type { TextEncoding } from '@urlfs/core';

export const LF = 0x0a;
export const CR = 0x0d;

/** Finds the ends of lines in encoded bytes. */
export interface Separator {
  /** The most bytes that it takes. */
  readonly longest: number;
  /** The index of the first separator from `start` on, where a character begins, or -1. */
  find(bytes: Buffer, start: number): number;
  /** The length of the one that was found at `at`. */
  lengthAt(bytes: Buffer, at: number): number;
  /** Whether the one at `at` is a CR, and the bytes end before they tell if an LF follows. */
  isOpen(bytes: Buffer, at: number): boolean;
}

/** LF, CRLF and CR. No code page has their bytes inside a character. */
export function anyNewline(encoding: TextEncoding): Separator {
  const lf = encoding.encode('\n');
  const unit = lf.length;
  const unitAt = (bytes: Buffer, at: number): number | undefined => {
    if (unit === 1) return bytes[at];
    if (at + unit > bytes.length) return undefined;
    return lf[0] === LF ? bytes.readUintLE(at, unit) : bytes.readUintBE(at, unit);
  };
  const findUnit = (bytes: Buffer, start: number): number => {
    for (let at = start; at < bytes.length; at += unit) {
      const value = unitAt(bytes, at);
      if (value === LF || value === CR) return at;
    }
    return -1;
  };
  return {
    longest: 2 * unit,
    find: unit === 1 ? findByte : findUnit,
    lengthAt: (bytes, at) => (unitAt(bytes, at) === CR && unitAt(bytes, at + unit) === LF ? 2 * unit : unit),
    isOpen: (bytes, at) => at + 2 * unit > bytes.length && unitAt(bytes, at) === CR,
  };
}

/** One string. If the encoding cannot represent it, it never occurs. */
export function literal(encoding: TextEncoding, text: string): Separator {
  const needle = encoding.encode(text, { lossy: true });
  const possible = encoding.decode(needle, 0, needle.length, 1) === text;
  return {
    longest: needle.length,
    find(bytes, start) {
      for (let from = start; possible;) {
        const at = bytes.indexOf(needle, from);
        if (at < 0) break;
        from = encoding.align(bytes, from, at);
        if (from === at) return at;
      }
      return -1;
    },
    lengthAt: () => needle.length,
    isOpen: () => false,
  };
}

function findByte(bytes: Buffer, start: number): number {
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte <= CR && (byte === LF || byte === CR)) return at;
  }
  return -1;
}
