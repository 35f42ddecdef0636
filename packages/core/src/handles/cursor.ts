import { LARGEST_READ } from '../files/open-contents.js';
import { LONGEST_READ_AHEAD, type Medium } from './medium.js';

/** What a parser is shown by `FileHandle.scan`. */
export interface ScanInput {
  /** The unread bytes start at `position`. For as long as this is the same object, it holds the same bytes. */
  readonly bytes: Buffer;
  /** A parser that gives a value moves this past the bytes that it has used. */
  position: number;
  /** The offset in the file of `bytes[0]`. */
  readonly base: number;
  /** No bytes follow these. */
  readonly ended: boolean;
}

const EMPTY = Buffer.alloc(0);
const FIRST_FILL = 64 * 1024;
const SMALLEST_CHUNK = 512 * 1024;
const LARGEST_FILL = 1024 * 1024;

/** A handle's offset, and the bytes from there on that have been fetched and not yet used. */
export class Cursor implements ScanInput {
  bytes: Buffer = EMPTY;
  position = 0;
  base = 0;
  ended = false;
  readonly #medium: Medium;
  /** `bytes` is the start of this, so that a long record arriving in pieces is not copied again for each. */
  #storage: Buffer = EMPTY;
  #nextFill = FIRST_FILL;

  constructor(medium: Medium) {
    this.#medium = medium;
  }

  get offset(): number {
    return this.base + this.position;
  }

  get available(): number {
    return this.bytes.length - this.position;
  }

  /** Also forgets what was fetched. */
  moveTo(offset: number): void {
    this.#forget(offset);
    this.#nextFill = FIRST_FILL;
  }

  /** Fetches more bytes, by default more each time. Gives false at the end. */
  async fill(wanted?: number): Promise<boolean> {
    const length = wanted ?? Math.max(this.#nextFill, this.available);
    this.#nextFill = Math.min(this.#nextFill * 4, this.#medium.distant ? LONGEST_READ_AHEAD : LARGEST_FILL);
    if (this.#medium.seekable && this.available < FIRST_FILL) return this.#refill(length);
    const more = await this.#medium.read(this.base + this.bytes.length, length);
    if (more.length > 0) this.#extend(more);
    return more.length > 0;
  }

  /** Gives `length` bytes, or fewer at the end. */
  async read(length: number): Promise<Buffer> {
    if (!this.#medium.seekable) {
      while (this.available < length && (await this.fill(Math.min(length - this.available, LARGEST_FILL))));
    } else if (this.available < length) {
      const bytes = await readRange(this.#medium, this.offset, length);
      this.moveTo(this.offset + bytes.length);
      return bytes;
    }
    return this.take(length);
  }

  async scan<T>(parse: (input: ScanInput) => T | undefined): Promise<T | undefined> {
    let value = this.available > 0 ? parse(this) : undefined;
    while (value === undefined && (await this.fill())) value = parse(this);
    if (value !== undefined) return value;
    // A file may grow, so its end holds for this look only.
    this.ended = true;
    try {
      return parse(this);
    } finally {
      this.ended = false;
    }
  }

  /** Gives what has been fetched, or else the next bytes: more each time. It is empty at the end. */
  async chunk(): Promise<Buffer> {
    if (this.available > 0) return this.take(Infinity);
    await this.fill(Math.max(this.#nextFill, SMALLEST_CHUNK));
    if (!this.#medium.seekable) return this.take(Infinity);
    // No parser has seen these bytes, so they need no copy.
    const bytes = this.bytes.subarray(this.position);
    this.#forget(this.offset + bytes.length);
    return bytes;
  }

  /** Gives bytes that have been fetched. */
  take(length: number): Buffer {
    const bytes = Buffer.from(this.bytes.subarray(this.position, this.position + length));
    this.position += bytes.length;
    return bytes;
  }

  #forget(offset: number): void {
    this.bytes = this.#storage = EMPTY;
    this.position = 0;
    this.base = offset;
  }

  /** Fetching the few unused bytes again is cheaper than joining them to many new ones. */
  async #refill(length: number): Promise<boolean> {
    const { offset, available } = this;
    const bytes = await this.#medium.read(offset, available + length);
    if (bytes.length <= available) return false;
    this.bytes = this.#storage = bytes;
    this.base = offset;
    this.position = 0;
    return true;
  }

  #extend(more: Buffer): void {
    const { bytes, position, available } = this;
    checkFits(this.#medium, available + more.length);
    if (bytes.length + more.length <= this.#storage.length) {
      this.bytes = this.#storage.subarray(0, bytes.length + more.copy(this.#storage, bytes.length));
      return;
    }
    const size = available + more.length;
    this.#storage =
      available === 0
        ? more
        : Buffer.concat([bytes.subarray(position), more], Math.max(size, Math.min(2 * available, LARGEST_READ)));
    this.bytes = this.#storage.subarray(0, size);
    this.base += position;
    this.position = 0;
  }
}

/** Asks for the size first if `length` is large, so that no memory is set aside for bytes that are not there. */
export async function readRange(medium: Medium, position: number, length: number): Promise<Buffer> {
  const size = length > (medium.distant ? LONGEST_READ_AHEAD : FIRST_FILL) ? await medium.size() : Infinity;
  if (size === 0) return readUnsized(medium, position, length);
  const possible = Math.min(length, size - position);
  checkFits(medium, possible);
  return possible > 0 ? medium.read(position, possible) : Buffer.alloc(0);
}

/** Devices, and the files in /proc, claim to be empty. */
async function readUnsized(medium: Medium, position: number, length: number): Promise<Buffer> {
  const parts: Buffer[] = [];
  for (let done = 0; done < length; done += FIRST_FILL) {
    checkFits(medium, done);
    const part = await medium.read(position + done, Math.min(FIRST_FILL, length - done));
    parts.push(part);
    if (part.length < FIRST_FILL) break;
  }
  return Buffer.concat(parts);
}

function checkFits(medium: Medium, size: number): void {
  if (size > LARGEST_READ) throw medium.error('EFBIG', 'more than 2 GiB cannot be read at once; read it in parts');
}
