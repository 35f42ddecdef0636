import type { Checksum, Reader, ReadRequest } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { Pull } from '../calls/pull.js';
import type { StoreCall } from '../calls/store-call.js';
import { explain } from '../errors/explain.js';
import { type Contents, onlyChunk } from './contents.js';
import { SMALL_FILE } from './small.js';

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
  const size = sizeOf(reader, range);
  if (isAtHand(reader, size)) {
    call.end();
    return { size, info, checksum, chunks: reader.chunks, close: () => Promise.resolve() };
  }
  let closing: Promise<void> | undefined;
  const closeOnce = async (): Promise<void> => {
    call.end();
    await item.forCleanup.callOnce(() => reader.close?.()).catch(() => undefined);
  };
  const close = (): Promise<void> => (closing ??= closeOnce());
  // Only one who borrows is sure to take all the bytes, and one who takes part in the exchange sees them come.
  const atOnce = size && size <= SMALL_FILE && range.borrows && !item.exchange;
  if (!atOnce) return { size, info, checksum, chunks: checkedChunks(item, call, reader, size), close };
  const chunks = await readAtOnce(item, call, reader, size);
  await close();
  return { size, info, checksum, chunks, close };
}

function sizeOf({ info }: Reader, { offset, length = Infinity }: ReadRequest): number | undefined {
  return info.size === undefined ? undefined : Math.max(0, Math.min(info.size - offset, length));
}

/**
 * For a small file, a step for each chunk would cost more than all the rest. A failure comes behind the bytes that have
 * arrived, as with any other file, so that the read can go on from there.
 */
async function readAtOnce(item: Item, call: StoreCall, reader: Reader, size: number): Promise<Pass['chunks']> {
  const bytes = Buffer.allocUnsafeSlow(size);
  let filled = 0;
  const fill = async (): Promise<number> => {
    for await (const chunk of reader.chunks) {
      call.stopped.throwIfCancelled();
      call.advance();
      if (filled + chunk.length > size) return Infinity;
      bytes.set(chunk, filled);
      filled += chunk.length;
    }
    return filled;
  };
  try {
    const received = await call.run(fill);
    if (reader.currentVersion) checkVersion(item, reader, await call.run(() => reader.currentVersion?.()));
    checkSize(item, size, received);
    return [bytes];
  } catch (error) {
    return failingAfter(bytes.subarray(0, filled), error);
  }
}

function* failingAfter(bytes: Uint8Array, error: unknown): Generator<Uint8Array, void> {
  if (bytes.length > 0) yield bytes;
  throw error;
}

/** Whether all the bytes have come in one piece, so that nothing is left to wait for or to check. */
function isAtHand(reader: Reader, size: number | undefined): boolean {
  return !!size && onlyChunk(reader)?.length === size && !reader.close && !reader.currentVersion;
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
  if (reader.currentVersion) checkVersion(item, reader, await call.run(() => reader.currentVersion?.()));
  if (size !== undefined) checkSize(item, size, received);
}

function checkVersion(item: Item, { info }: Reader, version: string | undefined): void {
  if (version !== info.version) throw item.error('ECHANGED', 'the file changed while it was being read; read it again');
}

function checkSize(item: Item, size: number, received: number): void {
  if (received === size) return;
  throw item.error('EINTEGRITY', `the store announced ${size} bytes and sent ${received > size ? 'more' : received}`);
}
