import { type BigIntStats, constants, statSync } from 'node:fs';
import { type Reader, type ReadRequest, StorageError } from '@urlfs/core';
import { bulkMemory, filledPart, SMALL_FILE } from '@urlfs/core/internal';
import { infoOf, isSameVersion, versionOf } from './info.js';
import { type System, THREAD_POOL } from './system.js';
import { SystemFile } from './system-file.js';

/** A tree copy holds two of these for each file that waits for a remote store. */
const CHUNK = 512 * 1024;
const PAGE = 4096;

export async function openReader(system: System, path: string, range: ReadRequest): Promise<Reader> {
  const flags = constants.O_RDONLY | (range.noFollow ? constants.O_NOFOLLOW : 0);
  const file = await SystemFile.open(system.blocks && isOnDisk(path) ? system : THREAD_POOL, path, flags);
  try {
    const stats = await file.stats();
    const info = infoOf(stats);
    if (info.type === 'directory') throw new StorageError('EISDIR');
    // The sizes of devices, and of the files in /proc and /sys, say nothing about their contents.
    const sized = info.type === 'file' && (stats.blocks > 0n || info.size > PAGE);
    if (sized && info.size <= SMALL_FILE) return { info, chunks: [await readAtOnce(file, range, stats)] };
    return {
      info: sized ? info : { ...info, size: undefined },
      chunks: sized ? readingAhead(file, range, info.size) : readingOnDemand(file, range),
      currentVersion: info.type === 'file' ? async () => versionOf(await file.stats()) : undefined,
      close: () => file.close(sized && info.size <= CHUNK),
    };
  } catch (error) {
    await file.close();
    throw error;
  }
}

/** Pipes, devices and the files in /proc may wait without end. Whatever is wrong with the path, opening it will tell. */
function isOnDisk(path: string): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.blocks > 0;
  } catch {
    return false;
  }
}

/** For a small file, on which the steps of a reader would cost more than the reading. It closes the file. */
async function readAtOnce(
  file: SystemFile,
  { offset, length = Infinity }: ReadRequest,
  stats: BigIntStats,
): Promise<Buffer> {
  const buffer = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, Number(stats.size) - offset)));
  let filled = 0;
  for (let count = 1; count > 0 && filled < buffer.length; filled += count) {
    count = await file.read(filled === 0 ? buffer : buffer.subarray(filled), offset + filled);
  }
  if (!isSameVersion(await file.stats(), stats)) {
    throw new StorageError('ECHANGED', 'the file changed while it was being read; read it again');
  }
  await file.close(true);
  return filledPart(buffer, filled);
}

/** Reads the next chunk while the caller works on one. */
async function* readingAhead(
  file: SystemFile,
  { offset, length = Infinity, borrows }: ReadRequest,
  size: number,
): AsyncGenerator<Uint8Array, void> {
  const end = Math.min(offset + length, size);
  const read = async (position: number, spare?: Buffer): Promise<Buffer> => {
    const wanted = Math.min(CHUNK, end - position);
    const buffer = spare && spare.length >= wanted ? spare.subarray(0, wanted) : bulkMemory(wanted);
    const count = await file.read(buffer, position);
    return filledPart(buffer, count);
  };
  let next = offset < end ? read(offset) : undefined;
  for (let position = offset, returned: Buffer | undefined; next;) {
    const chunk: Buffer = await next;
    if (chunk.length === 0) return;
    position += chunk.length;
    next = position < end ? read(position, returned) : undefined;
    // Nobody waits for it if the caller stops here.
    next?.catch(() => undefined);
    yield chunk;
    if (borrows) returned = chunk;
  }
}

async function* readingOnDemand(
  file: SystemFile,
  { offset, length = Infinity }: ReadRequest,
): AsyncGenerator<Uint8Array, void> {
  for (let done = 0; done < length;) {
    const buffer = Buffer.allocUnsafeSlow(Math.min(16 * PAGE, length - done));
    const count = await file.read(buffer, offset === 0 ? null : offset + done);
    if (count === 0) return;
    done += count;
    yield filledPart(buffer, count);
  }
}
