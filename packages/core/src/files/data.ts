import { PassThrough, pipeline, Readable } from 'node:stream';
import type { Item } from '../calls/item.js';
import { translating } from '../errors/translating.js';
import { ChunkEncoder } from '../text/chunk-encoder.js';
import { type EncodeOptions, TextEncoding } from '../text/text-encoding.js';
import type { Contents, Data } from './contents.js';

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
const NO_MARK = Buffer.alloc(0);

/**
 * Takes charge of the user's data for the length of `use`. A stream is guarded from the first moment, since it may
 * fail before anything reads it, and is released whatever happens.
 */
export async function withData<T>(given: WriteData, use: (data: WriteData) => Promise<T>): Promise<T> {
  const data = isOtherStream(given) ? adopted(given) : given;
  if (data instanceof Readable) data.on('error', () => undefined);
  try {
    return await use(data);
  } catch (error) {
    // Destroying an HTTP request would drop its connection before the application can answer it.
    if (data instanceof Readable && !('httpVersion' in data)) data.destroy();
    if (data instanceof ReadableStream && !data.locked) data.cancel(error).catch(() => undefined);
    throw error;
  }
}

function isOtherStream(data: unknown): data is NodeJS.ReadableStream {
  const { pipe, on } = Object(data) as Partial<NodeJS.ReadableStream>;
  return !(data instanceof Readable) && typeof pipe === 'function' && typeof on === 'function';
}

/** The iterators of other stream libraries take a stream that was destroyed for one that has ended. Node's pipeline does not. */
function adopted(stream: NodeJS.ReadableStream): Readable {
  return pipeline(stream, new PassThrough({ objectMode: true, highWaterMark: 1 }), () => undefined);
}

/** The user's data as bytes, and apart from them the byte-order mark, if an empty file is to begin with one. */
export async function sourceOf(
  item: Item,
  data: WriteData,
  options: EncodeOptions & { contentType?: string },
): Promise<Data & { mark: Buffer }> {
  const plain = options.encoding === undefined && !options.contentType && !options.byteOrderMark && asBytes(data);
  if (plain) return { mark: NO_MARK, ...dataOf(plain) };
  // Text must be in the charset that its content type declares, since a reader will believe that.
  const { encoding: name, contentType } = options;
  const encoding = await translating(item, () => TextEncoding.detect(Buffer.alloc(0), { encoding: name, contentType }));
  const mark = await translating(item, () => encoding.preamble(options));
  const bytes =
    typeof data === 'string' ? await translating(item, () => encoding.encode(data, options)) : asBytes(data);
  if (bytes) return { mark, ...dataOf(bytes) };
  const produce = (from: unknown, size?: number): Promise<Contents> =>
    openProducer(item, iteratorOf(item, from), new ChunkEncoder(encoding, options), size);
  if (data instanceof Blob) return { mark, replayable: true, open: () => produce(data.stream(), data.size) };
  return { mark, replayable: false, open: () => produce(data) };
}

function dataOf(bytes: Uint8Array): Data {
  return { replayable: true, open: async () => ({ size: bytes.length, chunks: [...slices(bytes)] }) };
}

/** Puts a byte-order mark first. The result can be read as often as the contents can. */
export function withMark(mark: Buffer, contents: Contents): Contents {
  if (mark.length === 0) return contents;
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    yield mark;
    yield* contents.chunks;
  }
  const size = contents.size === undefined ? undefined : mark.length + contents.size;
  return { ...contents, size, chunks: { [Symbol.asyncIterator]: chunks } };
}

/** Waits for the first chunk, so that a producer that fails at once leaves no trace and holds no connection. */
async function openProducer(
  item: Item,
  producer: AsyncIterator<unknown>,
  encoder: ChunkEncoder,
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
    let afterText = false;
    for (; !result.done; result = await next()) {
      const chunk = typeof result.value === 'string' ? result.value : asBytes(result.value);
      if (chunk === undefined)
        throw item.error('EINVAL', `a chunk must be a string or bytes, not ${typeof result.value}`);
      if (afterText && typeof chunk !== 'string') yield* slices(await translating(item, () => encoder.flush()));
      afterText = typeof chunk === 'string';
      yield* slices(typeof chunk === 'string' ? await translating(item, () => encoder.write(chunk)) : chunk);
    }
    yield* slices(await translating(item, () => encoder.flush()));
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
  if (typeof data === 'object' && data !== null && (Symbol.asyncIterator in data || Symbol.iterator in data)) {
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
