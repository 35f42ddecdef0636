import { readSync } from 'node:fs';
import type { OnReadOpts, SocketConstructorOpts } from 'node:net';
import type { Channel } from '@urlfs/core';
import { failedWith } from '../errors.js';
import { readInto } from './plain-channel.js';
import { ignore, NOTHING } from './streams.js';

/** What a pipe holds by default, and so the most that one read is likely to give. */
const CAPACITY = 64 * 1024;

/**
 * Takes over the non-blocking reading end of a pipe, and never reads more than is wanted. Node can wait for a
 * descriptor only by reading it, so an empty pipe is waited for with a read of one byte.
 */
export function pipeReader(descriptor: number, name: string): Channel {
  const first = Buffer.alloc(1);
  let wake = ignore;
  let reading: Promise<unknown> = Promise.resolve();
  let closed = false;
  const options: SocketConstructorOpts & { onread: OnReadOpts } = {
    fd: descriptor,
    writable: false,
    onread: { buffer: first, callback: () => (wake(), false) },
  };
  const socket = new (process.getBuiltinModule('node:net').Socket)(options).pause();
  socket.on('error', ignore).on('close', () => wake());

  async function waitAndRead(buffer: Buffer): Promise<Uint8Array> {
    await new Promise<void>((resolve) => {
      wake = resolve;
      socket.resume();
    });
    if (socket.destroyed) return end();
    first.copy(buffer);
    try {
      return buffer.subarray(0, 1 + readSync(descriptor, buffer, 1, buffer.length - 1, null));
    } catch {
      // Nothing more has come. Any other failure will meet the next read, and must not cost this byte.
      return buffer.subarray(0, 1);
    }
  }

  function end(): Uint8Array {
    if (socket.errored) throw socket.errored;
    return NOTHING;
  }

  return {
    name,
    async read(wanted) {
      if (socket.destroyed) return end();
      const buffer = Buffer.allocUnsafeSlow(Math.min(wanted, CAPACITY));
      try {
        return await (reading = readInto(descriptor, buffer));
      } catch (error) {
        if (!failedWith(error, 'EAGAIN')) throw error;
        return closed ? NOTHING : waitAndRead(buffer);
      }
    },
    async close() {
      closed = true;
      await Promise.allSettled([reading]);
      socket.destroy();
    },
  };
}
