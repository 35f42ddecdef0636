import type { FileInfo } from '../backend/file-info.js';
import type { Range } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { inBatches } from '../calls/batches.js';
import { hasCode } from '../errors/storage-error.js';
import { digestOf } from '../files/digest.js';
import { chunksOf } from '../files/contents.js';
import { openFile } from '../files/open-contents.js';
import type { Resumption, Sample, Standing } from './standing.js';

const KiB = 1024;
const SAMPLE = 64 * KiB;
/** A server that crashes loses the bytes that it got last, so the end is compared at greater length. */
const END = 1024 * KiB;
/** One sample for every so many bytes, which makes 3 % of them. */
const SPACING = 32 * SAMPLE;
const MOST_SAMPLES = 128;
const AT_ONCE = 8;

/**
 * How much to compare with the source: `end` for bytes that this very run wrote, `spread` for those of an earlier one,
 * and `all` if something has touched them since.
 */
export type Scrutiny = 'end' | 'spread' | 'all';

/** Looks at a partial file. Gives `undefined` if it is damaged or holds nothing. */
export async function examineFile(
  partial: Item,
  info: FileInfo,
  standing: Standing,
  scrutiny: Scrutiny,
): Promise<Resumption | undefined> {
  const offset = partial.traits.orderedWrites ? info.size : standing.offset;
  if (offset === 0 || offset > info.size) return undefined;
  const proven = standing.crc32 !== undefined;
  if (proven && (await crc32Of(partial, offset)) !== standing.crc32) return undefined;
  const ranges = rangesFor(offset, proven ? 'end' : scrutiny, partial.traits.exclusiveTransfers);
  return { ...standing, offset, samples: await inBatches(ranges, AT_ONCE, (range) => sample(partial, range)) };
}

/** The session that broke may still be adding to the file, so a change of version is no fault here. */
async function sample(partial: Item, range: Required<Range>): Promise<Sample> {
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    try {
      yield* chunksOf(openFile(partial, range));
    } catch (error) {
      if (!hasCode(error, 'ECHANGED', 'EINTEGRITY')) throw error;
    }
  }
  return { ...range, md5: await digestOf('md5', chunks()) };
}

/** Asks a store that takes files in parts which of them it has. */
export async function examineUpload(target: Item, standing: Standing): Promise<Resumption | undefined> {
  const { token } = standing;
  if (token === undefined) return undefined;
  const listParts = target.method('listParts');
  const parts = await target.call((call) => listParts(target.path, token, call));
  let offset = 0;
  const samples = parts.flatMap(({ length, md5 }) => {
    offset += length;
    return md5 === undefined ? [] : [{ offset: offset - length, length, md5 }];
  });
  return offset > 0 ? { ...standing, offset, samples } : undefined;
}

/** Where a range costs a new login, only the two ends are looked at. */
function rangesFor(size: number, scrutiny: Scrutiny, costly: boolean): Required<Range>[] {
  const length = Math.min(size, { end: SAMPLE, spread: END, all: size }[scrutiny]);
  const end = { offset: size - length, length };
  if (scrutiny !== 'spread') return [end];
  const count = Math.min(Math.ceil(end.offset / SPACING), costly ? 1 : MOST_SAMPLES);
  const others = Array.from({ length: count }, (_, index) => {
    const offset = Math.floor((end.offset * index) / count);
    return { offset, length: Math.min(SAMPLE, end.offset - offset) };
  });
  return [...others, end];
}

async function crc32Of(partial: Item, length: number): Promise<number> {
  return Number.parseInt(await digestOf('crc32', chunksOf(openFile(partial, { offset: 0, length }))), 16);
}
