import { chooseLauncher } from '../launch/choose.js';
import type { Launcher, Needs, Sandbox } from '../launch/launcher.js';

/** A real server on a loopback port. */
export interface TestServer extends AsyncDisposable {
  /** An empty directory on the server, with credentials and settings: ready for `files.at()`. */
  readonly url: string;
  readonly port: number;
  /** The ID of its container, or undefined if it runs from unpacked packages. */
  readonly container: string | undefined;
  /** Kills the server with all its sessions, and serves the same files on the same port again. */
  restart(): Promise<void>;
  /** Ends the server and removes its data. */
  stop(): Promise<void>;
}

export interface DiskOptions {
  /**
   * Serves from a disk of this many bytes, in memory, to test a full one. That needs user namespaces. The server's
   * `directory` is then a path through `/proc`, which works with `node:fs` but not as a `file:` location. A server in
   * a container refuses it.
   */
  capacity?: number;
}

/** What a recipe tells of its server. `launch` adds the rest. */
export type Details<Server extends TestServer> = Omit<Server, 'container' | 'stop' | typeof Symbol.asyncDispose>;

/** Runs a server's recipe in a sandbox with its packages. A failure leaves nothing running, and says what to do. */
export async function launch<Told extends Details<TestServer>>(
  name: string,
  needs: Needs | ((launcher: Launcher) => Needs),
  recipe: (sandbox: Sandbox) => Promise<Told>,
): Promise<Told & TestServer> {
  let launcher: Launcher | undefined;
  let sandbox: Sandbox | undefined;
  let closing: Promise<void> | undefined;
  const stop = async (): Promise<void> => (closing ??= sandbox?.close());
  try {
    launcher = await chooseLauncher();
    sandbox = await launcher.open(typeof needs === 'function' ? needs(launcher) : needs);
    return { ...(await recipe(sandbox)), container: sandbox.container, stop, [Symbol.asyncDispose]: stop };
  } catch (cause) {
    await stop().catch(() => undefined);
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`Cannot start ${name}: ${reason}${launcher ? `\n${launcher.advice}` : ''}`, { cause });
  }
}
