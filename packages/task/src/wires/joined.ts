import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StorageError } from '@urlfs/core';
import { ignore } from '../deferred.js';
import type { Wire } from './wire.js';

/** Some systems cut the path of a socket short beyond this. */
const LONGEST_DIRECTORY = 80;

/**
 * A wire for two of the program's descriptors, as with `2>&1`. Node would make a channel for each, which loses the
 * order of their bytes, so this makes one for both.
 */
export function joined(wire: Wire): Wire {
  let ours: Socket | undefined;
  let theirs: Socket | undefined;
  return {
    ...wire,
    async prepare() {
      await wire.prepare?.();
      if (wire.stdio() !== 'pipe') return;
      [ours, theirs] = await socketPair().catch((cause: unknown) => {
        const reason = `joining the outputs takes a socket in the temporary directory (${(cause as Error).message})`;
        throw new StorageError('EIO', reason, { operation: 'launch', cause });
      });
    },
    stdio: () => theirs ?? wire.stdio(),
    async connect(stream) {
      theirs?.destroy();
      await wire.connect?.(ours ?? stream);
    },
    async release() {
      theirs?.destroy();
      ours?.destroy();
      await wire.release?.();
    },
  };
}

async function socketPair(): Promise<[Socket, Socket]> {
  if (process.platform === 'win32') return meetAt(`\\\\.\\pipe\\urlfs-${crypto.randomUUID()}`);
  const parent = Buffer.byteLength(tmpdir()) > LONGEST_DIRECTORY ? '/tmp' : tmpdir();
  // Only this user can enter the directory, so no other can connect first.
  const directory = await mkdtemp(join(parent, 'urlfs-'));
  return meetAt(join(directory, 's')).finally(() => rm(directory, { recursive: true, force: true }).catch(ignore));
}

async function meetAt(path: string): Promise<[Socket, Socket]> {
  const net = process.getBuiltinModule('node:net');
  const server = net.createServer().on('error', ignore);
  // With no descriptor left to accept it, Node drops a connection without a word.
  const client = new net.Socket().on('error', ignore).on('end', () => server.emit('error', new Error('EMFILE')));
  try {
    await once(server.listen({ path, exclusive: true }), 'listening');
    const accepting = once(server, 'connection') as Promise<[Socket]>;
    const [[accepted]] = await Promise.all([accepting, once(client.connect(path), 'connect')]);
    return [accepted.on('error', ignore), client];
  } catch (error) {
    client.destroy();
    throw error;
  } finally {
    server.close();
  }
}
