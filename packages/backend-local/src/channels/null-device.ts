import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { FileHandle } from '@urlfs/core';
import { NOTHING } from './streams.js';

/** A handle whose reads are empty and whose writes vanish. It opens the system's device only if asked for that. */
export function nullDevice(): FileHandle {
  let descriptor: number | undefined;
  return FileHandle.from({
    name: 'null device',
    get descriptor() {
      return (descriptor ??= openSync(devNull, 'r+'));
    },
    read: async () => NOTHING,
    write: async () => undefined,
    close: async () => (descriptor === undefined ? undefined : closeSync(descriptor)),
  });
}
