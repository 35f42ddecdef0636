import type { Duplex } from 'node:stream';
import type { Engine } from './engine.js';

export interface ContainerPlan {
  readonly image: string;
  /** Published on 127.0.0.1 under the same numbers, since FTP's replies and a web server's redirects name them. */
  readonly ports: readonly number[];
  /** Directories of this machine, and where the container has them. */
  readonly mounts: readonly { readonly source: string; readonly target: string }[];
}

/** A container that idles, for programs to be run in. */
export interface Container {
  readonly id: string;
  /** Runs a command to its end, and gives its output. */
  exec(command: readonly string[], options: { user: string; workingDir?: string }): Promise<string>;
  remove(): Promise<void>;
}

/**
 * Idles until its standard input ends. This process holds that, so the engine removes the container however the
 * process ends, and no reaper is needed. The shell stays, to collect orphans.
 */
const IDLE = ['bash', '-c', 'cat >/dev/null; exit'];
const PROCESS_ENVIRONMENT = { LANG: 'C.UTF-8' };

export async function startContainer({ client, testcontainers }: Engine, plan: ContainerPlan): Promise<Container> {
  let id: string | undefined;
  let lifeline: Duplex | undefined;

  class Tethered extends testcontainers.GenericContainer {
    constructor() {
      super(plan.image);
      // `withExposedPorts` would publish on every interface.
      const bindings = plan.ports.map(
        (port) => [`${port}/tcp`, [{ HostIp: '127.0.0.1', HostPort: `${port}` }]] as const,
      );
      this.createOpts.ExposedPorts = Object.fromEntries(bindings.map(([port]) => [port, {}]));
      this.hostConfig.PortBindings = Object.fromEntries(bindings);
      // Unlike `withBindMounts`, these fail if the engine cannot see the directory.
      this.hostConfig.Mounts = plan.mounts.map(({ source, target }) => ({
        Type: 'bind',
        Source: source,
        Target: target,
      }));
      this.hostConfig.AutoRemove = this.createOpts.OpenStdin = this.createOpts.StdinOnce = true;
    }

    protected override async containerCreated(created: string): Promise<void> {
      id = created;
      const options = { stream: true, hijack: true, stdin: true, stdout: true };
      lifeline = (await client.container.getById(id).attach(options)) as Duplex;
      lifeline.on('error', () => undefined).resume();
    }
  }

  async function remove(): Promise<void> {
    if (id === undefined) return;
    const container = client.container.getById(id);
    try {
      // 409: the engine is removing it already. 404: it has.
      await container.remove({ force: true, v: true }).catch(unless(404, 409));
      await container.wait({ condition: 'removed' }).catch(unless(404));
    } finally {
      lifeline?.destroy();
    }
  }

  try {
    const started = await new Tethered()
      .withEntrypoint(IDLE)
      .withEnvironment(PROCESS_ENVIRONMENT)
      .withLabels({ 'urlfs.server': 'true' })
      .withAutoCleanup(false)
      .start();
    return {
      id: started.getId(),
      async exec(command, options) {
        const { exitCode, stdout, output } = await started.exec([...command], options);
        if (exitCode !== 0) throw new Error(output.trim() || `a command in the container ended with ${exitCode}`);
        return stdout;
      },
      remove,
    };
  } catch (error) {
    await remove().catch(() => undefined);
    throw error;
  }
}

function unless(...statuses: number[]): (error: Error & { statusCode?: number }) => void {
  return (error) => {
    if (!statuses.includes(error.statusCode ?? 0)) throw error;
  };
}
