import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { openRest, originOf } from '../resume/source.js';
import type { Resumption } from '../resume/standing.js';
import { chunksOf, type Contents, type Data, fromStart, type Source, withContents } from './contents.js';
import { digestOf } from './digest.js';
import { openFile } from './open-contents.js';
import { type Delivery, pump } from './pump.js';

/** Puts a file's bytes at a path: by streaming them, or by having the server copy them. */
export interface Supplier {
  readonly replayable: boolean;
  deliver(delivery: Delivery): Promise<FileInfo>;
  /** Asked when the reply to a conditional write was lost: describes the target if it has the right bytes. */
  arrived?(target: Item): Promise<FileInfo | undefined>;
}

export function streamFrom(data: Data, onBytes?: (sent: number) => void): Supplier {
  const source = fromStart(data);
  return {
    replayable: source.replayable,
    deliver: (delivery) => supply(source, delivery, (contents) => pump(contents, delivery, { onBytes })),
  };
}

/**
 * Opens a source at the byte that the delivery needs next, and has `send` carry it. With `thorough`, all that the
 * store can tell of the earlier bytes is compared with the source, whatever that costs.
 */
export async function supply(
  source: Source,
  delivery: Delivery,
  send: (contents: Contents) => Promise<FileInfo>,
  thorough = false,
): Promise<FileInfo> {
  const { draft, from } = delivery;
  const info = await withContents(from ? openRest(source, from, thorough) : source.open(0), async (contents) => {
    if (draft?.isWorthFollowing(contents.size)) await draft.begin(originOf(source, contents), contents.size);
    return send(contents);
  });
  if (from && delivery.request.staged) await checkKept(delivery, from);
  return info;
}

/** A server that empties a file before it seeks in it leaves the right length, and zeros. */
async function checkKept({ target }: Delivery, { samples }: Resumption): Promise<void> {
  const [first] = samples;
  if (!first || !target.traits.orderedWrites) return;
  const { md5, ...range } = first;
  if ((await digestOf('md5', chunksOf(openFile(target, range)))) !== md5) {
    throw target.error('EINTEGRITY', 'the store did not keep the start of the file that it continued');
  }
}
