import type { StoreEntry } from '../backend/store.js';
import { checkConfinement } from '../calls/admission.js';
import type { Supervisor } from '../calls/delegate.js';
import type { Item } from '../calls/item.js';
import { hasCode, StorageError } from '../errors/storage-error.js';
import { realItem } from '../files/links.js';
import { childPath, isWithin } from '../locations/store-path.js';
import { checkDepth, DeadEnds } from './depth.js';
import { type ListingOptions, pagesOf, Problems } from './listing.js';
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

/** Steps that are handed over together, which is much faster. A step for a directory is alone in its run. */
export type Run = readonly Step[];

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
export async function* traverse(root: Item, options?: TraversalOptions): AsyncGenerator<Step, void> {
  for await (const run of traverseInRuns(root, options)) {
    for (const step of run) {
      root.cancellation.throwIfCancelled();
      yield step;
    }
  }
}

/** The same for work on many files. */
export async function* traverseInRuns(root: Item, options: TraversalOptions = {}): AsyncGenerator<Run, void> {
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
    for await (const run of flat ? unfold(topOf(root), rules) : descend(topOf(root), rules, trail)) {
      const allowed: Step[] = [];
      for (const step of run) {
        if (step.node.info.type === 'directory') checkDepth(root, step.node.item);
        const answer = step.kind === 'left' || !supervisor || supervisor.allows(step.node);
        if (answer === true) allowed.push(step);
        // A user's answer may take long, so the work on an item does not wait for the next.
        else if (answer !== false && (await answer)) yield [...allowed.splice(0), step];
        else step.node.pruned = true;
      }
      if (allowed.length > 0) yield allowed;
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
async function* descend(parent: Node, rules: Rules, trail: readonly string[]): AsyncGenerator<Run, void> {
  const directories: Found[] = [];
  try {
    for await (const page of rules.ahead?.take(parent) ?? pagesOf(parent.item, 'list', rules)) {
      const files: Step[] = [];
      for (const listed of page instanceof StorageError ? [page] : page) {
        const takesTime = listed instanceof StorageError || (rules.followLinks && listed.type === 'symlink');
        if (takesTime && files.length > 0) yield files.splice(0);
        const found = takesTime ? await follow(parent, listed, trail) : { info: listed };
        if (found instanceof StorageError) await rules.report(found, parent);
        else if (found.info.type === 'directory') directories.push(found);
        else files.push({ kind: 'found', node: nodeOf(parent, found.info) });
      }
      if (files.length > 0) yield files;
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
    yield [{ kind: 'found', node }];
    if (node.pruned) continue;
    yield* descend(node, rules, here === undefined ? trail : [...trail, realPath ?? childPath(here, info.name)]);
    yield [{ kind: 'left', node }];
  }
}

/** Describes what a link points to. A dangling link stays a link, and a bad entry stays bad. */
async function follow(
  parent: Node,
  entry: StoreEntry | StorageError,
  trail: readonly string[],
): Promise<Found | StorageError> {
  if (entry instanceof StorageError) return entry;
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
async function* unfold(top: Node, rules: Rules): AsyncGenerator<Run, void> {
  const open: Node[] = [];
  const files: Step[] = [];
  function* leaveDownTo(depth: number): Generator<Run, void> {
    if (files.length > 0) yield files.splice(0);
    for (const node of open.splice(depth).reverse()) if (!node.pruned) yield [{ kind: 'left', node }];
  }
  for await (const page of pagesOf(top.item, 'listDeep', rules)) {
    if (page instanceof StorageError) {
      await rules.report(page, top);
      continue;
    }
    for (const entry of page) {
      const names = entry.name.split('/');
      const directories = entry.type === 'directory' ? names : names.slice(0, -1);
      const differing = open.findIndex((node, depth) => node.info.name !== directories[depth]);
      if (differing >= 0) yield* leaveDownTo(differing);
      for (const name of names.slice(open.length)) {
        if (open.at(-1)?.pruned) break;
        const last = open.length === names.length - 1;
        const node = nodeOf(open.at(-1) ?? top, last ? { ...entry, name } : { name, type: 'directory', size: 0 });
        if (node.info.type !== 'directory') files.push({ kind: 'found', node });
        else {
          if (files.length > 0) yield files.splice(0);
          open.push(node);
          yield [{ kind: 'found', node }];
        }
      }
    }
    if (files.length > 0) yield files.splice(0);
  }
  yield* leaveDownTo(0);
}
