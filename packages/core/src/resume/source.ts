import { createHash } from 'node:crypto';
import { inBatches } from '../calls/batches.js';
import type { Item } from '../calls/item.js';
import { StorageError } from '../errors/storage-error.js';
import { chunksOf, type Contents, type Source } from '../files/contents.js';
import { digestOf, shortHash } from '../files/digest.js';
import { openFile } from '../files/open-contents.js';
import type { Resumption, Sample } from './standing.js';

const AT_ONCE = 8;
/** The most bytes that a sample from a remote source may have, unless it is the last. */
const CHEAP = 64 * 1024;

/** Stands for one version of a source. Gives `undefined` if another could not be told from it. */
export function originOf({ item, replayable }: Source, { info }: Contents): string | undefined {
  if (!item) return replayable ? 'data' : undefined;
  return info?.version === undefined ? undefined : shortHash(...addressOf(item), info.size, info.version);
}

/** Without the login and the settings, which may change between two runs. */
export function addressOf({ mount, path, place }: Item): string[] {
  return [mount.host, path, place.scope.serverQuery];
}

/** Opens the rest of a source. If it is not the one that the write began with, that is `ECHANGED`. */
export async function openRest(source: Source, from: Resumption, thorough: boolean): Promise<Contents> {
  const { item } = source;
  const last = from.samples.at(-1);
  if (item) await checkSamples(item, from.samples.slice(0, -1), thorough);
  // The last sample comes with the rest, which saves a request.
  const overlap = last?.length ?? 0;
  const contents = await source.open(from.offset - overlap);
  try {
    if (originOf(source, contents) !== from.origin) throw differs();
    const iterator = (async function* () {
      yield* contents.chunks;
    })();
    const surplus = last ? await readSample(iterator, last) : undefined;
    const chunks = (async function* () {
      if (surplus?.length) yield surplus;
      yield* iterator;
    })();
    return { ...contents, size: contents.size === undefined ? undefined : contents.size - overlap, chunks };
  } catch (error) {
    await contents.close?.();
    throw error;
  }
}

/** Comparing must cost much less than sending again, so a remote source is spared what is dear there. */
async function checkSamples(source: Item, samples: readonly Sample[], thorough: boolean): Promise<void> {
  const { local, exclusiveTransfers } = source.traits;
  const cheap = samples.filter(({ length }) => length <= CHEAP).slice(0, exclusiveTransfers ? 1 : undefined);
  await inBatches(local || thorough ? samples : cheap, AT_ONCE, async ({ md5, ...range }) => {
    if ((await digestOf('md5', chunksOf(openFile(source, range)))) !== md5) throw differs();
  });
}

/** Takes a sample's bytes from the chunks, and gives what came with the last of them. */
async function readSample(chunks: AsyncIterator<Uint8Array, void>, { length, md5 }: Sample): Promise<Uint8Array> {
  const hash = createHash('md5');
  for (let missing = length; ;) {
    const { done, value: chunk } = await chunks.next();
    if (done) throw differs();
    hash.update(chunk.subarray(0, missing));
    if (chunk.length >= missing) {
      if (hash.digest('hex') !== md5) throw differs();
      return chunk.subarray(missing);
    }
    missing -= chunk.length;
  }
}

function differs(): StorageError {
  return new StorageError('ECHANGED', 'the source differs from what has been written so far');
}
