import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { chmod, chown, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { machine, tmpdir, userInfo } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { startDaemon } from './daemon.js';
import type { Daemon, Launcher, Sandbox } from './launcher.js';
import { reservePorts } from './ports.js';
import { mountSmallDisk } from './small-disk.js';
import { cacheDirectory, unpack } from './unpack.js';

const run = promisify(execFile);

/** Runs servers as processes of this machine, from packages unpacked into a cache. */
export const unpackedLauncher: Launcher = {
  contained: false,
  get advice() {
    return `It was to run from unpacked packages. Check that apt can reach its mirrors, delete ${cacheDirectory()} to unpack them afresh, or name another cache in URLFS_SERVER_CACHE.`;
  },
  async open({ packages }) {
    const root = await unpack(packages);
    const sandbox = new UnpackedSandbox(root, await mkdtemp(join(tmpdir(), 'urlfs-server-')));
    await sandbox.mkdir('.');
    return sandbox;
  },
};

class UnpackedSandbox implements Sandbox {
  readonly container = undefined;
  readonly listenAddress = '127.0.0.1';
  readonly directory: string;
  readonly user = unprivilegedUser();
  readonly #root: string;
  readonly #architecture = readdirSync('/usr/lib').find((name) => name.startsWith(`${machine()}-linux-gnu`)) ?? '';
  readonly #cleanups: (() => unknown)[] = [];
  #enter: readonly string[] = [];

  constructor(root: string, directory: string) {
    this.#root = root;
    this.directory = directory;
  }

  locate(path: string): string {
    const installed = path.replace('{arch}', this.#architecture);
    const found = [join(this.#root, installed), installed].find((candidate) => existsSync(candidate));
    if (found === undefined) throw new Error(`${installed} is neither in ${this.#root} nor on this machine`);
    return found;
  }

  async freePort(count = 1): Promise<number> {
    const { first, release } = await reservePorts(count);
    this.#cleanups.push(release);
    return first;
  }

  async writeFile(path: string, data: string | Uint8Array, mode = 0o644): Promise<string> {
    const file = join(this.directory, path);
    await this.mkdir(dirname(path));
    await writeFile(file, data);
    await this.#handOver(file, mode);
    return file;
  }

  async mkdir(path: string): Promise<string> {
    const directory = join(this.directory, path);
    if (path !== '.') await this.mkdir(dirname(path));
    await mkdir(directory, { recursive: true });
    await this.#handOver(directory, 0o755);
    return directory;
  }

  async volume(path: string, capacity?: number): Promise<string> {
    const directory = await this.mkdir(path);
    if (capacity === undefined) return directory;
    const disk = await mountSmallDisk(directory, capacity, this.#processOptions());
    this.#cleanups.push(() => disk.remove());
    this.#enter = disk.enter;
    return disk.view;
  }

  async expose(file: string): Promise<string> {
    return file;
  }

  async run(program: string, args: readonly string[]): Promise<string> {
    return (await run(program, args, { ...this.#processOptions(), timeout: 120_000 })).stdout;
  }

  async start(program: string, args: readonly string[], { port }: { port?: number } = {}): Promise<Daemon> {
    const daemon = await startDaemon([...this.#enter, program, ...args], this.#processOptions(), port);
    this.#cleanups.push(() => daemon.stop());
    return daemon;
  }

  async close(): Promise<void> {
    for (const cleanup of this.#cleanups.splice(0).reverse()) await cleanup();
    // Tests leave directories that even their owner may not enter.
    await run('chmod', ['-R', 'u+rwX', this.directory]).catch(() => undefined);
    await rm(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }

  async #handOver(path: string, mode: number): Promise<void> {
    await chmod(path, mode);
    if (isRoot()) await chown(path, this.user.uid, this.user.gid);
  }

  #processOptions(): { cwd: string; env: NodeJS.ProcessEnv; uid?: number; gid?: number } {
    const unpacked = (...paths: string[]): string => paths.map((path) => join(this.#root, path)).join(':');
    const libraries = `usr/lib/${this.#architecture}`;
    const env = {
      HOME: this.directory,
      LANG: 'C.UTF-8',
      PATH: `${unpacked('usr/sbin', 'usr/bin', 'sbin', 'bin')}:/usr/sbin:/usr/bin:/sbin:/bin`,
      LD_LIBRARY_PATH: unpacked(libraries, `${libraries}/ceph`, `lib/${this.#architecture}`, 'usr/lib'),
      PYTHONPATH: unpacked('usr/lib/python3/dist-packages'),
    };
    return { cwd: this.directory, env, ...(isRoot() && { uid: this.user.uid, gid: this.user.gid }) };
  }
}

function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Servers that run as root want system directories, and ignore the permissions that tests rely on. */
function unprivilegedUser(): Sandbox['user'] {
  if (isRoot()) return { name: 'nobody', uid: 65534, gid: 65534 };
  const { username, uid, gid } = userInfo();
  return { name: username, uid, gid };
}
