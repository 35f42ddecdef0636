import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

/** A file system in memory, mounted in a namespace of its own, which takes no privileges. */
export interface SmallDisk {
  /** The path by which other processes than those of `enter` see it. urlfs cannot use it, as it resolves links. */
  readonly view: string;
  /** The start of a command line whose program finds the file system at its mount point. */
  readonly enter: readonly [string, ...string[]];
  remove(): Promise<void>;
}

// It holds the namespace until its standard input ends, and so never outlives this process.
const HOLDER = 'mount -t tmpfs -o "size=$1,mode=755" tmpfs "$0" && echo mounted && read _';

/** `user` must be the account that will enter. */
export async function mountSmallDisk(
  directory: string,
  capacity: number,
  user: Pick<SpawnOptions, 'uid' | 'gid'> = {},
): Promise<SmallDisk> {
  const namespace = ['--map-current-user', '--keep-caps', '--mount'];
  const holder = spawn('unshare', [...namespace, 'sh', '-c', HOLDER, directory, String(capacity)], user);
  await once(holder, 'spawn');
  const [ended, complaint] = [once(holder, 'exit'), text(holder.stderr)];
  if (await Promise.race([once(holder.stdout, 'data').then(() => false), ended])) {
    throw new Error(`cannot mount a small disk, which needs user namespaces: ${await complaint}`);
  }
  return {
    view: `/proc/${holder.pid}/root${directory}`,
    enter: ['nsenter', `--target=${holder.pid}`, '--user', '--mount', '--preserve-credentials'],
    async remove() {
      holder.stdin.destroy();
      await ended;
    },
  };
}
