// The stores of the campaign. What they hold is read from the disk or with the plain SDK, never through urlfs.
import {
  appendFileSync,
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statfsSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { digest, MiB } from '#support';
import { relayTo, type ServerRelay, startFtp, startHttp, startSftp } from '@urlfs/testing';
import type { FileManager } from 'urlfs';
import { mountSmallDisk } from '../../packages/testing/src/launch/small-disk.js';
import { below, cephStore } from './ceph-store.js';

const capacity = 96 * MiB;
/** Apache's own, which a killed Apache leaves behind. */
const SERVERS_OWN = /(^|\/)\.(DAV|davfs\.)/;

/** The digests of files by path. A hidden directory, or an open upload, is there with a word in place of one. */
export type Holdings = Record<string, string>;

/** A directory for one attempt. */
export interface Area {
  /** For the client: through the relay. */
  readonly url: string;
  put(path: string, bytes: Uint8Array): Promise<unknown>;
  /** `namesOnly` spares reading the files. */
  holdings(namesOnly: boolean): Promise<Holdings>;
  /** Leaves room for about so many more bytes, or with `Infinity` makes room again. */
  limit(room: number): Promise<void>;
  remove(): Promise<void>;
}

export interface Store {
  readonly relay?: ServerRelay;
  /** The start of the command line of a process that is to see the store. */
  readonly enter?: readonly string[];
  area(name: string, options: { limited: boolean }): Promise<Area>;
  restart?(): Promise<void>;
  stop(): Promise<void>;
}

/** `files` only arranges what a run starts from. */
export const STARTERS: Record<string, (files: FileManager) => Promise<Store>> = {
  file: localStore,
  s3: cephStore,
  sftp: async (files) => servedStore(files, withOwnKey(await startSftp({ capacity }))),
  proftpd: async (files) => servedStore(files, await startFtp({ capacity })),
  vsftpd: async (files) => servedStore(files, await startFtp({ capacity, server: 'vsftpd' })),
  webdav: async (files) => servedStore(files, await startHttp({ capacity, server: 'apache' })),
};

async function localStore(): Promise<Store> {
  const directory = mkdtempSync(join(tmpdir(), 'urlfs-'));
  const disk = await mountSmallDisk(directory, capacity);
  const put = async (path, bytes) => {
    mkdirSync(dirname(join(disk.view, path)), { recursive: true });
    writeFileSync(join(disk.view, path), bytes);
  };
  return {
    enter: disk.enter,
    area: async (name) => diskArea(disk.view, name, join(directory, name), put),
    async stop() {
      await disk.remove();
      rmSync(directory, { recursive: true });
    },
  };
}

/** In the namespace of its small disk, not even root can read a key that belongs to the server's account. */
function withOwnKey(server) {
  chownSync(server.identityFile, process.getuid(), process.getgid());
  return server;
}

async function servedStore(files, server): Promise<Store> {
  const relay = await relayTo(server);
  const put = (path, bytes) => files.at(server.url).write(path, bytes);
  return {
    relay,
    area: async (name) => diskArea(server.directory, name, below(relay.url, name), put),
    restart: () => server.restart(),
    stop: () => relay.stop().then(server.stop),
  };
}

async function diskArea(top, name, url, put): Promise<Area> {
  const [directory, ballast] = [join(top, name), join(top, 'ballast')];
  // Made by the server, since only its account can create files there.
  if (!existsSync(ballast)) await put('ballast', '');
  return {
    url,
    put: (path, bytes) => put(`${name}/${path}`, bytes),
    holdings: async (namesOnly) => holdingsOf(directory, namesOnly),
    async limit(room) {
      truncateSync(ballast);
      const { bavail, bsize } = statfsSync(top);
      appendFileSync(ballast, Buffer.alloc(Math.max(0, bavail * bsize - room)));
    },
    async remove() {
      truncateSync(ballast);
      rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

function holdingsOf(directory: string, namesOnly: boolean): Holdings {
  // A server may still be at work on the last request of a killed client.
  for (let attempt = 0; ; attempt++) {
    try {
      const holdings = {};
      for (const entry of readdirSync(directory, { recursive: true, withFileTypes: true })) {
        const file = join(entry.parentPath, entry.name);
        const path = relative(directory, file);
        if (SERVERS_OWN.test(path)) continue;
        if (!entry.isDirectory()) holdings[path] = namesOnly ? 'file' : digest(readFileSync(file));
        else if (entry.name.startsWith('.')) holdings[path] = 'directory';
      }
      return holdings;
    } catch (error) {
      if (error.code !== 'ENOENT' || attempt === 10) throw error;
    }
  }
}
