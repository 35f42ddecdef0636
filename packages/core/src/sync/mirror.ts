import type { FileType } from '../backend/file-info.js';
import { both } from '../calls/batches.js';
import type { Item } from '../calls/item.js';
import { type Node, type Run, type Step, traverseInRuns } from '../directories/traverse.js';
import { visit } from '../directories/visit.js';
import { copyEntry } from '../transfers/copy-entry.js';
import { carryAttributes, type Folder, keepEmpty, openFolder, placementIn } from '../transfers/folders.js';
import { withoutOverlap } from '../transfers/overlap.js';
import { counted } from '../transfers/progress.js';
import { READ_AHEAD, readAhead } from '../transfers/read-ahead.js';
import type { Inventory } from './inventory.js';
import type { SyncPlan } from './plan.js';
import { completed, isUpToDate, judge, letTimePass, type Side } from './up-to-date.js';

/** Something of the source whose name the destination has for the other kind: a file for a directory, or the reverse. */
export interface Clash {
  readonly path: string;
  readonly type: FileType;
  readonly target: Item;
  /** The destination's directory in which it lies. */
  readonly within: Inventory;
}

export interface Outcome {
  /** How many files and links the source has that the filter takes. */
  readonly sourceFiles: number;
  /** All the names at the top of the source. */
  readonly topNames: readonly string[];
  readonly clashes: readonly Clash[];
}

const MOST_TRIES = 3;

/** A directory of the destination, which is made when something is to go in. */
interface PendingFolder {
  readonly item: Item;
  readonly old: Inventory | undefined;
  readonly open: () => Promise<Folder>;
  opened?: Promise<Folder>;
}

/**
 * Copies what the destination lacks or has in another version, and marks in the inventory what is to stay. With `only`,
 * it looks at nothing but those paths.
 */
export async function mirror(
  plan: SyncPlan,
  top: Folder,
  listing: Promise<Inventory>,
  only?: readonly string[],
): Promise<Outcome> {
  const { source, target, report, meter, dryRun, concurrency } = plan;
  const outcome = { sourceFiles: 0, topNames: [] as string[], clashes: [] as Clash[] };
  const supervisor = {
    forgiving: true,
    excuse: report.excuse,
    allows({ path, info }: Pick<Node, 'path'> & { info: { type: string } }): boolean {
      if (!path.includes('/')) outcome.topNames.push(path);
      const related = (other: string): boolean => `${path}/`.startsWith(`${other}/`) || other.startsWith(`${path}/`);
      return !!plan.filter.at(path, info.type === 'directory') && (!only || only.some(related));
    },
  };
  const willEnter = only ? undefined : (path: string): boolean => !!plan.filter.at(path, true);
  const found = traverseInRuns(source.item, { followLinks: plan.followLinks, supervisor, willEnter, concurrency });
  const checked = dryRun ? found : withoutOverlap(found, plan, target);
  // Both ends are listed at the same time.
  const [first, inventory] = await both(checked.next(), listing).catch(async (error: unknown) => {
    await checked.return();
    throw error;
  });
  const runs = needed(plan, following(first, checked), inventory, outcome);

  await visit<PendingFolder>(readAhead(only ? runs : counted(runs, meter), READ_AHEAD), {
    root: source.item,
    state: { item: target, old: inventory, open: async () => top },
    supervisor,
    concurrency,
    visitor: {
      enter: async (node, parent) => placeFor(plan, node, parent),
      file: (node, parent) => update(plan, node, parent),
      leave: (node, place, empty) => finish(plan, node, place, empty),
    },
  });
  return outcome;
}

async function* following<T>(first: IteratorResult<T, void>, rest: AsyncGenerator<T, void>): AsyncGenerator<T, void> {
  try {
    if (!first.done) yield first.value;
    yield* rest;
  } finally {
    await rest.return();
  }
}

