import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RootOptions } from '@urlfs/core';
import { startHttp } from '@urlfs/testing';
import { describe, expect, test } from 'vitest';
import { clientProgram, collect, digest, exposed, fails, inChunks, MiB, noise } from '#support';
import { digestChecker } from './digest-checker.js';
import { manager, mock, serverForAll } from './support.js';

describe.for([
  { server: 'nginx', authentication: 'basic', tls: false },
  { server: 'nginx', authentication: 'basic', tls: true },
  { server: 'apache', authentication: 'digest', tls: true },
] as const)('$authentication on $server, TLS $tls', (options) => {
  const server = serverForAll(options);
  const login = () => ({ username: 'tester', password: decodeURIComponent(new URL(server().url).password) });

  test('streams an upload as the first thing that a root does', async () => {
    const bytes = noise(2 * MiB);
    const root = manager().at(`${server().origin}/files`, { ...server().options, ...login() });
    await root.write('streamed', inChunks(bytes, 100_000));
    expect(digest(await root.read('streamed'))).toBe(digest(bytes));
  });

  test('reports a wrong password in every call, without showing it', async () => {
    const files = manager();
    const root = files.at(server().url, { ...server().options, password: 'dummy-wrong' });
    for (const call of [
      () => root.read('f'),
      () => root.exists('f'),
      () => root.write('f', 'x'),
      () => collect(root.list()),
    ]) {
      const shown = exposed([await fails(call(), 'EAUTH'), root, root.locate('f')]);
      expect(shown).not.toContain('dummy-wrong');
      expect(shown).not.toContain(btoa('tester:dummy-wrong'));
    }
    await fails(files.at(`${server().origin}/files`, server().options).read('f'), 'EAUTH');
  });
});

test('streams with Digest where only changes need a login, also after the nonce has expired', async () => {
  // The nonce must outlast one write, on a busy machine too.
  const config = ['<Location />', 'AuthDigestNonceLifetime 8', '<RequireAny>', 'Require method GET OPTIONS PROPFIND'];
  config.push('Require valid-user', '</RequireAny>', '</Location>');
  await using server = await startHttp({ server: 'apache', authentication: 'digest', config });
  const root = manager().at(server.url);
  const bytes = noise(2 * MiB);
  await root.write('one', inChunks(bytes, 100_000));
  await sleep(8100);
  await root.write('two', inChunks(bytes, 100_000));
  expect(digest(await manager().read(`${server.origin}/files/two`))).toBe(digest(bytes));
  expect(readFileSync(server.accessLog, 'utf8').match(/^MKCOL \S+ 401$/gm)).toHaveLength(2);
});

describe('Digest variants that Apache lacks', () => {
  const login = { username: 'zoë', password: 'dummy "pass" ü' };

  test.for(['SHA-256', 'SHA-256-sess', 'MD5-sess'])('answers %s as curl does', async (algorithm) => {
    const { url } = await mock(digestChecker(login, algorithm));
    const curl = await clientProgram('curl', '/usr/bin/curl');
    expect(String(await curl(['-sSf', '--digest', '-u', `${login.username}:${login.password}`, `${url}/f?a=1`]))).toBe(
      'welcome',
    );
    expect(await manager().at(`${url}/f?a=1`, login).readText('')).toBe('welcome');
    await fails(
      manager()
        .at(url, { ...login, password: 'wrong' })
        .read('f'),
      'EAUTH',
    );
  });

  test('is challenged once, and never sends the password where Digest is on offer', async () => {
    const { url, requests } = await mock(digestChecker(login, 'SHA-256'));
    const root = manager().at(url, login);
    for (const name of ['a', 'b']) await root.read(name);
    expect(requests.map(({ headers }) => headers.authorization?.split(' ')[0])).toEqual([
      undefined,
      'Digest',
      'Digest',
    ]);
  });
});

test('says so when it knows none of the schemes on offer', async () => {
  const { url } = await mock((_, response) => response.writeHead(401, { 'www-authenticate': 'Negotiate, NTLM' }).end());
  const error = await fails(manager().at(url, { username: 'u', password: 'p' }).read('f'), 'EAUTH');
  expect(error.message).toContain('none of Basic, Digest and Bearer');
});

test('keeps two accounts on one server apart', async () => {
  const { url } = await mock(({ headers }, response) => response.end(headers.authorization));
  const files = manager();
  for (const token of ['one', 'two', 'one'])
    expect(await files.at(url, { token }).readText('f')).toBe(`Bearer ${token}`);
});

test.for([401, 403, 404, 500, 0])('shows no token, header or signature after a %i that echoes them', async (status) => {
  const { url } = await mock(({ url, rawHeaders, socket }, response) => {
    const echo = `${url} ${rawHeaders.join(' ')}`;
    return status === 0 ? socket.end(`not HTTP ${echo}`) : response.writeHead(status, echo).end(echo);
  });
  const options = { token: 'dummy-token', headers: { 'x-key': 'dummy-key' }, retries: 0 };
  const root = manager().at(`${url}/d?signature=dummy-signature`, options);
  for (const call of [() => root.read('f'), () => root.stat('f'), () => root.write('f', 'x')]) {
    const error = await call().catch((error: unknown) => error);
    expect(error).toBeInstanceOf(Error);
    expect(exposed([error, root, root.locate('f')])).not.toContain('dummy');
  }
});

test.for<[string, unknown]>([
  ['a line break in a header', { headers: { a: 'dummy\r\nb: 1' } }],
  ['a header line as a name', { headers: { 'a: dummy': '' } }],
  ['headers in a Map', { headers: new Map([['a', 'dummy']]) }],
  ['a header that urlfs sets', { headers: { Range: 'bytes=0-1' } }],
  ['a line break in a token', { token: 'dummy\n' }],
  ['two kinds of credentials', { token: 'dummy', username: 'u' }],
  ['credentials and their header', { token: 'dummy', headers: { Authorization: 'dummy' } }],
  ['a colon in a user name', { username: 'a:b', password: 'dummy' }],
  ['a path as ca', { ca: '/etc/dummy.pem' }],
  ['no connections', { connections: 0 }],
])('refuses %s', async ([, options]) => {
  const opening = (async () => manager().at('http://127.0.0.1/', options as RootOptions))();
  expect(exposed((await fails(opening, 'EINVAL')).message)).not.toContain('dummy');
});
