import { existsSync, readdirSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const CONTROL_GROUPS = '/sys/fs/cgroup';

/**
 * A command line that runs `command` with mounts and process IDs of its own. All that it mounts or starts goes when
 * it ends, or when its parent does, for whatever reason.
 * @param {string[]} more Further options of `unshare`.
 * @param {string[]} command
 * @returns {[string, ...string[]]}
 */
export function isolated(more, command) {
  const unshare = ['unshare', '--mount', '--pid', '--mount-proc', '--kill-child', ...more];
  // The first process inherits all orphans. A shell reaps them, and Node would not.
  return ['setpriv', '--pdeathsig', 'KILL', ...unshare, 'sh', '-c', '"$@"; exit $?', 'sh', ...command];
}

/**
 * Control groups belong to the machine, and outlive the namespaces. Version 1 has a tree for each controller.
 * @param {string} name
 */
export async function removeControlGroup(name) {
  const groups = ['.', ...readdirSync(CONTROL_GROUPS)].map((tree) => join(CONTROL_GROUPS, tree, name));
  for (const group of groups) if (existsSync(group)) await removeTree(group);
}

/** @param {string} group */
async function removeTree(group) {
  for (const entry of readdirSync(group, { withFileTypes: true }))
    if (entry.isDirectory()) await removeTree(join(group, entry.name));
  for (let attempt = 0; ; attempt++) {
    try {
      return rmdirSync(group);
    } catch (error) {
      // It is busy until its killed processes are gone.
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EBUSY' || attempt === 600) throw error;
      await sleep(50);
    }
  }
}
