// This folder holds every use of what ssh2 knows or can do without having it in its public interface.
import type { Client, SFTPWrapper } from 'ssh2';

export type Reply<T = void> = (error?: Error | null, value?: T) => void;

/** Gives the memory for this many bytes of a file, once they are on their way. */
export type Allocate = (length: number) => Buffer;

export interface Protocol {
  _authenticated: boolean;
  /** Set during a key exchange. */
  _kexinit: Buffer | undefined;
  /** `_packet` is the one that has not yet arrived whole. */
  _decipher: { _packet?: Uint8Array | null } | undefined;
  _cipher: { allocPacket: (payloadLength: number) => Buffer };
  _handlers: {
    SERVICE_ACCEPT: (protocol: Protocol, name: string) => void;
    USERAUTH_PK_OK: (protocol: Protocol) => void;
    GLOBAL_REQUEST: (protocol: Protocol, name: string, wantsReply: boolean) => void;
  };
  service: (name: string) => void;
  authPK: (username: string, key: { isPrivateKey(): boolean }, algorithm?: string, sign?: unknown) => void;
  ping(): void;
  requestFailure(): void;
  session(channel: number, window: number, packetSize: number): void;
  subsystem(channel: number, name: string, wantsReply: boolean): void;
  channelData(channel: number, data: Buffer): void;
}

export interface ClientInternals {
  _remoteVer: string;
  _protocol: Protocol;
  _chanMgr: { add(onOpen: Reply<SFTPWrapper> & { type: string }): number };
}

export interface ChannelInternals {
  _protocol: Protocol;
  _isOpenSSH: boolean;
  /** -1 until the server has told it. */
  _version: number;
  _extensions: Record<string, string>;
  _maxReadLen: number;
  _maxWriteLen: number;
  _writeReqid: number;
  /** `longest` and `allocate` are ours. */
  _requests: Record<number, { cb: Reply<Buffer>; longest?: number; allocate?: Allocate } | undefined>;
  /** Wait for the answers to channel requests. */
  _callbacks: ((failed: boolean | Error) => void)[];
  /** What waits for the server's window. With `_waitWindow` set, ssh2 calls `_chunkcb` when that grows. */
  _buffer: Buffer[];
  _waitWindow: boolean;
  _chunkcb: (() => void) | undefined;
  outgoing: { id: number; state: string; window: number; packetSize: number };
  readable: boolean;
  _init(): void;
  push: (data: Buffer | null) => void;
  ext_copy_data(from: Buffer, offset: number, length: number, to: Buffer, at: number, done: Reply): void;
}

export function insideClient(client: Client): ClientInternals {
  return client as unknown as ClientInternals;
}

export function insideChannel(channel: SFTPWrapper): ChannelInternals {
  return channel as unknown as ChannelInternals;
}
