import type { SecureContext } from 'node:tls';
import { type Authorities, type Call, Pool } from '@urlfs/core';
import { stopOf } from '@urlfs/core/internal';
import { Connection } from './connection.js';
import type { Reply, Request } from './message.js';
import { Route } from './route.js';

export interface OriginRules {
  readonly authorities: Authorities;
  readonly connections: number;
}

/** The connections to one scheme, host and port. */
class Origin {
  readonly #connections: Pool<Connection>;
  /** Admits downloads to all connections but one, so that open sources can never starve the writes that they feed. */
  readonly #downloads: Pool<null>;
  readonly #busy = new Set<Connection>();
  #exchanges = 0;
  #secureContext: SecureContext | undefined;

  constructor(url: URL, { authorities, connections }: OriginRules) {
    this.#connections = new Pool({
      size: connections,
      connect: async () => {
        if (url.protocol === 'https:') this.#secureContext ??= await authorities.secureContext();
        return new Connection(new Route(url, this.#secureContext));
      },
      isAlive: (connection) => connection.alive,
      progress: (connection) => connection.progress,
      destroy: (connection) => connection.destroy(),
    });
    this.#downloads = new Pool({
      size: Math.max(1, connections - 1),
      connect: async () => null,
      isAlive: () => true,
      progress: () => this.progress,
      destroy: () => undefined,
    });
  }

  /** Changes while any request to this origin makes headway. */
  get progress(): number {
    return [...this.#busy].reduce((sum, { progress }) => sum + progress, this.#exchanges);
  }

  async send(request: Request, call: Call): Promise<Reply> {
    const admission = request.method === 'GET' ? await this.#downloads.acquire(call) : undefined;
    const lease = await this.#connections.acquire(call).catch((error: unknown) => {
      admission?.release();
      throw error;
    });
    this.#exchanges++;
    this.#busy.add(lease.connection);
    return lease.connection.exchange(request, stopOf(call), () => {
      this.#busy.delete(lease.connection);
      lease.release();
      admission?.release();
    });
  }

  close(): void {
    this.#downloads.close();
    this.#connections.close();
  }
}

/** All connections of one backend. Roots share them, whatever their credentials, if they trust the same authorities. */
export class Origins {
  readonly #origins = new Map<string, Origin>();

  of(url: URL, rules: OriginRules): Origin {
    const key = [url.origin, rules.connections, rules.authorities.key].join('\0');
    const origin = this.#origins.get(key) ?? new Origin(new URL(url.origin), rules);
    this.#origins.set(key, origin);
    return origin;
  }

  close(): void {
    for (const origin of this.#origins.values()) origin.close();
    this.#origins.clear();
  }
}
