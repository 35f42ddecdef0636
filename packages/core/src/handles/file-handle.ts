import { cancellationOf } from '../calls/cancellation.js';
import type { CallOptions } from '../calls/operation.js';
import { asError } from '../errors/storage-error.js';
import { type Channel, mediumOf } from './channel.js';
import { Cursor, readRange, type ScanInput } from './cursor.js';
import type { Medium } from './medium.js';
import { Turns } from './turns.js';

type Need = 'readable' | 'writable' | 'seekable';

export let handleOf: (medium: Medium) => FileHandle;

/**
 * An open file with an offset, or one end of a pipe or socket. Calls that overlap take effect in the order in which
 * they were made; on a pipe or socket, reads and writes each have their own order.
 */
export class FileHandle implements AsyncDisposable, AsyncIterable<Buffer> {
  readonly #medium: Medium;
  readonly #cursor: Cursor;
  readonly #reads = new Turns();
  readonly #writes: Turns;
  #closing: Promise<void> | undefined;

  static {
    handleOf = (medium) => new FileHandle(medium);
  }

  private constructor(medium: Medium) {
    this.#medium = medium;
    this.#cursor = new Cursor(medium);
    this.#writes = medium.seekable ? this.#reads : new Turns();
  }

  /** A handle over a stream of bytes. Files are opened by `FileManager.open`. */
  static from(channel: Channel): FileHandle {
    return new FileHandle(mediumOf(channel));
  }

  /** Where the next read or write begins, once the calls made so far have settled. On a channel, the bytes read. */
  get offset(): number {
    return this.#cursor.offset;
  }

  /** The bytes that have been fetched ahead of the offset. Whoever takes over the `descriptor` does not get them. */
  get buffered(): number {
    return this.#cursor.available;
  }

  /** The file's URL, or the name of the channel. */
  get url(): string {
    return this.#medium.url;
  }

  get readable(): boolean {
    return this.#medium.readable;
  }

  get writable(): boolean {
    return this.#medium.writable;
  }

  get seekable(): boolean {
    return this.#medium.seekable;
  }

  /** The system's descriptor behind a channel that has one, until the handle is closed. */
  get descriptor(): number | undefined {
    return this.#closing ? undefined : this.#medium.descriptor;
  }

  /** Short only at the end, and empty there. */
  read(length: number): Promise<Buffer> {
    return this.#run('read', ['readable'], () => this.#cursor.read(this.#count('length', length)));
  }

  readToEnd(): Promise<Buffer> {
    return this.#run('readToEnd', ['readable'], () => this.#cursor.read(Infinity));
  }

