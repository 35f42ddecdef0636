import { randomInt } from 'node:crypto';
import { connect, createServer, type Server } from 'node:net';

// Below the range from which the kernel gives ports to outgoing connections, so none of those takes one meanwhile.
const FIRST = 10_000;
const LAST = 32_000;

/** Further loopback addresses, where a relay can listen on the very ports of its server. */
export const RELAY_HOSTS = Array.from({ length: 16 }, (_, index) => `127.0.1.${index + 2}`);

/** Free loopback ports in a row. On Linux, other test processes keep off them until they are released. */
export async function reservePorts(count: number): Promise<{ first: number; release: () => void }> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const first = randomInt(FIRST, LAST - count);
    const claims = await Promise.all(Array.from({ length: count }, (_, index) => claim(first + index)));
    const release = (): void => claims.forEach((server) => server?.close());
    if (claims.every(Boolean)) return { first, release };
    release();
  }
  throw new Error(`found no ${count} free ports in a row`);
}

export function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1');
    socket.on('connect', () => resolve(!!socket.destroy())).on('error', () => resolve(false));
  });
}

/** The claim is an abstract socket named after the port, which leaves the port itself to the server. Only Linux has those. */
async function claim(port: number): Promise<Server | undefined> {
  const claimed = process.platform === 'linux' ? await listen({ path: `\0urlfs-port-${port}` }) : createServer();
  const probe = claimed && (await listen({ port, host: '127.0.0.1' }));
  await new Promise((resolve) => (probe ?? claimed)?.close(resolve) ?? resolve(undefined));
  return probe && claimed;
}

function listen(address: { port: number; host: string } | { path: string }): Promise<Server | undefined> {
  return new Promise((resolve) => {
    const server = createServer().unref();
    server.on('error', () => resolve(undefined)).listen(address, () => resolve(server));
  });
}
