// An SSH server that passes SFTP packets on to a real one, and lets a test change them on their way.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { SftpServer } from '@urlfs/testing';
import ssh2, { type Algorithms, type AuthContext, type Connection } from 'ssh2';
import { onTestFinished } from 'vitest';

export const Type = {
  VERSION: 2,
  OPEN: 3,
  CLOSE: 4,
  READ: 5,
  WRITE: 6,
  LSTAT: 7,
  FSTAT: 8,
  SETSTAT: 9,
  FSETSTAT: 10,
  OPENDIR: 11,
  READDIR: 12,
  REMOVE: 13,
  MKDIR: 14,
  REALPATH: 16,
  STAT: 17,
  RENAME: 18,
  SYMLINK: 20,
  STATUS: 101,
  HANDLE: 102,
  DATA: 103,
  NAME: 104,
  EXTENDED: 200,
  EXTENDED_REPLY: 201,
};

/** A packet without its length. `body` is what follows the request's number. */
export interface Packet {
  type: number;
  body: Buffer;
}

export interface Exchange extends Packet {
  /** Counts the requests of this type, from 1. */
  nth: number;
  /** Asks the real server, with another body if given. */
  forward(body?: Buffer): Promise<Packet>;
  socket: Socket;
  channel: Duplex;
  /** Counts the channels, from 1. */
  session: number;
  client: Connection;
}

export interface MockOptions {
  /** The software's name. By default the client is not told that OpenSSH is behind it. */
  ident?: string;
  /** The extensions to offer. The default is all of the real server's. */
  extensions?: Record<string, string>;
  /** Gives the reply, or nothing to let the request pass. */
  answer?(exchange: Exchange): Packet | Promise<Packet> | undefined | false;
  authenticate?(context: AuthContext): void;
  algorithms?: Algorithms;
  /** Further channels are refused. */
  mostSessions?: number;
  /** Sends replies in parts of this many bytes. */
  cut?: number;
}

export const NEVER = new Promise<never>(() => undefined);

export function uint32(value: number) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

export function string(value: string | Buffer) {
  return Buffer.concat([uint32(Buffer.byteLength(value)), Buffer.from(value)]);
}

/** Splits a body into the string at its start and the rest. */
export function firstString(body: Buffer): [Buffer, Buffer] {
  const end = 4 + body.readUInt32BE();
  return [body.subarray(4, end), body.subarray(end)];
}

export function status(code: number, message = 'Failure'): Packet {
  return { type: Type.STATUS, body: Buffer.concat([uint32(code), string(message), string('')]) };
}

/** A reply that lists files by these names. */
export function names(...list: string[]): Packet {
  const entries = list.flatMap((name) => [string(name), string(name), uint32(4), uint32(0o100644)]);
  return { type: Type.NAME, body: Buffer.concat([uint32(list.length), ...entries]) };
}

export async function startMock(server: SftpServer, options: MockOptions = {}) {
  const { ident = 'mock', algorithms, mostSessions = Infinity, authenticate = (context) => context.accept() } = options;
  const mock = {
    port: 0,
    logins: [] as string[],
    openHandles: 0,
    /** Asked for so far, refused ones too. */
    sessions: 0,
    openSessions: 0,
    counts: new Map<number, number>(),
    sockets: [] as Socket[],
  };
  const hostKeys = [readFileSync(server.hostKeys[0]!.file)];

  function relay(ends: Pick<Exchange, 'socket' | 'channel' | 'session' | 'client'>, real: Duplex) {
    const { channel } = ends;
    const waiting = new Map<number, (reply: Packet) => void>();
    onPackets(real, (id, reply) => {
      if (reply.type !== Type.VERSION) return waiting.get(id)!(reply);
      const offered = options.extensions && Buffer.concat(Object.entries(options.extensions).flat().map(string));
      send(channel, id, { type: reply.type, body: offered ?? reply.body });
    });
    onPackets(channel, async (id, { type, body }) => {
      const nth = (mock.counts.get(type) ?? 0) + 1;
      mock.counts.set(type, nth);
      const forward = (sent = body) =>
        new Promise<Packet>((resolve) => {
          waiting.set(id, resolve);
          send(real, id, { type, body: sent });
        });
      const reply = await (options.answer?.({ type, body, nth, forward, ...ends }) || forward());
      if (reply.type === Type.HANDLE) mock.openHandles++;
      if (type === Type.CLOSE) mock.openHandles--;
      send(channel, id, reply, options.cut);
    });
  }

  const listener = createServer({ noDelay: true }, (socket) => {
    mock.sockets.push(socket);
    const ssh = new ssh2.Server({ hostKeys, ident, algorithms }, (client) => {
      client.on('error', () => socket.destroy());
      client.on('authentication', (context) => {
        mock.logins.push(context.method);
        authenticate(context);
      });
      client.on('session', (accept, reject) => {
        const session = ++mock.sessions;
        if (session > mostSessions) return reject();
        accept().on('subsystem', (accept) => {
          const channel = accept();
          mock.openSessions++;
          channel.on('close', () => mock.openSessions--);
          const upstream = new ssh2.Client().on('error', () => socket.destroy());
          socket.setMaxListeners(0).on('close', () => upstream.destroy());
          const { port, username, identityFile } = server;
          upstream.on('ready', () =>
            upstream.subsys('sftp', (error, real) => error ?? relay({ socket, channel, session, client }, real)),
          );
          upstream
            .connect({ host: '127.0.0.1', port, username, privateKey: readFileSync(identityFile), readyTimeout: 0 })
            .setNoDelay(true);
        });
      });
    });
    ssh.injectSocket(socket);
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of mock.sockets) socket.destroy();
    listener.close();
  });
  mock.port = (listener.address() as AddressInfo).port;
  return mock;
}

/** In the two packets that start a session, the version stands in place of the number. */
function onPackets(stream: Duplex, handle: (id: number, packet: Packet) => void) {
  let held = Buffer.alloc(0);
  stream.on('error', () => undefined);
  stream.on('data', (chunk: Buffer) => {
    held = Buffer.concat([held, chunk]);
    while (held.length >= 4 && held.length >= 4 + held.readUInt32BE()) {
      const [packet, rest] = firstString(held);
      held = rest;
      handle(packet.readUInt32BE(1), { type: packet[0]!, body: packet.subarray(5) });
    }
  });
}

function send(stream: Duplex, id: number, { type, body }: Packet, cut = Infinity) {
  const packet = string(Buffer.concat([Buffer.of(type), uint32(id), body]));
  for (let at = 0; at < packet.length && stream.writable; at += cut) stream.write(packet.subarray(at, at + cut));
}
