import type { Item } from '../calls/item.js';
import { type Contents, withContents } from './contents.js';
import { ScratchFile } from './scratch-file.js';

const MEMORY_LIMIT = 1024 * 1024;
const CHUNK = 512 * 1024;

/**
 * Reads contents to their end and closes them. The result can be read any number of times. It is held in memory up to
 * a bound, and beyond that in a scratch file.
 */
export function spool(item: Item, opening: Promise<Contents>): Promise<Contents & { size: number }> {
  const held: Uint8Array[] = [];
  const scratch = new ScratchFile(item);
  let size = 0;
  let spilled = 0;

  async function* replay(): AsyncGenerator<Uint8Array, void> {
    yield* held;
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK, spilled));
    for (let position = 0; position < spilled; position += CHUNK) {
      await scratch.readInto(chunk, position);
      yield chunk.subarray(0, spilled - position);
    }
  }

  return withContents(opening, async ({ chunks, info, checked }) => {
    try {
      for await (const chunk of chunks) {
        size += chunk.length;
        if (size <= MEMORY_LIMIT) held.push(Buffer.from(chunk));
        else await scratch.write((spilled += chunk.length) - chunk.length, chunk);
      }
    } catch (error) {
      await scratch.close();
      throw error;
    }
    return { size, info, checked, chunks: { [Symbol.asyncIterator]: replay }, close: () => scratch.close() };
  });
}
