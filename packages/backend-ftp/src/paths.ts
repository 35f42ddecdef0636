import { StorageError } from '@urlfs/core';
import { childPath } from '@urlfs/core/internal';
import type { Charset, Wire } from './charset.js';

/** In characters. Most servers count bytes, and so refuse some shorter names too. */
export const LONGEST_NAME = 255;
/** Servers hang up on a command of more than about 4 KiB, or ignore it. */
const LONGEST_PATH = 4000;

/** Encodes a store path, or refuses one that no command can carry. */
export function encodePath(path: string, charset: Charset): Wire {
  if (/[\r\n]/.test(path)) throw new StorageError('EINVAL', 'FTP cannot send a path that holds a line break');
  const wire = charset.encode(path);
  if (wire.length > LONGEST_PATH)
    throw new StorageError('ENAMETOOLONG', `a path can have at most ${LONGEST_PATH} bytes`);
  if (path.split('/').some((name) => name.length > LONGEST_NAME)) {
    throw new StorageError('ENAMETOOLONG', `a name can have at most ${LONGEST_NAME} characters`);
  }
  return wire;
}

/** Commands get absolute paths: those never start with a dash, tilde or space, and do not depend on an earlier CWD. */
export function absolute(path: Wire, home: Wire | undefined): Wire {
  if (path.startsWith('/')) return path;
  if (home !== undefined) return path === './' ? home : childPath(home, path.slice('./'.length));
  throw new StorageError('ENOTSUP', 'the server does not name its login directory; start the path with // instead');
}

export function parentOf(path: Wire): Wire {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

/** Reads the reply to PWD, in which a quote within the path is doubled. */
export function quotedPath(text: Wire): Wire | undefined {
  return /"(\/(?:[^"]|"")*)"/.exec(text)?.[1]?.replaceAll('""', '"');
}
