import { StorageError } from '@urlfs/core';

const LONGEST_NAME = 255;
const LONGEST_PATH = 4095;

/** Refuses a path that no Unix server takes. Some answer "no such file" to it, and some hang up on every call. */
export function checkLength(...paths: string[]): void {
  if (paths.some((path) => Buffer.byteLength(path) > LONGEST_PATH)) {
    throw new StorageError('ENAMETOOLONG', `a path can have at most ${LONGEST_PATH} bytes`);
  }
}

/** The error for a refusal that a long name explains. Such a name is sent all the same, since some servers take it. */
export function blameLongName(cause: unknown, paths: readonly string[]): StorageError | undefined {
  if (!paths.some((path) => path.split('/').some((name) => Buffer.byteLength(name) > LONGEST_NAME))) return undefined;
  return new StorageError('ENAMETOOLONG', `the server refused a name of more than ${LONGEST_NAME} bytes`, { cause });
}
