import { types } from 'node:util';
import { type FileType, StorageError } from '@urlfs/core';
import type { Body } from './body.js';

export interface FileWrapperAttributes {
  /** Permission bits. Without them, a new item follows the umask. */
  readonly mode?: number;
  readonly modified?: Date;
}

export type Content =
  | { readonly type: 'file'; readonly body: Body }
  | { readonly type: 'symlink'; readonly target: string }
  | { readonly type: 'directory'; readonly children: Map<string, Tree> };

/** A wrapper as plain data. Reading and writing work on this, so that changes made meanwhile do not disturb them. */
export type Tree = Content & { preferredName?: string; attributes: FileWrapperAttributes };

export interface Branch {
  /** Empty for the root. */
  readonly path: string;
  readonly depth: number;
  readonly tree: Tree;
}

const MAX_DEPTH = 256;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new StorageError('EFBIG', `the tree is nested more than ${MAX_DEPTH} deep`);
}

/** All of a tree, each directory directly before its contents, which is the order in which tar restores times. */
export function branchesOf(root: Tree): Branch[] {
  const branches: Branch[] = [];
  const visit = (tree: Tree, path: string, depth: number): void => {
    branches.push({ path, depth, tree });
    if (tree.type !== 'directory') return;
    for (const [name, child] of tree.children) visit(child, path === '' ? name : `${path}/${name}`, depth + 1);
  };
  visit(root, '', 0);
  return branches;
}

export function checkAttributes(attributes: FileWrapperAttributes): void {
  if (typeof attributes !== 'object' || attributes === null) {
    throw new StorageError('EINVAL', 'the attributes must be an object, such as { mode: 0o600 }');
  }
  const { mode, modified } = attributes;
  if (mode !== undefined && !(typeof mode === 'number' && (mode & 0o7777) === mode)) {
    throw new StorageError('EINVAL', 'mode must be a number such as 0o600');
  }
  if (modified !== undefined && !(types.isDate(modified) && Number.isFinite(+modified))) {
    throw new StorageError('EINVAL', 'modified must be a valid Date');
  }
}

/** A link has no attributes of its own that could be set. */
export function attributesOf(from: FileWrapperAttributes & { readonly type: FileType }): FileWrapperAttributes {
  const { type, mode, modified } = from;
  if (type === 'symlink') return {};
  return { ...(mode !== undefined && { mode: mode & 0o7777 }), ...(modified && { modified: new Date(modified) }) };
}

/** As in a copy, nothing is made set-user-ID for whoever happens to write it. */
export function writtenMode({ type, attributes: { mode } }: Tree): number | undefined {
  return mode === undefined ? undefined : mode & (type === 'directory' ? 0o3777 : 0o777);
}
