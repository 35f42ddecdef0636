import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { Link } from './link.js';
import { Meter } from './meter.js';

export interface RelayOptions {
  /** The port of the server, on 127.0.0.1. */
  port: number;
  /** Milliseconds added to each round trip. Opening a connection takes one. */
  latency?: number;
  /** Where to listen. The default is a free port on 127.0.0.1. */
  listen?: { host?: string; port?: number };
  /** FTP's data ports. They keep their numbers, so `listen.host` must be another address than the server's. */
  passivePorts?: { readonly first: number; readonly last: number };
}

export interface ConnectionCount {
  /** Accepted so far. */
  readonly total: number;
  readonly open: number;
}

/** A TCP relay on loopback that counts what passes, and can misbehave as a network does. */
export interface Relay extends AsyncDisposable {
  readonly port: number;
  /** Those to `port`. */
  readonly connections: ConnectionCount;
  /** Those to the passive ports. Bytes and faults cover both kinds. */
  readonly dataConnections: ConnectionCount;
  /** The most of each kind that clients held at once. One that its client has ended does not count. */
  readonly peak: { readonly connections: number; readonly dataConnections: number };
  /** Bytes forwarded to the server and from it. */
  readonly bytes: { readonly up: number; readonly down: number };
  /** The open connections stop forwarding, for good and without closing. New ones work. */
  stall(): void;
  /** Resets the open connections. */
  reset(): void;
  /**
   * Calls `action` once, when exactly `bytes` more bytes have passed, in one direction or in both together. Later
   * bytes wait until it returns. Gives a function that calls it off.
   */
  after(bytes: number, action: () => void, direction?: 'up' | 'down'): () => void;
  stop(): Promise<void>;
}

export async function startRelay({ port, latency = 0, listen, passivePorts }: RelayOptions): Promise<Relay> {
  const links = new Set<Link>();
  const servers: Server[] = [];
  const meter = new Meter();
  const counts = { connections: { total: 0, open: 0 }, dataConnections: { total: 0, open: 0 } };
  const held = { connections: new Set<Socket>(), dataConnections: new Set<Socket>() };
  const peak = { connections: 0, dataConnections: 0 };

  async function serve(from: number, to: number, kind: keyof typeof counts): Promise<number> {
    const count = counts[kind];
    const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
      const link = new Link(client, to, latency, meter, !!passivePorts && kind === 'connections');
      links.add(link);
      void link.closed.then(() => links.delete(link));
      count.total++;
      count.open++;
      client.on('close', () => count.open--);
      held[kind].add(client);
      for (const ending of ['end', 'error', 'close']) client.on(ending, () => held[kind].delete(client));
      // When a client replaces a connection, the end of the old one can take two turns longer to be seen.
      setImmediate(() => setImmediate(() => (peak[kind] = Math.max(peak[kind], held[kind].size))));
    });
    servers.push(server);
    await once(server.listen(from, listen?.host ?? '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  }
  const reset = (): void => links.forEach((link) => link.reset());
  const stop = async (): Promise<void> => {
    reset();
    await Promise.all(servers.splice(0).map((server) => new Promise((resolve) => server.close(resolve))));
  };

  try {
    const listening = await serve(listen?.port ?? 0, port, 'connections');
    const { first = 1, last = 0 } = passivePorts ?? {};
    for (let passive = first; passive <= last; passive++) await serve(passive, passive, 'dataConnections');
    return {
      port: listening,
      ...counts,
      peak,
      bytes: meter.bytes,
      stall: () => links.forEach((link) => link.stall()),
      reset,
      after: (bytes, action, direction) => meter.after(bytes, action, direction),
      stop,
      [Symbol.asyncDispose]: stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
