import { type FileHandle, StorageError } from '@urlfs/core';
import { closedError } from './errors.js';

const CAPACITY = 256 * 1024;
const DONE = Promise.resolve();

/**
 * Gathers small writes for a handle. Once a write has failed, so does everything after it: the bytes would land in the
 * wrong place.
 */
export class WriteBuffer {
  readonly #handle: FileHandle;
  #bytes = Buffer.alloc(0);
  #length = 0;
  #sending = DONE;
  #unacknowledged = 0;
  #failed = false;
  #closing: Promise<void> | undefined;

  constructor(handle: FileHandle) {
    this.#handle = handle;
  }

  /** How many bytes have not been handed over. */
  get length(): number {
    return this.#length;
  }

  /** Has `fill` put `size` bytes into the buffer. Whatever that throws leaves the buffer as it was. */
  put(size: number, fill: (bytes: Buffer, at: number) => unknown): Promise<void> {
    if (this.#closing) throw closedError();
    if (!this.#handle.writable) throw new StorageError('EBADF', 'the handle is not writable');
    if (this.#failed) return this.flush();
    if (this.#length + size <= this.#bytes.length) {
      fill(this.#bytes, this.#length);
      this.#length += size;
      return DONE;
    }
    // The handle may keep what it is given, so a full buffer is replaced. Small files get by with a small one.
    const fresh = Buffer.allocUnsafe(Math.max(size, Math.min(4 * this.#bytes.length + 1024, CAPACITY)));
    fill(fresh, 0);
    const sent = this.flush();
    this.#bytes = fresh;
    this.#length = size;
    return sent;
  }

  add(data: Uint8Array): Promise<void> {
    return this.put(data.length, (bytes, at) => bytes.set(data, at));
  }

  flush(): Promise<void> {
    const full = this.#bytes.subarray(0, this.#length);
    this.#bytes = this.#bytes.subarray(this.#length);
    this.#length = 0;
    if (full.length > 0) this.#send(full);
    return this.#sending.catch((error: unknown) => {
      this.#failed = true;
      throw error;
    });
  }

  /** After a failed write it aborts the handle, so that no file with a part missing is published. */
  close(): Promise<void> {
    if (this.#closing) return this.#closing.catch(() => undefined);
    return (this.#closing = this.flush().then(
      () => this.#handle.close(),
      async (error: unknown) => {
        await this.#handle.abort();
        throw error;
      },
    ));
  }

  /** A file is left as it would be without a buffer. A pipe is not waited for: nobody may be reading it. */
  async abort(): Promise<void> {
    const flushed = (this.#closing ??= this.#handle.seekable ? this.flush() : DONE);
    if (this.#handle.seekable) await flushed.catch(() => undefined);
    await this.#handle.abort();
  }

  /** At once if nothing is under way, so that the write keeps its place among direct calls on the handle. */
  #send(bytes: Buffer): void {
    const write = (): Promise<void> => this.#handle.write(bytes);
    this.#sending = (this.#unacknowledged++ === 0 ? write() : this.#sending.then(write)).then(
      () => void this.#unacknowledged--,
    );
  }
}
