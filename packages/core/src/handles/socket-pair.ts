import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Some systems cut the path of a socket short beyond this. */
const LONGEST_DIRECTORY = 80;

const ignore = (): void => undefined;

/** Two sockets that are connected to each other. If `paused`, the first reads nothing until it is asked to. */
export async function socketPair({ paused }: { paused: boolean }): Promise<[Socket, Socket]> {
  if (process.platform === 'win32') return meetAt(`\\\\.\\pipe\\urlfs-${crypto.randomUUID()}`, paused);
  const parent = Buffer.byteLength(tmpdir()) > LONGEST_DIRECTORY ? '/tmp' : tmpdir();
  // Only this user can enter the directory, so no other can connect first.
  const directory = await mkdtemp(join(parent, 'urlfs-'));
  const clear = (): Promise<void> => rm(directory, { recursive: true, force: true }).catch(ignore);
  return meetAt(join(directory, 's'), paused).finally(clear);
}

async function meetAt(path: string, pauseOnConnect: boolean): Promise<[Socket, Socket]> {
  const net = process.getBuiltinModule('node:net');
  const server = net.createServer({ pauseOnConnect }).on('error', ignore);
  const client = new net.Socket().on('error', ignore);
  // With no descriptor left to accept it, Node drops a connection without a word.
  const dropped = (): void => void server.emit('error', Object.assign(new Error('EMFILE'), { code: 'EMFILE' }));
  try {
    await once(server.listen({ path, exclusive: true }), 'listening');
    const [[accepted]] = await Promise.all([
      once(server, 'connection') as Promise<[Socket]>,
      once(client.connect(path).once('end', dropped), 'connect'),
    ]);
    return [accepted.on('error', ignore), client];
  } catch (error) {
    client.destroy();
    throw error;
  } finally {
    client.off('end', dropped);
    server.close();
  }
}
