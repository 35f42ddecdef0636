import { type Call, Pool } from '@urlfs/core';
import { stopOf } from '@urlfs/core/internal';
import { type Charset, charsetFor, type Wire } from './charset.js';
import { Connector } from './connection.js';
import { isTimeout } from './errors.js';
import type { Features } from './features.js';
import type { Settings } from './options.js';
import { absolute, encodePath } from './paths.js';
import type { Session } from './session.js';

/** A session that is one call's alone, with the paths of that call as the server needs them. */
export interface Hold<Paths extends readonly string[] = readonly string[]> {
  readonly session: Session;
  readonly paths: { readonly [Index in keyof Paths]: Wire };
  /** Only the first call counts. A session in the middle of a transfer is discarded. */
  readonly release: () => void;
  /**
   * Releases from outside the steps that use the session. If the call has been stopped, one of them may still be asking,
   * and its commands must not come between those of the next call. So then the session is discarded.
   */
  readonly abandon: (call?: Call) => void;
}

/** How long a cancelled call may go on, so that the server is not still creating a file when core removes it. */
const GRACE = 2_000;

/** The sessions of one account. */
export class Sessions {
  readonly #connector: Connector;
  readonly #pool: Pool<Session>;
  readonly #encoding: string;
  #charset: Promise<Charset> | undefined;

  constructor(settings: Settings) {
    this.#connector = new Connector(settings);
    this.#encoding = settings.encoding;
    this.#pool = new Pool<Session>({
      size: settings.connections,
      connect: async (signal) => this.#connector.connect(await this.#loadCharset(), signal),
      isAlive: (session) => session.alive,
      progress: (session) => session.progress,
      destroy: (session) => session.destroy(),
    });
  }

  async features(path: string, call: Call): Promise<Features> {
    encodePath(path, await this.#loadCharset());
    return this.#connector.features ?? this.use([], call, async (session) => session.features);
  }

  /** Refuses a bad path before it connects. */
  async hold<const Paths extends readonly string[]>(paths: Paths, call: Call): Promise<Hold<Paths>> {
    const charset = await this.#loadCharset();
    const encoded = paths.map((path) => encodePath(path, charset));
    const lease = await this.#pool.acquire(call);
    const session = lease.connection;
    session.wake();
    let grace: NodeJS.Timeout | undefined;
    let stopListening: (() => void) | undefined;
    let held = true;
    const cancel = (reason: Error): void => {
      if (isTimeout(reason) && session.overlapping) this.#connector.stopPipelining();
      session.interrupt();
      grace = setTimeout(() => (session.destroy(), release()), GRACE).unref();
    };
    const release = (): void => {
      if (!held) return;
      held = false;
      stopListening?.();
      clearTimeout(grace);
      session.rest();
      lease.release();
    };
    const abandon = (asking = call): void => {
      if (held && stopOf(asking).reason) session.destroy();
      release();
    };
    try {
      stopOf(call).throwIfCancelled();
      stopListening = stopOf(call).listen(cancel);
      const resolved = encoded.map((path) => absolute(path, session.features.home));
      return { session, paths: resolved as Hold<Paths>['paths'], release, abandon };
    } catch (error) {
      release();
      throw error;
    }
  }

  async use<const Paths extends readonly string[], T>(
    paths: Paths,
    call: Call,
    task: (session: Session, ...paths: Hold<Paths>['paths']) => Promise<T>,
  ): Promise<T> {
    const hold = await this.hold(paths, call);
    try {
      return await task(hold.session, ...hold.paths);
    } finally {
      hold.release();
    }
  }

  close(): void {
    this.#pool.close();
  }

  #loadCharset(): Promise<Charset> {
    return (this.#charset ??= charsetFor(this.#encoding));
  }
}
