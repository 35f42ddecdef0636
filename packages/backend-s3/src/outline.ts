import type { Outline } from '@urlfs/core/internal';
import type { Settings } from './options.js';

const CONCURRENCY = 64;
const METHODS = [
  'stat',
  'read',
  'list',
  'write',
  'resume',
  'listParts',
  'listUploads',
  'abortUpload',
  'copy',
  'delete',
  'mkdir',
  'rmdir',
  'deleteTree',
  'negotiate',
] as const;

export type S3Outline = Outline<(typeof METHODS)[number]>;

/** The best case, which is AWS itself, without the methods that some kinds of bucket lack. */
export function outlineOf({ connections }: Settings): S3Outline {
  return {
    traits: {
      directories: 'implicit',
      atomicCommit: 'guaranteed',
      createOnly: 'guaranteed',
      ifMatch: 'guaranteed',
      metadata: true,
      durable: true,
      checksWrites: true,
      concurrency: Math.min(CONCURRENCY, connections),
    },
    methods: METHODS,
  };
}
