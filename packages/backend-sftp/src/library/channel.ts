import type { Client, SFTPWrapper } from 'ssh2';
import { insideChannel, insideClient } from './internals.js';
import { ReplySorter } from './replies.js';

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
  /** The bytes that the server takes on one channel before it asks for more. */
  readonly window: number;
  /** The most bytes in one request. The server's limits are its first reply, so they are known once a file is open. */
  readonly longestRead: number;
  readonly longestWrite: number;
}

/** ssh2 takes no packet above 256 KiB, whatever the server's limits say. */
export const LONGEST_REQUEST = 255 * 1024;
/** Nor any SSH packet that is much longer than this. */
const PACKET_SIZE = 32 * 1024;

/**
 * Starts SFTP without waiting, as ssh2 does, for the subsystem's consent and for the server's limits. The server may
 * send `window` bytes ahead, and not only ssh2's fixed 2 MiB, which is what limits a distant one.
 */
export function openChannel(client: Client, window: number): Promise<SFTPWrapper> {
  const { _protocol, _chanMgr } = insideClient(client);
  return new Promise((resolve, reject) => {
    const onOpen = (error?: Error | null, channel?: SFTPWrapper): void => {
      if (!channel) return reject(error ?? new Error('no channel'));
      const fail = (cause: Error): void => {
        reject(cause);
        channel.end();
      };
      channel.on('error', fail).on('close', () => fail(new Error('the server ended the session')));
      const inside = insideChannel(channel);
      const sorter = new ReplySorter(inside);
      const sort = (data: Buffer | null): void => sorter.push(data);
      inside.push = (data) => {
        sort(data);
        if (inside._version < 0) return;
        inside.push = sort;
        resolve(channel);
      };
      inside._callbacks.push((failed) => failed && fail(new Error('the server has no such subsystem')));
      _protocol.subsystem(inside.outgoing.id, 'sftp', true);
      inside._init();
    };
    _protocol.session(_chanMgr.add(Object.assign(onOpen, { type: 'sftp' })), window, PACKET_SIZE);
  });
}

export function isOpen(channel: SFTPWrapper): boolean {
  const { readable, outgoing } = insideChannel(channel);
  return readable && outgoing.state === 'open';
}

/** Of a channel that has just opened. */
export function featuresOf(client: Client, channel: SFTPWrapper): Features {
  const inside = insideChannel(channel);
  const { _isOpenSSH, _extensions, outgoing } = inside;
  return {
    openSSH: _isOpenSSH,
    proFTPD: insideClient(client)._remoteVer.startsWith('mod_sftp'),
    posixRename: _extensions['posix-rename@openssh.com'] === '1',
    fsync: _extensions['fsync@openssh.com'] === '1',
    statvfs: _extensions['statvfs@openssh.com'] === '2',
    hardLinks: _extensions['hardlink@openssh.com'] === '1',
    copyData: _extensions['copy-data'] === '1',
    window: outgoing.window,
    get longestRead() {
      return Math.min(inside._maxReadLen, LONGEST_REQUEST);
    },
    get longestWrite() {
      return Math.min(inside._maxWriteLen, LONGEST_REQUEST);
    },
  };
}
