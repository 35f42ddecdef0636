import type { Checksum, Reader, ReadRequest } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { Pull } from '../calls/pull.js';
import type { StoreCall } from '../calls/store-call.js';
import { explain } from '../errors/explain.js';
import type { Contents } from './contents.js';

/** One of the store's readers. Its chunks are one version of the range, whole, or they throw. */
export interface Pass extends Required<Pick<Contents, 'size' | 'info' | 'chunks' | 'close'>> {
  readonly checksum: Checksum | undefined;
}

export async function openPass(item: Item, range: ReadRequest): Promise<Pass> {
  const { opened: reader, call } = await item
    .open(
      (call) => item.store.read(item.exactPath, range, call),
      (late) => late.close?.(),
    )
    .catch(async (error: unknown) => {
      throw await explain(item, error, 'file');
    });
  const { info, checksum } = reader;
  const size =
    info.size === undefined ? undefined : Math.max(0, Math.min(info.size - range.offset, range.length ?? Infinity));
  if (isAtHand(reader, size)) {
    call.end();
    return { size, info, checksum, chunks: reader.chunks, close: () => Promise.resolve() };
  }
  let closing: Promise<void> | undefined;
  const close = async (): Promise<void> => {
    call.end();
    await item.forCleanup.callOnce(() => reader.close?.()).catch(() => undefined);
  };
  return { size, info, checksum, chunks: checkedChunks(item, call, reader, size), close: () => (closing ??= close()) };
}

/** Whether all the bytes have come in one piece, so that nothing is left to wait for or to check. */
function isAtHand(reader: Reader, size: number | undefined): boolean {
  const chunks: readonly Uint8Array[] = Array.isArray(reader.chunks) ? reader.chunks : [];
  return chunks.length === 1 && !!size && chunks[0]?.length === size && !reader.close && !reader.currentVersion;
}

async function* checkedChunks(
  item: Item,
  call: StoreCall,
  reader: Reader,
  size: number | undefined,
): AsyncGenerator<Uint8Array, void> {
  const { chunks } = reader;
  const iterator = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  const cursor = new Pull(item, call, iterator);
  let received = 0;
  try {
    for (let result = await cursor.next(); !result.done; result = await cursor.next()) {
      received += result.value.length;
      if (size !== undefined && received > size) break;
      if (result.value.length > 0) yield result.value;
    }
  } finally {
    await cursor.close();
  }
  if (reader.currentVersion && (await call.run(() => reader.currentVersion?.())) !== reader.info.version) {
    throw item.error('ECHANGED', 'the file changed while it was being read; read it again');
  }
  if (size !== undefined && received !== size) {
    throw item.error('EINTEGRITY', `the store announced ${size} bytes and sent ${received > size ? 'more' : received}`);
  }
}
