import type { ClientRequest } from 'node:http';
import type { Socket } from 'node:net';
import type { SecureContext } from 'node:tls';
import { type Request, targetOf } from './message.js';
import { openTunnel, proxyFor, proxyLogin } from './proxy.js';
import { plainSocket, requestOn, secureSocket } from './sockets.js';

/** The way to one origin: direct, by a proxy that forwards requests, or for `https:` through a proxy's tunnel. */
export class Route {
  readonly #origin: URL;
  readonly #secureContext: SecureContext | undefined;
  readonly #proxy: URL | undefined;

  constructor(origin: URL, secureContext: SecureContext | undefined) {
    this.#origin = origin;
    this.#secureContext = secureContext;
    this.#proxy = proxyFor(origin);
  }

  /** Gives a socket that may still be connecting. `hold` gets each as it is made, so that it can be destroyed. */
  async open(hold: (socket: Socket) => Socket): Promise<Socket> {
    const [origin, proxy, secureContext] = [this.#origin, this.#proxy, this.#secureContext];
    if (!proxy)
      return hold(origin.protocol === 'https:' ? secureSocket(origin, { secureContext }) : plainSocket(origin));
    const socket = hold(proxy.protocol === 'https:' ? secureSocket(proxy) : plainSocket(proxy));
    // Most proxies allow tunnels only to the port of https.
    if (origin.protocol === 'http:') return socket;
    await openTunnel(socket, proxy, origin);
    return hold(secureSocket(origin, { secureContext, socket }));
  }

  /** Sends nothing yet: the caller writes the body, and ends the request. */
  begin(request: Request, socket: Socket): ClientRequest {
    const { method, url, body } = request;
    const forwarder = url.protocol === 'http:' ? this.#proxy : undefined;
    const headers: Record<string, string> = { host: url.host, ...(forwarder && proxyLogin(forwarder)) };
    for (const [name, value] of Object.entries(request.headers ?? {})) if (value !== undefined) headers[name] = value;
    if (body instanceof Uint8Array) headers['content-length'] = String(body.length);
    return requestOn(socket, method, (forwarder ? url.origin : '') + targetOf(request), headers);
  }
}
