import type { StoreEntry } from '../backend/store.js';
import { checkConfinement } from '../calls/access.js';
import type { Item } from '../calls/item.js';
import { hasCode } from '../errors/storage-error.js';
import { realItem } from '../files/links.js';
import { childPath, isWithin } from '../locations/store-path.js';
import { listing, type ListingRules, Problems } from './listing.js';

/** Something found below the directory at which a traversal began. */
export interface Node {
  readonly item: Item;
  /** Relative to that directory. */
  readonly path: string;
  readonly info: StoreEntry;
}

/** `found` comes before all that a directory holds, and `left` after it. */
export interface Step {
  readonly kind: 'found' | 'left';
  readonly node: Node;
}

export interface TraversalOptions {
  readonly followLinks?: boolean;
  readonly includeTemporary?: boolean;
  /** A directory that is gone by the time it is listed counts as empty. */
  readonly skipVanished?: boolean;
}

type Rules = TraversalOptions & ListingRules;
type Parent = Pick<Node, 'item' | 'path'>;

/** Goes through a tree depth first, with one listing open at a time. */
export async function* traverse(root: Item, options: TraversalOptions = {}): AsyncGenerator<Step, void> {
  const followLinks = options.followLinks && !!root.store.realpath;
  const rules = { ...options, followLinks, problems: new Problems() };
  const top = { item: root, path: '' };
  if (root.store.listDeep && !followLinks) yield* unfold(top, rules);
  else yield* descend(top, rules, followLinks ? [(await realItem(root)).path] : []);
  rules.problems.throwIfAny();
}

export function nodeOf(parent: Parent, info: StoreEntry): Node {
  const path = parent.path === '' ? info.name : `${parent.path}/${info.name}`;
  return { item: parent.item.child(info.name, info.type === 'directory'), path, info };
}

/** When links are followed, `trail` holds the real paths of the directories that led here. */
async function* descend(parent: Parent, rules: Rules, trail: readonly string[]): AsyncGenerator<Step, void> {
  const directories: { info: StoreEntry; realPath?: string }[] = [];
  try {
    for await (const listed of listing(parent.item, 'list', rules)) {
      const entry =
        rules.followLinks && listed.type === 'symlink' ? await follow(parent, listed, rules, trail) : { info: listed };
      if (entry?.info.type === 'directory') directories.push(entry);
      else if (entry) yield { kind: 'found', node: nodeOf(parent, entry.info) };
    }
  } catch (error) {
    if (!(rules.skipVanished && hasCode(error, 'ENOENT'))) throw error;
  }
  const here = trail.at(-1);
  for (const { info, realPath } of directories) {
    const node = nodeOf(parent, info);
    yield { kind: 'found', node };
    yield* descend(node, rules, here === undefined ? trail : [...trail, realPath ?? childPath(here, info.name)]);
    yield { kind: 'left', node };
  }
}

/** Describes what a link points to. A dangling link stays a link, and a loop is reported. */
async function follow(
  parent: Parent,
  link: StoreEntry,
  rules: Rules,
  trail: readonly string[],
): Promise<{ info: StoreEntry; realPath?: string } | undefined> {
  const { item } = nodeOf(parent, link);
  await checkConfinement(item, { follow: true });
  const target = await item.stat();
  const info = target ? { ...target, name: link.name } : link;
  if (info.type !== 'directory') return { info };
  const { path: realPath } = await realItem(item);
  if (!trail.some((visited) => isWithin(visited, realPath))) return { info, realPath };
  rules.problems.add(item.error('ELOOP', 'the link leads back to a directory that contains it'));
  return undefined;
}

/** Rebuilds the tree from a flat listing, in which directories may show only in the names below them. */
async function* unfold(top: Parent, rules: Rules): AsyncGenerator<Step, void> {
  const open: Node[] = [];
  function* leaveDownTo(depth: number): Generator<Step, void> {
    for (const node of open.splice(depth).reverse()) yield { kind: 'left', node };
  }
  for await (const entry of listing(top.item, 'listDeep', rules)) {
    const names = entry.name.split('/');
    const directories = entry.type === 'directory' ? names : names.slice(0, -1);
    const differing = open.findIndex((node, depth) => node.info.name !== directories[depth]);
    if (differing >= 0) yield* leaveDownTo(differing);
    for (const name of names.slice(open.length)) {
      const last = open.length === names.length - 1;
      const node = nodeOf(open.at(-1) ?? top, last ? { ...entry, name } : { name, type: 'directory', size: 0 });
      if (node.info.type === 'directory') open.push(node);
      yield { kind: 'found', node };
    }
  }
  yield* leaveDownTo(0);
}
