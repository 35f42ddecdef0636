import type { Outline } from '@urlfs/core/internal';
import type { Settings } from './options.js';

const METHODS = [
  'stat',
  'lstat',
  'readlink',
  'read',
  'list',
  'write',
  'resume',
  'append',
  'rename',
  'delete',
  'mkdir',
  'rmdir',
  'setAttributes',
  'negotiate',
] as const;

export type FtpOutline = Outline<(typeof METHODS)[number]>;

/** The best case. The login tells what a server lacks. */
export function outlineOf({ connections }: Settings): FtpOutline {
  return {
    traits: {
      renameReplaces: true,
      modes: true,
      settableTimes: true,
      timePrecision: 1000,
      concurrency: connections,
      exclusiveTransfers: true,
      orderedWrites: true,
    },
    methods: METHODS,
  };
}
