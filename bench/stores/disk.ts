import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compare, discard } from '../data.js';
import { run } from '../programs.js';
import type { Contents } from './store.js';

/** The files of a server that keeps them on this machine's disk. */
export function diskContents(directory: string): Contents {
  const { uid, gid } = statSync(directory);
  return {
    async put(name, sample) {
      const path = join(directory, name);
      await run('cp', '--recursive', sample.path, path);
      await run('chown', '--recursive', `${uid}:${gid}`, path);
      await run('sync', '--file-system', path);
    },
    compare: (name, sample) => compare(sample, join(directory, name)),
    async fingerprint(name) {
      const path = join(directory, name);
      return existsSync(path) ? run('find', path, '-type', 'f', '-printf', '%p %i %C@\n', '-o', '-print') : '';
    },
    discard: (name) => discard(join(directory, name)),
  };
}
