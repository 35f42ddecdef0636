import { type FileHandle, type ScanInput, StorageError, type TextEncoding } from '@urlfs/core';
import { type FileEncoding, HEAD, isBadText, WINDOW } from './file-encoding.js';
import { LineBatch } from './line-batch.js';
import { anyNewline, literal, type Separator } from './separators.js';

/** What the parser gives when the encoding has to be looked into, which takes more than a parser can do. */
const DOUBT = Symbol('doubt');
type Parsed = string | null | typeof DOUBT | undefined;

/** The form in which a caller wants a line, or the end. */
export type Shape<T> = (line: string | null) => T;
export const asLine: Shape<string | null> = (line) => line;

/** The longest character of any encoding. */
const CHARACTER = 4;
/** Batches grow while lines are read in a row, so that reading one here and there decodes little in vain. */
const SMALLEST_BATCH = 256;
const LARGEST_BATCH = 64 * 1024;

/** Reads lines in the handle's own buffer, so the handle's offset is always that of the next line. One read at a time. */
export class LineReader {
  readonly #handle: FileHandle;
  readonly #encoding: FileEncoding;
  readonly #limit: number;
  /** The separator that the read under way asks for, and how many bytes of its line have been searched. */
  #wanted: string | undefined;
  #searched = 0;
  #shape: Shape<unknown> = asLine;
  #parsed: Parsed;
  #compiled: { wanted: string | undefined; encoding: TextEncoding; separator: Separator } | undefined;
  /** The encoding is not in doubt from `start` to `end` in these bytes. */
  #checked: { bytes: Buffer; start: number; end: number } | undefined;
  /** The offset after a CR that a pipe ended in. An LF that arrives there belongs to it. */
  #afterCr = -1;
  #batch: LineBatch | undefined;
  #batchSize = SMALLEST_BATCH;

  constructor(handle: FileHandle, encoding: FileEncoding, limit: number) {
    this.#handle = handle;
    this.#encoding = encoding;
    this.#limit = limit;
  }

  /** Gives a line that is already in the buffer without a promise. */
  read(separator: string | undefined): string | Promise<string | null> {
    const scanning = this.start(separator, asLine);
    return typeof this.#parsed === 'string' ? this.#parsed : this.finish(scanning);
  }

  /** Begins a read. If that is `done` at once, the promise holds the line in its shape; otherwise `finish` it. */
  start(separator: string | undefined, shape: Shape<unknown>): Promise<unknown> {
    this.#wanted = separator;
    this.#shape = shape;
    this.#searched = 0;
    this.#parsed = undefined;
    return this.#handle.scan(this.#parser);
  }

  get done(): boolean {
    return typeof this.#parsed === 'string';
  }

