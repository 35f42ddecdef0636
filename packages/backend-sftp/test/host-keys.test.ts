import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { RootOptions } from '@urlfs/core';
import { type SftpServer, startSftp } from '@urlfs/testing';
import { expect, test } from 'vitest';
import { fails } from '#support';
import { startMock } from './mock.js';
import { manager, privateHome, sharedServer } from './setup.js';

const server = await sharedServer();
const sshFile = privateHome();
const [ed25519, ecdsa] = [server.hostKeys[0]!, server.hostKeys[1]!];
const stranger = await server.authorizeKey();
const name = `[127.0.0.1]:${server.port}`;

function open(options: RootOptions = {}, { port, username, identityFile }: SftpServer = server) {
  return manager().at(`sftp://${username}@127.0.0.1:${port}/~/`, { identityFile, ...options });
}

test('refuses an unknown key, and says how to trust it', async () => {
  const { message } = await fails(open().exists('f'), 'EHOSTKEY');
  const [, hostKey, line, file] = /pass hostKey=(\S+) or add the line "(.*)" to (.*)/.exec(message)!;
  expect(hostKey).toBe(ed25519.fingerprint);
  expect(await open({ hostKey }).exists('f')).toBe(false);
  expect(sshFile('known_hosts', line!)).toBe(file);
  expect(await open().exists('f')).toBe(false);
});

test('refuses before any credential is sent', async () => {
  const { port, logins } = await startMock(server);
  await fails(open({ password: 'unsent' }, { ...server, port }).exists('f'), 'EHOSTKEY');
  await fails(open({ password: 'unsent', hostKey: stranger.fingerprint }, { ...server, port }).exists('f'), 'EHOSTKEY');
  expect(logins).toEqual([]);
});

test.each(
  Object.entries({
    'a host and port': `${name} ${ed25519.publicKey}`,
    'a list of hosts': `other.example,${name} ${ed25519.publicKey} a comment`,
    'a pattern': `[127.0.?.*]:* ${ed25519.publicKey}`,
    'a key type that the server does not put first': `${name} ${ecdsa.publicKey}`,
    'an old key beside the new': `${name} ${stranger.publicKey}\n${name} ${ed25519.publicKey}`,
    'a byte-order mark and CRLF': `\uFEFF${name} ${ed25519.publicKey}\r\n`,
    'comments and broken lines': `# note\n\nbroken\n|1|x ssh-rsa !\n${name} ssh-rsa AA\n\t${name}\t${ed25519.publicKey}\n`,
  }),
)('trusts known_hosts with %s', async (_, text) => {
  expect(await open({ knownHosts: sshFile('hosts', text) }).exists('f')).toBe(false);
});

test('trusts the entries that ssh-keygen has hashed', async () => {
  const file = sshFile('known_hosts', readFileSync(server.knownHosts));
  execFileSync(server.programs.keygen, ['-H', '-f', file], { stdio: 'ignore' });
  expect(readFileSync(file, 'utf8')).not.toContain('127.0.0.1');
  expect(await open().exists('f')).toBe(false);
});

test.each([
  ['another port', `127.0.0.1 ${ed25519.publicKey}`, /is unknown/],
  ['a negated pattern', `*,!${name} ${ed25519.publicKey}`, /is unknown/],
  ['a line that is commented out', `#,${name} ${ed25519.publicKey}`, /is unknown/],
  ['an authority', `@cert-authority * ${ed25519.publicKey}`, /certificates are not supported/],
  ['a revoked key', `${name} ${ed25519.publicKey}\n@revoked * ${ed25519.publicKey}`, /revoked in .*hosts:2/],
])('does not trust %s', async (_, text, finding) => {
  expect((await fails(open({ knownHosts: sshFile('hosts', text) }).exists('f'), 'EHOSTKEY')).message).toMatch(finding);
});

test('finds a pinned key of any type, and lets no known_hosts overrule the pin', async () => {
  sshFile('known_hosts', readFileSync(server.knownHosts));
  expect(await open({ hostKey: `${stranger.fingerprint},${ecdsa.fingerprint}` }).exists('f')).toBe(false);
  const { message } = await fails(open({ hostKey: stranger.fingerprint }).exists('f'), 'EHOSTKEY');
  expect(message).toContain(ed25519.fingerprint);
});

test('refuses a key that has changed since the last connection, unless told not to check', async () => {
  await using own = await startSftp();
  const root = open({ knownHosts: own.knownHosts }, own);
  await root.write('f', 'x');
  await own.restart();
  expect(await root.readText('f')).toBe('x');
  await own.restart({ newHostKeys: true });
  expect((await fails(root.read('f'), 'EHOSTKEY')).message).toContain(`differs from the one in ${own.knownHosts}:1`);
  await fails(manager().at(own.url).read('f'), 'EHOSTKEY');
  expect(await open({ verifyHostKey: false }, own).readText('f')).toBe('x');
});

test('takes no opt-out from the SSH configuration', async () => {
  sshFile('config', 'StrictHostKeyChecking no\nUserKnownHostsFile /dev/null\n');
  await fails(open().exists('f'), 'EHOSTKEY');
});

test('trusts an RSA key, whose signature algorithms have other names than its type', async () => {
  const rsa = await server.authorizeKey({ type: 'rsa' });
  const { port } = await startMock({ ...server, hostKeys: [rsa] });
  const knownHosts = sshFile('hosts', `[127.0.0.1]:${port} ${rsa.publicKey}`);
  expect(await open({ knownHosts }, { ...server, port }).exists('f')).toBe(false);
  await fails(open({ hostKey: stranger.fingerprint }, { ...server, port }).exists('f'), 'EHOSTKEY');
});
