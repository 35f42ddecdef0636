import { StorageError } from '@urlfs/core';

const LONGEST_KEY = 1024;

export function keyOf(path: string): string {
  const key = path.slice(1);
  if (!fits(key)) throw new StorageError('ENAMETOOLONG', `the path of an object can have at most ${LONGEST_KEY} bytes`);
  return key;
}

/** What the keys below a directory start with. It is also the key of the directory's marker. */
export function prefixOf(path: string): string {
  return keyOf(path.endsWith('/') ? path : `${path}/`);
}

export function fits(key: string): boolean {
  return Buffer.byteLength(key) <= LONGEST_KEY;
}
