import { bulkMemory } from '../protocols/bulk-memory.js';
import type { Piece } from './contents.js';

export type Chunks = AsyncIterable<Uint8Array | Piece> | Iterable<Uint8Array | Piece>;

const SMALL_BATCH = 64 * 1024;
const LARGE_BATCH = 512 * 1024;
/** A shorter stream is not worth the memory. */
const LONG_STREAM = 4 * 1024 * 1024;
/** In milliseconds. The bytes of a producer that has slowed down must not wait until a server gives up on them. */
const QUICK = 100;

/**
 * Gathers small chunks, each of which would otherwise cost a system call or a request. With `mayGrow`, a long and quick
 * stream gets batches as large as the chunks of a copy.
 */
export async function* batched(chunks: Chunks, mayGrow: boolean): AsyncGenerator<Uint8Array | Piece, void> {
  let batch: Buffer | undefined;
  let filled = 0;
  let passed = 0;
  let lastSent = 0;
  for await (const chunk of chunks) {
    const large = mayGrow && passed >= LONG_STREAM && performance.now() - lastSent < QUICK;
    const room = large ? LARGE_BATCH : SMALL_BATCH;
    const alone = !(chunk instanceof Uint8Array) || passed === 0 || chunk.length > (large ? room / 4 : room / 2);
    if (batch && filled > 0 && (alone || filled + chunk.length > Math.min(room, batch.length))) {
      yield batch.subarray(0, filled);
      [filled, lastSent] = [0, performance.now()];
    }
    passed += chunk instanceof Uint8Array ? chunk.length : chunk.range.length;
    if (alone) {
      yield chunk;
      lastSent = performance.now();
    } else {
      if (!batch || (filled === 0 && batch.length < room)) batch = bulkMemory(room);
      batch.set(chunk, filled);
      filled += chunk.length;
    }
  }
  if (batch && filled > 0) yield batch.subarray(0, filled);
}
