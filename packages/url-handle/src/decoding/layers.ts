import { StorageError } from '@urlfs/core';
import { ByteReader, type Chunks } from './byte-reader.js';
import { type Encoding, ENCODINGS, type Layer } from './encodings.js';

/** A gzip file can be made to hold itself. */
const MOST_LAYERS = 8;
const ENOUGH_TO_RECOGNISE = 128;
/** Without a stated limit, data may grow to this size, or by this factor if that is more. */
const FREE_SIZE = 256 * 1024 * 1024;
const FREE_FACTOR = 200;

export interface DecodingPlan {
  /** Those that were announced and agreed to, the outermost first. */
  readonly layers: readonly Layer[];
  /** Asked about each further encoding that turns up inside them. */
  readonly shouldDecode: (encoding: Encoding, depth: number) => Promise<boolean>;
  /** Told what is going to be decoded, when all questions have been asked and before the first decoded byte. */
  readonly settled?: (encodings: readonly Encoding[]) => Promise<void>;
  /** Told how many bytes of the source have been read. */
  readonly received?: (position: number) => void;
  readonly maxDecodedSize: number | undefined;
  /** The source, for errors. */
  readonly url?: string;
}

export async function* decodeLayers(source: Chunks, plan: DecodingPlan): AsyncGenerator<Uint8Array, void> {
  let received = 0;
  const checkSize = (size: number): void => {
    const limit = plan.maxDecodedSize ?? Math.max(FREE_SIZE, received * FREE_FACTOR);
    if (size > limit)
      throw new StorageError(
        'EFBIG',
        `decoding gives more than ${limit} bytes; if that is right, raise maxDecodedSize`,
      );
  };
  const readers: ByteReader[] = [];
  const encodings: Encoding[] = [];
  try {
    let chunks: Chunks = measured(source, (size) => {
      received = size;
      plan.received?.(size);
    });
    for (let depth = 0; ; depth++) {
      const reader = new ByteReader(chunks, 'downloaded');
      readers.push(reader);
      const encoding = await nextEncoding(await reader.peek(ENOUGH_TO_RECOGNISE), depth, plan);
      chunks = reader.take(Infinity);
      if (!encoding) break;
      if (depth >= MOST_LAYERS)
        throw new StorageError('EFBIG', `the data has more than ${MOST_LAYERS} layers of encoding`);
      encodings.push(encoding);
      chunks = measured(encoding.decode(chunks), checkSize);
    }
    await plan.settled?.(encodings);
    yield* chunks;
  } catch (error) {
    if (!(error instanceof StorageError) || error.operation !== undefined) throw error;
    throw new StorageError(error.code, error.reason, { operation: 'download', url: plan.url });
  } finally {
    // A decoder may have a read under way, which only the end of the download stops.
    for (const reader of readers) reader.close().catch(() => undefined);
  }
}

async function nextEncoding(start: Buffer, depth: number, plan: DecodingPlan): Promise<Encoding | undefined> {
  const announced = plan.layers[depth];
  if (announced) return announced.certain || announced.encoding.recognises(start) ? announced.encoding : undefined;
  const found = ENCODINGS.find(({ recognises }) => recognises(start));
  return found && (await plan.shouldDecode(found, depth)) ? found : undefined;
}

async function* measured(chunks: Chunks, onSize: (size: number) => void): AsyncGenerator<Uint8Array, void> {
  let size = 0;
  for await (const chunk of chunks) {
    onSize((size += chunk.length));
    yield chunk;
  }
}
