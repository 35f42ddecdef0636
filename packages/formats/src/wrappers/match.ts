import { type CallOptions, type Capabilities, type FileInfo, FileManager, type Location } from '@urlfs/core';
import { isSameVersion } from './body.js';
import { describe, inParallel, unlessMissing } from './steps.js';
import { branchesOf, type Tree } from './tree.js';

/** Reads the contents of no file. */
export async function matches(root: Tree, location: Location, { signal }: CallOptions): Promise<boolean> {
  const files = new FileManager();
  const top = await describe(files, location, { signal }).catch(unlessMissing);
  if (top?.type !== root.type) return false;
  const branches = branchesOf(root);
  if (root.type === 'directory') {
    const unseen = new Map(branches.slice(1).map(({ path, tree }) => [path, tree.type]));
    for await (const { path, type } of files.walk(location, { signal })) {
      if (unseen.get(path) !== type) return false;
      unseen.delete(path);
    }
    if (unseen.size > 0) return false;
  }
  const can = await files.capabilities(location, { signal });

  async function leafMatches(tree: Tree, at: Location): Promise<boolean> {
    const info = await describe(files, at, { signal }).catch(unlessMissing);
    if (tree.type === 'file') return info?.type === 'file' && fileMatches(tree, at, info, can);
    return (
      tree.type === 'symlink' && info?.type === 'symlink' && tree.target === (await files.readlink(at, { signal }))
    );
  }

  let same = true;
  await inParallel(branches, async ({ path, tree }) => {
    if (same && tree.type !== 'directory' && !(await leafMatches(tree, location.join(path)))) same = false;
  });
  return same;
}

function fileMatches(file: Tree & { type: 'file' }, at: Location, info: FileInfo, can: Capabilities): boolean {
  const { mode, modified } = file.attributes;
  if (info.size !== file.body.size) return false;
  if (can.modes && mode !== undefined && info.mode !== undefined && (mode ^ info.mode) & 0o777) return false;
  const known = file.body.copies.find(({ location }) => location.url === at.url);
  // A version may show a change that a coarse time hides.
  if (known && !isSameVersion(known.info, info)) return false;
  // Where the time could not be set, the store's own stands for it.
  if (known && !(modified && can.settableTimes)) return true;
  return !!modified && !!info.modified && Math.abs(+modified - +info.modified) < can.timePrecision;
}
