import { closeSync, constants, openSync, readlinkSync } from 'node:fs';
import type { Channel } from '@urlfs/core';
import { pipeReader } from './pipe-reader.js';
import { plainChannel } from './plain-channel.js';
import { type Directions, socketChannel } from './socket-channel.js';

/**
 * Linux can open a pipe or terminal again, which gives a descriptor with flags of its own. That one is non-blocking, so
 * no thread ever waits on it, whatever the owner of the original or a child process does with theirs.
 * Gives `undefined` where that is not possible. Closing the channel leaves the original alone.
 */
export function reopen(
  descriptor: number,
  kind: 'pipe' | 'terminal',
  name: string,
  directions: Directions,
): Pick<Channel, 'read' | 'write' | 'close'> | undefined {
  if (process.platform !== 'linux') return undefined;
  const path = `/proc/self/fd/${descriptor}`;
  const open = (access: number): number => openSync(path, access | constants.O_NONBLOCK | constants.O_NOCTTY);
  let input: number | undefined;
  let output: number | undefined;
  try {
    // Opening the master side of a pseudo-terminal would make a new terminal.
    if (kind === 'terminal' && readlinkSync(path).endsWith('/ptmx')) return undefined;
    if (directions.read) input = open(constants.O_RDONLY);
    if (directions.write) output = open(constants.O_WRONLY);
  } catch {
    if (input !== undefined) closeSync(input);
    return undefined;
  }
  const terminal = (own: number): Channel => plainChannel(own, name, { ...directions, owned: true, mayBlock: false });
  const reader = input === undefined ? undefined : (kind === 'pipe' ? pipeReader : terminal)(input, name);
  const writer = output === undefined ? undefined : (kind === 'pipe' ? pipeWriter : terminal)(output, name);
  return {
    read: reader?.read?.bind(reader),
    write: writer?.write?.bind(writer),
    close: async () => void (await Promise.all([reader?.close(), writer?.close()])),
  };
}

function pipeWriter(descriptor: number, name: string): Channel {
  const { Socket } = process.getBuiltinModule('node:net');
  return socketChannel(new Socket({ fd: descriptor, readable: false }), name, { read: false, write: true });
}
