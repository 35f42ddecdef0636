import { createHash, hash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { Contents } from './contents.js';

export const ALGORITHMS = ['md5', 'sha1', 'sha256', 'sha512', 'crc32'] as const;

export type ChecksumAlgorithm = (typeof ALGORITHMS)[number];

interface Hasher {
  update(chunk: Uint8Array): unknown;
  digest(encoding: 'hex'): string;
}

function createHasher(algorithm: ChecksumAlgorithm): Hasher {
  if (algorithm !== 'crc32') return createHash(algorithm);
  let value = 0;
  return { update: (chunk) => (value = crc32(chunk, value)), digest: () => inHex(value) };
}

function inHex(crc: number): string {
  return crc.toString(16).padStart(8, '0');
}

/** In hexadecimal. */
export async function digestOf(
  algorithm: ChecksumAlgorithm,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<string> {
  const hasher = createHasher(algorithm);
  for await (const chunk of chunks) hasher.update(chunk);
  return hasher.digest('hex');
}

export function digestOfBytes(algorithm: ChecksumAlgorithm, bytes: Uint8Array): string {
  return algorithm === 'crc32' ? inHex(crc32(bytes)) : hash(algorithm, bytes);
}

/** Passes chunks on, and lets `check` object to their digest before they end. */
export async function* hashing(
  algorithm: ChecksumAlgorithm,
  chunks: Contents['chunks'],
  check: (digest: string) => Promise<void> | void,
): AsyncGenerator<Uint8Array, void> {
  const hasher = createHasher(algorithm);
  for await (const chunk of chunks) {
    hasher.update(chunk);
    yield chunk;
  }
  await check(hasher.digest('hex'));
}

/** Sixteen hexadecimal digits that stand for some values, and show nothing of them. */
export function shortHash(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 16);
}
