import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { digest, MiB, noise } from '#support';
import { relayTo, startFtp, startHttp, startSftp } from '@urlfs/testing';
import { createFileManager, StorageError } from 'urlfs';
import { expect, test } from 'vitest';

// The campaign does the same with Ceph.
const SERVERS = {
  OpenSSH: (options) => startSftp(options),
  'ProFTPD with TLS': (options) => startFtp({ ...options, tls: 'explicit' }),
  vsftpd: (options) => startFtp({ ...options, server: 'vsftpd' }),
  'nginx with TLS': (options) => startHttp({ ...options, tls: true }),
  Apache: (options) => startHttp({ ...options, server: 'apache' }),
};

test.each(Object.keys(SERVERS))('%s works through relays, also after a restart', async (name) => {
  await using server = await SERVERS[name]();
  await using first = await relayTo(server);
  await using second = await relayTo(server, { latency: 2 });
  await using files = createFileManager();
  const bytes = noise(MiB);

  await files.at(first.url, server.options).write('d/f', bytes);
  expect(first.bytes.up).toBeGreaterThan(MiB);
  expect(first.dataConnections.total > 0).toBe('passivePorts' in server);

  await server.restart();
  await expect.poll(() => first.connections.open, { timeout: 60_000 }).toBe(0);
  expect(digest(await files.at(second.url, server.options).read('d/f'))).toBe(digest(bytes));
  expect(second.bytes.down).toBeGreaterThan(MiB);
  expect(first.bytes.down).toBeLessThan(MiB);
});

test.each(Object.keys(SERVERS))('%s can have a small disk, which keeps its files over a restart', async (name) => {
  await using server = await SERVERS[name]({ capacity: MiB });
  await using files = createFileManager();
  const root = files.at(server.url, server.options);
  await root.write('f', 'small');
  await server.restart();
  await expect(root.write('f', noise(2 * MiB))).rejects.toBeInstanceOf(StorageError);
  expect(await readFile(join(server.directory, 'f'), 'utf8')).toBe('small');
});
