import type { StoreEntry } from '../backend/store.js';
import { checkConfinement } from '../calls/admission.js';
import type { Supervisor } from '../calls/delegate.js';
import type { Item } from '../calls/item.js';
import { hasCode, StorageError } from '../errors/storage-error.js';
import { realItem } from '../files/links.js';
import { childPath, isWithin } from '../locations/store-path.js';
import { checkDepth, DeadEnds } from './depth.js';
import { listing, type ListingOptions, Problems } from './listing.js';
import { ListingsAhead } from './listings-ahead.js';

/** Something found below the directory at which a traversal began. */
export interface Node {
  readonly item: Item;
  /** Relative to that directory. */
  readonly path: string;
  readonly info: StoreEntry;
  /** Set by whoever is handed a directory, before the next step, to pass over its contents. */
  pruned?: boolean;
}

/** `found` comes before all that a directory holds, and `left` after it, unless it was pruned. */
export interface Step {
  readonly kind: 'found' | 'left';
  readonly node: Node;
}

export interface TraversalOptions extends ListingOptions {
  readonly followLinks?: boolean;
  /** A directory that is gone by the time it is listed counts as empty. */
  readonly skipVanished?: boolean;
  /** Much will be pruned, so a flat listing of everything would be a waste. */
  readonly selective?: boolean;
  /** Tells beforehand which directories will be entered, so that they can be listed ahead of their turns. */
  readonly willEnter?: (path: string) => boolean;
  /** The most listings at once. */
  readonly concurrency?: number;
  /** Chooses the entries, and may excuse those that cannot be listed. */
  readonly supervisor?: Pick<Supervisor, 'allows' | 'excuse' | 'forgiving'>;
}

interface Rules extends TraversalOptions {
  /** For a bad entry of the directory. The traversal goes on, unless this throws. */
  readonly report: (problem: StorageError, directory: Node) => Promise<void>;
  readonly deadEnds: DeadEnds;
  readonly ahead: ListingsAhead | undefined;
}

interface Found {
  readonly info: StoreEntry;
  readonly realPath?: string;
}

/** Goes through a tree depth first. Bad entries are thrown after all others. */
export async function* traverse(root: Item, options: TraversalOptions = {}): AsyncGenerator<Step, void> {
  const { supervisor, selective, willEnter } = options;
  const followLinks = options.followLinks && !!root.store.readlink;
  const problems = new Problems();
  const report: Rules['report'] = async (problem, directory) =>
    supervisor?.forgiving ? supervisor.excuse(problem, directory) : problems.add(problem);
  const ahead = willEnter && new ListingsAhead(root, options, willEnter, options.concurrency);
  const rules = { ...options, followLinks, report, ahead, deadEnds: new DeadEnds(root) };
  const flat = root.store.listDeep && !followLinks && !selective;
  const trail = followLinks ? [(await realItem(root)).path] : [];
  try {
    for await (const step of flat ? unfold(topOf(root), rules) : descend(topOf(root), rules, trail)) {
      if (step.node.info.type === 'directory') checkDepth(root, step.node.item);
      if (step.kind === 'left' || !supervisor || (await supervisor.allows(step.node))) yield step;
      else step.node.pruned = true;
    }
  } finally {
    await ahead?.close();
  }
  problems.throwIfAny();
}

/** For `willEnter`, unless a delegate has a say. */
export function everyDirectory(supervisor?: Pick<Supervisor, 'selective'>): TraversalOptions['willEnter'] {
  return supervisor?.selective ? undefined : () => true;
}

export function topOf(item: Item): Node {
  return { item, path: '', info: { name: item.name, type: 'directory' } };
}

export function nodeOf(parent: Node, info: StoreEntry): Node {
  const path = parent.path === '' ? info.name : `${parent.path}/${info.name}`;
  return { item: parent.item.child(info.name, info.type === 'directory'), path, info };
}

/** When links are followed, `trail` holds the real paths of the directories that led here. */
async function* descend(parent: Node, rules: Rules, trail: readonly string[]): AsyncGenerator<Step, void> {
  const directories: Found[] = [];
  try {
    for await (const listed of rules.ahead?.take(parent) ?? listing(parent.item, 'list', rules)) {
      const found = listed instanceof StorageError ? listed : await examine(parent, listed, rules, trail);
      if (found instanceof StorageError) await rules.report(found, parent);
      else if (found.info.type === 'directory') directories.push(found);
      else yield { kind: 'found', node: nodeOf(parent, found.info) };
    }
  } catch (error) {
    const vanished = rules.skipVanished && hasCode(error, 'ENOENT');
    if (!vanished && !rules.supervisor) throw error;
    rules.deadEnds.note(error);
    if (!vanished) await rules.supervisor?.excuse(error, parent);
  }
  const here = trail.at(-1);
  for (const { info, realPath } of directories) {
    const node = nodeOf(parent, info);
    yield { kind: 'found', node };
    if (node.pruned) continue;
    yield* descend(node, rules, here === undefined ? trail : [...trail, realPath ?? childPath(here, info.name)]);
    yield { kind: 'left', node };
  }
}

/** Describes what a link points to, if links are followed. A dangling link stays a link. */
async function examine(
  parent: Node,
  entry: StoreEntry,
  rules: Rules,
  trail: readonly string[],
): Promise<Found | StorageError> {
  if (!rules.followLinks || entry.type !== 'symlink') return { info: entry };
  const { item } = nodeOf(parent, entry);
  try {
    await checkConfinement(item, { follow: true });
    const target = await item.stat();
    const info = target ? { ...target, name: entry.name } : entry;
    if (info.type !== 'directory') return { info };
    const { path: realPath } = await realItem(item);
    if (!trail.some((visited) => isWithin(visited, realPath))) return { info, realPath };
    return item.error('ELOOP', 'the link leads back to a directory that contains it');
  } catch (error) {
    if (hasCode(error, 'EACCES', 'ELOOP')) return error;
    throw error;
  }
}

/** Rebuilds the tree from a flat listing, in which directories may show only in the names below them. */
async function* unfold(top: Node, rules: Rules): AsyncGenerator<Step, void> {
  const open: Node[] = [];
  function* leaveDownTo(depth: number): Generator<Step, void> {
    for (const node of open.splice(depth).reverse()) if (!node.pruned) yield { kind: 'left', node };
  }
  for await (const entry of listing(top.item, 'listDeep', rules)) {
    if (entry instanceof StorageError) {
      await rules.report(entry, top);
      continue;
    }
    const names = entry.name.split('/');
    const directories = entry.type === 'directory' ? names : names.slice(0, -1);
    const differing = open.findIndex((node, depth) => node.info.name !== directories[depth]);
    if (differing >= 0) yield* leaveDownTo(differing);
    for (const name of names.slice(open.length)) {
      if (open.at(-1)?.pruned) break;
      const last = open.length === names.length - 1;
      const node = nodeOf(open.at(-1) ?? top, last ? { ...entry, name } : { name, type: 'directory', size: 0 });
      if (node.info.type === 'directory') open.push(node);
      yield { kind: 'found', node };
    }
  }
  yield* leaveDownTo(0);
}
