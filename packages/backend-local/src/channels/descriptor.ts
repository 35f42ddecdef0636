import { type BigIntStats, closeSync, readvSync, writevSync } from 'node:fs';
import { type Channel, FileHandle, StorageError } from '@urlfs/core';
import { failedWith } from '../errors.js';
import { plainChannel } from './plain-channel.js';
import { reopen } from './reopen.js';
import { type Directions, socketChannel } from './socket-channel.js';
import { statsOf } from './stats.js';
import { NOTHING } from './streams.js';

export interface DescriptorOptions {
  /** Whether closing the handle closes the descriptor. By default it is only borrowed. */
  owned?: boolean;
}

/** A handle on an open descriptor. It reads and writes at the descriptor's own position, and cannot seek. */
export function openDescriptor(descriptor: number, { owned = false }: DescriptorOptions = {}): FileHandle {
  if (typeof owned !== 'boolean') {
    throw new StorageError('EINVAL', 'owned must be true or false', { operation: 'openDescriptor' });
  }
  return FileHandle.from(descriptorChannel(descriptor, `descriptor ${String(descriptor)}`, owned));
}

export function descriptorChannel(descriptor: number, name: string, owned: boolean): Channel {
  const stats = examine(descriptor, name);
  const directions = { read: allows(readvSync, descriptor), write: allows(writevSync, descriptor) };
  const terminal = stats.isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
  const own = (terminal || stats.isFIFO()) && reopen(descriptor, terminal ? 'terminal' : 'pipe', name, directions);
  if (own) {
    const close = (): Promise<void> => own.close().finally(() => (owned ? closeSync(descriptor) : undefined));
    return { ...own, name, descriptor, close };
  }
  // A net.Socket closes its descriptor, unless that is a standard stream.
  const adoptable = owned && descriptor > 2 && (stats.isSocket() || stats.isFIFO());
  return (
    (adoptable ? adopt(descriptor, name, directions) : undefined) ??
    plainChannel(descriptor, name, { ...directions, owned, mayBlock: !stats.isFile() })
  );
}

function examine(descriptor: number, name: string): BigIntStats {
  const context = { operation: 'openDescriptor', url: name };
  if (!Number.isInteger(descriptor) || descriptor < 0) {
    throw new StorageError('EINVAL', 'a descriptor is a whole number, 0 or more', context);
  }
  let stats: BigIntStats;
  try {
    stats = statsOf(descriptor);
  } catch (cause) {
    throw new StorageError('EBADF', 'the descriptor is not open', { ...context, cause });
  }
  if (stats.isDirectory()) throw new StorageError('EISDIR', undefined, context);
  return stats;
}

/** Moves no bytes. With two buffers this is readv or writev, which check the access mode and go no further. */
function allows(transfer: (descriptor: number, buffers: Uint8Array[]) => number, descriptor: number): boolean {
  // On Windows an empty read of a pipe waits for data. There the first real call tells.
  if (process.platform === 'win32') return true;
  try {
    transfer(descriptor, [NOTHING, NOTHING]);
    return true;
  } catch (error) {
    return !failedWith(error, 'EBADF');
  }
}

function adopt(descriptor: number, name: string, directions: Directions): Channel | undefined {
  const { Socket } = process.getBuiltinModule('node:net');
  // Paused as a server's connections are, it reads nothing until it is asked to, so its descriptor can be passed on.
  const options = { fd: descriptor, readable: directions.read, writable: directions.write, pauseOnCreate: true };
  try {
    return socketChannel(new Socket(options), name, directions);
  } catch {
    // Node has no stream for some kinds, such as datagram sockets.
    return undefined;
  }
}
