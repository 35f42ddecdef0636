import type { Socket } from 'node:net';
import type { Channel } from '@urlfs/core';
import { ignore, readFrom, writeTo } from './streams.js';

export interface Directions {
  readonly read: boolean;
  readonly write: boolean;
}

const BOTH: Directions = { read: true, write: true };

/** How long a closed connection waits for its peer to close too, in milliseconds. */
const LINGER = 10_000;

/** Takes a socket over. It keeps the process alive only while a call is waiting. */
export function socketChannel(socket: Socket, name: string, directions = BOTH): Channel {
  const closed = new AbortController();
  let waiting = 0;
  const awake = async <T>(call: () => Promise<T>): Promise<T> => {
    if (waiting++ === 0) socket.ref();
    try {
      return await call();
    } finally {
      if (--waiting === 0) socket.unref();
    }
  };
  // The end of the peer's data says nothing about whether it still reads.
  socket.allowHalfOpen = true;
  socket.on('error', ignore).unref();
  if (socket.readableFlowing) socket.pause();
  return {
    name,
    get descriptor() {
      return descriptorOf(socket);
    },
    read: directions.read ? () => awake(() => readFrom(socket, Infinity, closed.signal)) : undefined,
    write: directions.write ? (bytes) => awake(() => writeTo(socket, bytes)) : undefined,
    async close() {
      closed.abort();
      const aborted = socket.writableLength > 0;
      if (socket.destroyed || aborted || !directions.read || socket.bytesWritten === 0) return void socket.destroy();
      void awake(() => linger(socket));
      await new Promise((resolve) => socket.once('close', resolve).end(() => resolve(undefined)));
    },
  };
}

/**
 * A system answers bytes for a closed socket with a reset, which drops what it has yet to deliver. So the socket stays
 * open, and discards what comes, until the peer has closed its side.
 */
async function linger(socket: Socket): Promise<void> {
  const timer = setTimeout(() => socket.destroy(), LINGER);
  await new Promise((resolve) => socket.once('close', resolve).on('data', ignore).resume());
  clearTimeout(timer);
}

/** Node has no public way to ask. The descriptor under TLS would give other bytes than the handle does. */
function descriptorOf(socket: Socket): number | undefined {
  const descriptor = (socket as { _handle?: { fd?: number } | null })._handle?.fd ?? -1;
  return descriptor < 0 || 'encrypted' in socket ? undefined : descriptor;
}
