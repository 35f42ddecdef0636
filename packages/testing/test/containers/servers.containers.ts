import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { startFtp, startHttp, startS3, startSftp } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { expect, test } from 'vitest';
import { expectInContainer } from './support.js';

// Those that the conformance suite does not meet here.
test.each([
  ['ProFTPD with TLS', 'proftpd', () => startFtp({ tls: 'explicit', passivePorts: 4 })],
  ["ProFTPD's SFTP", 'proftpd', () => startSftp({ server: 'proftpd' })],
  ['Apache with TLS and a login', 'apache2', () => startHttp({ server: 'apache', tls: true, authentication: 'basic' })],
])('%s shares its directory with the test, over a restart and until it stops', async (_, program, start) => {
  await using server = await start();
  await expectInContainer(server, program);
  await using files = createFileManager();
  const root = files.at(server.url, 'options' in server ? server.options : {});

  await root.write('d/up', 'from the client');
  expect(readFileSync(join(server.directory, 'd/up'), 'utf8')).toBe('from the client');
  writeFileSync(join(server.directory, 'down'), 'from the disk');
  await server.restart();
  expect(await root.readText('down')).toBe('from the disk');
  if ('accessLog' in server) expect(readFileSync(server.accessLog, 'utf8')).toMatch(/^PUT /m);

  await server.stop();
  expect(existsSync(server.directory)).toBe(false);
});

test('Ceph serves TLS, and keeps its objects over a restart', async () => {
  await using server = await startS3({ tls: true });
  await using files = createFileManager();
  await files.at(server.url).write('f', 'kept');
  await server.restart();
  expect(await files.at(server.url).readText('f')).toBe('kept');
});

test('OpenSSH takes further keys, changes its own, and refuses what a container cannot offer', async () => {
  await using server = await startSftp();
  await using files = createFileManager();
  const { file: identityFile } = await server.authorizeKey({ type: 'ecdsa' });
  const options = { identityFile, knownHosts: server.knownHosts, sshConfig: 'none', agent: 'none' };
  await files.at(server.url.replace(/\?.*/, ''), options).write('f', 'text');

  await server.restart({ newHostKeys: true });
  await expect(files.at(server.url).readText('f')).rejects.toThrow(/host key/);

  expect(() => server.programs.scp).toThrow(/`programs` is not available .* URLFS_SERVERS=unpacked/);
  await expect(server.startAgent([identityFile])).rejects.toThrow(/`startAgent` is not available/);
});

test.each(['proftpd', 'vsftpd'] as const)('%s answers PASV with a published address', async (name) => {
  await using server = await startFtp({ server: name, passivePorts: 4 });
  const socket = connect(server.port, '127.0.0.1');
  const commands = [`USER ${server.username}`, `PASS ${server.password}`, 'PASV', 'QUIT'];
  let replies = '';
  for await (const line of createInterface({ input: socket })) {
    replies += `${line}\n`;
    if (/^\d{3} /.test(line) && commands.length > 0) socket.write(`${commands.shift()}\r\n`);
  }
  const [, high, low] = /^227 .*\(127,0,0,1,(\d+),(\d+)\)/m.exec(replies) ?? [];
  expect(Number(high) * 256 + Number(low)).toBeGreaterThanOrEqual(server.passivePorts.first);
  expect(Number(high) * 256 + Number(low)).toBeLessThanOrEqual(server.passivePorts.last);
});
