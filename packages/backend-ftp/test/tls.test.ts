import { readFileSync } from 'node:fs';
import tls from 'node:tls';
import { startRelay } from '@urlfs/testing';
import { expect, onTestFinished, test } from 'vitest';
import { fails, pathsOf } from '#support';
import { meddle } from './meddler.js';
import { open, serve, SERVERS } from './support.js';

const withoutQuery = (url: string) => url.replace(/\?.*/, '');

test.each([
  ['vsftpd', 'explicit', 'TLSv1.2'],
  ['vsftpd', 'explicit', 'TLSv1.3'],
  ['proftpd', 'implicit', 'TLSv1.2'],
  ['proftpd', 'implicit', 'TLSv1.3'],
] as const)('resumes the session for 50 transfers on %s, %s %s', async (name, mode, version) => {
  const server = await serve({ server: name, tls: mode, config: name === 'proftpd' ? [`TLSProtocol ${version}`] : [] });
  const defaults = { DEFAULT_MIN_VERSION: tls.DEFAULT_MIN_VERSION, DEFAULT_MAX_VERSION: tls.DEFAULT_MAX_VERSION };
  onTestFinished(() => void Object.assign(tls, defaults));
  Object.assign(tls, { DEFAULT_MIN_VERSION: version, DEFAULT_MAX_VERSION: version });
  const root = open(server.url, { connections: 1, retries: 0 });
  for (let i = 0; i < 25; i++) {
    await root.write('f', 'x'.repeat(i));
    expect(await root.readText('f')).toBe('x'.repeat(i));
  }
});

test.each(['explicit', 'implicit'] as const)('trusts a certificate only by its authority, %s', async (mode) => {
  const server = await serve({ server: 'vsftpd', tls: mode });
  const url = withoutQuery(server.url);
  const pem = readFileSync(server.caFile!);
  await fails(open(url).exists('f'), 'EHOSTKEY');
  await fails(open(url, { caFile: `${server.directory}/missing` }).exists('f'), 'EINVAL');
  expect(() => open(url, { ca: server.caFile })).toThrow(/EINVAL.*a path belongs in caFile/);
  for (const ca of [pem, String(pem), [new Uint8Array(pem)]])
    expect(await pathsOf(open(url, { ca }).list())).toEqual([]);
});

test('refuses a certificate for another host', async () => {
  const server = await serve({ server: 'vsftpd', tls: 'implicit' });
  await using relay = await startRelay({ port: server.port, listen: { host: '127.0.0.2' } });
  await fails(open(server.url.replace(`127.0.0.1:${server.port}`, `127.0.0.2:${relay.port}`)).exists('f'), 'EHOSTKEY');
});

test.each(SERVERS)('sends no credentials to a %s that has no TLS', async (name) => {
  const { url, count } = await meddle(await serve({ server: name }));
  await fails(open(url.replace('ftp:', 'ftpes:')).exists('f'), 'ENOTSUP');
  const error = await fails(open(url.replace('ftp:', 'ftps:')).exists('f'), 'ECONNECTION');
  expect(error.message).toContain('ftpes:');
  expect([count('AUTH'), count('USER'), count('PASS')]).toEqual([1, 0, 0]);
});

test('moves no data where the server would not protect it', async () => {
  const server = await serve({
    server: 'vsftpd',
    tls: 'explicit',
    config: ['cmds_denied=PROT', 'force_anon_data_ssl=NO'],
  });
  expect((await fails(open(server.url).write('f', 'x'), 'ENOTSUP')).message).toContain('protect the data');
});
