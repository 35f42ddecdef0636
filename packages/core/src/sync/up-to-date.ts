import type { StoreEntry } from '../backend/store.js';
import type { Traits } from '../backend/traits.js';
import type { Item } from '../calls/item.js';
import { chunksOf } from '../files/contents.js';
import { digestOf } from '../files/digest.js';
import { openFile } from '../files/open-contents.js';
import { equal } from '../transfers/compare.js';

/** What a listing says about a file or a link. */
export type Facts = Pick<StoreEntry, 'type' | 'size' | 'modified' | 'probableMD5'>;

export interface Side {
  readonly item: Item;
  readonly info: Facts;
}

/** FAT keeps times in steps of two seconds, and a disk does not say what its file system is. */
const COARSEST_DISK = 2000;
/** A kernel stamps files by a clock that lags by up to one tick. */
const CLOCK_TICK = 20;

/** Whether a copy can be left alone, judged by two listings. Gives `undefined` where they do not suffice. */
export function judge(
  original: Facts,
  copy: Facts,
  from: Traits,
  to: Traits,
  byContents: boolean,
): boolean | undefined {
  if (original.type !== copy.type) return false;
  if (original.type !== 'file' || original.size === undefined || copy.size === undefined) return undefined;
  if (original.size !== copy.size) return false;
  if (original.size === 0) return true;
  if (original.probableMD5 !== undefined && original.probableMD5 === copy.probableMD5) return true;
  if (byContents || !original.modified || !copy.modified) return undefined;
  const [changed, written] = [+original.modified, +copy.modified];
  const step = Math.max(from.timePrecision, to.timePrecision);
  const later = Math.floor(written / step) - Math.floor(changed / step);
  if (to.settableTimes) {
    const rounded = to.local && written % 1000 === 0 && changed % 1000 !== 0;
    return later === 0 || (rounded && Math.abs(written - changed) < COARSEST_DISK);
  }
  // Here a copy has the time of its upload. If that is not clearly later, a clock may be wrong, so the bytes decide.
  return later > 0 || undefined;
}

/** Like {@link judge}, but asks the stores for what is missing. */
export async function isUpToDate(original: Side, copy: Side, byContents: boolean): Promise<boolean> {
  const verdictOn = (a: Facts, b: Facts): boolean | undefined =>
    judge(a, b, original.item.traits, copy.item.traits, byContents);
  const quick = verdictOn(original.info, copy.info);
  if (quick !== undefined) return quick;
  const a = await completed(original, byContents);
  const b = await completed(copy, byContents);
  return verdictOn(a.info, b.info) ?? ((await matchesMD5(a, b)) || (await matchesMD5(b, a)) || equal(a, b));
}

/**
 * Waits until a change to a file would give it a later time, as both stores see it. A copy that is made after that
 * can be told from every later version.
 */
export async function letTimePass({ item, info }: Side, target: Item): Promise<void> {
  const step = Math.max(item.traits.timePrecision, target.traits.timePrecision);
  const wait = (Math.floor(Number(info.modified) / step) + 1) * step + CLOCK_TICK - Date.now();
  if (wait > 0 && wait <= Math.min(step, COARSEST_DISK) + CLOCK_TICK) await item.cancellation.sleep(wait);
}

/** Asks for what a listing has left out. */
export async function completed(side: Side, byContents: boolean): Promise<Side> {
  const { type, size, modified } = side.info;
  if (type !== 'file' || (size !== undefined && (modified || byContents))) return side;
  return { item: side.item, info: { ...side.info, ...(await side.item.stat()) } };
}

/** Reading the one file spares reading the other. */
async function matchesMD5({ item }: Side, { info }: Side): Promise<boolean> {
  if (info.probableMD5 === undefined || !item.traits.local) return false;
  return (await digestOf('md5', chunksOf(openFile(item, { offset: 0, borrows: true })))) === info.probableMD5;
}
