import type { Readable, Writable } from 'node:stream';
import { StorageError } from '@urlfs/core';
import { failedWith } from '../errors.js';

export const NOTHING = new Uint8Array();

/** Waits for bytes and takes at most `wanted`. The rest stays in the stream. `closed` ends the wait. */
export async function readFrom(stream: Readable, wanted: number, closed?: AbortSignal): Promise<Uint8Array> {
  while (!closed?.aborted) {
    if (stream.readableEncoding)
      throw new StorageError('EINVAL', 'the stream gives text; do not call setEncoding on it');
    const chunk = stream.read(stream.readableLength > wanted ? wanted : undefined) as Buffer | null;
    if (chunk) return chunk;
    if (stream.readableEnded) break;
    if (stream.destroyed) throw failureOf(stream);
    await nextEvent(stream, closed);
  }
  return NOTHING;
}

/** Resolves when the system has taken the bytes. */
export function writeTo(stream: Writable, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    if (stream.destroyed || stream.writableEnded) throw failureOf(stream);
    stream.write(bytes, (error) => {
      // A socket that is destroyed in the middle of a write gives no cause: no error in Node 20, later ECANCELED.
      if (error && !failedWith(error, 'ECANCELED')) reject(error);
      else if (error || stream.destroyed) reject(failureOf(stream));
      else resolve();
    });
  });
}

/** For 'error' events whose error reaches the caller by a read or a write. */
export function ignore(): void {}

function failureOf({ errored }: Readable | Writable): Error {
  if (errored && !failedWith(errored, 'ECANCELED')) return errored;
  return new StorageError('EBADF', 'the stream behind the handle was closed');
}

function nextEvent(stream: Readable, closed: AbortSignal | undefined): Promise<void> {
  const events = ['readable', 'end', 'error', 'close'];
  return new Promise((resolve) => {
    const wake = (): void => {
      for (const event of events) stream.off(event, wake);
      closed?.removeEventListener('abort', wake);
      resolve();
    };
    for (const event of events) stream.on(event, wake);
    closed?.addEventListener('abort', wake);
  });
}
