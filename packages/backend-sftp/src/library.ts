// Loads ssh2, and holds every use of what it knows or can do without having it in its public interface.
import type ssh2 from 'ssh2';
import type { Client, SFTPWrapper } from 'ssh2';

export type Ssh2 = typeof ssh2;

/** What a server offers beyond version 3 of the protocol. */
export interface Features {
  /** OpenSSH's server is known to treat links and renames as the system calls do. Others are checked. */
  readonly openSSH: boolean;
  readonly proFTPD: boolean;
  readonly posixRename: boolean;
  readonly fsync: boolean;
  readonly statvfs: boolean;
  readonly hardLinks: boolean;
  readonly copyData: boolean;
  /** The most bytes in one request. */
  readonly longestRead: number;
  readonly longestWrite: number;
}

interface ClientInternals {
  _remoteVer: string;
  _protocol: { ping(): void; channelWindowAdjust(channel: number, bytes: number): void };
}

interface ChannelInternals {
  _isOpenSSH: boolean;
  _extensions: Record<string, string>;
  _maxReadLen: number;
  _maxWriteLen: number;
  outgoing: { id: number };
  ext_copy_data(
    from: Buffer,
    offset: number,
    length: number,
    to: Buffer,
    at: number,
    done: (error?: Error) => void,
  ): void;
}

/** ssh2 takes no packet above 256 KiB, whatever the server's limits say. */
const LONGEST_REQUEST = 255 * 1024;

export async function loadSsh2(): Promise<Ssh2> {
  return (await import('ssh2')).default;
}

export function featuresOf(client: Client, channel: SFTPWrapper): Features {
  const { _isOpenSSH, _extensions, _maxReadLen, _maxWriteLen } = internalsOf(channel);
  return {
    openSSH: _isOpenSSH,
    proFTPD: (client as unknown as ClientInternals)._remoteVer.startsWith('mod_sftp'),
    posixRename: _extensions['posix-rename@openssh.com'] === '1',
    fsync: _extensions['fsync@openssh.com'] === '1',
    statvfs: _extensions['statvfs@openssh.com'] === '2',
    hardLinks: _extensions['hardlink@openssh.com'] === '1',
    copyData: _extensions['copy-data'] === '1',
    longestRead: Math.min(_maxReadLen, LONGEST_REQUEST),
    longestWrite: Math.min(_maxWriteLen, LONGEST_REQUEST),
  };
}

/** ssh2's own keepalive has a timer that would keep the process alive. */
export function sendKeepalive(client: Client): void {
  (client as unknown as ClientInternals)._protocol.ping();
}

/** Lets the server send this much more than ssh2's fixed 2 MiB without waiting, which is what limits a distant one. */
export function widenWindow(client: Client, channel: SFTPWrapper, bytes: number): void {
  (client as unknown as ClientInternals)._protocol.channelWindowAdjust(internalsOf(channel).outgoing.id, bytes);
}

export function copyData(channel: SFTPWrapper, ...request: Parameters<ChannelInternals['ext_copy_data']>): void {
  internalsOf(channel).ext_copy_data(...request);
}

function internalsOf(channel: SFTPWrapper): ChannelInternals {
  return channel as unknown as ChannelInternals;
}
