import type { FileInfo } from '../backend/file-info.js';
import { checkConfinement, forBrowsing, forChanging, forReading } from '../calls/admission.js';
import { both } from '../calls/batches.js';
import { type DelegateOptions, Supervisor } from '../calls/delegate.js';
import type { Item } from '../calls/item.js';
import { ignoring } from '../errors/storage-error.js';
import { existing } from '../files/stat.js';
import { lookBeforeWriting } from '../files/target.js';
import { checkNotTemporary } from '../files/temporary.js';
import { checkFileName, type WritePlan } from '../files/write-options.js';
import { isRoot } from '../locations/location.js';
import { TreeRecord } from '../resume/tree-record.js';
import { type Described, isAlias, ontoItself, overlaps, pointsAt } from './identity.js';
import { type Job, planJob, type TransferOptions } from './job.js';

export interface MoveOptions extends TransferOptions, DelegateOptions {
  /** Replaces a file, or merges into a directory. A file never replaces a directory, nor the reverse. */
  overwrite?: boolean;
}

export interface CopyOptions extends MoveOptions {
  /** Copies what links point to instead of the links. A link back to an enclosing directory is `ELOOP`. */
  followLinks?: boolean;
}

/** An option for the command, which has just found the destination missing. It spares a second look. */
export const VACANT = Symbol('vacant');

/** A copy or a move whose two ends have been checked. */
export interface Transfer extends Job {
  readonly source: Described;
  readonly target: Item;
  /** What is at the target now. */
  readonly old: FileInfo | undefined;
  /** The same without following a link. Absent if the store would not say. */
  readonly seen: WritePlan['seen'];
  readonly overwrite: boolean;
  readonly followLinks: boolean;
  readonly supervisor: Supervisor;
  /** For a tree that is to be resumable. */
  readonly record: TreeRecord | undefined;
}

export async function planTransfer(from: Item, to: Item, options: CopyOptions, moving: boolean): Promise<Transfer> {
  const followLinks = !moving && (options.followLinks ?? false);
  checkNotTemporary(to);
  const [source, [target, seen]] = await both(
    describeSource(from, moving, followLinks),
    describeTarget(to, Reflect.get(options, VACANT) === true),
  );
  const found = seen?.old;
  const directory = source.info.type === 'directory';
  if (await overlaps(source, target, found)) throw ontoItself(target);
  if (!directory) checkFileName(target);
  const job = planJob(source.item, target, options, moving);
  const recorded = job.resume && directory && !!target.store.delete;
  const record = recorded
    ? await TreeRecord.find(job, source.item, target, !!found && found.type !== 'file')
    : undefined;
  const overwrite = options.overwrite || !!record?.madeEarlier;
  if (found && !overwrite) throw target.error('EEXIST', 'the destination exists; pass overwrite to replace it');

  let old = found;
  if (old?.type === 'symlink' && (directory || (!moving && source.info.type !== 'symlink'))) {
    await checkConfinement(target, { follow: true });
    old = (await target.stat()) ?? old;
  }
  if (old && directory && old.type !== 'directory') throw target.error('ENOTDIR', 'a directory cannot replace a file');
  if (old?.type === 'directory' && !directory) throw target.error('EISDIR', 'a file cannot replace a directory');
  if (old && (await isAlias(source, { item: target, info: old }, { trustTimes: !moving }))) throw ontoItself(target);
  if (
    old?.type === 'file' &&
    source.info.type === 'symlink' &&
    (await pointsAt(source.item, { item: target, info: old }))
  )
    throw ontoItself(target);
  const supervisor = new Supervisor(moving ? 'move' : 'copy', options, target);
  return { ...job, source, target, old, seen, overwrite, followLinks, supervisor, record };
}

async function describeSource(named: Item, moving: boolean, followLinks: boolean): Promise<Described> {
  const access = { follow: followLinks || isRoot(named.place) || (!moving && named.place.directory) };
  const item = await (moving ? forChanging : forReading)(named, access);
  if (moving) item.method('delete');
  if (!moving && (await holdsOnlyFiles(item))) return { item, info: { type: 'file' } };
  const info = await existing(item, access);
  return { item: info.type === 'directory' && !moving ? await forBrowsing(item, access) : item, info };
}

/** There a look can cost a download, or use up a one-time link, and opening the file tells as much. */
async function holdsOnlyFiles(item: Item): Promise<boolean> {
  if (item.store.list || item.store.lstat) return false;
  const negotiated = await item.negotiated().catch(ignoring('EIO', 'EACCES', 'EAUTH', 'ENOTSUP'));
  return !!negotiated && !negotiated.store.list;
}

async function describeTarget(named: Item, vacant: boolean): Promise<[Item, Transfer['seen']]> {
  const item = await forChanging(named, { follow: false });
  item.method('write');
  return [item, vacant ? { old: undefined } : await lookBeforeWriting(item, item.policy.atomic)];
}
