import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import type { Container } from './container.js';
import { restartable } from './daemon.js';
import { type Daemon, notInContainers, type Sandbox } from './launcher.js';
import { isListening } from './ports.js';

export const DIRECTORY = '/sandbox';
const HELPER = ['bash', '/sandbox.sh'];
const NOBODY = 65534;

interface Parts {
  readonly container: Container;
  /** The counterpart of `DIRECTORY` on this machine. */
  readonly home: string;
  readonly shared: readonly string[];
  readonly firstPort: number;
  readonly ports: number;
  readonly close: () => Promise<void>;
}

/**
 * Only what is served lives on this machine's disk. Keys and configuration stay in the container, since servers check
 * their modes, which a directory shared from Windows does not keep.
 */
export class ContainerSandbox implements Sandbox {
  readonly directory = DIRECTORY;
  // A published port leads to the container's own interface, not to its loopback.
  readonly listenAddress = '0.0.0.0';
  readonly container: string;
  readonly user: Sandbox['user'];
  readonly #parts: Parts;
  readonly #architecture: string;
  #portsGiven = 0;

  private constructor(parts: Parts, user: Sandbox['user'], architecture: string) {
    this.#parts = parts;
    this.container = parts.container.id;
    this.user = user;
    this.#architecture = architecture;
  }

  static async prepare(parts: Parts): Promise<Sandbox> {
    // With this process's IDs, what the server stores is the test's to read and change. Windows has none.
    const own = process.getuid?.();
    const [uid, gid] = own ? [own, process.getgid?.() ?? NOBODY] : [NOBODY, NOBODY];
    const directories = [DIRECTORY, ...parts.shared.map((name) => `${DIRECTORY}/${name}`)];
    const output = await parts.container.exec([...HELPER, 'prepare', `${uid}`, `${gid}`, ...directories], {
      user: '0',
    });
    const [name = '', architecture = ''] = output.split('\n');
    return new ContainerSandbox(parts, { name, uid, gid }, architecture);
  }

  locate(path: string): string {
    return path.replace('{arch}', this.#architecture);
  }

  async freePort(count = 1): Promise<number> {
    const first = this.#parts.firstPort + this.#portsGiven;
    this.#portsGiven += count;
    if (this.#portsGiven > this.#parts.ports) throw new Error('the recipe takes more ports than it asked for');
    return first;
  }

  async writeFile(path: string, data: string | Uint8Array, mode = 0o644): Promise<string> {
    const file = posix.join(DIRECTORY, path);
    await this.#exec([...HELPER, 'write', file, mode.toString(8), Buffer.from(data).toString('base64')]);
    return file;
  }

  async mkdir(path: string): Promise<string> {
    const directory = posix.join(DIRECTORY, path);
    await this.#exec(['mkdir', '-p', directory]);
    return directory;
  }

  async volume(path: string, capacity?: number): Promise<string> {
    if (capacity !== undefined) throw notInContainers('`capacity`');
    await this.#exec(['mkdir', '-p', '-m', '777', posix.join(DIRECTORY, path)]);
    return join(this.#parts.home, path);
  }

  async expose(file: string): Promise<string> {
    const path = posix.relative(DIRECTORY, file);
    const visible = join(this.#parts.home, path);
    if (this.#parts.shared.some((name) => path.startsWith(`${name}/`))) return visible;
    await mkdir(dirname(visible), { recursive: true });
    await writeFile(visible, await this.#exec(['cat', file]), { mode: 0o600 });
    return visible;
  }

  run(program: string, args: readonly string[]): Promise<string> {
    return this.#exec(['timeout', '--verbose', '120', program, ...args]);
  }

  async start(program: string, args: readonly string[], { port }: { port?: number } = {}): Promise<Daemon> {
    // The engine accepts connections on a published port whether the server does or not, so the waiting is done inside.
    const daemon = await restartable(async () => {
      const pid = (await this.#exec([...HELPER, 'start', `${port ?? ''}`, program, ...args])).trim();
      return async () => void (await this.#exec([...HELPER, 'stop', `${port ?? ''}`, pid]));
    });
    if (port !== undefined && !(await isListening(port)))
      throw new Error(`the engine has published port ${port}, but not on this machine's 127.0.0.1`);
    return daemon;
  }

  close(): Promise<void> {
    return this.#parts.close();
  }

  #exec(command: readonly string[]): Promise<string> {
    const user = `${this.user.uid}:${this.user.gid}`;
    return this.#parts.container.exec(['env', `HOME=${DIRECTORY}`, ...command], { user, workingDir: DIRECTORY });
  }
}
