import { createCipheriv, createHash } from 'node:crypto';

export const MiB = 1024 * 1024;

/** Bytes that do not compress, the same each time, made as they are needed. */
export function* noise(mebibytes: number): Generator<Buffer, void> {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
  const zeros = Buffer.alloc(MiB);
  for (let made = 0; made < mebibytes; made++) yield cipher.update(zeros);
}

export async function digestOf(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha1');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}
