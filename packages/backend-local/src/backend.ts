import type { Backend } from '@urlfs/core';
import { localStore } from './store.js';
import { System } from './system.js';

export interface LocalOptions {
  /**
   * Makes the calls that the page cache answers on the main thread, which is faster. The odd call that waits for the
   * disk then holds up the event loop, so this suits commands and batch jobs, and not servers. It has an effect only on
   * Linux, while no network file system is mounted.
   */
  blocking?: boolean;
}

/** Serves `file:` URLs and plain paths. */
export function localBackend({ blocking = false }: LocalOptions = {}): Backend {
  const system = new System({ blocking });
  return { schemes: ['file'], open: ({ host }) => localStore(system, process.platform, host) };
}
