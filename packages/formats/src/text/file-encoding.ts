import { isAscii } from 'node:buffer';
import { type FileHandle, StorageError, TextEncoding } from '@urlfs/core';
import type { TextFileOptions } from './options.js';

/** What is known of a file besides its handle. */
export interface Background {
  readonly contentType?: string;
  /** Absent if the file cannot be read. */
  readonly readAt?: (offset: number, length: number) => Promise<Buffer>;
}

/** How much of a file is looked at first, and how much once it is not plain ASCII. */
export const HEAD = 64 * 1024;
export const WINDOW = 1024 * 1024;

/**
 * Finds a file's encoding as the file goes by. A mark, a name or UTF-8 beyond ASCII settles it. Until then the verdict
 * only vouches for the byte values that it was based on, and any other value calls for a new one.
 */
export class FileEncoding {
  /** Absent until some of the file has been seen. */
  current: TextEncoding | undefined;
  /** The length of the byte-order mark that the file begins with. */
  markLength = 0;
  background: Background;
  readonly #options: TextFileOptions;
  /** By byte value. Absent once the encoding is settled. */
  #vouched: Uint8Array | undefined = new Uint8Array(256);
  /** The lines that a guessed code page rests on. */
  #evidence: Buffer[] = [];

  constructor(handle: FileHandle, options: TextFileOptions) {
    this.#options = options;
    this.background = handle.seekable && handle.readable ? { readAt: (at, length) => handle.readAt(at, length) } : {};
  }

  get settled(): boolean {
    return this.#vouched === undefined;
  }

  /** The index of the first byte from `start` on that calls for a new verdict, or the length. */
  findDoubt(bytes: Buffer, start: number): number {
    const vouched = this.#vouched;
    if (!vouched || (vouched[1] && isAscii(bytes.subarray(start)) && !bytes.includes(0, start))) return bytes.length;
    let at = start;
    while (at < bytes.length && vouched[bytes[at] ?? 0]) at++;
    return at;
  }

