import type { Item } from '../calls/item.js';
import { ensureDirectory } from '../directories/mkdir.js';
import { carryAttributes, type Folder, keepEmpty, modeWhileFilling } from '../transfers/folders.js';
import { Inventory, takeInventory } from './inventory.js';
import { type Clash, mirror, type Outcome } from './mirror.js';
import { planSync, type SyncOptions, type SyncPlan } from './plan.js';
import type { SyncSummary } from './report.js';
import { checkSourceOutside, deleteSurplus, hasSurplus, isDoomed } from './surplus.js';

const NOTHING: Outcome = { sourceFiles: 0, topNames: [], clashes: [] };

/** Copies first, deletes only if all of that went well, and then fills the names that deleting has freed. */
export async function sync(from: Item, to: Item, options: SyncOptions): Promise<SyncSummary> {
  const plan = await planSync(from, to, options);
  const { source, target, report, dryRun } = plan;
  const top = await openTop(plan);
  return report.of(async () => {
    const listing = plan.old ? takeInventory(plan) : Promise.resolve(new Inventory(true));
    const outcome = plan.sourceExists ? await mirror(plan, top, listing) : NOTHING;
    const inventory = await listing;
    for (const clash of outcome.clashes)
      await checkClash(plan, clash).catch((error: unknown) => report.excuse(error, clash));
    if (plan.delete && !report.flawless) return 'nothing was deleted';
    if (plan.delete && hasSurplus(inventory)) {
      await checkSafeToDelete(plan, outcome, inventory);
      await deleteSurplus(plan, inventory);
      await fillClashes(plan, top, inventory, outcome.clashes);
    }
    if (dryRun || !plan.sourceExists) return undefined;
    if (outcome.sourceFiles === 0 && (!plan.old || plan.delete)) await keepEmpty(target);
    if (top.isNew) await carryAttributes(target, source.info);
    return undefined;
  });
}

async function openTop({ source, sourceExists, target, old, dryRun }: SyncPlan): Promise<Folder> {
  if (old || dryRun || !sourceExists || target.traits.directories === 'implicit') return { item: target, isNew: !old };
  return { item: target, isNew: await ensureDirectory(target, { mode: modeWhileFilling(target, source.info) }) };
}

async function checkClash(plan: SyncPlan, { type, target, within }: Clash): Promise<void> {
  const directory = type === 'directory';
  const [file, folder] = [within.files.get(target.name), within.directories.get(target.name)];
  const problem = directory
    ? 'the source has a directory here, and the destination a file'
    : 'the source has a file here, and the destination a directory';
  const refuse = (why: string): Error => target.error(directory ? 'ENOTDIR' : 'EISDIR', `${problem}${why}`);
  if (file?.wanted || folder?.wanted) throw refuse('; the source has both, and the destination can hold only one');
  if (type === 'other' || (type === 'symlink' && !target.store.symlink)) {
    throw target.error('ENOTSUP', 'the source has a link or a device here, which the destination cannot hold');
  }
  if (!plan.delete) throw refuse('; sync with delete to replace it');
  if (folder && !isDoomed(folder)) throw refuse(' that is excluded, or holds something that is');
}

async function checkSafeToDelete(plan: SyncPlan, outcome: Outcome, inventory: Inventory): Promise<void> {
  const { source, target, force, dryRun } = plan;
  // A disk that is not mounted looks just like this.
  if (outcome.sourceFiles === 0 && !force) {
    throw source.item.error(
      'EINVAL',
      'the source has no files, so delete would empty the destination; pass force if that is meant',
    );
  }
  if (dryRun) return;
  await plan.checkDistinct();
  await checkSourceOutside(source.item, outcome.topNames, target, inventory);
}

async function fillClashes(
  plan: SyncPlan,
  top: Folder,
  inventory: Inventory,
  clashes: readonly Clash[],
): Promise<void> {
  if (clashes.length === 0) return;
  for (const { within, target } of clashes) {
    within.files.delete(target.name);
    within.directories.delete(target.name);
  }
  await mirror(
    plan,
    top,
    Promise.resolve(inventory),
    clashes.map(({ path }) => path),
  );
}
