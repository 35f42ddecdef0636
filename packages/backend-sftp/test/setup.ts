import { randomUUID } from 'node:crypto';
import { chmodSync, chownSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { localBackend } from '@urlfs/backend-local';
import { sftpBackend } from '@urlfs/backend-sftp';
import { FileManager, type RootOptions } from '@urlfs/core';
import { type SftpServer, type SftpServerOptions, startRelay, startSftp } from '@urlfs/testing';
import { afterAll, beforeEach, onTestFinished, vi } from 'vitest';
import { scratch } from '#support';

/** A server for all tests of a file. */
export async function sharedServer(options?: SftpServerOptions) {
  const server = await startSftp(options);
  afterAll(() => server.stop());
  return server;
}

export function manager() {
  const files = new FileManager({ backends: [localBackend(), sftpBackend()] });
  onTestFinished(() => files.close());
  return files;
}

/** A directory of one test on a server, seen through SFTP and on the disk. `port` is that of a relay or a mock. */
export function site(server: SftpServer, { port = server.port, ...options }: RootOptions & { port?: number } = {}) {
  const name = randomUUID();
  const { uid, gid } = statSync(server.directory);
  const disk = (path = '') => join(server.directory, name, path);
  const makeDirectory = (path: string) => {
    mkdirSync(path, { recursive: true });
    chownSync(path, uid, gid);
  };
  makeDirectory(disk());
  const put = (path: string, data: string | Uint8Array, mode = 0o644) => {
    makeDirectory(dirname(disk(path)));
    writeFileSync(disk(path), data);
    chownSync(disk(path), uid, gid);
    chmodSync(disk(path), mode);
  };
  const url = server.url.replace(`:${server.port}/`, `:${port}/`).replace('?', `/${name}?`);
  const files = manager();
  return { files, root: files.at(url, options), url, name, disk, put };
}

export async function relayTo(server: SftpServer, latency?: number) {
  const relay = await startRelay({ port: server.port, latency });
  onTestFinished(() => relay.stop());
  return relay;
}

/** Gives each test an empty home directory and no agent, so that the defaults can be tested. */
export function privateHome() {
  let home: string;
  beforeEach(() => {
    home = scratch();
    vi.stubEnv('HOME', home);
    vi.stubEnv('SSH_AUTH_SOCK', '');
    return () => void vi.unstubAllEnvs();
  });
  return (name: string, text: string | Uint8Array) => {
    const file = join(home, '.ssh', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    return file;
  };
}

/** Waits for something that must happen, however busy the machine is. */
export function eventually(check: () => void) {
  return vi.waitFor(check, { timeout: 60_000, interval: 20 });
}
