import type { Exchange } from '../backend/exchange.js';
import type { Range, ReadRequest } from '../backend/store.js';
import { checkConfinement, forReading } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { hasCode } from '../errors/storage-error.js';
import { translating } from '../errors/translating.js';
import { type DecodeOptions, TextEncoding } from '../text/text-encoding.js';
import { encodingByMark } from './byte-order-mark.js';
import { chunksOf, type Contents } from './contents.js';
import { gather, openFile } from './open-contents.js';

export interface ReadOptions extends CallOptions {
  /** The first byte to read. Past the end of the file there is nothing to read, which is no error. */
  offset?: number;
  /** The most bytes to read. */
  length?: number;
  /** For building on reads, as `URLHandle` does: takes part in the requests. */
  exchange?: Exchange;
}

export interface ReadTextOptions extends ReadOptions, DecodeOptions {}

export async function read(named: Item, options: ReadOptions): Promise<Buffer> {
  return (await readWhole(named, options)).bytes;
}

export async function readText(named: Item, options: ReadTextOptions): Promise<string> {
  const { bytes, contentType } = await readWhole(named, options);
  const { fallbackEncoding, offset = 0 } = options;
  const marked = offset > 0 && bytes.length > 0 ? await encodingByMark(named, options.encoding) : undefined;
  const name = marked ?? options.encoding;
  const unit = Number(/^utf-(16|32)/.exec(marked ?? '')?.[1] ?? 8) / 8;
  if (offset % unit !== 0) throw named.error('EILSEQ', `offset ${offset} lies inside a character of ${marked}`);
  const encoding = await translating(named, () =>
    TextEncoding.detect(bytes, { encoding: name, fallbackEncoding, contentType, offset }),
  );
  const text = await translating(named, () => encoding.decode(bytes, 0, bytes.length, offset));
  options.onEncoding?.(encoding.name);
  return text;
}

export async function* readChunks(
  named: Item,
  options: ReadOptions,
  borrows = false,
): AsyncGenerator<Uint8Array, void> {
  yield* chunksOf(openConfined(named.withExchange(options.exchange), { ...rangeOf(named, options), borrows }));
}

function readWhole(named: Item, options: ReadOptions): Promise<{ bytes: Buffer; contentType?: string }> {
  const range = rangeOf(named, options);
  const item = named.withExchange(options.exchange);
  return gather(item, () => openConfined(item, { ...range, borrows: true }));
}

/** Most files are no links, and some stores can find that out by opening them. */
async function openConfined(item: Item, range: ReadRequest): Promise<Contents> {
  const { place, traits } = item;
  if (traits.readsWithoutFollowing && place.scope.roots.length > 0 && !place.directory && range.length !== 0) {
    await checkConfinement(item, { follow: false });
    try {
      return await openFile(item, { ...range, noFollow: true });
    } catch (error) {
      // Not every system says ELOOP for a link.
      if (!hasCode(error, 'ELOOP', 'EIO')) throw error;
    }
  }
  return openFile(await forReading(item, { follow: true }), range);
}

function rangeOf(item: Item, { offset = 0, length }: ReadOptions): Range {
  item.checkCount('offset', offset);
  if (length === undefined || length === Infinity) return { offset };
  item.checkCount('length', length);
  return { offset, length: Math.min(length, Number.MAX_SAFE_INTEGER - offset) };
}
