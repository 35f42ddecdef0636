import { ByteReader, type Chunks, malformed } from './byte-reader.js';
import { crc16 } from './crc.js';

const FORMAT = 'BinHex';
const BANNER = '(This file must be converted';
const ALPHABET = '!"#$%&\'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr';
const VALUES = Int8Array.from({ length: 256 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)));
const COLON = 0x3a;
const WHITE_SPACE = new Set([0x09, 0x0a, 0x0d, 0x20]);
const RUN_MARK = 0x90;
/** Mail headers and remarks may come before the data, up to this many bytes. */
const LONGEST_PREAMBLE = 64 * 1024;
const PIECE = 64 * 1024;
/** After the name: a zero, the type, the creator, the flags and the lengths of both forks. */
const HEADER_TAIL = 19;

/** The data fork of a BinHex 4 file. The checksums of the header and of both forks are verified. */
export async function* decodeBinHex(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  const reader = new ByteReader(expandRuns(unpackText(chunks)), FORMAT);
  async function* section(name: string, length: number): AsyncGenerator<Uint8Array, void> {
    let crc = 0;
    for await (const part of reader.take(length)) {
      crc = crc16(part, crc);
      yield part;
    }
    if ((await reader.read(2)).readUInt16BE() !== crc)
      throw malformed(FORMAT, `fails the checksum of its ${name}`, 'EINTEGRITY');
  }
  try {
    const [nameLength = 0] = await reader.peek(1);
    let header = Buffer.alloc(0);
    for await (const part of section('header', 1 + nameLength + HEADER_TAIL)) header = Buffer.concat([header, part]);
    yield* section('data fork', header.readUInt32BE(header.length - 8));
    const resources = section('resource fork', header.readUInt32BE(header.length - 4));
    while (!(await resources.next()).done);
    await reader.skip(Infinity);
  } finally {
    await reader.close();
  }
}

/** Only a banner at the very start counts, since any mail or manual may quote one. */
export function looksLikeBinHex(start: Buffer): boolean {
  return start.toString('latin1').trimStart().startsWith(BANNER);
}

/** The bytes that the text between the two colons stands for, at six bits to a character. */
async function* unpackText(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  const text = new ByteReader(chunks, FORMAT);
  try {
    await text.skip(startOfData((await text.peek(LONGEST_PREAMBLE)).toString('latin1')));
    let [bits, bitCount] = [0, 0];
    for await (const chunk of text.take(Infinity)) {
      const end = chunk.indexOf(COLON);
      const bytes = Buffer.allocUnsafe(chunk.length);
      let filled = 0;
      for (const code of end < 0 ? chunk : chunk.subarray(0, end)) {
        const value = VALUES[code] ?? -1;
        if (value < 0 && WHITE_SPACE.has(code)) continue;
        if (value < 0) throw malformed(FORMAT, 'holds a character outside its alphabet');
        bits = ((bits << 6) | value) & 0xffff;
        if ((bitCount += 6) >= 8) bytes[filled++] = bits >> (bitCount -= 8);
      }
      yield bytes.subarray(0, filled);
      if (end >= 0) return await text.skip(Infinity);
    }
    throw malformed(FORMAT, 'ends early');
  } finally {
    await text.close();
  }
}

/** The data begins after the first colon that starts a line, below the banner if there is one. */
function startOfData(preamble: string): number {
  const from = Math.max(0, preamble.indexOf(BANNER));
  const colon = /^[ \t]*:/m.exec(preamble.slice(from));
  if (!colon) throw malformed(FORMAT, 'has no line that starts with a colon');
  return from + colon.index + colon[0].length;
}

/** A mark and a count stand for that many of the last byte in all. With a count of 0, the mark stands for itself. */
async function* expandRuns(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  let last: number | undefined;
  let marked = false;
  let [piece, filled] = [Buffer.allocUnsafe(PIECE + 255), 0];
  for await (const chunk of chunks) {
    for (const byte of chunk) {
      if (!marked && byte === RUN_MARK) {
        marked = true;
        continue;
      }
      if (!marked || byte === 0) piece[filled++] = last = marked ? RUN_MARK : byte;
      else if (last === undefined) throw malformed(FORMAT, 'starts with a run of nothing');
      else piece.fill(last, filled, (filled += byte - 1));
      marked = false;
      if (filled < PIECE) continue;
      yield piece.subarray(0, filled);
      [piece, filled] = [Buffer.allocUnsafe(PIECE + 255), 0];
    }
  }
  yield piece.subarray(0, filled);
}
