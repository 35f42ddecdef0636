import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, lstat, mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const run = promisify(execFile);
const BIG_OUTPUT = { maxBuffer: 64 * 1024 * 1024 };

/** Outside the home directory, which the account that runs the servers may be unable to enter. */
export function cacheDirectory(): string {
  return process.env.URLFS_SERVER_CACHE ?? `/var/tmp/urlfs-servers-${process.getuid?.()}`;
}

export function canUnpack(): boolean {
  return existsSync('/usr/bin/apt-get');
}

/**
 * Unpacks Debian packages, with those of their dependencies that the machine lacks, and gives the directory that
 * stands for `/`. Nothing is installed: that would enable system services.
 */
export async function unpack(packages: readonly string[]): Promise<string> {
  if (!canUnpack())
    throw new Error('the test servers come from Debian or Ubuntu packages, and this machine has no apt-get');
  const cache = cacheDirectory();
  await mkdir(cache, { recursive: true });
  if ((await lstat(cache)).uid !== process.getuid?.()) throw new Error(`${cache} belongs to another user`);
  const key = createHash('sha256')
    .update(await readFile('/etc/os-release'))
    .update(packages.join())
    .digest('hex');
  const root = join(cache, `${packages[0]}-${key.slice(0, 8)}`);
  if (!existsSync(root)) await exclusively(cache, async () => existsSync(root) || fetchInto(root, packages, cache));
  return root;
}

async function fetchInto(root: string, packages: readonly string[], cache: string): Promise<void> {
  const work = join(cache, 'work');
  const [archives, lists, tree] = [join(work, 'archives'), join(cache, 'lists'), join(work, 'tree')];
  await rm(work, { recursive: true, force: true });
  for (const path of [join(archives, 'partial'), join(lists, 'partial'), tree]) await mkdir(path, { recursive: true });
  const settings = [
    `Dir::State::Lists=${lists}`,
    `Dir::Cache=${work}`,
    `Dir::Cache::Archives=${archives}`,
    'Debug::NoLocking=1',
    'Acquire::Retries=3',
  ];
  // The machine's hooks would update its own caches and stamps.
  const config = join(work, 'apt.conf');
  await writeFile(
    config,
    '#clear APT::Update::Pre-Invoke;\n#clear APT::Update::Post-Invoke;\n#clear APT::Update::Post-Invoke-Success;\n',
  );
  const apt = (...args: string[]): Promise<unknown> =>
    run('apt-get', ['-c', config, ...settings.flatMap((setting) => ['-o', setting]), '-qy', ...args], BIG_OUTPUT);
  await apt('update');
  await apt('install', '--download-only', '--no-install-recommends', ...packages);
  for (const name of await readdir(archives)) {
    if (name.endsWith('.deb')) await run('dpkg', ['-x', join(archives, name), tree]);
  }
  for (const path of [cache, tree]) await chmod(path, 0o755);
  await rename(tree, root);
  await rm(work, { recursive: true });
}

/** A lock among processes. An abstract socket is released by the kernel, however its holder ends. */
export async function exclusively<T>(name: string, task: () => Promise<T>): Promise<T> {
  const address = `\0urlfs-${createHash('sha256').update(name).digest('hex')}`;
  for (;;) {
    const lock = createServer();
    const held = await new Promise<boolean>((resolve, reject) => {
      lock.once('error', (error: NodeJS.ErrnoException) =>
        error.code === 'EADDRINUSE' ? resolve(false) : reject(error),
      );
      lock.listen(address, () => resolve(true));
    });
    if (held) return task().finally(() => lock.close());
    await sleep(250);
  }
}
