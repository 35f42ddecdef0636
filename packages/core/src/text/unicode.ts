import { isAscii, isUtf8, transcode } from 'node:buffer';
import type { Codec } from './codec.js';

/** Beyond ASCII, going by UTF-16 is much faster than V8's decoder. It has a cost to start, and needs a copy. */
const WORTH_TRANSCODING = 1024;
const LARGEST_TRANSCODING = 1024 * 1024;
const REPLACEMENT = Buffer.from('\ufffd');
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export const UTF_8: Codec = {
  name: 'utf-8',
  kind: 'unicode',
  decode(bytes, start, end) {
    if (end - start < WORTH_TRANSCODING) {
      const text = bytes.toString(undefined, start, end);
      if (!text.includes('\ufffd')) return text;
    }
    const part = bytes.subarray(start, end);
    if (isAscii(part)) return part.toString('latin1');
    if (!isUtf8(part)) return undefined;
    return part.length > LARGEST_TRANSCODING ? part.toString() : transcode(part, 'utf8', 'utf16le').toString('utf16le');
  },
  findFault(bytes) {
    const text = bytes.toString();
    for (let index = 0, offset = 0; ; offset += REPLACEMENT.length) {
      const next = text.indexOf('\ufffd', index);
      offset += Buffer.byteLength(text.slice(index, next));
      if (!REPLACEMENT.equals(bytes.subarray(offset, offset + REPLACEMENT.length))) return offset;
      index = next + 1;
    }
  },
  encode: (text) => (text.isWellFormed() ? Buffer.from(text) : undefined),
  align: (_bytes, _start, index) => index,
};

export const UTF_16LE = utf16('le');
export const UTF_16BE = utf16('be');
export const UTF_32LE = utf32('le');
export const UTF_32BE = utf32('be');

/** The mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
const MARKED = [UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE];

export function markOf(codec: Codec): Buffer {
  return (codec.kind === 'unicode' ? codec.encode('\ufeff') : undefined) ?? Buffer.alloc(0);
}

export function startsWithMark(bytes: Buffer, codec: Codec): boolean {
  const mark = markOf(codec);
  return mark.length > 0 && mark.equals(bytes.subarray(0, mark.length));
}

export function markedCodec(bytes: Buffer): Codec | undefined {
  return MARKED.find((codec) => startsWithMark(bytes, codec));
}

/** Drops the start of a UTF-8 character whose rest is missing. */
export function withoutCutCharacter(bytes: Buffer): Buffer {
  const tail = bytes.toString('latin1', Math.max(0, bytes.length - 3));
  const cut = /([\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/.exec(tail)?.[0] ?? '';
  return bytes.subarray(0, bytes.length - cut.length);
}

/** The 16-bit units as they are, lone surrogates included. */
export function unitsOf(bytes: Buffer, order: 'le' | 'be'): string {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return (order === 'le' ? whole : Buffer.from(whole).swap16()).toString('utf16le');
}

function utf16(order: 'le' | 'be'): Codec {
  return {
    name: `utf-16${order}`,
    kind: 'unicode',
    decode(bytes, start, end) {
      const text = unitsOf(bytes.subarray(start, end), order);
      return (end - start) % 2 === 0 && text.isWellFormed() ? text : undefined;
    },
    findFault(bytes) {
      const text = unitsOf(bytes, order);
      return 2 * (LONE_SURROGATE.exec(text)?.index ?? text.length);
    },
    encode(text) {
      if (!text.isWellFormed()) return undefined;
      const bytes = Buffer.from(text, 'utf16le');
      return order === 'le' ? bytes : bytes.swap16();
    },
    align: (_, start, index) => index + ((start - index) & 1),
  };
}

function utf32(order: 'le' | 'be'): Codec {
  const pointAt = (bytes: Buffer, at: number): number =>
    order === 'le' ? bytes.readUint32LE(at) : bytes.readUint32BE(at);
  const isScalar = (point: number): boolean => point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);
  const findFault = (bytes: Buffer): number => {
    let at = 0;
    while (at + 4 <= bytes.length && isScalar(pointAt(bytes, at))) at += 4;
    return at;
  };
  return {
    name: `utf-32${order}`,
    kind: 'unicode',
    decode(bytes, start, end) {
      if (findFault(bytes.subarray(start, end)) < end - start) return undefined;
      const units = Buffer.allocUnsafe(end - start);
      let length = 0;
      for (let at = start; at < end; at += 4) {
        const point = pointAt(bytes, at);
        if (point > 0xffff) length += units.write(String.fromCodePoint(point), length, 'utf16le');
        else length = units.writeUint16LE(point, length);
      }
      return units.toString('utf16le', 0, length);
    },
    findFault,
    encode(text) {
      if (!text.isWellFormed()) return undefined;
      const room = Buffer.alloc(4 * text.length);
      let length = 0;
      for (const character of text) length = room.writeUint32LE(character.codePointAt(0) ?? 0, length);
      const bytes = room.subarray(0, length);
      return order === 'le' ? bytes : bytes.swap32();
    },
    align: (_, start, index) => index + ((start - index) & 3),
  };
}
