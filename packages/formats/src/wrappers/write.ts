import { type CallOptions, type FileInfo, FileManager, type Location, StorageError } from '@urlfs/core';
import { quoted } from '../errors.js';
import type { Body } from './body.js';
import { applyAttributes, fill, type Job, keptAttributes } from './fill.js';
import { keepingSources, remember } from './sources.js';
import { describe, inParallel, unlessMissing } from './steps.js';
import { discard, type Move, swap, workplaceIn } from './swap.js';
import { type Branch, branchesOf, type Tree } from './tree.js';

export interface FileWrapperWriteOptions extends CallOptions {
  /** Where the wrapper was read from or last written to. Unchanged files are linked or copied from there, not sent. */
  original?: Location;
  /** False fails with `EEXIST` if something is there. The default is true. */
  overwrite?: boolean;
}

interface Destination {
  readonly location: Location;
  readonly occupied: boolean;
  /** For a root, which has no name that could be swapped: what it holds. */
  readonly entries?: readonly string[];
}

export async function writeTree(root: Tree, named: Location, options: FileWrapperWriteOptions): Promise<void> {
  const { original, overwrite = true, signal } = options;
  if (typeof overwrite !== 'boolean') throw new StorageError('EINVAL', 'overwrite must be a boolean');
  const files = new FileManager();
  const can = await files.capabilities(named, { signal });
  const job: Job = { files, can, original, durable: false, signal };
  const branches = branchesOf(root);
  checkStore(job, branches);
  if (root.type === 'file' && (root.body.bytes || !can.list)) {
    const bytes = await root.body.load(files, { signal });
    await files.write(named, bytes, { ...keptAttributes(job, root), overwrite, signal });
    return remember(files, root.body, named, { replaced: named });
  }

  const destination = await findDestination(files, root, named, { signal });
  const { location, occupied } = destination;
  if (occupied && !overwrite) throw new StorageError('EEXIST');
  const stored = await stageAndPublish({ ...job, durable: occupied && can.durable }, root, branches, destination);
  await inParallel(branches, async ({ path, tree }) => {
    if (tree.type !== 'file') return;
    // A version survives a rename, but not a copy.
    const info = can.nativeMove ? stored.get(tree.body) : undefined;
    const at = path === '' ? location : named.join(path);
    await remember(files, tree.body, at, { info, replaced: occupied ? named : undefined });
  });
}

async function findDestination(
  files: FileManager,
  root: Tree,
  named: Location,
  call: CallOptions,
): Promise<Destination> {
  const { parent } = named;
  const directory = root.type === 'directory';
  if (!parent) {
    if (!directory) throw new StorageError('EISDIR', 'the location is a root, which is a directory');
    const entries: string[] = [];
    for await (const { name } of files.list(named, call)) entries.push(name);
    if (entries.length > 0 && named.name === '') {
      throw new StorageError('EINVAL', 'the top of a store is not replaced; write to a name below it');
    }
    return { location: named, occupied: entries.length > 0, entries };
  }
  const old = await describe(files, parent.join(named.name), call).catch(unlessMissing);
  if (old?.type === 'symlink' && root.type !== 'symlink') {
    return findDestination(files, root, await files.realpath(named, call), call);
  }
  if (old?.type === 'directory' && !directory)
    throw new StorageError('EISDIR', `a ${root.type} cannot replace a directory`);
  if (old && old.type !== 'directory' && directory)
    throw new StorageError('ENOTDIR', 'a directory cannot replace a file');
  return { location: named, occupied: !!old };
}

function checkStore({ can }: Job, branches: readonly Branch[]): void {
  for (const { path, tree } of branches) {
    const what = path === '' ? 'the wrapper' : quoted(path);
    if (tree.type === 'symlink' && !can.symlinks) {
      throw new StorageError(
        'ENOTSUP',
        `${what} is a symbolic link, which this store cannot hold; write serialize() instead`,
      );
    }
    if (tree.type === 'directory' && can.write && !(can.list && can.remove)) {
      throw new StorageError(
        'ENOTSUP',
        'this store cannot list or remove, so it takes no tree; write serialize() instead',
      );
    }
    if (!can.dotNames && /(^|\/)\./.test(path)) {
      throw new StorageError('ENOTSUP', `this store hides names that start with a dot, such as ${what}`);
    }
  }
}

async function stageAndPublish(
  job: Job,
  root: Tree,
  branches: readonly Branch[],
  { location, occupied, entries }: Destination,
): Promise<Map<Body, FileInfo>> {
  const { files, signal } = job;
  const { staged, aside } = workplaceIn(location.parent ?? location, job);
  let gone = false;
  try {
    const stored = await fill(job, branches, staged);
    if (root.type === 'directory' && !entries) await applyAttributes(job, root, staged);
    if (signal?.aborted) throw new StorageError('ABORT_ERR', undefined, { cause: signal.reason });
    await keepingSources(job, branches, location, () => {
      if (root.type !== 'directory') return files.move(staged, location, { overwrite: occupied });
      if (!entries) return swap(job, occupied ? [[location, aside]] : [], [[staged, location]], aside);
      return swap(job, movesOf(entries, location, aside), movesOf(root.children.keys(), staged, location), aside);
    });
    gone = !entries;
    return stored;
  } finally {
    if (!gone) await discard(job, staged).catch(() => undefined);
  }
}

function movesOf(names: Iterable<string>, from: Location, to: Location): Move[] {
  return Array.from(names, (name) => [from.join(name), to.join(name)]);
}