  async finish(scanning: Promise<unknown>): Promise<string | null> {
    await scanning;
    while (this.#parsed === DOUBT) {
      await this.#lookIntoEncoding();
      await this.start(this.#wanted, asLine);
    }
    return this.#parsed ?? null;
  }

  readonly #parser = (input: ScanInput): unknown => {
    const parsed = (this.#wanted === undefined ? this.#batch?.take(input) : undefined) ?? this.#parse(input);
    this.#parsed = parsed;
    return typeof parsed === 'string' ? this.#shape(parsed) : parsed;
  };

  #parse(input: ScanInput): Parsed {
    const encoding = this.#encoding.current;
    if (!encoding) return input.position < input.bytes.length ? DOUBT : null;
    if (input.base + input.position === this.#afterCr && !this.#skipLf(input, encoding)) return undefined;

    const { bytes, position: start, ended } = input;
    const separator = this.#separatorIn(encoding);
    const from = start + this.#searched;
    const found = separator.find(bytes, from);
    const end = found < 0 ? bytes.length : found;
    const complete = found >= 0 || ended;
    if (end - start > this.#limit + (complete ? 0 : separator.longest - 1)) throw this.#tooLong(input.base + start);
    const next = found < 0 ? end : end + separator.lengthAt(bytes, end);
    // A pipe may bring the rest of a character later, but a separator beyond ASCII cannot be found in the wrong encoding.
    const judge = complete || this.#handle.seekable || /[^\0-\x7f]/.test(this.#wanted ?? '');
    if (judge && !this.#encoding.settled && this.#doubtFrom(bytes, start) < next) return DOUBT;

    // A file can be asked what follows a CR. A pipe may stay silent, and the line is complete either way.
    const open = found >= 0 && !ended && separator.isOpen(bytes, found);
    if (!complete || (open && this.#handle.seekable)) {
      this.#searched = encoding.align(bytes, from, Math.max(from, end - separator.longest - CHARACTER)) - start;
      return undefined;
    }
    const line = encoding.decode(bytes, start, end, input.base);
    const inRow = this.#batch?.continues(input);
    input.position = next;
    if (this.#wanted === undefined && separator.longest === 2) this.#batchFrom(input, encoding, inRow);
    if (open) this.#afterCr = input.base + next;
    return found < 0 && line === '' ? null : line;
  }

  #batchFrom(input: ScanInput, encoding: TextEncoding, inRow: boolean | undefined): void {
    const { bytes, position } = input;
    this.#batchSize = Math.min(inRow ? 2 * this.#batchSize : SMALLEST_BATCH, LARGEST_BATCH, this.#limit);
    const sure = this.#encoding.settled ? bytes.length : this.#doubtFrom(bytes, position);
    try {
      this.#batch = new LineBatch(input, Math.min(position + this.#batchSize, sure), encoding);
    } catch {
      // The line with the bad bytes reports them when its turn comes.
      this.#batch = undefined;
    }
  }

  /** Gives false if it is too early to tell whether an LF is there. */
  #skipLf(input: ScanInput, encoding: TextEncoding): boolean {
    const lf = encoding.encode('\n');
    const next = input.bytes.subarray(input.position, input.position + lf.length);
    if (next.length < lf.length && !input.ended) return false;
    if (next.equals(lf)) input.position += lf.length;
    this.#afterCr = -1;
    return true;
  }

  #separatorIn(encoding: TextEncoding): Separator {
    const wanted = this.#wanted;
    if (this.#compiled?.encoding !== encoding || this.#compiled.wanted !== wanted) {
      const separator = wanted === undefined ? anyNewline(encoding) : literal(encoding, wanted);
      this.#compiled = { wanted, encoding, separator };
    }
    return this.#compiled.separator;
  }

  #doubtFrom(bytes: Buffer, start: number): number {
    if (this.#checked?.bytes !== bytes || start < this.#checked.start || start > this.#checked.end) {
      this.#checked = { bytes, start, end: this.#encoding.findDoubt(bytes, start) };
    }
    return this.#checked.end;
  }

  async #lookIntoEncoding(): Promise<void> {
    const encoding = this.#encoding;
    const { offset } = this.#handle;
    if (encoding.current) {
      const { bytes, partial } = await this.#peek(WINDOW);
      await encoding.reconsider(bytes, offset, partial);
    } else {
      const { bytes, partial } = await this.#peek(HEAD);
      // What comes before the offset may be a binary header, which says nothing about the text.
      if (offset > 0)
        await encoding.beginAtHead(bytes).catch((error: unknown) => isBadText(error) || Promise.reject(error as Error));
      if (encoding.current) return;
      await encoding.begin(bytes, offset, partial);
    }
    this.#checked = undefined;
  }

  /** The unread bytes: of a file at least `length` past the doubt, of a pipe what has come once a line can be there. */
  async #peek(length: number): Promise<{ bytes: Buffer; partial: boolean }> {
    const ends = this.#wanted === undefined ? ['\n', '\r'] : [this.#wanted];
    const peeked = await this.#handle.scan(({ bytes: all, position, ended }) => {
      const bytes = all.subarray(position);
      const enough = this.#handle.seekable
        ? bytes.length >= this.#encoding.findDoubt(bytes, 0) + length
        : bytes.length >= HEAD || ends.some((end) => mayHold(bytes, end));
      return enough || ended ? { bytes, partial: !ended } : undefined;
    });
    return peeked ?? { bytes: Buffer.alloc(0), partial: false };
  }

  #tooLong(offset: number): StorageError {
    const problem = `the line at offset ${offset} is longer than ${this.#limit} bytes`;
    return new StorageError('EFBIG', `${problem}; check the separator, or raise maxLineLength`);
  }
}

/** Whether bytes of an unknown encoding may hold the separator. */
function mayHold(bytes: Buffer, separator: string): boolean {
  const wide = Buffer.from(separator, 'utf16le');
  if ([Buffer.from(separator), wide, Buffer.from(wide).swap16()].some((needle) => bytes.includes(needle))) return true;
  return (
    bytes.length >= CHARACTER &&
    (/[^\0-\x7f]/.test(separator) || bytes.includes(0)) &&
    bytes.includes(separator.slice(-1))
  );
}
