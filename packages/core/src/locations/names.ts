import { StorageError } from '../errors/storage-error.js';

/** A path taken apart. `directory` is set by a trailing slash. */
export interface Names {
  readonly names: readonly string[];
  readonly directory: boolean;
}

/** That of Windows, which allows the most. Stores have lower limits of their own. */
const LONGEST_PATH = 32_767;

export function checkText(path: unknown): asserts path is string {
  if (typeof path !== 'string') {
    throw new StorageError('EINVAL', `a path must be a string, not ${path === null ? 'null' : typeof path}`);
  }
  if (path.includes('\0')) throw new StorageError('EINVAL', 'a path cannot contain a NUL character');
  if (!path.isWellFormed()) throw new StorageError('EINVAL', 'the path holds half of a UTF-16 surrogate pair');
}

export function checkLength(length: number): void {
  if (length > LONGEST_PATH) {
    throw new StorageError('ENAMETOOLONG', `a path or URL can have at most ${LONGEST_PATH} characters`);
  }
}

/** Appends `parts` to `base`, resolving `.` and `..`. The first `floor` names of `base` cannot be climbed out of. */
export function resolveNames(base: readonly string[], parts: readonly string[], floor: number): Names {
  const names = [...base];
  for (const part of parts) {
    if (part === '' || part === '.') continue;
    if (part !== '..') names.push(part);
    else if (names.length > floor) names.pop();
    else throw new StorageError('EACCES', `${JSON.stringify(parts.join('/'))} leaves the root`);
  }
  checkLength(names.reduce((length, name) => length + 1 + name.length, -1));
  const last = parts.at(-1);
  return { names, directory: last === '' || last === '.' || last === '..' };
}

/** Whether a name from a store's listing is one harmless path component. */
export function isPlainName(name: string): boolean {
  return name !== '' && name !== '.' && name !== '..' && !/[/\0]/.test(name) && name.isWellFormed();
}

export function startsWithNames(names: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((name, index) => names[index] === name);
}

export function endsInDots(path: string): boolean {
  return /(^|\/)\.\.?\/*$/.test(path);
}
