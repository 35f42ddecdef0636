import type { Item } from '../calls/item.js';
import { copyEntry } from './copy-entry.js';
import { copyTree } from './copy-tree.js';
import { type CopyOptions, planTransfer, type Transfer } from './transfer.js';

export async function copy(from: Item, to: Item, options: CopyOptions): Promise<void> {
  const transfer = await planTransfer(from, to, options, false);
  const { source, target, supervisor } = transfer;
  await supervisor.oversee(source.item, source.info, () =>
    source.info.type === 'directory' ? copyTree(transfer, target) : copySingle(transfer),
  );
}

/** Copies a source that is a file or a link. A move replaces a link at the destination, as a rename would. */
export function copySingle(transfer: Transfer): Promise<void> {
  const { source, target, overwrite, moving, seen } = transfer;
  transfer.meter.setTotals(1, source.info.type === 'file' ? source.info.size : 0);
  return copyEntry(transfer, source, target, { overwrite, replaceLink: moving, seen });
}
