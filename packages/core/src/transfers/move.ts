import { createHash } from 'node:crypto';
import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { withParents } from '../directories/mkdir.js';
import { checkNotDotted, removeDirectory, removeEach } from '../directories/remove.js';
import { everyDirectory, type Node, type Run, traverseInRuns } from '../directories/traverse.js';
import { hasCode } from '../errors/storage-error.js';
import { deleteFile } from '../files/delete.js';
import { flush } from '../files/flush.js';
import { publish, rename } from '../files/rename.js';
import { isLinkedRoot } from '../files/stat.js';
import { temporaryName } from '../files/temporary.js';
import { isTop } from '../locations/store-path.js';
import { copySingle } from './copy.js';
import { copyTree } from './copy-tree.js';
import { discardTree } from './discard-tree.js';
import { carryAttributes } from './folders.js';
import { type MoveOptions, planTransfer, type Transfer } from './transfer.js';

export async function move(from: Item, to: Item, options: MoveOptions): Promise<void> {
  checkNotDotted(from);
  const transfer = await planTransfer(from, to, options, true);
  const { source, supervisor } = transfer;
  await supervisor.oversee(source.item, source.info, async () => {
    const directory = source.info.type === 'directory';
    if (!(directory && supervisor.selective) && (await moveByRenaming(transfer))) return;
    await (directory ? moveTree(transfer) : moveSingle(transfer));
  });
}

async function moveByRenaming({ source, target, old, overwrite, meter }: Transfer): Promise<boolean> {
  const { item, info } = source;
  if (item.mount !== target.mount || !target.store.rename || old?.type === 'directory' || isTop(item.path))
    return false;
  if (await isLinkedRoot(item)) return false;
  if (old && info.type === 'file') await flush(item);
  try {
    const replace = overwrite && info.type !== 'directory';
    if (!(await withParents(target, false, () => rename(item, target, replace)))) return false;
  } catch (error) {
    if (!target.policy.atomic && hasCode(error, 'EACCES', 'ENOTSUP')) return false;
    throw error;
  }
  const size = info.type === 'file' ? (info.size ?? 0) : 0;
  meter.setTotals(1, size);
  meter.beginFile().done(size);
  return true;
}

async function moveSingle(transfer: Transfer): Promise<void> {
  const { item, info } = transfer.source;
  await copySingle(transfer);
  await flush(transfer.target.parent);
  const now = await item.lstat();
  if (now && fingerprint('', now) !== fingerprint('', info)) {
    throw item.error('ECHANGED', 'the source changed while it was being copied, so it was kept; move it again');
  }
  await deleteFile(item);
}

/** Deletes nothing until the whole tree has arrived, and then only the very files that were copied. */
async function moveTree(transfer: Transfer): Promise<void> {
  const { source, target, old, supervisor } = transfer;
  const copied = new Set<number>();
  const remember = (node: Node): void => void copied.add(fingerprint(node.path, node.info));
  const stageable = target.store.rename && target.policy.atomic && target.traits.directories === 'real';
  // A later run could not find a tree under a temporary name.
  const staged = stageable && !old && !transfer.resume;
  await (staged ? copyStaged(transfer, remember) : copyTree(transfer, target, remember));

  let kept: Item | undefined;
  await removeEach(source.item, secondPass(transfer), supervisor, {
    async file({ item, path, info }) {
      if (copied.has(fingerprint(path, info))) await deleteFile(item);
      else kept ??= item;
    },
    directory: (item) =>
      removeDirectory(item).catch((error: unknown) => {
        if (!hasCode(error, 'ENOTEMPTY')) throw error;
        kept ??= item;
      }),
  });
  if (transfer.record && !kept && !supervisor.excusedAny) {
    await transfer.record.end();
    if (!old || transfer.record.madeEarlier) await carryAttributes(target, source.info);
  }
  if (kept) {
    throw kept.error(
      'ECHANGED',
      `this was kept, since ${kept.place.directory ? 'it holds a new or a hidden temporary file' : 'it was added or changed during the move'}; everything else was moved`,
    );
  }
}

/** Goes through the source again, without asking the delegate about anything twice. */
function secondPass({ source, supervisor, concurrency }: Transfer): AsyncIterable<Run> {
  return traverseInRuns(source.item, {
    concurrency,
    skipVanished: true,
    willEnter: everyDirectory(supervisor),
    supervisor: {
      forgiving: supervisor.forgiving,
      allows: (subject) => !supervisor.wasLeftOut(subject),
      excuse: async (error, subject) =>
        supervisor.wasLeftOut(subject) ? undefined : supervisor.excuse(error, subject),
    },
  });
}

async function copyStaged(transfer: Transfer, onCopied: (node: Node) => void): Promise<void> {
  const { target } = transfer;
  const temporary = target.sibling(temporaryName());
  try {
    await copyTree(transfer, temporary, onCopied);
    await publish(temporary, target, false);
  } catch (error) {
    await discardTree(temporary.forCleanup).catch(() => undefined);
    throw error;
  }
  await flush(target.parent);
}

/** Stands for one version of one file in 48 bits, so that a move can remember millions of them. */
function fingerprint(path: string, { type, size, modified, version }: Partial<FileInfo>): number {
  return createHash('sha256')
    .update(JSON.stringify([path, type, size, modified, version]))
    .digest()
    .readUIntBE(0, 6);
}
