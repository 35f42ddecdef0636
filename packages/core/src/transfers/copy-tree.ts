import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { ensureDirectory } from '../directories/mkdir.js';
import { everyDirectory, type Node, traverseInRuns } from '../directories/traverse.js';
import { visit } from '../directories/visit.js';
import { flush } from '../files/flush.js';
import { copyEntry } from './copy-entry.js';
import { carryAttributes, type Folder, keepEmpty, modeWhileFilling, openFolder, placementIn } from './folders.js';
import { withoutOverlap } from './overlap.js';
import { counted } from './progress.js';
import { READ_AHEAD, readAhead } from './read-ahead.js';
import type { Transfer } from './transfer.js';

/** Copies a directory's contents into `target`, and tells `onCopied` of each file and link. */
export async function copyTree(transfer: Transfer, target: Item, onCopied?: (node: Node) => void): Promise<void> {
  const { source, followLinks, meter, supervisor, moving, concurrency, overwrite, record } = transfer;
  const isNew =
    target.traits.directories === 'real'
      ? await ensureDirectory(target, { mode: modeWhileFilling(target, source.info), flush: moving })
      : !transfer.old;
  const top = { item: target, isNew };
  if (!isNew && !overwrite) throw target.error('EEXIST');
  await record?.begin(isNew);

  const finish = async ({ item, isNew }: Folder, info: Partial<FileInfo>, empty: boolean): Promise<void> => {
    if (empty) await keepEmpty(item);
    if (moving) await flush(item);
    if (isNew || record?.madeEarlier) await carryAttributes(item, info);
  };
  // A staged destination must show, in case it lies inside the source.
  const found = traverseInRuns(source.item, {
    followLinks,
    supervisor,
    concurrency,
    willEnter: everyDirectory(supervisor),
    reveals: (name) => name === target.name,
  });
  const runs = counted(withoutOverlap(found, transfer, target), meter);
  const empty = await visit<Folder>(readAhead(runs, READ_AHEAD), {
    root: source.item,
    state: top,
    supervisor,
    concurrency,
    visitor: {
      enter: ({ info }, parent) => openFolder(parent, info),
      file: async (node, parent) => {
        const copy = parent.item.child(node.info.name, false);
        if (!parent.isNew && (await record?.hasArrived(node, copy))) meter.beginFile().done(node.info.size ?? 0);
        else await copyEntry(transfer, node, copy, placementIn(parent, overwrite));
        onCopied?.(node);
      },
      leave: ({ info }, folder, empty) => finish(folder, info, empty),
    },
  });
  if (moving && record) {
    // The record must outlast the deletion of the sources, and the mode must allow its removal.
    await finish({ ...top, isNew: false }, {}, empty);
    return;
  }
  if (!supervisor.excusedAny) await record?.end();
  await finish(top, source.info, empty);
}
