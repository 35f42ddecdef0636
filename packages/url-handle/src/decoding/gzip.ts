import { pipeline } from 'node:stream';
import { ByteReader, type Chunks, malformed } from './byte-reader.js';

const FORMAT = 'gzip';

/** All members of a gzip file, with their checksums verified. Only zeros may follow them. */
export async function* decodeGzip(chunks: Chunks): AsyncGenerator<Uint8Array, void> {
  const { createGunzip } = await import('node:zlib');
  const reader = new ByteReader(chunks, FORMAT);
  const gunzip = createGunzip({ chunkSize: 128 * 1024 });
  let [position, endOfData] = [0, 0];
  async function* input(): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of reader.take(Infinity)) {
      const last = chunk.findLastIndex((byte) => byte !== 0);
      if (last >= 0) endOfData = position + last + 1;
      position += chunk.length;
      yield chunk;
    }
  }
  try {
    const fed = input();
    // The decoder is destroyed with any error of the pipeline, which so reaches this loop.
    yield* pipeline(fed, gunzip, () => undefined) as Chunks;
    // Zlib stops at a zero after a member, and would drop whatever comes later without a word.
    await fed.return();
    const rest = input();
    while (!(await rest.next()).done);
    if (endOfData > gunzip.bytesWritten) throw malformed(FORMAT, 'is followed by other data');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (!String(code).startsWith('Z_')) throw error;
    throw malformed(FORMAT, `is damaged (${message})`, /(data|length) check/.test(message) ? 'EINTEGRITY' : 'EFORMAT');
  } finally {
    // A read that the pipeline has begun may wait for the network, so closing is not waited for.
    reader.close().catch(() => undefined);
  }
}

export function looksLikeGzip(start: Buffer): boolean {
  return start[0] === 0x1f && start[1] === 0x8b && start[2] === 8;
}
