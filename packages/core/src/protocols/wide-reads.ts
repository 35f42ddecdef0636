import type { IncomingMessage } from 'node:http';
import type { Socket, TcpNetConnectOpts } from 'node:net';
import { bulkMemory } from './bulk-memory.js';

/** A paused reply may hold this much. */
const READ_SIZE = 1024 * 1024;

/** One serves all sockets, since the HTTP parser has copied what it keeps before the next read. */
let memory: Buffer | undefined;

/** For each reply on such a socket. Node does not promise that copy, so this makes it if the parser has not. */
export function keepBytesOf(body: IncomingMessage): IncomingMessage {
  const push = body.push.bind(body);
  body.push = (bytes: Buffer | null) => push(bytes && bytes.buffer === memory?.buffer ? Buffer.from(bytes) : bytes);
  return body;
}

/**
 * A socket for `node:http`. By itself one reads 64 KiB at a time, each into new memory, which is half the cost of a
 * fast download. This is of no use with TLS, which gives one record at a time.
 */
export function wideSocket(options: TcpNetConnectOpts): Socket {
  const buffer = (memory ??= bulkMemory(READ_SIZE));
  const callback = (size: number): boolean => {
    socket.emit('data', buffer.subarray(0, size));
    return true;
  };
  const socket = process.getBuiltinModule('node:net').connect({ ...options, onread: { buffer, callback } });
  return socket;
}
