import { fstatSync } from 'node:fs';
import type { FileHandle } from '@urlfs/core';

/** A handle for a standard stream. It is `owned`, and so the task's to close, if it is the end of a pipe. */
export interface End {
  readonly handle: FileHandle;
  readonly owned: boolean;
}

/** The descriptor, if the program can use it directly and no byte is lost by that. Otherwise the task carries them. */
export function descriptorFor({ handle, owned }: End, use: 'input' | 'output'): number | undefined {
  const { descriptor } = handle;
  if (descriptor === undefined) return undefined;
  // As numbers, the stats of a pipe would confuse the module loader of Node 20.
  const stats = fstatSync(descriptor, { bigint: true });
  // A program has to see that a terminal is one.
  if (stats.isCharacterDevice()) return descriptor;
  // Node goes on reading a connection in the background, and sharing it would make it blocking.
  if (stats.isSocket() && !owned && descriptor > 2) return undefined;
  const mayHaveReadAhead = use === 'input' && handle.offset + handle.buffered > 0;
  return mayHaveReadAhead ? undefined : descriptor;
}
