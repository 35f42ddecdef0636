import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ftpBackend } from '@urlfs/backend-ftp';
import { localBackend } from '@urlfs/backend-local';
import { FileManager, type RootOptions } from '@urlfs/core';
import { describeBackend, type FtpServerOptions, type FtpServer, startFtp } from '@urlfs/testing';
import { afterAll, beforeAll, beforeEach, onTestFinished } from 'vitest';

export const SERVERS = ['vsftpd', 'proftpd'] as const;

/** A manager that closes when the test ends. */
export function manager(): FileManager {
  const files = new FileManager({ backends: [localBackend(), ftpBackend()] });
  onTestFinished(() => files.close());
  return files;
}

export function open(url: string, options?: RootOptions): FileManager {
  return manager().at(url, options);
}

/** A server that stops when the test ends. */
export async function serve(options: FtpServerOptions): Promise<FtpServer> {
  const server = await startFtp(options);
  onTestFinished(() => server.stop());
  return server;
}

/** Puts files straight on the server's disk, where the server may change them. */
export function plant({ directory }: FtpServer, tree: Record<string, string | Uint8Array>): void {
  for (const [path, contents] of Object.entries(tree)) {
    const file = join(directory, path);
    mkdirSync(dirname(file), { recursive: true });
    for (let above = dirname(file); above !== directory; above = dirname(above)) chmodSync(above, 0o777);
    writeFileSync(file, contents);
    chmodSync(file, 0o666);
  }
}

export async function describeServer(options: FtpServerOptions, settings: RootOptions = {}): Promise<void> {
  // ProFTPD accepts no connection for 400 ms after a session has ended, so the cases take turns among several.
  const count = options.server === 'proftpd' ? 5 : 1;
  const servers: FtpServer[] = [];
  beforeAll(async () => {
    while (servers.length < count) servers.push(await startFtp(options));
  });
  beforeEach(() => void servers.push(servers.shift()!));
  afterAll(() => Promise.all(servers.map((server) => server.stop())));
  await describeBackend(`${options.server}, ${options.tls ?? 'no'} TLS`, {
    backend: ftpBackend,
    root: () => servers[0]!.url,
    options: () => settings,
  });
}

/** Makes so many transfers that a server with a thousand passive ports has shown that it has plenty. Gives their number. */
export async function showPorts(root: FileManager): Promise<number> {
  const transfers = 12;
  for (let made = 0; made < transfers; made++) await root.write('ports', '', { atomic: false });
  return transfers;
}
