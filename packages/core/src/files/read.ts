import type { Range, Reader } from '../backend/store.js';
import { forReading } from '../calls/access.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { pull } from '../calls/pull.js';
import type { StoreCall } from '../calls/store-call.js';
import { explain } from '../errors/explain.js';
import { decodeText } from '../text/decode.js';
import { type Contents, withContents } from './contents.js';
import { existing } from './stat.js';

export interface ReadOptions extends CallOptions {
  /** The first byte to read. Past the end of the file there is nothing to read, which is no error. */
  offset?: number;
  /** The most bytes to read. */
  length?: number;
}

export interface ReadTextOptions extends ReadOptions {
  /** Without it, a byte-order mark decides, then the charset of the content type, then UTF-8. */
  encoding?: string;
}

/** The limit of `fs.readFile`. */
const LARGEST_READ = 2 ** 31 - 1;

export async function read(named: Item, options: ReadOptions): Promise<Buffer> {
  return (await readWhole(named, options)).bytes;
}

export async function readText(named: Item, options: ReadTextOptions): Promise<string> {
  const { bytes, contentType } = await readWhole(named, options);
  return decodeText(bytes, options.encoding, contentType).catch((error: unknown) => {
    throw named.translate(error);
  });
}

export async function* readChunks(named: Item, options: ReadOptions): AsyncGenerator<Uint8Array, void> {
  const range = rangeOf(named, options);
  const contents = await openFile(await forReading(named, { follow: true }), range);
  try {
    yield* contents.chunks;
  } finally {
    await contents.close?.();
  }
}

/** Opens a file. Its chunks are one version of the range, whole, or they throw. */
export async function openFile(item: Item, range: Range = { offset: 0 }): Promise<Contents> {
  if (range.length === 0 || (item.place.directory && item.traits.directories === 'real')) {
    const info = await existing(item, { follow: true });
    if (info.type === 'directory') throw item.error('EISDIR');
    return { size: 0, info, chunks: [] };
  }
  const { opened: reader, call } = await item
    .open((call) => item.store.read(item.exactPath, range, call))
    .catch(async (error: unknown) => {
      throw await explain(item, error, 'file');
    });
  const { info } = reader;
  const size =
    info.size === undefined ? undefined : Math.max(0, Math.min(info.size - range.offset, range.length ?? Infinity));
  const close = async (): Promise<void> => {
    call.end();
    await item.forCleanup.callOnce(() => reader.close?.()).catch(() => undefined);
  };
  return { size, info, chunks: checkedChunks(item, call, reader, size), close };
}

async function* checkedChunks(
  item: Item,
  call: StoreCall,
  reader: Reader,
  size: number | undefined,
): AsyncGenerator<Uint8Array, void> {
  const { chunks } = reader;
  const iterator = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  let received = 0;
  for await (const chunk of pull(item, call, iterator)) {
    received += chunk.length;
    if (size !== undefined && received > size) break;
    if (chunk.length > 0) yield chunk;
  }
  if (reader.currentVersion && (await call.run(() => reader.currentVersion?.())) !== reader.info.version) {
    throw item.error('ECHANGED', 'the file changed while it was being read; read it again');
  }
  if (size !== undefined && received !== size) {
    throw item.error('EINTEGRITY', `the store announced ${size} bytes and sent ${received > size ? 'more' : received}`);
  }
}

async function readWhole(named: Item, options: ReadOptions): Promise<{ bytes: Buffer; contentType?: string }> {
  const range = rangeOf(named, options);
  const item = await forReading(named, { follow: true });
  const checkFits = (size: number): void => {
    if (size > LARGEST_READ) throw item.error('EFBIG', 'more than 2 GiB cannot be read at once; use createReadStream');
  };
  return item.retrying(() =>
    withContents(openFile(item, range), async ({ size, info, chunks }) => {
      checkFits(size ?? 0);
      const whole = size === undefined ? undefined : Buffer.allocUnsafe(size);
      const parts: Uint8Array[] = [];
      let filled = 0;
      for await (const chunk of chunks) {
        if (whole) whole.set(chunk, filled);
        else parts.push(chunk);
        checkFits((filled += chunk.length));
      }
      return { bytes: whole ?? Buffer.concat(parts), contentType: info?.contentType };
    }),
  );
}

function rangeOf(item: Item, { offset = 0, length }: ReadOptions): Range {
  item.checkCount('offset', offset);
  if (length === undefined || length === Infinity) return { offset };
  item.checkCount('length', length);
  return { offset, length: Math.min(length, Number.MAX_SAFE_INTEGER - offset) };
}
