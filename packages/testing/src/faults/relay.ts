import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export interface RelayOptions {
  /** The port of the server, on 127.0.0.1. */
  port: number;
  /** Milliseconds added to each round trip. */
  latency?: number;
  /** Where to listen. The default is a free port on 127.0.0.1. */
  listen?: { host?: string; port?: number };
}

/** A TCP relay on loopback that counts what passes, and can misbehave as a network does. */
export interface Relay extends AsyncDisposable {
  readonly port: number;
  /** Connections accepted so far, and those still open. */
  readonly connections: { readonly total: number; readonly open: number };
  /** Bytes forwarded to the server and from it. */
  readonly bytes: { readonly up: number; readonly down: number };
  /** The open connections stop forwarding, for good and without closing. New ones work. */
  stall(): void;
  /** Resets the open connections. */
  reset(): void;
  /** Calls `action` once, when `bytes` more bytes have passed in either direction. Later bytes wait for it. */
  after(bytes: number, action: () => void): void;
  stop(): Promise<void>;
}

/** The most bytes under way in one direction of one connection, as a TCP window would allow. */
const WINDOW = 16 * 1024 * 1024;

export async function startRelay({ port, latency = 0, listen }: RelayOptions): Promise<Relay> {
  const links = new Set<{ sockets: Socket[]; stalled: boolean }>();
  const connections = { total: 0, open: 0 };
  const bytes = { up: 0, down: 0 };
  let trigger: { remaining: number; action: () => void } | undefined;

  function forward(from: Socket, to: Socket, direction: keyof typeof bytes, link: { stalled: boolean }): void {
    const later = (step: () => void): void => {
      const unlessStalled = (): void => (link.stalled ? undefined : step());
      if (latency > 0) setTimeout(unlessStalled, latency / 2);
      else unlessStalled();
    };
    let underWay = 0;
    const deliver = (chunk: Buffer): void => {
      if (link.stalled || to.destroyed || chunk.length === 0) return;
      const part = chunk.subarray(0, trigger?.remaining);
      bytes[direction] += part.length;
      to.write(part, () => (underWay -= part.length) < WINDOW && !link.stalled && from.resume());
      if (!trigger || (trigger.remaining -= part.length) > 0) return;
      const { action } = trigger;
      trigger = undefined;
      action();
      deliver(chunk.subarray(part.length));
    };
    from.on('data', (chunk) => {
      if ((underWay += chunk.length) >= WINDOW) from.pause();
      later(() => deliver(chunk));
    });
    from.on('end', () => later(() => to.end()));
    from.on('error', () => later(() => breakOff(to)));
  }

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const upstream = connect({ port, host: '127.0.0.1', allowHalfOpen: true, noDelay: true });
    const link = { sockets: [client, upstream], stalled: false };
    links.add(link);
    connections.total++;
    connections.open++;
    client.on('close', () => connections.open--);
    // A stalled link passes no ending on, so it would otherwise outlive its client.
    client.on('end', () => link.stalled && link.sockets.forEach((socket) => socket.destroy()));
    for (const socket of link.sockets)
      socket.on('close', () => link.sockets.every(({ destroyed }) => destroyed) && links.delete(link));
    forward(client, upstream, 'up', link);
    forward(upstream, client, 'down', link);
  });
  await once(server.listen(listen?.port ?? 0, listen?.host ?? '127.0.0.1'), 'listening');

  const reset = (): void => links.forEach(({ sockets }) => sockets.forEach(breakOff));
  const stop = async (): Promise<void> => {
    reset();
    await new Promise((resolve) => server.close(resolve));
  };
  return {
    port: (server.address() as AddressInfo).port,
    connections,
    bytes,
    stall: () => links.forEach((link) => (link.stalled = true)),
    reset,
    after: (remaining, action) => void (trigger = { remaining, action }),
    stop,
    [Symbol.asyncDispose]: stop,
  };
}

function breakOff(socket: Socket): void {
  if (socket.connecting || socket.destroyed || socket.writableEnded) socket.destroy();
  else socket.resetAndDestroy();
}
