import type { Readable } from 'node:stream';

/**
 * Takes all that a stream holds, which ends it if it is complete. One `read()` gives only the first chunk on newer
 * versions of Node, and `read(length)` leaves the stream unended.
 */
export function waitingChunks(stream: Readable): Buffer[] {
  const chunks: Buffer[] = [];
  for (let chunk: unknown = stream.read(); chunk !== null; chunk = stream.read()) chunks.push(chunk as Buffer);
  return chunks;
}
