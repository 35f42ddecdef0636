import type { FileInfo } from '../backend/file-info.js';
import { forBrowsing, forChanging } from '../calls/admission.js';
import { both } from '../calls/batches.js';
import type { Item } from '../calls/item.js';
import { notFound } from '../errors/explain.js';
import { translating } from '../errors/translating.js';
import { checkNotTemporary } from '../files/temporary.js';
import { type Described, isAlias, ontoItself, overlaps } from '../transfers/identity.js';
import { type Job, planJob, type TransferOptions } from '../transfers/job.js';
import { Filter, type FilterOptions } from './filter.js';
import { Report, type SyncChange } from './report.js';
import { insideDestination } from './surplus.js';

export interface SyncOptions extends TransferOptions, FilterOptions {
  /** Compares files of equal size by their contents, not by their times. */
  checksum?: boolean;
  /** Deletes what the source lacks, once everything else has succeeded. Excluded files stay. */
  delete?: boolean;
  /** Lets `delete` empty the destination when the source is missing or has no files. */
  force?: boolean;
  /** Changes nothing, and reports what it would. */
  dryRun?: boolean;
  /** Copies what links point to instead of the links. */
  followLinks?: boolean;
  /** Told of each change once it is made. If it throws, the sync stops with that error. */
  onChange?: (change: SyncChange) => void;
}

/** A sync whose two ends have been checked. */
export interface SyncPlan
  extends Job, Required<Pick<SyncOptions, 'checksum' | 'delete' | 'force' | 'dryRun' | 'followLinks'>> {
  readonly source: Described;
  readonly sourceExists: boolean;
  readonly target: Item;
  /** What is at the target now. */
  readonly old: FileInfo | undefined;
  readonly filter: Filter;
  readonly report: Report;
  /** Refuses two ways to one directory. It may write a marker, so it waits until there is something to change. */
  readonly checkDistinct: () => Promise<void>;
}

export async function planSync(from: Item, to: Item, options: SyncOptions): Promise<SyncPlan> {
  const { checksum = false, delete: deleting = false, force = false, dryRun = false, followLinks = false } = options;
  const filter = await translating(from, () => Filter.parse(options));
  checkNotTemporary(to);
  const [[item, info], [target, old]] = await both(
    describe(from, forBrowsing),
    describe(to, dryRun ? forBrowsing : forChanging),
  );
  target.method('write');
  if (deleting) target.method('delete');
  if (!info && !(deleting && force)) throw await notFound(item);

  const source: Described = { item, info: info ?? { type: 'directory' } };
  if (await overlaps(source, target, old)) throw ontoItself(target);
  if (old && (await overlaps({ item: target, info: old }, item, info))) throw insideDestination(item);
  const probe = async (): Promise<void> => {
    if (info && old && (await isAlias(source, { item: target, info: old }, { trustTimes: true })))
      throw ontoItself(target);
  };
  let probing: Promise<void> | undefined;
  const checkDistinct = (): Promise<void> => (probing ??= probe());
  const flags = { checksum, delete: deleting, force, dryRun, followLinks };
  const report = new Report(target, options.onChange);
  return {
    ...planJob(item, target, options),
    ...flags,
    source,
    sourceExists: !!info,
    target,
    old,
    filter,
    report,
    checkDistinct,
  };
}

async function describe(named: Item, admit: typeof forBrowsing): Promise<[Item, FileInfo | undefined]> {
  const item = await admit(named.asDirectory, { follow: true });
  item.method('list');
  const plain = (): Promise<FileInfo | undefined> => item.call((call) => item.store.stat(item.path, call));
  const info = (await item.stat()) ?? (item.traits.directories === 'implicit' ? await plain() : undefined);
  if (info && info.type !== 'directory')
    throw item.error('ENOTDIR', 'sync takes two directories; copy a file with copy');
  return [item, info];
}
