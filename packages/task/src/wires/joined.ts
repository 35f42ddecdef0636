import type { Socket } from 'node:net';
import { StorageError } from '@urlfs/core';
import { socketPair } from '@urlfs/core/internal';
import type { Wire } from './wire.js';

/**
 * A wire for two of the program's descriptors, as with `2>&1`. Node would make a channel for each, which loses the
 * order of their bytes, so this makes one for both.
 */
export function joined(wire: Wire): Wire {
  let ours: Socket | undefined;
  let theirs: Socket | undefined;
  return {
    ...wire,
    async prepare() {
      await wire.prepare?.();
      if (wire.stdio() !== 'pipe') return;
      [ours, theirs] = await socketPair({ paused: false }).catch((cause: unknown) => {
        const reason = `joining the outputs takes a socket in the temporary directory (${(cause as Error).message})`;
        throw new StorageError('EIO', reason, { operation: 'launch', cause });
      });
    },
    stdio: () => theirs ?? wire.stdio(),
    async connect(stream) {
      theirs?.destroy();
      await wire.connect?.(ours ?? stream);
    },
    async release() {
      theirs?.destroy();
      ours?.destroy();
      await wire.release?.();
    },
  };
}
