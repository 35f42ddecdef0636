import * as fs from 'node:fs';
import { allMountsAreLocal } from './mounts.js';

type Callback<T> = (error: Error | null, value?: T) => void;

/** Node's callback functions take half the time of `fs/promises`, which matters for small files. */
export function system<T = void>(start: (done: Callback<T>) => void): Promise<T> {
  return new Promise((resolve, reject) => start((error, value) => (error ? reject(error) : resolve(value as T))));
}

/** An open descriptor. Its number goes to the next file that is opened, so it is never used after its close. */
export class SystemFile {
  readonly #descriptor: number;
  #pending = 0;
  #closing: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;

  private constructor(descriptor: number) {
    this.#descriptor = descriptor;
  }

  static async open(path: string, flags: string | number, mode?: number): Promise<SystemFile> {
    return new SystemFile(await system<number>((done) => fs.open(path, flags, mode, done)));
  }

  /** Without a position, at the descriptor's own, which is all that a pipe has. */
  read(buffer: Uint8Array, position: number | null): Promise<number> {
    return this.use((descriptor, done) => fs.read(descriptor, buffer, 0, buffer.length, position, done));
  }

  /** May take only a part. */
  write(bytes: Uint8Array, position: number | null): Promise<number> {
    return this.use((descriptor, done) => fs.write(descriptor, bytes, 0, bytes.length, position, done));
  }

  async stats(): Promise<fs.BigIntStats> {
    if (!allMountsAreLocal()) return this.use((descriptor, done) => fs.fstat(descriptor, { bigint: true }, done));
    this.#checkOpen();
    return fs.fstatSync(this.#descriptor, { bigint: true });
  }

  use<T = void>(start: (descriptor: number, done: Callback<T>) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#checkOpen();
      start(this.#descriptor, (error, value) => {
        if (--this.#pending === 0) this.#onIdle?.();
        if (error) reject(error);
        else resolve(value as T);
      });
      this.#pending++;
    });
  }

  /** Waits for what is under way. Closing a file that is not `small` may be what frees or flushes its blocks. */
  close(small = false): Promise<void> {
    return (this.#closing ??= (async () => {
      if (this.#pending > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
      return small && allMountsAreLocal()
        ? fs.closeSync(this.#descriptor)
        : system((done) => fs.close(this.#descriptor, done));
    })());
  }

  #checkOpen(): void {
    if (this.#closing) throw Object.assign(new Error('the file is closed'), { code: 'EBADF' });
  }
}
