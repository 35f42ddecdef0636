import { close, fsync, read, write } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Channel } from '@urlfs/core';
import { bulkMemory } from '@urlfs/core/internal';
import { failedWith } from '../errors.js';
import type { Directions } from './socket-channel.js';
import { statsOf } from './stats.js';
import { NOTHING } from './streams.js';

interface PlainOptions extends Directions {
  readonly owned: boolean;
  /** A system call may wait for another program. Nothing can interrupt it, so closing does not wait for it. */
  readonly mayBlock: boolean;
}

const LARGEST_CALL = 1024 * 1024;
const LONGEST_PAUSE = 20;

/** System calls on Node's thread pool. A non-blocking descriptor that is not ready is asked again after a pause. */
export function plainChannel(descriptor: number, name: string, options: PlainOptions): Channel {
  const calls = new Set<Promise<unknown>>();
  let closed = false;

  async function whenReady<T>(call: () => Promise<T>): Promise<T | undefined> {
    for (let pause = 1; !closed; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      const running = call();
      calls.add(running);
      try {
        return await running;
      } catch (error) {
        if (!failedWith(error, 'EAGAIN')) throw error;
      } finally {
        calls.delete(running);
      }
      await setTimeout(pause);
    }
    return undefined;
  }

  async function readSome(wanted: number): Promise<Uint8Array> {
    const buffer = bulkMemory(Math.min(wanted, LARGEST_CALL));
    return (await whenReady(() => readInto(descriptor, buffer))) ?? NOTHING;
  }

  async function writeAll(bytes: Uint8Array): Promise<void> {
    for (let done = 0; done < bytes.length && !closed;) {
      const part = bytes.subarray(done, done + LARGEST_CALL);
      done += (await whenReady(() => promisify(write)(descriptor, part)))?.bytesWritten ?? 0;
    }
  }

  return {
    name,
    descriptor,
    read: options.read ? readSome : undefined,
    write: options.write ? writeAll : undefined,
    sync: () => whenReady(() => flushDescriptor(descriptor)),
    async close() {
      closed = true;
      // Closed under a call that is yet to start, the number could be another file's by then.
      const released = Promise.allSettled(calls).then(() => (options.owned ? promisify(close)(descriptor) : undefined));
      if (options.mayBlock && calls.size > 0) released.catch(() => undefined);
      else await released;
    },
  };
}

/** One read at the descriptor's own position. Gives the part of `buffer` that it has filled. */
export async function readInto(descriptor: number, buffer: Buffer): Promise<Buffer> {
  try {
    return buffer.subarray(0, (await promisify(read)(descriptor, buffer, 0, buffer.length, null)).bytesRead);
  } catch (error) {
    // This is how a pipe ends on Windows.
    if (failedWith(error, 'EOF')) return buffer.subarray(0, 0);
    throw error;
  }
}

/** Only a file has anything to flush. */
export async function flushDescriptor(descriptor: number): Promise<void> {
  if (statsOf(descriptor).isFile()) await promisify(fsync)(descriptor);
}
