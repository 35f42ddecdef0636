import { applyAttributes } from '../attributes/set-attributes.js';
import { type FileInfo, withoutUndefined } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { ensureDirectory, makeDirectory } from '../directories/mkdir.js';
import { type Node, type Step, traverse } from '../directories/traverse.js';
import { visit } from '../directories/visit.js';
import { hasCode, ignoring } from '../errors/storage-error.js';
import { flush } from '../files/flush.js';
import { isTop } from '../locations/store-path.js';
import { copyEntry } from './copy-entry.js';
import { withoutOverlap } from './overlap.js';
import type { Meter } from './progress.js';
import { readAhead } from './read-ahead.js';
import type { Transfer } from './transfer.js';

/** A directory of the destination. */
interface Folder {
  readonly item: Item;
  /** This copy made it, so it holds nothing else. */
  readonly isNew: boolean;
}

/** How many entries the listing may be ahead of the copying. Totals are known once it reaches the end. */
const READ_AHEAD = 10_000;

/** Copies a directory's contents into `target`, and tells `onCopied` of each file and link. */
export async function copyTree(transfer: Transfer, target: Item, onCopied?: (node: Node) => void): Promise<void> {
  const { source, followLinks, meter, supervisor } = transfer;
  const real = target.traits.directories === 'real';
  const isNew = real
    ? await ensureDirectory(target, { mode: modeWhileFilling(target, source.info), flush: transfer.moving })
    : !transfer.old;
  if (!isNew && !transfer.overwrite) throw target.error('EEXIST');
  const top = { item: target, isNew };
  // A staged destination must show, in case it lies inside the source.
  const found = traverse(source.item, { followLinks, supervisor, reveals: (name) => name === target.name });
  const steps = counted(withoutOverlap(found, transfer, target), meter);
  const empty = await visit<Folder>(readAhead(steps, READ_AHEAD), {
    root: source.item,
    state: top,
    supervisor,
    concurrency: concurrencyOf(source.item, target),
    visitor: {
      enter: ({ info }, parent) => openFolder(parent, info),
      file: async (node, parent) => {
        await copyEntry(transfer, node, parent.item.child(node.info.name, false), {
          // In a directory of our own, a taken name means that the store cannot tell two of the source's names apart.
          overwrite: transfer.overwrite && !(real && parent.isNew),
          parent: parent.isNew ? 'new' : 'known',
          replaceLink: true,
        });
        onCopied?.(node);
      },
      leave: ({ info }, folder, empty) => finishFolder(transfer, folder, info, empty),
    },
  });
  await finishFolder(transfer, top, source.info, empty);
}

/** A local store has no reason to hold a remote one back. */
function concurrencyOf({ traits: a }: Item, { traits: b }: Item): number {
  if (a.local !== b.local) return (a.local ? b : a).concurrency;
  return Math.min(a.concurrency, b.concurrency);
}

async function openFolder(parent: Folder, info: Node['info']): Promise<Folder> {
  const item = parent.item.child(info.name, true);
  if (item.traits.directories === 'implicit') return { item, isNew: parent.isNew };
  try {
    await makeDirectory(item, modeWhileFilling(item, info));
    return { item, isNew: true };
  } catch (error) {
    // Not through a link: that could lead the copy out of its destination.
    const old = hasCode(error, 'EEXIST', 'EIO', 'EACCES') ? await item.lstat() : undefined;
    if (old?.type === 'directory') return { item, isNew: false };
    throw old ? item.error('ENOTDIR', 'a file or link has the name of this directory') : error;
  }
}

/** As private as the original from the start, but open to its owner until it is full. */
function modeWhileFilling(target: Item, { mode }: Partial<FileInfo>): number | undefined {
  return target.traits.modes && mode !== undefined ? (mode & 0o777) | 0o700 : undefined;
}

async function finishFolder(
  { moving }: Transfer,
  { item, isNew }: Folder,
  info: Partial<FileInfo>,
  empty: boolean,
): Promise<void> {
  const { traits } = item;
  if (traits.directories === 'implicit' && empty && !isTop(item.path)) await makeDirectory(item);
  if (moving) await flush(item);
  if (!isNew) return;
  const attributes = {
    mode: traits.modes && info.mode !== undefined ? info.mode & 0o3777 : undefined,
    modified: traits.settableTimes ? info.modified : undefined,
  };
  await applyAttributes(item, withoutUndefined(attributes)).catch(ignoring('EACCES', 'ENOTSUP', 'EIO', 'EINVAL'));
}

async function* counted(steps: AsyncIterable<Step>, meter: Meter): AsyncGenerator<Step, void> {
  let files = 0;
  let bytes = 0;
  for await (const step of steps) {
    const { type, size = NaN } = step.node.info;
    if (type !== 'directory') files++;
    if (type === 'file') bytes += size;
    yield step;
  }
  meter.setTotals(files, Number.isNaN(bytes) ? undefined : bytes);
}
