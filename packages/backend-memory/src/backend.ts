import { type Backend, StorageError } from '@urlfs/core';
import { memoryStore } from './store.js';

/** Serves `mem://name/path`. Each name is a store that belongs to its file manager and ends with it. */
export function memoryBackend(): Backend {
  return {
    schemes: ['mem'],
    open({ host, port, username, password }) {
      if ((port ?? username ?? password) !== undefined) {
        throw new StorageError('EINVAL', 'a mem: URL has no user or port; write mem://name/path');
      }
      return memoryStore(host);
    },
  };
}
