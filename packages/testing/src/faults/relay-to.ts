import { RELAY_HOSTS } from '../launch/ports.js';
import type { TestServer } from '../servers/server.js';
import { type Relay, type RelayOptions, startRelay } from './relay.js';

export interface ServerRelay extends Relay {
  /** The server's `url`, by way of the relay. */
  readonly url: string;
  readonly host: string;
  /** Leads another URL of the server through the relay. */
  route(url: string): string;
}

/**
 * Puts a relay in front of a test server. It listens on the server's own port numbers at another loopback address,
 * so that FTP's passive replies and a web server's redirects lead through it too.
 */
export async function relayTo(
  server: Pick<TestServer, 'url' | 'port'> & Pick<RelayOptions, 'passivePorts'>,
  { latency }: Pick<RelayOptions, 'latency'> = {},
): Promise<ServerRelay> {
  const { port, passivePorts } = server;
  for (const host of RELAY_HOSTS) {
    const route = (url: string): string => url.replace(`127.0.0.1:${port}`, `${host}:${port}`);
    try {
      const relay = await startRelay({ port, passivePorts, latency, listen: { host, port } });
      return { ...relay, url: route(server.url), host, route };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
  }
  throw new Error(`Port ${port} is taken at all ${RELAY_HOSTS.length} addresses for relays. Stop one of its relays.`);
}