  /** Of a file, the rest. Of a channel, what has arrived, after waiting for some. Empty at the end. */
  readAvailable(): Promise<Buffer> {
    return this.#run('readAvailable', ['readable'], () =>
      this.seekable ? this.#cursor.read(Infinity) : this.#cursor.chunk(),
    );
  }

  /** Like `read`, but leaves the offset alone. */
  readAt(position: number, length: number): Promise<Buffer> {
    return this.#run('readAt', ['seekable', 'readable'], () =>
      readRange(this.#medium, this.#count('position', position), this.#count('length', length)),
    );
  }

  /**
   * Reads one record, such as a line, through a buffer. The parser is shown the unread bytes. It uses some and gives
   * a value, or gives `undefined` to be shown more. If it still does when they have `ended`, that is the result.
   */
  scan<T>(parse: (input: ScanInput) => T | undefined): Promise<T | undefined> {
    const cursor = this.#cursor;
    const ready = this.#reads.idle && !this.#closing && cursor.available > 0;
    try {
      const value = ready ? parse(cursor) : undefined;
      if (value !== undefined) return Promise.resolve(value);
    } catch (error) {
      return Promise.reject(asError(error));
    }
    return this.#run('scan', ['readable'], () => cursor.scan(parse));
  }

  /** Overwrites at the offset, and never inserts. In an append mode it goes to the end. Strings are UTF-8. */
  write(data: string | Uint8Array): Promise<void> {
    return this.#run('write', ['writable'], async () => {
      const end = await this.#write(this.offset, data);
      if (this.seekable) this.#cursor.moveTo(end);
    });
  }

  /** Like `write`, but leaves the offset alone. */
  writeAt(position: number, data: string | Uint8Array): Promise<void> {
    return this.#run(
      'writeAt',
      ['seekable', 'writable'],
      async () => void (await this.#write(this.#count('position', position), data)),
    );
  }

  /** Past the end is allowed: a write there fills the gap with zero bytes. */
  seek(offset: number): Promise<void> {
    return this.#run('seek', ['seekable'], () => this.#cursor.moveTo(this.#count('offset', offset)));
  }

  /** Gives the size. */
  seekToEnd(): Promise<number> {
    return this.#run('seekToEnd', ['seekable'], async () => {
      this.#cursor.moveTo(await this.#medium.size());
      return this.offset;
    });
  }

  size(): Promise<number> {
    return this.#run('size', ['seekable'], () => this.#medium.size());
  }

  /** Cuts the file, or extends it with zero bytes, and moves the offset there. */
  truncate(size: number): Promise<void> {
    return this.#run('truncate', ['seekable', 'writable'], async () => {
      await this.#medium.truncate(this.#count('size', size));
      this.#cursor.moveTo(size);
    });
  }

  /** Publishes held changes, and flushes. If that fails they are still held, and the handle stays open. */
  sync(): Promise<void> {
    return this.#run('sync', [], async () => (this.writable ? this.#medium.sync() : undefined), this.#writes);
  }

  /** Waits until a read would not have to. Gives false if that is because the end has come. */
  async waitForData({ signal }: CallOptions = {}): Promise<boolean> {
    return this.#unlessAborted(
      signal,
      this.#run('waitForData', ['readable'], () => this.#cursor.available > 0 || this.#cursor.fill()),
    );
  }

  /** Waits until the system has taken all that was written so far. */
  async waitForRoom({ signal }: CallOptions = {}): Promise<void> {
    return this.#unlessAborted(
      signal,
      this.#run('waitForRoom', ['writable'], () => undefined),
    );
  }

  /** Finishes earlier writes and publishes held changes. The handle is released even if that fails. */
  close(): Promise<void> {
    if (this.#closing) return this.#closing.catch(() => undefined);
    return (this.#closing = this.#writes.run(() => {
      this.#medium.begin('close');
      return this.#medium.close();
    }));
  }

  /** Closes, and drops held changes. What a native handle has written stays written. */
  async abort(): Promise<void> {
    // On a channel it also cuts short a close that waits for a reader.
    const aborting = this.seekable ? undefined : this.#medium.abort();
    this.#closing ??= aborting ?? this.#writes.run(() => this.#medium.abort());
    await this.#closing.catch(() => undefined);
  }

  /** This is `close()`, also when the block has thrown: a disposer cannot tell. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** The chunks from the offset to the end. The handle stays open. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer, void> {
    for (;;) {
      const chunk = await this.#run('read', ['readable'], () => this.#cursor.chunk());
      if (chunk.length === 0) return;
      yield chunk;
    }
  }

  #run<T>(
    name: string,
    needs: readonly Need[],
    task: () => Promise<T> | T,
    turns = needs.includes('writable') ? this.#writes : this.#reads,
  ): Promise<T> {
    const closed = this.#closing !== undefined;
    return turns.run(() => {
      const medium = this.#medium;
      medium.begin(name);
      if (closed) throw medium.error('EBADF', 'the handle is closed');
      const lacking = needs.find((need) => !medium[need]);
      if (lacking === 'seekable') throw medium.error('ESPIPE', 'only files have positions');
      if (lacking) throw medium.error('EBADF', `the handle is not ${lacking}`);
      return task();
    });
  }

  async #write(position: number, data: string | Uint8Array): Promise<number> {
    if (typeof data === 'string' ? !data.isWellFormed() : !(data instanceof Uint8Array)) {
      throw this.#medium.error('EINVAL', 'the data must be bytes or well-formed text');
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    if (bytes.length === 0) return position;
    if (this.seekable) this.#cursor.moveTo(this.offset);
    return this.#medium.write(position, bytes);
  }

  #count(name: string, value: number): number {
    if (Number.isSafeInteger(value) && value >= 0) return value;
    throw this.#medium.error('EINVAL', `${name} must be a whole number, 0 or more`);
  }

  async #unlessAborted<T>(signal: AbortSignal | undefined, waiting: Promise<T>): Promise<T> {
    try {
      return await (signal ? cancellationOf(signal).race(waiting) : waiting);
    } catch (error) {
      throw signal?.aborted ? this.#medium.error('ABORT_ERR') : error;
    }
  }
}
