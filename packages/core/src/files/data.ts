import { Readable } from 'node:stream';
import type { Item } from '../calls/item.js';
import { encodeText } from '../text/encode.js';
import type { Contents, Source } from './contents.js';

/** What can be written. Streams and iterables may yield strings and bytes, and be of unknown length. */
export type WriteData =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | ReadableStream<string | Uint8Array>
  | AsyncIterable<string | Uint8Array>
  | Iterable<string | Uint8Array>;

/** Large buffers go out in slices, so that progress is reported and cancellation is noticed. */
const SLICE = 1024 * 1024;

/**
 * Takes charge of the user's data for the length of `use`. A stream is guarded from the first moment, since it may
 * fail before anything reads it, and is released whatever happens.
 */
export async function withData<T>(data: WriteData, use: () => Promise<T>): Promise<T> {
  if (data instanceof Readable) data.on('error', () => undefined);
  try {
    return await use();
  } catch (error) {
    // Destroying an HTTP request would drop its connection before the application can answer it.
    if (data instanceof Readable && !('httpVersion' in data)) data.destroy();
    if (data instanceof ReadableStream && !data.locked) data.cancel(error).catch(() => undefined);
    throw error;
  }
}

export async function sourceOf(item: Item, data: WriteData, encoding: string | undefined): Promise<Source> {
  const bytes = typeof data === 'string' ? await encode(item, data, encoding) : asBytes(data);
  if (bytes) return { replayable: true, open: () => Promise.resolve({ size: bytes.length, chunks: slices(bytes) }) };
  if (data instanceof Blob) {
    return { replayable: true, open: () => openProducer(item, iteratorOf(item, data.stream()), encoding, data.size) };
  }
  return { replayable: false, open: () => openProducer(item, iteratorOf(item, data), encoding) };
}

/** Waits for the first chunk, so that a producer that fails at once leaves no trace and holds no connection. */
async function openProducer(
  item: Item,
  producer: AsyncIterator<unknown>,
  encoding?: string,
  size?: number,
): Promise<Contents> {
  const next = (): Promise<IteratorResult<unknown>> => item.cancellation.race(producer.next());
  // A producer that is stuck cannot be waited for.
  const close = (): Promise<void> => Promise.resolve(void producer.return?.().catch(() => undefined));
  let result = await next().catch(async (error: unknown) => {
    await close();
    throw error;
  });

  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    let halfPair = '';
    for (; !result.done; result = await next()) {
      if (typeof result.value === 'string') {
        const text = halfPair + result.value;
        halfPair = /[\ud800-\udbff]$/.test(text.slice(-1)) ? text.slice(-1) : '';
        yield* slices(await encode(item, halfPair ? text.slice(0, -1) : text, encoding));
      } else {
        const bytes = asBytes(result.value);
        if (!bytes) throw item.error('EINVAL', `a chunk must be a string or bytes, not ${typeof result.value}`);
        if (halfPair) break;
        yield* slices(bytes);
      }
    }
    if (halfPair) yield await encode(item, halfPair, encoding);
  }

  return { size: result.done ? (size ?? 0) : size, chunks: chunks(), close };
}

function iteratorOf(item: Item, data: unknown): AsyncIterator<unknown> {
  const used =
    data instanceof Readable
      ? data.readableEnded && data.readableDidRead
      : data instanceof ReadableStream && data.locked;
  if (used) throw item.error('EINVAL', 'the stream has already been read, or is being read elsewhere');
  if (data instanceof ReadableStream) {
    // Unlike the stream's own iterator, a reader can be cancelled while it waits.
    const reader = data.getReader();
    return { next: () => reader.read(), return: async () => ({ done: true, value: await reader.cancel() }) };
  }
  if (data instanceof Object && (Symbol.asyncIterator in data || Symbol.iterator in data)) {
    return (async function* () {
      yield* data as AsyncIterable<unknown>;
    })();
  }
  const kind = data === null ? 'null' : typeof data;
  throw item.error('EINVAL', `the data must be a string, bytes, a Blob, a stream or an iterable, not ${kind}`);
}

function asBytes(data: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return data instanceof ArrayBuffer ? new Uint8Array(data) : undefined;
}

function* slices(bytes: Uint8Array): Generator<Uint8Array, void> {
  for (let start = 0; start < bytes.length; start += SLICE) yield bytes.subarray(start, start + SLICE);
}

function encode(item: Item, text: string, encoding: string | undefined): Promise<Buffer> {
  return encodeText(text, encoding).catch((error: unknown) => {
    throw item.translate(error);
  });
}
