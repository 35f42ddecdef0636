import type { IncomingMessage } from 'node:http';
import type { Socket, TcpNetConnectOpts } from 'node:net';
import { bulkMemory } from './bulk-memory.js';

/** Takes a socket's input in place of the HTTP parser. */
export interface Diversion {
  /** Where the next read should go. */
  memory(): Buffer | undefined;
  /** The socket is paused after each read. `lent` is the memory that holds the bytes, unless they are a copy. */
  receive(bytes: Buffer, lent: Buffer | undefined): void;
}

/** A paused reply may hold this much. */
const READ_SIZE = 1024 * 1024;

/** One serves all sockets, since the HTTP parser has copied what it keeps before the next read. */
let memory: Buffer | undefined;
const switches = new WeakMap<Socket, (diversion: Diversion) => void>();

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
  const shared = (memory ??= bulkMemory(READ_SIZE));
  let diversion: Diversion | undefined;
  let current = shared;
  // Node asks for the next read's memory after each callback, so one more read follows a diversion into `shared`.
  const buffer = (): Buffer => (current = diversion?.memory() ?? shared);
  const callback = (size: number): boolean => {
    const bytes = current.subarray(0, size);
    if (!diversion) socket.emit('data', bytes);
    else if (current === shared) diversion.receive(Buffer.from(bytes), undefined);
    else diversion.receive(bytes, current);
    return !diversion;
  };
  const socket = process.getBuiltinModule('node:net').connect({ ...options, onread: { buffer, callback } });
  switches.set(socket, (to) => (diversion = to));
  return socket;
}

/** Gives the way to divert a socket for good, if it is one from {@link wideSocket}. */
export function switchOf(socket: Socket): ((diversion: Diversion) => void) | undefined {
  return switches.get(socket);
}
