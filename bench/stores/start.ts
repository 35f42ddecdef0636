import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { relayTo, startFtp, startHttp, startS3, startSftp, type TestServer } from 'urlfs/testing';
import { scratchDirectory } from '../data.js';
import { bucketContents } from './bucket.js';
import { diskContents } from './disk.js';
import type { Contents, Endpoint, Protocol, Store } from './store.js';

const HOST = '127.0.0.1';
/** Each file takes one, which then lingers in TIME_WAIT. */
const PASSIVE_PORTS = 1000;

/** Starts a store, whose far endpoint is `latency` milliseconds of round-trip time away. */
export const START: Record<Protocol, (latency: number) => Promise<Store>> = {
  async SFTP(latency) {
    const server = await startSftp();
    const { directory, username, identityFile, programs, hostKeys, port } = server;
    // This directory is the server's, and goes with it.
    const home = join(directory, '..', 'client');
    const ssh = { scp: programs.scp, identityFile, home };
    const store = await served(server, latency, diskContents(directory), {
      protocol: 'SFTP',
      root: directory,
      username,
      ssh,
    });
    const hosts = [store.near, store.far].map(({ host }) => `[${host}]:${port}`);
    const lines = hosts.flatMap((host) => hostKeys.map(({ publicKey }) => `${host} ${publicKey}\n`));
    await mkdir(join(home, '.ssh'), { recursive: true });
    await writeFile(join(home, '.ssh/known_hosts'), lines.join(''));
    return store;
  },
  async FTP(latency) {
    const server = await startFtp({ passivePorts: PASSIVE_PORTS, config: ['MaxInstances none'] });
    const { directory, username, password } = server;
    return served(server, latency, diskContents(directory), { protocol: 'FTP', root: '.', username, password });
  },
  async WebDAV(latency) {
    const server = await startHttp();
    return served(server, latency, diskContents(server.directory), {
      protocol: 'WebDAV',
      root: new URL(server.url).pathname,
    });
  },
  async S3(latency) {
    const server = await startS3();
    const { accessKeyId: username, secretAccessKey: password } = server.credentials;
    return served(server, latency, bucketContents(server), { protocol: 'S3', root: server.bucket, username, password });
  },
  async local() {
    const scratch = scratchDirectory();
    const near: Endpoint = {
      protocol: 'local',
      url: pathToFileURL(scratch.path).href,
      host: '',
      port: 0,
      root: scratch.path,
    };
    return { ...scratch, near, far: near, contents: diskContents(scratch.path) };
  },
};

/** The relay runs in this process, which does nothing else while a program is measured. */
async function served(
  server: TestServer,
  latency: number,
  contents: Contents,
  details: Omit<Endpoint, 'url' | 'host' | 'port'>,
): Promise<Store> {
  const relay = await relayTo(server, { latency });
  const near = { ...details, url: server.url, host: HOST, port: server.port };
  return {
    near,
    far: { ...near, url: relay.url, host: relay.host },
    contents,
    async [Symbol.asyncDispose]() {
      await relay.stop();
      await server.stop();
    },
  };
}
