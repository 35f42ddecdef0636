import { checkConfinement } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { StorageError } from '../errors/storage-error.js';
import { translating } from '../errors/translating.js';
import { existing } from '../files/stat.js';
import type { PathLike } from '../locations/location.js';
import { checkText } from '../locations/names.js';
import { schemeOf } from '../locations/url-syntax.js';
import { entriesOf, type Entry, excusing, type SearchOptions } from './list.js';
import { Pattern } from './pattern.js';
import { type Node, nodeOf, topOf, traverse } from './traverse.js';

export interface GlobOptions extends SearchOptions {
  /** What the pattern is relative to, taken literally. The default is the root, or the current directory. */
  directory?: PathLike;
  /** Lets wildcards match names that start with a dot. */
  dot?: boolean;
}

export function glob(named: Item, text: string, options: GlobOptions): AsyncGenerator<Entry, void> {
  return entriesOf(named, async function* (item) {
    let pattern = await translating(item, () => parse(text, options.dot ?? false));
    let start = topOf(item);
    for (let name = pattern.onlyWay; name !== undefined; name = pattern.onlyWay) {
      start = nodeOf(start, { name, type: 'directory' });
      pattern = pattern.after(name);
    }
    if (start.path !== '') {
      await checkConfinement(start.item, { follow: true });
      // A start that is missing has no matches. It is an error only if the directory asked for is missing too.
      if ((await start.item.stat())?.type !== 'directory') return void (await existing(item, { follow: true }));
    }
    yield* matches(start, pattern, options);
  });
}

function parse(text: string, dot: boolean): Pattern {
  checkText(text);
  if (text === '' || schemeOf(text)) {
    throw new StorageError('EINVAL', 'a pattern is a relative path; give a URL as the directory option');
  }
  return Pattern.parse(text, dot);
}

async function* matches(start: Node, pattern: Pattern, options: SearchOptions): AsyncGenerator<Node, void> {
  const open = [pattern];
  for await (const { kind, node } of traverse(start.item, {
    selective: !pattern.unbounded,
    supervisor: excusing(start.item, options),
  })) {
    if (kind === 'left') {
      open.pop();
      continue;
    }
    const directory = node.info.type === 'directory';
    const rest = (open.at(-1) ?? pattern).after(node.info.name);
    node.pruned = rest.exhausted;
    if (directory && !node.pruned) open.push(rest);
    if (rest.accepts(directory)) yield { ...node, path: start.path === '' ? node.path : `${start.path}/${node.path}` };
  }
}
