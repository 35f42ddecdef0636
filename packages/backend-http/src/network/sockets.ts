import type { ClientRequest, RequestOptions } from 'node:http';
import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { wideSocket } from '@urlfs/core/internal';

// Node's modules are fetched on first use, and not by `import()`, which on newer versions of Node would also load all
// that `node:http` offers lazily.

/** The system's probes keep a firewall from forgetting a connection on which the server is at work. */
const PROBE_DELAY = 60_000;

export function plainSocket(url: URL): Socket {
  return prepared(wideSocket({ host: hostOf(url), port: portOf(url) }));
}

export function secureSocket(url: URL, options?: Pick<ConnectionOptions, 'secureContext' | 'socket'>): Socket {
  const host = hostOf(url);
  const servername = process.getBuiltinModule('node:net').isIP(host) ? undefined : host;
  const tls = process.getBuiltinModule('node:tls');
  return prepared(tls.connect({ ...options, host, port: portOf(url), servername, ALPNProtocols: ['http/1.1'] }));
}

/** Begins a request that leaves its socket open. */
export function requestOn(socket: Socket, method: string, path: string, fields: Record<string, string>): ClientRequest {
  const headers = { ...fields, connection: 'keep-alive' };
  const options: RequestOptions = { method, path, headers, createConnection: () => socket };
  return process.getBuiltinModule('node:http').request(options);
}

export function portOf({ port, protocol }: URL): number {
  return Number(port || (protocol === 'https:' ? 443 : 80));
}

function hostOf({ hostname }: URL): string {
  return hostname.replace(/^\[(.*)\]$/, '$1');
}

function prepared(socket: Socket): Socket {
  // A request hears of the errors of its socket. Between requests they concern nobody.
  socket.on('error', () => undefined);
  return socket.setNoDelay().setKeepAlive(true, PROBE_DELAY);
}
