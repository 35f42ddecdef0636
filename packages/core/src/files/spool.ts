import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Item } from '../calls/item.js';
import { type Contents, withContents } from './contents.js';
import { temporaryName } from './temporary.js';

const MEMORY_LIMIT = 2 * 1024 * 1024;
const CHUNK = 512 * 1024;

/**
 * Reads contents to their end and closes them. The result can be read any number of times. It is held in memory up to
 * a bound, and beyond that in a private temporary file that has no name, so that not even a crash leaves it behind.
 */
export function spool(item: Item, opening: Promise<Contents>): Promise<Contents> {
  const held: Uint8Array[] = [];
  let file: FileHandle | undefined;
  let size = 0;

  const failed = (error: unknown): never => {
    const { code, reason } = item.translate(error);
    throw item.error(code, `cannot buffer the data in ${tmpdir()}: ${reason}`, error);
  };

  async function* replay(): AsyncGenerator<Uint8Array, void> {
    yield* held;
    for (let position = 0; file;) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK), 0, CHUNK, position).catch(failed);
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }

  return withContents(opening, async ({ chunks, info }) => {
    try {
      for await (const chunk of chunks) {
        size += chunk.length;
        if (size <= MEMORY_LIMIT) held.push(Buffer.from(chunk));
        else await (file ??= await namelessFile().catch(failed)).appendFile(chunk).catch(failed);
      }
    } catch (error) {
      await file?.close();
      throw error;
    }
    return { size, info, chunks: { [Symbol.asyncIterator]: replay }, close: async () => file?.close() };
  });
}

async function namelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), temporaryName());
  const file = await open(path, 'ax+', 0o600);
  await unlink(path).catch(() => undefined);
  return file;
}
