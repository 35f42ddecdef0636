import * as fs from 'node:fs';
import { allMountsAreLocal } from './mounts.js';
import type { Outcome, System } from './system.js';

type Start<T> = (descriptor: number, done: (error: Error | null, value?: T) => void) => void;

/** An open descriptor. Its number goes to the next file that is opened, so it is never used after its close. */
export class SystemFile {
  readonly system: System;
  readonly #descriptor: number;
  #pending = 0;
  #closing: Promise<void> | undefined;
  #onIdle: (() => void) | undefined;

  private constructor(system: System, descriptor: number) {
    this.system = system;
    this.#descriptor = descriptor;
  }

  static async open(system: System, path: string, flags: string | number, mode?: number): Promise<SystemFile> {
    return new SystemFile(system, await system.call('open', path, flags, mode));
  }

  /** Without a position, at the descriptor's own, which is all that a pipe has. */
  read(buffer: Uint8Array, position: number | null): Outcome<number> {
    return this.#during((descriptor) => this.system.call('read', descriptor, buffer, 0, buffer.length, position));
  }

  /** May take only a part. */
  write(bytes: Uint8Array, position: number | null): Outcome<number> {
    return this.#during((descriptor) => this.system.call('write', descriptor, bytes, 0, bytes.length, position));
  }

  setTimes(accessed: fs.TimeLike, modified: fs.TimeLike): Outcome<void> {
    return this.#during((descriptor) => this.system.call('futimes', descriptor, accessed, modified));
  }

  stats(): Outcome<fs.BigIntStats> {
    if (!allMountsAreLocal()) return this.use((descriptor, done) => fs.fstat(descriptor, { bigint: true }, done));
    this.#checkOpen();
    return fs.fstatSync(this.#descriptor, { bigint: true });
  }

  /** Makes any other call, in the thread pool. */
  async use<T = void>(start: Start<T>): Promise<T> {
    return this.#during((descriptor) => promised(descriptor, start));
  }

  /** Waits for what is under way. Closing a file that is not `small` may be what frees or flushes its blocks. */
  close(small = false): Promise<void> {
    return (this.#closing ??= (async () => {
      if (this.#pending > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
      return small && allMountsAreLocal() ? fs.closeSync(this.#descriptor) : promised(this.#descriptor, fs.close);
    })());
  }

  #during<T>(call: (descriptor: number) => Outcome<T>): Outcome<T> {
    this.#checkOpen();
    const outcome = call(this.#descriptor);
    if (outcome instanceof Promise) {
      this.#pending++;
      outcome.then(this.#leave, this.#leave);
    }
    return outcome;
  }

  readonly #leave = (): void => {
    if (--this.#pending === 0) this.#onIdle?.();
  };

  #checkOpen(): void {
    if (this.#closing) throw Object.assign(new Error('the file is closed'), { code: 'EBADF' });
  }
}

function promised<T = void>(descriptor: number, start: Start<T>): Promise<T> {
  return new Promise((resolve, reject) =>
    start(descriptor, (error, value) => (error ? reject(error) : resolve(value as T))),
  );
}
