import type { Item } from '../calls/item.js';
import { completeListing, listing } from '../directories/listing.js';
import { removeDirectory } from '../directories/remove.js';
import { type Node, nodeOf, type Run, topOf } from '../directories/traverse.js';
import { visit } from '../directories/visit.js';
import { hasCode } from '../errors/storage-error.js';
import { deleteFile } from '../files/delete.js';
import { isTemporary } from '../files/temporary.js';
import { removeLeftover } from '../transfers/discard-tree.js';
import { showSameDirectory } from '../transfers/identity.js';
import type { Inventory } from './inventory.js';
import type { SyncPlan } from './plan.js';

/** Whether the destination has anything that the source lacks. */
export function hasSurplus({ files, directories }: Inventory): boolean {
  return (
    [...files.values()].some(({ wanted }) => !wanted) ||
    [...directories.values()].some((child) => (!child.wanted && isDoomed(child)) || hasSurplus(child))
  );
}

/** Whether a directory that the source lacks goes entirely. One that holds something excluded stays. */
export function isDoomed(directory: Inventory): boolean {
  const { spared, selected, directories, isEmpty } = directory;
  return spared.length === 0 && (selected || !isEmpty) && [...directories.values()].every(isDoomed);
}

/** Deletes what the inventory has and the source lacks, and nothing that has appeared since. */
export async function deleteSurplus(plan: SyncPlan, inventory: Inventory): Promise<void> {
  const { target, report, dryRun } = plan;
  const doomed = new WeakSet<Node>();
  const remove = async ({ item, path, info: { type } }: Node): Promise<void> => {
    if (!dryRun) await (type === 'directory' ? removeEmptied(item) : deleteFile(item));
    report.changed({ action: 'delete', path, type });
  };

  async function* surplus(parent: Node, old: Inventory): AsyncGenerator<Run, void> {
    const merged = await mergedNames(parent.item, old, dryRun);
    for (const [name, { type, wanted }] of old.files) {
      if (!wanted && !merged.has(name)) yield [{ kind: 'found', node: nodeOf(parent, { name, type }) }];
    }
    for (const [name, child] of old.directories) {
      if (merged.has(name)) continue;
      const node = nodeOf(parent, { name, type: 'directory' });
      if (!child.wanted && isDoomed(child)) doomed.add(node);
      yield [{ kind: 'found', node }];
      yield* surplus(node, child);
      yield [{ kind: 'left', node }];
    }
  }

  await visit(surplus(topOf(target), inventory), {
    root: target,
    state: undefined,
    supervisor: report,
    concurrency: plan.concurrency,
    visitor: {
      enter: async () => undefined,
      file: remove,
      leave: async (node) => (doomed.has(node) ? remove(node) : undefined),
    },
  });
}

/** What a killed transfer has left in a directory is hidden from the inventory, and goes with it. */
async function removeEmptied(directory: Item): Promise<void> {
  try {
    await removeDirectory(directory);
  } catch (error) {
    if (!hasCode(error, 'ENOTEMPTY')) throw error;
    for await (const entry of listing(directory, { reveals: () => true })) {
      if (entry instanceof Error || !isTemporary(entry.name)) {
        throw directory.error('ENOTEMPTY', 'it holds something that is new, or could not be deleted');
      }
      await removeLeftover(directory.child(entry.name, entry.type === 'directory'), entry.type);
    }
    await removeDirectory(directory);
  }
}

/**
 * Refuses to delete from a destination in which the source lies by a way that paths do not show, such as a second
 * login. The source would be there as a directory with the same names.
 */
export async function checkSourceOutside(
  source: Item,
  sourceNames: readonly string[],
  directory: Item,
  { directories }: Inventory,
): Promise<void> {
  for (const [name, child] of directories) {
    const item = directory.child(name, true);
    const names = new Set(child.names);
    const alike =
      sourceNames.length > 0 &&
      names.size === new Set(sourceNames).size &&
      sourceNames.every((other) => names.has(other));
    if (alike && (await showSameDirectory(source, item))) throw insideDestination(source);
    await checkSourceOutside(source, sourceNames, item, child);
  }
}

export function insideDestination(source: Item): Error {
  return source.error('EINVAL', 'the source lies inside the destination');
}

/** The old names under which a store that disregards case, or the composition of letters, has put new arrivals. */
async function mergedNames(directory: Item, old: Inventory, dryRun: boolean): Promise<Set<string>> {
  const fold = (name: string): string => name.normalize().toUpperCase();
  const arrivals = new Map(old.arrivals.map((name) => [fold(name), name]));
  if (arrivals.size === 0 || dryRun) return new Set();
  const suspects = old.names.filter((name) => (arrivals.get(fold(name)) ?? name) !== name);
  const now = new Set<string>();
  if (suspects.length > 0) for await (const { name } of completeListing(directory)) now.add(name);
  return new Set(suspects.filter((name) => !(now.has(name) && now.has(arrivals.get(fold(name)) ?? ''))));
}
