import { isUtf8 } from 'node:buffer';
import { watch } from 'node:fs';
import { basename } from 'node:path';
import { StorageError, type Subscription } from '@urlfs/core';
import { failedWith } from './errors.js';

/**
 * Watches one directory. Node's `recursive` is no help on Linux: it takes a watch for each file, which is lost when
 * the file is replaced, reads the tree synchronously, and forgets `ab` when `a` is removed.
 */
export function watchDirectory(path: string, hint: (name?: string) => void): Subscription {
  const ownName = basename(path);
  try {
    return watch(path, { persistent: false, encoding: 'buffer' }, (_, bytes) => {
      const name = bytes && isUtf8(bytes) ? bytes.toString() : undefined;
      // What happens to the directory itself comes under its own name, or on Windows under its path.
      hint(name === undefined || basename(name) !== name || name === ownName ? undefined : name);
    }).on('error', () => hint());
  } catch (error) {
    if (!failedWith(error, 'ENOSPC')) throw error;
    throw new StorageError('ENOSPC', 'the system allows no more watches; raise fs.inotify.max_user_watches');
  }
}
