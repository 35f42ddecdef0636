import { type FileHandle, FileManager, Location, StorageError } from '@urlfs/core';
import { checkHandle } from '../checks.js';
import { closedError, located } from '../errors.js';
import { EagerTurns } from '../turns.js';
import { WriteBuffer } from '../write-buffer.js';
import { backgroundOf, checkEncodings } from './background.js';
import { FileEncoding } from './file-encoding.js';
import { asLine, LineReader, type Shape } from './line-reader.js';
import {
  maxLineLengthOf,
  openModeOf,
  type TextFileMode,
  type TextFileOpenOptions,
  type TextFileOptions,
} from './options.js';
import { Printer } from './printer.js';
import { format } from './printf.js';

/**
 * Lines and formatted text over a handle. Calls that overlap take effect in the order in which they were made; on a
 * pipe or socket, reads and writes each have their own order.
 */
export class TextFile implements AsyncDisposable, AsyncIterable<string> {
  readonly #handle: FileHandle;
  readonly #encoding: FileEncoding;
  readonly #reader: LineReader;
  readonly #printer: Printer;
  readonly #reads = new EagerTurns();
  readonly #writes: EagerTurns;
  #closed = false;

  /** Text is written straight through, so the handle can also be used directly between calls. */
  constructor(handle: FileHandle, options: TextFileOptions = {}) {
    checkHandle(handle, 'TextFile');
    const settings = { ...options };
    this.#handle = handle;
    this.#encoding = new FileEncoding(handle, settings);
    this.#reader = new LineReader(handle, this.#encoding, maxLineLengthOf(settings));
    this.#printer = new Printer(handle, this.#encoding, settings);
    this.#writes = handle.seekable ? this.#reads : new EagerTurns();
  }

