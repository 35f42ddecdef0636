import { type CallOptions, type Entry, type FileInfo, FileManager, type Location, StorageError } from '@urlfs/core';
import { Body } from './body.js';
import { describe, inParallel } from './steps.js';
import { attributesOf, checkDepth, type Tree } from './tree.js';

export interface FileWrapperReadOptions extends CallOptions {
  /** Reads the contents of every file now. By default each is read when it is first needed. */
  immediate?: boolean;
}

export async function readTree(location: Location, { immediate, signal }: FileWrapperReadOptions): Promise<Tree> {
  const files = new FileManager();

  async function treeOf(at: Location, info: FileInfo): Promise<Tree> {
    const common = { preferredName: at.name || undefined, attributes: attributesOf(info) };
    if (info.type === 'directory') return { ...common, type: 'directory', children: new Map() };
    if (info.type === 'symlink') return { ...common, type: 'symlink', target: await files.readlink(at, { signal }) };
    if (info.type === 'other') throw refusal(at, 'devices, pipes and sockets cannot be wrapped');
    const body = new Body({ location: at, info });
    if (immediate) await body.load(files, { signal });
    return { ...common, type: 'file', body };
  }

  const root = await treeOf(location, await describe(files, location, { signal }));
  if (root.type !== 'directory') return root;
  const entries = new Map<string, Entry>();
  for await (const entry of files.walk(location, { signal })) {
    checkDepth(entry.path.split('/').length);
    if (entries.has(entry.path)) throw refusal(entry.location, 'a file and a directory have this name; rename one');
    entries.set(entry.path, entry);
  }
  const trees = new Map<string, Tree>([['', root]]);
  // A listing has no versions, and its times may be coarser or missing.
  await inParallel([...entries.values()], async ({ path, location: at }) =>
    trees.set(path, await treeOf(at, await describe(files, at, { signal }))),
  );
  for (const path of [...entries.keys()].sort()) {
    const slash = path.lastIndexOf('/');
    const parent = trees.get(path.slice(0, Math.max(slash, 0)));
    if (parent?.type !== 'directory') throw new StorageError('ECHANGED', 'the tree changed while it was being read');
    parent.children.set(path.slice(slash + 1), trees.get(path) as Tree);
  }
  return root;
}

function refusal({ url }: Location, reason: string): StorageError {
  return new StorageError('ENOTSUP', reason, { operation: 'read', url });
}