  /** Judges the first bytes that are seen. Doubt about a code page is kept for the line that raises it. */
  async begin(bytes: Buffer, offset: number, partial: boolean): Promise<void> {
    const doubt = bytes.findIndex((byte) => byte >= 0x80);
    const canWait = doubt >= 0 && !bytes.includes(0) && this.#options.encoding === undefined;
    const found = await this.#detect(bytes, offset, partial).catch((error: unknown) => {
      if (!canWait || !isBadText(error)) throw error;
    });
    // The last few bytes pass for UTF-8 if they could begin a character, which proves nothing.
    const unproven = canWait && partial && doubt >= bytes.length - 3 && found?.name === 'utf-8';
    if (found && !unproven) this.#adopt(found, bytes);
    else this.#adopt(await namedEncoding({}), bytes.subarray(0, doubt));
    const mark = found?.kind === 'unicode' ? found.preamble({ byteOrderMark: true }) : undefined;
    if (offset === 0 && mark?.equals(bytes.subarray(0, mark.length))) this.markLength = mark.length;
  }

  /** Judges by the start of the file, wherever the handle is. If `ahead` is lines of ASCII, that start may be binary. */
  async beginAtHead(ahead?: Buffer): Promise<void> {
    const head = await this.background.readAt?.(0, HEAD);
    const narrow = ahead && isAscii(ahead) && ahead.includes('\n') && !ahead.includes(0);
    const marked = /^(fffe|feff|0000feff)/.test(head?.toString('hex', 0, 4) ?? '');
    if (head?.length && !(narrow && !marked && head.includes(0))) await this.begin(head, 0, head.length === HEAD);
  }

  /** Judges bytes that are in doubt, from the start of a line on, together with the earlier evidence. */
  async reconsider(bytes: Buffer, offset: number, partial: boolean): Promise<void> {
    const earlier = Buffer.concat(this.#evidence);
    const before = this.current;
    const change = `the text up to offset ${offset} reads as ${before?.name ?? ''}, and what follows does not`;
    const changed = new StorageError('EILSEQ', `${change}; name the encoding option, if the file has a single one`);
    const found = await this.#detect(Buffer.concat([earlier, bytes]), offset, partial).catch((error: unknown) => {
      throw earlier.length > 0 && isBadText(error) ? changed : error;
    });
    const wide = /^utf-(16|32)/.test(found.name);
    if (wide || (earlier.length > 0 && (found.kind === 'unicode' || found.decode(earlier) !== before?.decode(earlier))))
      throw changed;
    this.#adopt(found, bytes);
  }

  /** The encoding in which `text` continues the file. Text beyond ASCII may need a search for the file's own. */
  async forPrinting(text: string): Promise<TextEncoding> {
    if (!this.current) await this.beginAtHead();
    if (!this.current) this.#adopt(await this.#detect(Buffer.alloc(0), 0, false), Buffer.alloc(0));
    if (this.needsSearch(text)) await this.#search();
    return this.current ?? namedEncoding(this.#options);
  }

  needsSearch(text: string): boolean {
    return !this.settled && /[^\0-\x7f]/.test(text);
  }

  /** Reads on until the encoding is settled, or to the end. */
  async #search(): Promise<void> {
    const { readAt } = this.background;
    for (let offset = 0; readAt && !this.settled;) {
      const bytes = await readAt(offset, WINDOW);
      const doubt = this.findDoubt(bytes, 0);
      if (doubt < bytes.length) {
        const start = offset + bytes.lastIndexOf('\n', doubt) + 1;
        const sample = await readAt(start, offset + doubt - start + WINDOW);
        await this.reconsider(sample, start, start + sample.length === offset + doubt + WINDOW);
      }
      if (bytes.length < WINDOW) break;
      offset += WINDOW;
    }
    this.#vouched = undefined;
  }

  async #detect(bytes: Buffer, offset: number, partial: boolean): Promise<TextEncoding> {
    const { encoding, fallbackEncoding } = this.#options;
    const { contentType } = this.background;
    return forText(await TextEncoding.detect(bytes, { encoding, fallbackEncoding, contentType, offset, partial }));
  }

  #adopt(found: TextEncoding, bytes: Buffer): void {
    const changed = found.name !== this.current?.name;
    this.current = found;
    const open = found.kind === 'code page' || (found.name === 'utf-8' && isAscii(bytes));
    if (!open || this.#options.encoding !== undefined) this.#vouched = undefined;
    else if (this.#vouched) this.#vouch(this.#vouched, found, bytes);
    if (changed) this.#options.onEncoding?.(found.name);
  }

  /** Keeps the passages that reach beyond ASCII: the first ones, and those that bring a new byte value. */
  #vouch(vouched: Uint8Array, encoding: TextEncoding, bytes: Buffer): void {
    vouched.fill(1, 1, 0x80);
    // A NUL among very few bytes may be half a character of UTF-16.
    if (bytes.length > 3 && bytes.includes(0)) vouched[0] = 1;
    if (isAscii(bytes)) return;
    let kept = this.#evidence.reduce((sum, passage) => sum + passage.length, 0);
    for (const [passage] of bytes.toString('latin1').matchAll(/[^\n\r]{1,200}[0-\xff]{0,4096}/g)) {
      const part = Buffer.from(`${passage}\n`, 'latin1');
      if (isAscii(part) || (kept > HEAD && part.every((byte) => vouched[byte]))) continue;
      for (const byte of part) vouched[byte] = 1;
      // The last passage may end inside a character.
      const cut = encoding.align(part, 0, passage.length) > passage.length;
      if (!cut) this.#evidence.push(part);
      kept += part.length;
    }
  }
}

/** The encoding of a file that has none of its own yet. */
export async function namedEncoding({ encoding = 'utf-8' }: TextFileOptions): Promise<TextEncoding> {
  return forText(await TextEncoding.named(encoding));
}

export function isBadText(error: unknown): boolean {
  return error instanceof StorageError && error.code === 'EILSEQ';
}

function forText(encoding: TextEncoding): TextEncoding {
  if (encoding.kind !== 'notation') return encoding;
  throw new StorageError('EINVAL', `${encoding.name} has no lines; use readText and write for it`);
}
