import { constants } from 'node:buffer';
import { StorageError } from '../errors/storage-error.js';
import type { Codec } from './codec.js';
import { detectCodec, type EncodingHints } from './detect.js';
import { codecNamed, leavesOrderOpen } from './names.js';
import { markOf, UTF_8, withoutCutCharacter } from './unicode.js';

export interface DecodeOptions extends Pick<EncodingHints, 'encoding' | 'fallbackEncoding'> {
  /** Told which encoding is used. */
  onEncoding?: (encoding: string) => void;
}

export interface EncodeOptions {
  /** How strings become bytes. The default is UTF-8. */
  encoding?: string;
  /** Begins an empty file with a byte-order mark. The default is true only for `utf-16` and `utf-32`, which need it. */
  byteOrderMark?: boolean;
  /** Writes `?` for a character that the encoding lacks, instead of failing with `EILSEQ`. */
  lossy?: boolean;
}

/** A strict text encoding: it never puts U+FFFD for bad bytes, or `?` for a character, unasked. */
export class TextEncoding {
  readonly #codec: Codec;

  private constructor(codec: Codec) {
    this.#codec = codec;
  }

  /** An unknown name is `EINVAL`. */
  static async named(name: string): Promise<TextEncoding> {
    return new TextEncoding(await codecNamed(name));
  }

  /**
   * Goes by a byte-order mark, the declared charset, UTF-16 without a mark, UTF-8, and then a legacy code page. If
   * that leaves doubt, it is `EILSEQ` with the likely encodings. Bad bytes may still turn up in `decode`.
   */
  static async detect(bytes: Buffer, hints: EncodingHints = {}): Promise<TextEncoding> {
    return new TextEncoding(await detectCodec(bytes, hints));
  }

  /** In lower case, such as `utf-8`, `utf-16le` or `windows-1252`. */
  get name(): string {
    return this.#codec.name;
  }

  /** Only Unicode has a byte-order mark. A notation, such as hex, spells bytes as text. */
  get kind(): 'unicode' | 'code page' | 'notation' {
    return this.#codec.kind;
  }

  /** What a new file begins with, given the options that it is written with: a byte-order mark, or nothing. */
  preamble({ encoding = '', byteOrderMark = leavesOrderOpen(encoding) }: EncodeOptions): Buffer {
    if (!byteOrderMark) return Buffer.alloc(0);
    if (this.kind === 'unicode') return markOf(this.#codec);
    throw new StorageError('EINVAL', `${this.name} has no byte-order mark; leave out the byteOrderMark option`);
  }

  /**
   * Decodes the bytes from `start` to `end`. `base` is the offset of `bytes[0]` in the file: `EILSEQ` counts from
   * there, and a byte-order mark at offset 0 is dropped.
   */
  decode(bytes: Buffer, start = 0, end = bytes.length, base = 0): string {
    if (end - start > constants.MAX_STRING_LENGTH / (this.kind === 'notation' ? 2 : 1)) {
      throw new StorageError('EFBIG', 'the text is too long for a string; read it in parts');
    }
    const text = this.#codec.decode(bytes, start, end);
    if (text === undefined) throw this.#badBytes(bytes.subarray(start, end), base + start);
    return base + start === 0 && text.startsWith('\ufeff') ? text.slice(1) : text;
  }

  /** Adds no byte-order mark. */
  encode(text: string, { lossy = false }: Pick<EncodeOptions, 'lossy'> = {}): Buffer {
    const codec = this.#codec;
    const bytes = codec.encode(text);
    if (bytes) return bytes;
    if (codec.kind === 'notation') throw new StorageError('EILSEQ', `the text is not valid ${this.name}`);
    const lost = new Set([...new Set(text)].filter((character) => !codec.encode(character)));
    const rest = lossy && codec.encode(text.replace(/[^]/gu, (character) => (lost.has(character) ? '?' : character)));
    if (rest) return rest;
    const [first = text] = lost;
    const what = first.isWellFormed() ? JSON.stringify(first) : 'half of a UTF-16 surrogate pair';
    const problem = `${this.name} cannot represent ${what}`;
    throw new StorageError(
      'EILSEQ',
      `${problem}; ${first.isWellFormed() ? 'use utf-8, or ' : ''}pass lossy: true to write "?"`,
    );
  }

  /**
   * For searching in bytes: the first index from `index` on where encoded text can match, given that a character
   * begins at `start`. The second byte of a Shift-JIS character may look like a `|`, and is no such place.
   */
  align(bytes: Buffer, start: number, index: number): number {
    return this.#codec.align(bytes, start, index);
  }

  #badBytes(bytes: Buffer, offset: number): StorageError {
    const fault = this.#codec.findFault(bytes);
    const cut =
      this.#codec === UTF_8
        ? withoutCutCharacter(bytes).length === fault
        : this.align(bytes, fault, fault + 1) > bytes.length;
    const shown = bytes.toString('hex', fault, fault + 4).replace(/..(?!$)/g, '$& ');
    const cause = cut ? 'the text is cut off inside a character' : 'the text is damaged';
    const problem = `the bytes at offset ${offset + fault} (${shown}) are not valid ${this.name}`;
    return new StorageError('EILSEQ', `${problem}; ${cause}, or needs another encoding option`);
  }
}
