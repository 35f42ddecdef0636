import type { Sandbox } from '../launch/launcher.js';
import { cacheDirectory } from '../launch/unpack.js';
import { unpackedLauncher } from '../launch/unpacked-launcher.js';

/** A real server on a loopback port. */
export interface TestServer extends AsyncDisposable {
  /** An empty directory on the server, with credentials and settings: ready for `files.at()`. */
  readonly url: string;
  readonly port: number;
  /** Kills the server with all its sessions, and serves the same files on the same port again. */
  restart(): Promise<void>;
  /** Ends the server and removes its data. */
  stop(): Promise<void>;
}

export interface DiskOptions {
  /**
   * Serves from a disk of this many bytes, in memory, to test a full one. That needs user namespaces. The server's
   * `directory` is then a path through `/proc`, which works with `node:fs` but not as a `file:` location.
   */
  capacity?: number;
}

/** Runs a server's recipe in a sandbox with its packages. A failure leaves nothing running, and says what to do. */
export async function launch<Details extends Pick<TestServer, 'url' | 'port' | 'restart'>>(
  name: string,
  packages: readonly string[],
  recipe: (sandbox: Sandbox) => Promise<Details>,
): Promise<Details & TestServer> {
  let sandbox: Sandbox | undefined;
  const stop = async (): Promise<void> => sandbox?.close();
  try {
    sandbox = await unpackedLauncher.open(packages);
    return { ...(await recipe(sandbox)), stop, [Symbol.asyncDispose]: stop };
  } catch (cause) {
    await stop();
    const advice = `It needs Debian or Ubuntu, and the packages ${packages.join(', ')}. Check that apt can reach its mirrors, delete ${cacheDirectory()} to unpack them afresh, or name another cache in URLFS_SERVER_CACHE.`;
    throw new Error(`Cannot start ${name}: ${cause instanceof Error ? cause.message : String(cause)}\n${advice}`, {
      cause,
    });
  }
}
