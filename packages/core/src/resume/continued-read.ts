import type { ReadRequest } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { hasCode, StorageError } from '../errors/storage-error.js';
import { openPass, type Pass } from '../files/pass.js';

/** How much is read twice where two passes meet. Some versions are only a size and a time in whole seconds. */
const SEAM = 4096;

/** Makes a read go on from the byte reached when its connection breaks, if the file proves to be the same. */
export function continued(item: Item, range: ReadRequest, first: Pass): Pass {
  const { version, size } = first.info;
  if (version === undefined || item.traits.local || Array.isArray(first.chunks)) return first;
  let pass = first;
  let closed = false;
  let received = 0;
  const seam = new Tail();

  async function reopen(): Promise<void> {
    const start = received - seam.bytes.length;
    const rest = { ...range, offset: range.offset + start, length: range.length && range.length - start };
    pass = await openPass(item, rest).catch((error: unknown) => {
      throw hasCode(error, 'ENOENT', 'EISDIR') ? changed(item) : error;
    });
    if (closed) await pass.close();
    if (pass.info.version !== version || pass.info.size !== size) throw changed(item);
  }

  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    const patience = item.patience({ progress: () => received });
    for (;;) {
      let expected = seam.bytes;
      try {
        for await (let chunk of pass.chunks) {
          if (expected.length > 0) {
            const overlap = Math.min(expected.length, chunk.length);
            if (expected.compare(chunk, 0, overlap, 0, overlap) !== 0) break;
            [expected, chunk] = [expected.subarray(overlap), chunk.subarray(overlap)];
            if (chunk.length === 0) continue;
          }
          received += chunk.length;
          seam.add(chunk);
          yield chunk;
        }
      } catch (error) {
        await pass.close();
        await patience.waitAfter(error);
        await reopen();
        continue;
      }
      if (expected.length > 0) throw changed(item);
      return;
    }
  }

  const close = (): Promise<void> => {
    closed = true;
    return pass.close();
  };
  return { ...first, chunks: chunks(), close };
}

/** Retryable, so that a caller who has published nothing starts over with the new version. */
function changed(item: Item): StorageError {
  const reason = 'the connection broke, and the file changed before the read could go on; read it again';
  return item.translate(new StorageError('ECHANGED', reason, { retryable: true }));
}

/** A copy of the latest bytes, since their reader may change the chunks. */
class Tail {
  #buffer: Buffer | undefined;
  #length = 0;

  get bytes(): Buffer {
    return this.#buffer?.subarray(SEAM - this.#length) ?? Buffer.alloc(0);
  }

  add(chunk: Uint8Array): void {
    const taken = Math.min(chunk.length, SEAM);
    const buffer = (this.#buffer ??= Buffer.allocUnsafe(SEAM));
    buffer.copyWithin(0, taken).set(chunk.subarray(-taken), SEAM - taken);
    this.#length = Math.min(SEAM, this.#length + taken);
  }
}