/** Leaves out the files that the listings show to be up to date, and what clashes. */
async function* needed(
  { source, target, report, checksum, followLinks }: SyncPlan,
  runs: AsyncIterable<Run>,
  inventory: Inventory,
  outcome: { sourceFiles: number; clashes: Clash[] },
): AsyncGenerator<Run, void> {
  const open: { item: Item; old: Inventory | undefined }[] = [];
  const canShareNames = source.item.traits.directories === 'implicit' && target.traits.directories === 'implicit';
  let clashing: Node | undefined;

  /** Marks the step in the inventory and the outcome, and tells whether it needs work. */
  function account(step: Step): boolean | 'dangling' {
    const { path, info } = step.node;
    if (info.type !== 'directory') outcome.sourceFiles++;
    if (clashing) {
      if (step.node === clashing) clashing = undefined;
      return false;
    }
    if (step.kind === 'left') {
      open.pop();
      return true;
    }
    const { item, old } = open.at(-1) ?? { item: target, old: inventory };
    const directory = info.type === 'directory';
    const file = old?.files.get(info.name);
    const folder = old?.directories.get(info.name);
    const same = directory ? folder : file;
    if (same) same.wanted = true;
    else old?.arrivals.push(info.name);

    if (followLinks && info.type === 'symlink' && source.item.store.readlink) return 'dangling';
    if (old && (file ?? folder) && !same && !canShareNames) {
      outcome.clashes.push({ path, type: info.type, target: item.child(info.name, directory), within: old });
      if (directory) clashing = step.node;
      return false;
    }
    if (directory) open.push({ item: item.child(info.name, true), old: folder });
    if (directory || !file || !judge(info, file, source.item.traits, target.traits, checksum)) return true;
    report.unchanged();
    return false;
  }

  for await (const run of runs) {
    const steps: Step[] = [];
    for (const step of run) {
      const verdict = account(step);
      // What it led to may only be unmounted, so its copy must stay.
      if (verdict === 'dangling')
        await report.excuse(step.node.item.error('ENOENT', 'the link leads nowhere'), step.node);
      else if (verdict) steps.push(step);
    }
    if (steps.length > 0) yield steps;
  }
}

function placeFor({ report, dryRun }: SyncPlan, { path, info }: Node, parent: PendingFolder): PendingFolder {
  const item = parent.item.child(info.name, true);
  const old = parent.old?.directories.get(info.name);
  const make = async (): Promise<Folder> => {
    if (old) return { item, isNew: false };
    const above = await parent.open();
    const folder = dryRun ? { item, isNew: true } : await openFolder(above, info);
    report.changed({ action: 'mkdir', path, type: 'directory' });
    return folder;
  };
  const place: PendingFolder = { item, old, open: () => (place.opened ??= make()) };
  return place;
}

async function update(plan: SyncPlan, original: Node, parent: PendingFolder): Promise<void> {
  const { report, meter, checksum, dryRun } = plan;
  const { path, info } = original;
  const item = parent.item.child(info.name, false);
  const old = parent.old?.files.get(info.name);
  const size = info.type === 'file' ? (info.size ?? 0) : 0;
  if (old && (await isUpToDate(original, { item, info: old }, checksum))) {
    meter.dropFile(size);
    return report.unchanged();
  }
  const folder = await parent.open();
  if (!dryRun) {
    // Only what the destination has could be the source itself.
    if (old) await plan.checkDistinct();
    await copyLatest(plan, await completed(original, false), item, folder);
  }
  report.changed({ action: 'copy', path, type: info.type }, size);
}

/**
 * Where a copy has the time of its upload, one that was overtaken by a change would pass for up to date ever after.
 * So there the source is looked at again.
 */
async function copyLatest(plan: SyncPlan, first: Side, target: Item, folder: Folder): Promise<void> {
  const needsLaterTime = !target.traits.settableTimes;
  for (let source = first, tries = 1; ; tries++) {
    await letTimePass(source, target);
    const placement = placementIn(tries === 1 ? folder : { ...folder, isNew: false }, true);
    await copyEntry(plan, { ...source, needsLaterTime }, target, placement);
    const now = needsLaterTime && source.info.type === 'file' ? await source.item.stat() : undefined;
    if (now?.type !== 'file' || !(Number(now.modified) > Number(source.info.modified))) return;
    if (tries === MOST_TRIES)
      throw source.item.error('ECHANGED', 'it keeps changing while it is copied; sync by checksum once it rests');
    source = { item: source.item, info: now };
  }
}

/** `idle` says that the source had nothing to put in it. */
async function finish(plan: SyncPlan, { path, info }: Node, place: PendingFolder, idle: boolean): Promise<void> {
  const folder = await (plan.filter.at(path, true)?.selected ? place.open() : place.opened);
  if (!folder || plan.dryRun) return;
  // What is in it now may be about to go.
  if (idle && (!place.old || (plan.delete && isBare(place.old)))) await keepEmpty(place.item);
  if (folder.isNew) await carryAttributes(place.item, info);
}

/** Whether the directory has contents, and the source wants none of them. */
function isBare({ files, directories, isEmpty }: Inventory): boolean {
  return !isEmpty && ![...files.values(), ...directories.values()].some(({ wanted }) => wanted);
}
