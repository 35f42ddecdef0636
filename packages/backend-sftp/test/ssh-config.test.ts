import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RootOptions } from '@urlfs/core';
import { expect, test } from 'vitest';
import { fails, scratch } from '#support';
import { manager, privateHome, sharedServer } from './setup.js';

const server = await sharedServer();
const sshFile = privateHome();
// The alias is a loopback address too, so nothing is looked up if the configuration is not applied.
const ALIAS = '127.0.0.9';
const BLOCK = `
  hostname 127.0.0.1
  Port=${server.port}
  User ${server.username}
  IdentityFile ${server.hostKeys[1]!.file}
  IdentityFile "${server.identityFile}"
  UserKnownHostsFile /dev/null ${server.knownHosts}
`;

function look(options?: RootOptions, authority = ALIAS) {
  return manager().at(`sftp://${authority}/~/`, options).exists('f');
}

test('takes the first value that applies to the host', async () => {
  sshFile(
    'config',
    `Host other\n User other\nHost * !${ALIAS}\n User other\nHost x 127.0.0.?${BLOCK}Host *\n User other\n`,
  );
  expect(await look()).toBe(false);
});

test('lets the URL win', async () => {
  sshFile('config', `User other\nPort none\nHost ${ALIAS}${BLOCK}`);
  expect(await look({}, `${server.username}@${ALIAS}:${server.port}`)).toBe(false);
});

test('reads another file, and what it includes', async () => {
  sshFile('conf.d/a.conf', `\uFEFFHost ${ALIAS}${BLOCK}`.replaceAll('\n', '\r\n'));
  sshFile('conf.d/b.conf', 'User other\n');
  expect(await look({ sshConfig: sshFile('elsewhere', 'Include conf.d/*.conf missing\n') })).toBe(false);
});

test('expands ~ and tokens, and knows the server by its HostKeyAlias', async () => {
  sshFile('tester@127.0.0.1', readFileSync(server.identityFile));
  sshFile('hosts', `storage ${server.hostKeys[0]!.publicKey}`);
  const lines = [
    `HostName 127.0.0.1`,
    `Port ${server.port}`,
    'User tester',
    'IdentityFile ~/.ssh/%r@%h',
    'UserKnownHostsFile %d/.ssh/hosts',
    'HostKeyAlias storage',
  ];
  sshFile('config', lines.join('\n'));
  expect(await look()).toBe(false);
});

test('evaluates Match, but runs no command', async () => {
  const marker = join(scratch(), 'ran');
  sshFile(
    'config',
    `Match exec "touch ${marker}"\n User other\nMatch !host ${ALIAS}\n User other\nMatch originalhost a,${ALIAS}${BLOCK}`,
  );
  expect(await look()).toBe(false);
  expect(existsSync(marker)).toBe(false);
});

test.each(['ProxyJump 127.0.0.8', 'ProxyCommand false %h', 'Match exec true\n ProxyJump 127.0.0.8'])(
  'does not connect directly in spite of %j',
  async (line) => {
    sshFile('config', `Host ${ALIAS}${BLOCK}${line}\n`);
    expect((await fails(look(), 'ENOTSUP')).message).toMatch(/Proxy.*sshConfig=none/);
    expect(await manager().at(server.url).exists('f')).toBe(false);
  },
);

test('connects directly where the proxy is switched off', async () => {
  sshFile('config', `Host ${ALIAS}${BLOCK} ProxyJump none\nHost *\n ProxyJump 127.0.0.8\n`);
  expect(await look()).toBe(false);
});

test.each([
  ['Port many\n', 'must be a number'],
  ['User "unclosed\n', 'not a valid SSH configuration'],
  ['Include config\n', 'includes itself'],
])('reports the broken configuration %j', async (text, reason) => {
  sshFile('config', text);
  expect((await fails(look(), 'EINVAL')).message).toContain(reason);
});

test('reports a named file that is missing', async () => {
  expect((await fails(look({ sshConfig: join(scratch(), 'missing') }), 'EINVAL')).message).toContain('does not exist');
});
