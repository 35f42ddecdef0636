import { forBrowsing, forReading } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { checkDepth } from '../directories/depth.js';
import { completeListing } from '../directories/listing.js';
import { chunksOf } from '../files/contents.js';
import { readLink } from '../files/links.js';
import { openFile } from '../files/open-contents.js';
import { spool } from '../files/spool.js';
import { existing } from '../files/stat.js';
import { isRoot } from '../locations/location.js';
import { type Described, sameFileId } from './identity.js';

/** How many files of one directory are compared at once. */
const BATCH = 8;

export async function contentsEqual(first: Item, second: Item): Promise<boolean> {
  return equal(await describe(first), await describe(second));
}

async function describe(named: Item): Promise<Described> {
  const access = { follow: named.place.directory || isRoot(named.place) };
  const info = await existing(await forReading(named, access), access);
  return { item: info.type === 'directory' ? await forBrowsing(named, access) : named, info };
}

export async function equal(a: Described, b: Described, top = a.item): Promise<boolean> {
  if (a.info.type !== b.info.type) return false;
  if (sameFileId(a, b) || (a.item.mount === b.item.mount && a.item.path === b.item.path)) return true;
  if (a.info.type === 'directory') return sameEntries(a.item, b.item, top);
  if (a.info.type === 'symlink') return (await readLink(a.item)) === (await readLink(b.item));
  // A size of 0 proves nothing: the files in /proc have it.
  if (a.info.type !== 'file' || (a.info.size && b.info.size && a.info.size !== b.info.size)) return false;
  return b.item.mount.transfers.run(b.item.cancellation, () => a.item.retrying(() => sameBytes(a.item, b.item)));
}

/** `top` is where the comparison began, on the side of `a`. */
async function sameEntries(a: Item, b: Item, top: Item): Promise<boolean> {
  checkDepth(top, a);
  const [ours, theirs] = [await entriesOf(a), await entriesOf(b)];
  const pairs = [...ours].flatMap(([key, one]) => {
    const other = theirs.get(key);
    return other ? [[one, other] as const] : [];
  });
  if (pairs.length !== ours.size || pairs.length !== theirs.size) return false;
  const files = pairs.filter(([{ info }]) => info.type !== 'directory');
  while (files.length > 0) {
    const verdicts = files.splice(0, BATCH).map((pair) => equal(...pair));
    await Promise.allSettled(verdicts);
    if ((await Promise.all(verdicts)).includes(false)) return false;
  }
  for (const pair of pairs) if (pair[0].info.type === 'directory' && !(await equal(...pair, top))) return false;
  return true;
}

async function entriesOf(directory: Item): Promise<Map<string, Described>> {
  const entries = new Map<string, Described>();
  for await (const info of completeListing(directory)) {
    entries.set(`${info.type} ${info.name}`, { item: directory.child(info.name, info.type === 'directory'), info });
  }
  return entries;
}

/** Each holds a whole connection, and there may be only one. */
export function mayDeadlock(a: Item, b: Item): boolean {
  return a.traits.exclusiveTransfers && b.traits.exclusiveTransfers;
}

export async function sameBytes(a: Item, b: Item): Promise<boolean> {
  const ours = chunksOf(mayDeadlock(a, b) ? spool(a, openFile(a)) : openFile(a));
  let theirs: AsyncGenerator<Uint8Array, void> | undefined;
  const next = async (): Promise<Uint8Array | undefined> =>
    (await (theirs ??= chunksOf(openFile(b))).next()).value ?? undefined;
  try {
    let held: Uint8Array | undefined;
    for await (let chunk of ours) {
      while (chunk.length > 0) {
        if (!held?.length) held = await next();
        if (!held) return false;
        const length = Math.min(chunk.length, held.length);
        if (Buffer.compare(chunk.subarray(0, length), held.subarray(0, length)) !== 0) return false;
        [chunk, held] = [chunk.subarray(length), held.subarray(length)];
      }
    }
    return !held?.length && !(await next());
  } finally {
    await theirs?.return();
  }
}
