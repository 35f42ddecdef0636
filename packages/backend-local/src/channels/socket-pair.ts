import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StorageError } from '@urlfs/core';
import { checkAddress } from './socket-address.js';
import { ignore } from './streams.js';

const operation = 'Pipe.open';

/** Two sockets that are connected to each other. The first reads nothing until it is asked to. */
export async function socketPair(): Promise<[Socket, Socket]> {
  if (process.platform === 'win32') return meetAt(`\\\\.\\pipe\\urlfs-${crypto.randomUUID()}`);
  // Only this user can enter the directory, so no other can connect first.
  const directory = await mkdtemp(join(tmpdir(), 'urlfs-'));
  return meetAt(join(directory, 's')).finally(() => rm(directory, { recursive: true, force: true }));
}

async function meetAt(path: string): Promise<[Socket, Socket]> {
  const net = process.getBuiltinModule('node:net');
  const address = checkAddress({ path }, operation);
  const server = net.createServer({ pauseOnConnect: true });
  const client = new net.Socket().on('error', ignore);
  // With no descriptor left to accept it, Node drops a connection without a word.
  const dropped = (): void =>
    void server.emit('error', new StorageError('EIO', 'too many open files', { operation, retryable: true }));
  try {
    await once(server.listen({ ...address, exclusive: true }), 'listening');
    const [[accepted]] = await Promise.all([
      once(server, 'connection') as Promise<[Socket]>,
      once(client.connect(address).once('end', dropped), 'connect'),
    ]);
    return [accepted, client];
  } catch (error) {
    client.destroy();
    throw error;
  } finally {
    client.off('end', dropped);
    server.close();
  }
}
