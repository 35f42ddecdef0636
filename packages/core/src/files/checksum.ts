import { createHash } from 'node:crypto';
import type { Item } from '../calls/item.js';
import { readChunks, type ReadOptions } from './read.js';

const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha512', 'crc32'] as const;

export type ChecksumAlgorithm = (typeof ALGORITHMS)[number];

/** Always of the bytes themselves: what a store has on record may be stale, or of something else. */
export async function checksum(item: Item, algorithm: ChecksumAlgorithm, options: ReadOptions): Promise<string> {
  if (!ALGORITHMS.includes(algorithm))
    throw item.error('EINVAL', `the algorithm must be one of ${ALGORITHMS.join(', ')}`);
  return item.retrying(async () => {
    const hash = algorithm === 'crc32' ? await createCrc32() : createHash(algorithm);
    for await (const chunk of readChunks(item, options)) hash.update(chunk);
    return hash.digest('hex');
  });
}

async function createCrc32(): Promise<{ update(chunk: Uint8Array): void; digest(): string }> {
  const { crc32 } = await import('node:zlib');
  let value = 0;
  return { update: (chunk) => void (value = crc32(chunk, value)), digest: () => value.toString(16).padStart(8, '0') };
}
