import type { Outline } from '@urlfs/core/internal';
import type { Settings } from './options.js';

/** That of a plain web server. Negotiating finds WebDAV. */
export function outlineOf({ connections }: Settings): Outline<'stat' | 'read' | 'write' | 'negotiate'> {
  return {
    traits: {
      // To a web server, `dir/` and `dir` are two names.
      directories: 'implicit',
      atomicCommit: 'best-effort',
      concurrency: connections,
      exclusiveTransfers: connections === 1,
    },
    methods: ['stat', 'read', 'write', 'negotiate'],
  };
}
