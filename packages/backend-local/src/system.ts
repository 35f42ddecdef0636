import * as fs from 'node:fs';
import { allMountsAreLocal } from './mounts.js';
import { Pace } from './pace.js';
import { PoolQueue } from './pool-queue.js';

/** The calls that every file of a transfer needs. */
interface Calls {
  open(path: string, flags: string | number, mode?: number): number;
  read(descriptor: number, into: Uint8Array, offset: number, length: number, position: number | null): number;
  write(descriptor: number, from: Uint8Array, offset: number, length: number, position: number | null): number;
  futimes(descriptor: number, accessed: fs.TimeLike, modified: fs.TimeLike): void;
  stat(path: string, options: { bigint: true }): fs.BigIntStats;
  lstat(path: string, options: { bigint: true }): fs.BigIntStats;
  link(existing: string, path: string): void;
  unlink(path: string): void;
  rename(from: string, to: string): void;
}

export type Outcome<T> = T | Promise<T>;

const BLOCKING: Calls = {
  open: fs.openSync,
  read: fs.readSync,
  write: fs.writeSync,
  futimes: fs.futimesSync,
  stat: fs.statSync,
  lstat: fs.lstatSync,
  link: fs.linkSync,
  unlink: fs.unlinkSync,
  rename: fs.renameSync,
};

/** Node's callback functions take half the time of `fs/promises`, which matters for small files. */
const POOLED = {
  open: fs.open,
  read: fs.read,
  write: fs.write,
  futimes: fs.futimes,
  stat: fs.stat,
  lstat: fs.lstat,
  link: fs.link,
  unlink: fs.unlink,
  rename: fs.rename,
};

/** Makes system calls: in Node's thread pool, or with `blocking` on this thread for as long as they prove quick. */
export class System {
  readonly #pace: Pace | undefined;
  readonly #pool = new PoolQueue();

  constructor({ blocking }: { blocking: boolean }) {
    this.#pace = blocking ? new Pace() : undefined;
  }

  /** Whether the next call would be made on this thread. */
  get blocks(): boolean {
    return !!this.#pace?.allows() && allMountsAreLocal();
  }

  /** Gives the result of a blocking call as it is, and throws its error. */
  call<Name extends keyof Calls>(name: Name, ...args: Parameters<Calls[Name]>): Outcome<ReturnType<Calls[Name]>> {
    if (this.#pace && this.blocks) {
      const bytes = args[1] instanceof Uint8Array ? args[1].length : 0;
      return this.#pace.timing(bytes, () => Reflect.apply(BLOCKING[name], undefined, args) as ReturnType<Calls[Name]>);
    }
    return this.#pool.run((done) => void Reflect.apply(POOLED[name], undefined, [...args, done]));
  }
}

/** For what may wait without end, as a pipe or a device does. */
export const THREAD_POOL = new System({ blocking: false });
