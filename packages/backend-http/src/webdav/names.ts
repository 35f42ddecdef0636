import { StorageError } from '@urlfs/core';
import { nameOf } from '../paths.js';
import type { Dialect } from './dialect.js';

const LONGEST_NAME = 255;

/** Refuses to make what no listing would show, since the next copy of its directory would silently lack it. */
export function checkListable(path: string, dialect: Dialect): void {
  const name = nameOf(path);
  if (dialect.hidesDotNames && name.startsWith('.') && !name.startsWith('.urlfs-')) {
    throw new StorageError('EINVAL', "nginx's WebDAV never lists a name that starts with a dot; choose another");
  }
}

/** Servers report a name that their file system cannot hold as 403, 404, 409 or 500. Others take such a name. */
export function blamingLongName(path: string): (error: unknown) => never {
  return (error) => {
    const vague = error instanceof StorageError && ['EACCES', 'ENOENT', 'EIO'].includes(error.code);
    if (!vague || path.split('/').every((name) => Buffer.byteLength(name) <= LONGEST_NAME)) throw error;
    throw new StorageError('ENAMETOOLONG', `the server refused a name of more than ${LONGEST_NAME} bytes`, {
      cause: error,
    });
  };
}
