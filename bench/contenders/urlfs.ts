import type { Command } from '../programs.js';
import type { Settings } from '../settings.js';
import { urlOf } from '../stores/store.js';
import type { Contender } from './contender.js';

export const URLFS = 'urlfs';

/** Node, with the profiler if that was asked for. */
export function profiledNode({ profile }: Settings, ...args: string[]): Command {
  return { argv: [process.execPath, ...(profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`] : []), ...args] };
}

export function urlfsCommand(settings: Settings, ...args: string[]): Command {
  return profiledNode(settings, 'dist/urlfs/bin.js', ...args);
}

/** Always with default settings. */
export function urlfs(settings: Settings): Contender {
  return {
    name: URLFS,
    takes: () => true,
    command({ action, endpoint, remote, local, files }) {
      const url = urlOf(endpoint, remote);
      const cp = files ? ['cp', '-r'] : ['cp'];
      const args = {
        up: [...cp, local, url],
        down: [...cp, url, local],
        sync: ['sync', local, url],
        remove: ['rm', '-r', url],
      };
      return urlfsCommand(settings, ...args[action]);
    },
  };
}
