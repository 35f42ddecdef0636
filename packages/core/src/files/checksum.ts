import type { Item } from '../calls/item.js';
import { ALGORITHMS, type ChecksumAlgorithm, digestOf } from './digest.js';
import { readChunks, type ReadOptions } from './read.js';

/** Always of the bytes themselves: what a store has on record may be stale, or of something else. */
export async function checksum(item: Item, algorithm: ChecksumAlgorithm, options: ReadOptions): Promise<string> {
  if (!ALGORITHMS.includes(algorithm))
    throw item.error('EINVAL', `the algorithm must be one of ${ALGORITHMS.join(', ')}`);
  return item.retrying(() => digestOf(algorithm, readChunks(item, options, true)));
}
