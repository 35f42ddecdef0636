import type { IncomingMessage } from 'node:http';
import { StorageError } from '../errors/storage-error.js';
import { bulkMemory } from './bulk-memory.js';
import { waitingChunks } from './waiting-chunks.js';
import { type Diversion, switchOf } from './wide-reads.js';

/** Beside a body of this length, a new connection costs nothing. */
const LONG = 32 * 1024 * 1024;
const READ_SIZE = 512 * 1024;

/**
 * The chunks of a long body that nobody has begun to read, straight from its socket, or `undefined` for any other.
 * The HTTP parser would copy each into new memory, which is half the time of a fast download. Here the memory of
 * a chunk is used again once the next is asked for. The parser never sees the end, so the connection ends with the body.
 */
export function longBody(body: IncomingMessage): AsyncGenerator<Buffer, void> | undefined {
  const length = Number(body.headers['content-length']);
  const divert = switchOf(body.socket);
  const plain = length >= LONG && body.headers['transfer-encoding'] === undefined;
  return divert && plain && !body.complete ? diverted(body, length, divert) : undefined;
}

async function* diverted(
  body: IncomingMessage,
  length: number,
  divert: (diversion: Diversion) => void,
): AsyncGenerator<Buffer, void> {
  const free = [bulkMemory(READ_SIZE), bulkMemory(READ_SIZE)];
  const arrived: { bytes: Buffer; lent?: Buffer }[] = waitingChunks(body).map((bytes) => ({ bytes }));
  let wake: (() => void) | undefined;
  divert({
    memory: () => free.pop(),
    receive(bytes, lent) {
      arrived.push({ bytes, lent });
      wake?.();
    },
  });
  body.on('close', () => wake?.());
  try {
    for (let rest = length; rest > 0;) {
      const next = arrived.shift();
      if (next) {
        yield next.bytes.subarray(0, rest);
        rest -= next.bytes.length;
        if (next.lent) free.push(next.lent);
      } else if (body.destroyed) {
        throw body.errored ?? new StorageError('ECONNECTION', 'the connection closed in the middle of the file');
      } else {
        body.socket.resume();
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  } finally {
    body.destroy();
  }
}
