import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { StorageError } from '@urlfs/core';

/** A page of 1,000 keys, each as long as can be and escaped throughout, takes a fifth of this. */
const LARGEST_REPLY = 16 * 2 ** 20;

/** The body of a reply that will be gathered in memory. It fails once it is too large. */
export function bounded(body: IncomingMessage): Readable {
  if (Number(body.headers['content-length']) <= LARGEST_REPLY) return body;
  return Readable.from(counted(body), { objectMode: false });
}

async function* counted(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > LARGEST_REPLY) {
      throw new StorageError('EFBIG', `the reply is larger than ${LARGEST_REPLY / 2 ** 20} MiB; check the endpoint`);
    }
    yield chunk;
  }
}
