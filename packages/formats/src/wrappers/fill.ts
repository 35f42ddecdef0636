import type { Capabilities, FileInfo, FileManager, Location } from '@urlfs/core';
import { hasCode } from '@urlfs/core/internal';
import { type Body, isIntact, isSameVersion, type Stored } from './body.js';
import { describe, inParallel, isWithin, unlessMissing } from './steps.js';
import { type Branch, type FileWrapperAttributes, type Tree, writtenMode } from './tree.js';

/** What the steps of one write share. */
export interface Job {
  readonly files: FileManager;
  /** Of the destination's store. */
  readonly can: Capabilities;
  readonly original: Location | undefined;
  /** Old data is about to be destroyed, so the new is flushed first. */
  readonly durable: boolean;
  readonly signal: AbortSignal | undefined;
}

type File = Tree & { type: 'file' };

/** Creates a tree under a name that is free. Gives what the store says of each file. */
export async function fill(job: Job, branches: readonly Branch[], root: Location): Promise<Map<Body, FileInfo>> {
  const { files, signal } = job;
  const levels: Branch[][] = [];
  for (const branch of branches) if (branch.tree.type === 'directory') (levels[branch.depth] ??= []).push(branch);
  for (const level of levels) await inParallel(level, ({ path, tree }) => makeDirectory(job, tree, root.join(path)));

  const stored = new Map<Body, FileInfo>();
  await inParallel(branches, async ({ path, tree }) => {
    const at = root.join(path);
    if (tree.type === 'symlink') await files.symlink(tree.target, at, { signal });
    if (tree.type !== 'file') return;
    await makeFile(job, tree, at, path !== '');
    stored.set(tree.body, await describe(files, at, { signal }));
  });
  for (const level of levels.slice(1).reverse()) {
    await inParallel(level, ({ path, tree }) => applyAttributes(job, tree, root.join(path)));
  }
  return stored;
}

/** Those attributes that the store can keep. */
export function keptAttributes({ can }: Job, tree: Tree): FileWrapperAttributes {
  return {
    mode: can.modes ? writtenMode(tree) : undefined,
    modified: can.settableTimes ? tree.attributes.modified : undefined,
  };
}

/** As in a copy, it is no error if the server refuses them. */
export async function applyAttributes(job: Job, tree: Tree, at: Location): Promise<void> {
  const attributes = keptAttributes(job, tree);
  if (attributes.mode === undefined && !attributes.modified) return;
  await job.files.setAttributes(at, attributes, { signal: job.signal }).catch((error: unknown) => {
    if (!hasCode(error, 'EACCES', 'ENOTSUP', 'EIO', 'EINVAL')) throw error;
  });
}

/** As private as it will be from the start, but open to its owner until it is full. */
async function makeDirectory(job: Job, tree: Tree, at: Location): Promise<void> {
  const { files, can, signal } = job;
  if (can.directories === 'implicit' && tree.type === 'directory' && tree.children.size > 0) return;
  const { mode } = keptAttributes(job, tree);
  await files.mkdir(at, { signal, mode: mode === undefined ? undefined : mode | 0o700 });
}

// Nothing is overwritten: a name that is taken means that the store cannot tell two of the wrapper's names apart.
async function makeFile(job: Job, file: File, at: Location, mayLink: boolean): Promise<void> {
  const { files, durable, signal } = job;
  const { body } = file;
  if (await reuse(job, file, at, mayLink)) return;
  if (body.bytes) {
    await files.write(at, body.bytes, { ...keptAttributes(job, file), overwrite: false, durable, signal });
  } else {
    await body.fromSource(files, (source) => files.copy(source, at, { signal }), { signal });
    await finishCopy(job, file, at);
  }
}

/** Takes the file from the original, if it is there unchanged and the store can do that without a download. */
async function reuse(job: Job, file: File, at: Location, mayLink: boolean): Promise<boolean> {
  const { files, can, original, signal } = job;
  const copy = original && file.body.copies.find(({ location }) => isWithin(location, original));
  if (!copy || !(can.hardLinks || can.nativeCopy)) return false;
  const now = await describe(files, copy.location, { signal }).catch(unlessMissing);
  if (!now || !isSameVersion(copy.info, now)) return false;
  if (mayLink && can.hardLinks && hasAttributes(job, file, now) && (await link(job, copy, at))) return true;
  if (!can.nativeCopy) return false;
  await files.copy(copy.location, at, { signal });
  if (!(await isIntact(files, copy, { signal }))) return files.remove(at).then(() => false);
  await finishCopy(job, file, at);
  return true;
}

async function link({ files, signal }: Job, { location, info }: Stored, at: Location): Promise<boolean> {
  try {
    await files.link(location, at, { signal });
  } catch (error) {
    // Another store or file system, a read-only root, or too many links.
    if (hasCode(error, 'ABORT_ERR', 'EEXIST')) throw error;
    return false;
  }
  return (await isIntact(files, { location: at, info }, { signal })) || files.remove(at).then(() => false);
}

/** Two names of one file share their attributes, so a link will not do if those are to change. */
function hasAttributes(job: Job, file: File, info: FileInfo): boolean {
  const { mode = info.mode, modified = info.modified } = keptAttributes(job, file);
  return mode === info.mode && Math.abs(Number(modified) - Number(info.modified)) < job.can.timePrecision;
}

async function finishCopy(job: Job, file: File, at: Location): Promise<void> {
  const { files, can, durable, signal } = job;
  if (durable && can.nativeHandles) {
    // Only a handle that may write can flush.
    const { mode = 0o600 } = await describe(files, at, { signal });
    if (can.modes && (mode & 0o600) !== 0o600) await files.setAttributes(at, { mode: mode | 0o600 }, { signal });
    await using handle = await files.open(at, 'r+', { signal });
    await handle.sync();
  }
  await applyAttributes(job, file, at);
}
