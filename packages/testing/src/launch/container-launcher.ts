import { chmod, mkdir, mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Container, type ContainerPlan, startContainer } from './container.js';
import { ContainerSandbox, DIRECTORY } from './container-sandbox.js';
import { type Engine, findEngine } from './engine.js';
import { imageWith } from './image.js';
import type { Launcher, Needs, Sandbox } from './launcher.js';
import { reservePorts } from './ports.js';

const PORT_TAKEN = /already allocated|already in use|ports are not available/i;
const ATTEMPTS = 5;

/** Runs each server in a container. It rejects with the reason if no engine can. */
export async function containerLauncher(): Promise<Launcher> {
  const engine = await findEngine();
  return {
    contained: true,
    advice:
      'It was to run in a container. The engine must be on this machine and see its temporary directory, and URLFS_BASE_IMAGE, if set, must name a Debian image. On Debian or Ubuntu, URLFS_SERVERS=unpacked does without containers.',
    open: (needs) => open(engine, needs),
  };
}

async function open(engine: Engine, { packages, ports = 1, shared = [] }: Needs): Promise<Sandbox> {
  const image = await imageWith(engine, packages);
  const home = await mkdtemp(join(await realpath(tmpdir()), 'urlfs-server-'));
  const cleanups: (() => unknown)[] = [() => rm(home, { recursive: true, force: true, maxRetries: 3 })];
  const close = async (): Promise<void> => {
    const cleanup = cleanups.pop();
    try {
      await cleanup?.();
    } finally {
      if (cleanup) await close();
    }
  };
  try {
    const mounts = shared.map((name) => ({ source: join(home, name), target: `${DIRECTORY}/${name}` }));
    for (const { source } of mounts) {
      await mkdir(source);
      // An engine may map the server's account to any other. `home` keeps this machine's other users out.
      await chmod(source, 0o777);
    }
    const { container, firstPort, release } = await startOnFreePorts(engine, { image, mounts }, ports);
    cleanups.push(release, () => container.remove());
    // What the server made, this process may not be allowed to delete.
    const empty = ['find', ...mounts.map(({ target }) => target), '-mindepth', '1', '-delete'];
    if (mounts.length > 0) cleanups.push(() => container.exec(empty, { user: '0' }).catch(() => undefined));
    return await ContainerSandbox.prepare({ container, home, shared, firstPort, ports, close });
  } catch (error) {
    await close().catch(() => undefined);
    throw error;
  }
}

/** A port that was free here may be taken by the time the engine binds it, or within the engine's virtual machine. */
async function startOnFreePorts(
  engine: Engine,
  plan: Omit<ContainerPlan, 'ports'>,
  count: number,
): Promise<{ container: Container; firstPort: number; release: () => void }> {
  for (let attempt = 1; ; attempt++) {
    const { first, release } = await reservePorts(count);
    const ports = Array.from({ length: count }, (_, index) => first + index);
    try {
      return { container: await startContainer(engine, { ...plan, ports }), firstPort: first, release };
    } catch (error) {
      release();
      if (attempt === ATTEMPTS || !PORT_TAKEN.test((error as Error).message)) throw error;
    }
  }
}
