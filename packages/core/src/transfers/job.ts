import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { Semaphore } from '../calls/semaphore.js';
import { Bandwidth } from './bandwidth.js';
import { Meter, type ProgressOptions } from './progress.js';

/** What `copy`, `move`, `sync` and `download` have in common. */
export interface TransferOptions extends CallOptions, ProgressOptions {
  /** Keeps what has arrived if the call fails or the process is killed, and goes on from what such a call has left. */
  resume?: boolean;
  /** Compares a hash of each file at both ends before it is published. A mismatch is `EINTEGRITY`. */
  verify?: boolean;
  /** The most files under way at once. The default, and the upper limit, is what the two stores can take. */
  concurrency?: number;
  /** The most bytes a second, for all files together. */
  bandwidth?: number;
}

/** What all the files of one transfer share. */
export interface Job {
  /** The source is going to be deleted, so all that is written must be flushed. */
  readonly moving: boolean;
  readonly resume: boolean;
  readonly verify: boolean;
  readonly concurrency: number;
  /** Fewer of these run at once, since each holds full buffers and more of them gain nothing. */
  readonly largeFiles: Semaphore;
  readonly bandwidth: Bandwidth | undefined;
  readonly meter: Meter;
}

const LARGE_FILES_AT_ONCE = 32;

export function planJob(source: Item, target: Item, options: TransferOptions, moving = false): Job {
  const { resume = false, verify = false, concurrency = Infinity, bandwidth = Infinity } = options;
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency >= 1)) {
    throw target.error('EINVAL', 'concurrency must be a whole number, 1 or more');
  }
  if (typeof bandwidth !== 'number' || !(bandwidth >= 1)) {
    throw target.error('EINVAL', 'bandwidth must be a number of bytes a second, 1 or more');
  }
  if (verify && !canVerify(target)) throw target.cannotHonour('verify');
  if (resume && !target.policy.atomic) throw target.error('ENOTSUP', 'resume cannot go with atomic=false');
  return {
    moving,
    resume,
    verify,
    concurrency: Math.min(concurrency, concurrencyOf(source, target)),
    largeFiles: new Semaphore(LARGE_FILES_AT_ONCE),
    bandwidth: bandwidth === Infinity ? undefined : new Bandwidth(bandwidth, target.cancellation),
    meter: new Meter(options),
  };
}

/** The bytes must be checked before anyone can see them: by the store, or by reading a temporary file back. */
export function canVerify({ traits, store, policy }: Item): boolean {
  return traits.checksWrites || (policy.atomic && !!store.rename);
}

/** A local store has no reason to hold a remote one back. */
function concurrencyOf({ traits: a }: Item, { traits: b }: Item): number {
  if (a.local !== b.local) return (a.local ? b : a).concurrency;
  return Math.min(a.concurrency, b.concurrency);
}