  /** Printed text is buffered until the next read, seek, `flush`, `sync` or `close`. */
  static async open(
    location: Location,
    mode: TextFileMode = 'r',
    options: TextFileOpenOptions = {},
  ): Promise<TextFile> {
    if (!(location instanceof Location)) {
      const reason = 'a Location is needed; use files.locate(path), or wrap a handle with new TextFile(handle)';
      throw new StorageError('EINVAL', reason, { operation: 'open' });
    }
    // A location remembers its backend, so any manager can open it.
    const files = new FileManager();
    let handle: FileHandle | undefined;
    try {
      // Opening may empty the file, so whatever can be refused is refused first.
      const flags = openModeOf(mode);
      maxLineLengthOf(options);
      await checkEncodings(options);
      handle = await files.open(location, flags, options);
      const file = new TextFile(handle, options);
      if (!/[wx]/.test(flags)) file.#encoding.background = await backgroundOf(files, location, handle, options);
      file.#encoding.background = {
        ...file.#encoding.background,
        ...(options.contentType && { contentType: options.contentType }),
      };
      file.#printer.buffer = new WriteBuffer(handle);
      file.#printer.appends = flags.startsWith('a');
      return file;
    } catch (error) {
      await handle?.abort();
      throw located(error, 'open', location);
    }
  }

  /** In bytes, once the calls made so far have settled. It can be given to `seek`. */
  get offset(): number {
    return this.#handle.offset + (this.#printer.buffer?.length ?? 0);
  }

  /** Absent before the first read or print. A file that begins as ASCII is `utf-8` until it shows otherwise. */
  get encoding(): string | undefined {
    return this.#encoding.current?.name;
  }

  /** The next line without its separator, or `null` at the end. By default LF, CRLF and CR all end a line. */
  readLine(separator?: string): Promise<string | null> {
    return this.#next(separator, asLine);
  }

  /** All the lines that are left. If one fails, a file goes back to the first of them. */
  async readLines(separator?: string): Promise<string[]> {
    return this.#run('readLines', this.#reads, async () => {
      const lines: string[] = [];
      const { offset } = this;
      try {
        for (;;) {
          const next = this.#read(separator);
          const line = typeof next === 'string' ? next : await next;
          if (line === null) return lines;
          lines.push(line);
        }
      } catch (error) {
        if (lines.length > 0 && this.#handle.seekable) await this.#handle.seek(offset);
        throw error;
      }
    });
  }

  /** The lines that are left, one at a time. Leaving the loop leaves the file open, at the next line. */
  lines(separator?: string): AsyncIterableIterator<string> {
    // A generator would cost more than reading the line does.
    const iterator: AsyncIterableIterator<string> = {
      next: () => this.#next(separator, asResult),
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<string> {
    return this.lines();
  }

  print(text: string): Promise<void> {
    return this.#print('print', () => textOf(text));
  }

  /** Adds an LF. */
  println(text = ''): Promise<void> {
    return this.#print('println', () => `${textOf(text)}\n`);
  }

  /** Formats as C does: `%s %c %d %i %u %x %X %o %f %e %g %%`, with flags, width and precision. */
  printf(template: string, ...values: unknown[]): Promise<void> {
    return this.#print('printf', () => format(textOf(template), values));
  }

  /** Goes back to the first line. */
  reset(): Promise<void> {
    return this.#flushed('reset', () => this.#handle.seek(0));
  }

  seek(offset: number): Promise<void> {
    return this.#flushed('seek', () => this.#handle.seek(offset));
  }

  /** Gives the size. */
  seekToEnd(): Promise<number> {
    return this.#flushed('seekToEnd', () => this.#handle.seekToEnd());
  }

  /** Cuts the file to a size in bytes, and moves the offset there. */
  truncate(size: number): Promise<void> {
    return this.#flushed('truncate', () => this.#handle.truncate(size));
  }

  /** Hands buffered text to the handle. */
  flush(): Promise<void> {
    return this.#flushed('flush', async () => undefined);
  }

  /** Flushes, and has the handle publish and flush its changes. */
  sync(): Promise<void> {
    return this.#flushed('sync', () => this.#handle.sync());
  }

  /** Flushes, and closes the handle. */
  async close(): Promise<void> {
    this.#closed = true;
    return this.#writes.run(() => (this.#printer.buffer ?? this.#handle).close());
  }

  /** Aborts the handle, which drops held changes. What was printed to a native handle stays written. */
  async abort(): Promise<void> {
    this.#closed = true;
    const abort = (): Promise<void> => (this.#printer.buffer ?? this.#handle).abort();
    return this.#handle.seekable ? this.#writes.run(abort) : abort();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #next<T>(separator: string | undefined, shape: Shape<T>): Promise<T> {
    if (separator !== undefined || this.#closed || !this.#reads.idle || this.#printer.buffer?.length) {
      return Promise.resolve(this.#run('readLine', this.#reads, () => this.#read(separator))).then(shape);
    }
    // Nothing is in the way of most lines, and they cost a single promise.
    const scanning = this.#reader.start(separator, shape);
    if (this.#reader.done) return scanning as Promise<T>;
    return Promise.resolve(this.#run('readLine', this.#reads, () => this.#reader.finish(scanning))).then(shape);
  }

  #read(separator: string | undefined): Promise<string | null> | string {
    if (separator !== undefined && (typeof separator !== 'string' || separator === '')) {
      throw new StorageError('EINVAL', 'the separator must be a string that is not empty');
    }
    const { buffer } = this.#printer;
    return buffer?.length ? buffer.flush().then(() => this.#reader.read(separator)) : this.#reader.read(separator);
  }

  async #print(call: string, compose: () => string): Promise<void> {
    // The values are formatted now, since they may have changed by the time of this call's turn.
    let text: string;
    try {
      text = compose();
    } catch (error) {
      throw located(error, call, this.#handle);
    }
    return this.#run(call, this.#writes, () => this.#printer.print(text));
  }

  async #flushed<T>(call: string, task: () => Promise<T>): Promise<T> {
    return this.#run(call, this.#writes, async () => {
      await this.#printer.buffer?.flush();
      return task();
    });
  }

  /** Never throws: a failure is a rejected promise. */
  #run<T>(call: string, turns: EagerTurns, task: () => Promise<T> | T): Promise<T> | T {
    try {
      if (this.#closed) throw closedError();
      const result = turns.run(task);
      return result instanceof Promise ? result.catch((error: unknown) => this.#fail(call, error)) : result;
    } catch (error) {
      return this.#fail(call, error);
    }
  }

  #fail(call: string, error: unknown): Promise<never> {
    return Promise.reject(located(error, call, this.#handle));
  }
}

function asResult(line: string | null): IteratorResult<string, undefined> {
  return line === null ? { done: true, value: undefined } : { done: false, value: line };
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  throw new StorageError('EINVAL', `the text must be a string, not ${value === null ? 'null' : typeof value}`);
}
