import { digest, MiB, noise } from '#support';
import { relayTo, startFtp, startHttp, startSftp } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { expect, test } from 'vitest';

// The campaign does the same with Ceph.
const SERVERS = {
  OpenSSH: () => startSftp(),
  'ProFTPD with TLS': () => startFtp({ tls: 'explicit' }),
  vsftpd: () => startFtp({ server: 'vsftpd' }),
  'nginx with TLS': () => startHttp({ tls: true }),
  Apache: () => startHttp({ server: 'apache' }),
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
