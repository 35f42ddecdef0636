import type { FileInfo } from '../backend/file-info.js';
import { forBrowsing, forChanging } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { pull } from '../calls/pull.js';
import { excusing, type SearchOptions } from '../directories/list.js';
import { type Node, traverse } from '../directories/traverse.js';
import { hasCode, ignoring } from '../errors/storage-error.js';
import { isTemporary } from '../files/temporary.js';
import { isRoot } from '../locations/location.js';
import { childPath } from '../locations/store-path.js';
import { removeLeftover } from '../transfers/discard-tree.js';

export interface CleanOptions extends CallOptions, SearchOptions {
  /** Spares what has been written to within so many milliseconds, since it may be in use. The default is a day. */
  olderThan?: number;
  /** Removes nothing, and reports what it would. */
  dryRun?: boolean;
}

/** Something that a killed process left behind, or that was kept for resuming. */
export interface Leftover {
  /** An `upload` is an unfinished one in parts, and has the path of the file that it was to become. */
  readonly type: 'file' | 'directory' | 'upload';
  /** Relative to the directory that was cleaned. */
  readonly path: string;
  readonly size: number;
}

const DAY = 24 * 60 * 60 * 1000;

export async function clean(named: Item, options: CleanOptions): Promise<Leftover[]> {
  const { olderThan = DAY, dryRun = false } = options;
  if (typeof olderThan !== 'number' || !(olderThan >= 0)) {
    throw named.error('EINVAL', 'olderThan must be a number of milliseconds, 0 or more');
  }
  const root = await (dryRun ? forBrowsing : forChanging)(named.asDirectory, { follow: true });
  // At 0, a server whose clock is ahead must not keep anything young.
  const isOld = (time: number): boolean => olderThan === 0 || time <= Date.now() - olderThan;
  const uploads = await cleanUploads(root, isOld, dryRun);
  const files = await cleanFiles(root, isOld, options).catch((error: unknown) => {
    // An upload gives no existence to the directory that it is for.
    const unborn = isRoot(root.place) || (root.traits.directories === 'implicit' && uploads.found);
    if (hasCode(error, 'ENOENT') && unborn) return [];
    throw error;
  });
  return [...files, ...uploads.removed];
}

async function cleanFiles(root: Item, isOld: (time: number) => boolean, options: CleanOptions): Promise<Leftover[]> {
  const supervisor = excusing(root, options);
  const ours: Node[] = [];
  for await (const { kind, node } of traverse(root, { reveals: () => true, supervisor })) {
    if (kind === 'left' || !isTemporary(node.info.name)) continue;
    node.pruned = true;
    ours.push(node);
  }
  const removed: Leftover[] = [];
  for (const node of ours) {
    try {
      const { size, latest } = await measure(node);
      if (!isOld(latest)) continue;
      const type = node.info.type === 'directory' ? 'directory' : 'file';
      if (!options.dryRun) await removeLeftover(node.item, type);
      removed.push({ type, path: node.path, size });
    } catch (error) {
      if (hasCode(error, 'ENOENT')) continue;
      if (!supervisor) throw error;
      await supervisor.excuse(error, node);
    }
  }
  return removed;
}

/** A time that the store does not tell counts as now. */
async function measure(top: Node): Promise<{ size: number; latest: number }> {
  const total = { size: 0, latest: -Infinity };
  const count = async ({ item, info }: Node): Promise<void> => {
    const {
      size = 0,
      modified,
      accessed,
    }: Partial<FileInfo> = info.modified && !item.traits.local ? info : ((await item.lstat()) ?? info);
    total.size += size;
    // A finished copy has the time of its original while it is verified. Its access time is still its own.
    if (accessed && info.type === 'file') total.latest = Math.max(total.latest, +accessed);
    if (modified || info.type !== 'directory') total.latest = Math.max(total.latest, Number(modified ?? Date.now()));
  };
  await count(top);
  if (top.info.type !== 'directory') return total;
  for await (const { kind, node } of traverse(top.item, { reveals: () => true }))
    if (kind === 'found') await count(node);
  return total.latest === -Infinity ? { ...total, latest: Date.now() } : total;
}

async function cleanUploads(
  root: Item,
  isOld: (time: number) => boolean,
  dryRun: boolean,
): Promise<{ found: boolean; removed: Leftover[] }> {
  const result = { found: false, removed: [] as Leftover[] };
  if (!root.store.listUploads) return result;
  const [list, abort] = [root.method('listUploads'), root.method('abortUpload')];
  const { opened, call } = await root.open(
    async (call) => list(root.path, call)[Symbol.asyncIterator](),
    () => undefined,
  );
  try {
    for await (const { path, token, size, modified } of pull(root, call, opened)) {
      result.found = true;
      if (!isOld(+modified)) continue;
      if (!dryRun) await root.call((call) => abort(path, token, call)).catch(ignoring('ENOENT'));
      result.removed.push({ type: 'upload', path: path.slice(childPath(root.path, '').length), size });
    }
  } finally {
    call.end();
  }
  return result;
}
