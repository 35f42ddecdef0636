import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkAddress } from './socket-address.js';
import { ignore } from './streams.js';

/** Two sockets that are connected to each other. Neither reads until it is asked to. */
export async function socketPair(): Promise<[Socket, Socket]> {
  if (process.platform === 'win32') return meetAt(`\\\\.\\pipe\\urlfs-${crypto.randomUUID()}`);
  // Only this user can enter the directory, so no other can connect first.
  const directory = await mkdtemp(join(tmpdir(), 'urlfs-'));
  return meetAt(join(directory, 's')).finally(() => rm(directory, { recursive: true, force: true }));
}

async function meetAt(path: string): Promise<[Socket, Socket]> {
  const net = process.getBuiltinModule('node:net');
  const address = checkAddress({ path }, 'Pipe.open');
  const server = net.createServer({ pauseOnConnect: true });
  const client = new net.Socket().on('error', ignore).pause();
  try {
    await once(server.listen({ ...address, exclusive: true }), 'listening');
    const [[accepted]] = await Promise.all([
      once(server, 'connection') as Promise<[Socket]>,
      once(client.connect(address), 'connect'),
    ]);
    return [accepted, client];
  } catch (error) {
    client.destroy();
    throw error;
  } finally {
    server.close();
  }
}
