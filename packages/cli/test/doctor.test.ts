import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { collect, scratch } from '#support';
import { relayTo, startFtp, startHttp, startS3, startSftp } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BIN, outcomeOf, workspace } from './program.js';

const SECRET = 'hunter2hunter2';
const LETTERS = { ok: '+', warning: '!', failed: 'x', skipped: '.' };

/**
 * Runs the doctor, far from the user's keys and proxies, and checks that it shows no password. `marks` has a sign for
 * each step: url, address, identity and login, and after a space path, list, read and write.
 */
async function doctor(url, { flags = [], env = {} } = {}) {
  const home = scratch();
  const child = spawn(process.execPath, [BIN, 'doctor', '--json', '--timeout', '100', ...flags, url], {
    cwd: home,
    env: { HOME: home, AWS_EC2_METADATA_DISABLED: 'true', NODE_NO_WARNINGS: '1', ...env },
  });
  const { status, stdout, stderr } = await outcomeOf(child, '');
  expect(stderr).toBe('');
  const password = /\/\/[^/:]*:([^/@]+)@/.exec(url)?.[1] ?? SECRET;
  for (const secret of [SECRET, password, decodeURIComponent(password)]) expect(stdout).not.toContain(secret);
  const report = JSON.parse(stdout);
  expect(report.ok).toBe(status === 0);
  const letters = report.steps.map((step) => LETTERS[step.status]).join('');
  const failure = report.steps.find((step) => step.status === 'failed');
  const said = failure && `${failure.code}: ${failure.detail} -> ${failure.advice}`;
  return { ...report, status, marks: `${letters.slice(0, 4)} ${letters.slice(4)}`, said };
}

const WRITE = { flags: ['--write'] };
const outcome = (status, marks, said?) => ({ status, marks, said: said && expect.stringMatching(said) });
const below = (url, path) => url.replace(/\/?(\?|$)/, `/${path}$1`);
const withPassword = (url, password) => url.replace(/(\/\/[^:]*:)[^@]*/, `$1${password}`);

function shared(start) {
  const server = {};
  beforeAll(async () => void Object.assign(server, await start()));
  afterAll(() => server.stop?.());
  return server;
}

async function listening(onConnection) {
  const server = createServer((socket) => onConnection(socket.on('error', () => undefined).resume()));
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** Makes a directory or a file that the server's user cannot enter or read, for the length of the test. */
function restrict(path, mode) {
  chmodSync(path, mode);
  onTestFinished(() => chmodSync(path, 0o777));
}

/** What every working store shows, where `reach` are the marks of the first four steps. */
function passesOn(server, reach) {
  test('passes every step, and leaves nothing behind', async () => {
    await using files = createFileManager();
    const root = files.at(server.url, server.options).at('healthy');
    await root.write('f', 'text');
    const env = { NODE_EXTRA_CA_CERTS: server.options?.caFile };
    const report = await doctor(below(server.url, 'healthy'), { ...WRITE, env });
    expect(report).toMatchObject({ ...outcome(0, `${reach} ++++`), capabilities: await root.capabilities() });
    expect(report.steps[1].detail).toBe(`answered at 127.0.0.1:${server.port}`);

    const unwritten = below(server.url, 'healthy/new/root');
    expect(await doctor(unwritten, { env })).toMatchObject(outcome(14, `${reach} x...`, /ENOENT.*--write/));
    expect(await doctor(unwritten, { ...WRITE, env })).toMatchObject(outcome(0, `${reach} !..+`));
    expect((await collect(root.walk())).map(({ path }) => path)).toEqual(['f']);
    expect(await root.clean('', { olderThan: 0, dryRun: true })).toEqual([]);
  });
}

describe('a local path', () => {
  test('gets a line for each step, and the capabilities', async () => {
    const { run, cwd, tree } = workspace({ 'd/a\x1b': 'text' });
    const { status, stdout } = await run('doctor', 'd');
    expect(stdout.split('\n').slice(0, 11)).toEqual([
      `ok       url      file://${cwd}/d`,
      'skipped  address  there is no server',
      'skipped  identity there is no server',
      'skipped  login    there is no server',
      'ok       path     a directory',
      'ok       list     1 entry',
      `ok       read     read the start of ${cwd}/d/a\\x1b`,
      'skipped  write    not checked without --write',
      '',
      'capabilities',
      '  write                 yes',
    ]);
    expect(stdout).toMatch(/^ {2}timePrecision +[\d.]+ ms$/m);
    expect([status, tree()]).toEqual([0, { 'd/a\x1b': 'text' }]);
  });

  test('that begins with a ~ which no shell has expanded is a mistake, and is not made', async () => {
    const { run, tree } = workspace();
    const { status, stdout } = await run('doctor', '~/x', '--write');
    expect(stdout).toContain('only a shell expands ~');
    expect([status, tree()]).toEqual([10, {}]);
  });

  test('that is a file stays as it is with --write', async () => {
    const { cwd, tree } = workspace({ f: 'text' });
    expect(await doctor(join(cwd, 'f'), WRITE)).toMatchObject(outcome(0, '+... +.++'));
    expect(tree()).toEqual({ f: 'text' });
  });

  test('that is a link to nothing stays as it is with --write', async () => {
    const directory = scratch();
    symlinkSync('gone', join(directory, 'link'));
    expect(await doctor(join(directory, 'link/d'), WRITE)).toMatchObject(outcome(17, '+... !..x', /link to nothing/));
    expect(readdirSync(directory)).toEqual(['link']);
  });

  test('is not written to if its URL is read-only', async () => {
    expect(await doctor(`file://${scratch()}?readOnly=true`, WRITE)).toMatchObject(outcome(17, '+... ++.x', /EROFS/));
  });
});

test.each([
  [`s3:/key:${SECRET}@bucket`, /looks like a URL/],
  [`"sftp://user:${SECRET}@127.0.0.1"`, /looks like a URL/],
  [`sftp://user:${SECRET}`, /host or port/],
  [`gopher://user:${SECRET}@127.0.0.1`, /unknown scheme/],
])('the malformed URL %s fails the first step', async (url, said) => {
  expect(await doctor(url)).toMatchObject(outcome(10, 'x... ....', said));
});

describe.each([
  `sftp://user:${SECRET}@ADDRESS/?sshConfig=none&agent=none&knownHosts=/dev/null`,
  `ftp://user:${SECRET}@ADDRESS/`,
  `https://user:${SECRET}@ADDRESS/`,
  `s3://key:${SECRET}@bucket/?endpoint=http://ADDRESS`,
])('the address of %s', (template) => {
  const urlOf = (server) => template.replace('ADDRESS', `127.0.0.1:${server.address().port}`);

  test('fails if the port is closed', async () => {
    // The port of a connection's near end has no listener, and no other test can take it meanwhile.
    const socket = connect((await listening(() => undefined)).address().port, '127.0.0.1');
    onTestFinished(() => void socket.destroy());
    await once(socket, 'connect');
    expect(await doctor(urlOf(socket))).toMatchObject(outcome(11, '+x.. ....', /ECONNREFUSED.*nothing listens/));
  });

  test('fails if the server stays silent', async () => {
    const url = urlOf(await listening(() => undefined));
    expect(await doctor(url, { flags: ['--timeout', '0.3'] })).toMatchObject(outcome(11, '+x.. ....', /ETIMEDOUT/));
  });
});

test('a server that hangs up is told from one that cannot be reached', async () => {
  const { port } = (await listening((socket) => socket.end())).address();
  expect(await doctor(`ftp://127.0.0.1:${port}/`)).toMatchObject(outcome(11, '+x.. ....', /was accepted, but/));
});

describe('SFTP', () => {
  const server = shared(() => startSftp());
  const trusting = (setting) => server.url.replace(/hostKey=[^&]*/, setting);
  const withKey = (file) => server.url.replace(/identityFile=[^&]*/, `identityFile=${file}`);
  passesOn(server, '++++');

  test('names an unknown host key by its fingerprint', async () => {
    const report = await doctor(trusting('knownHosts=/dev/null'));
    expect(report).toMatchObject(outcome(12, '++x. ....', /EHOSTKEY.*is unknown/));
    expect(report.said).toContain(server.hostKeys[0].fingerprint);
  });

  test('warns if the host key is not checked', async () => {
    expect((await doctor(trusting('verifyHostKey=false'))).marks).toMatch(/^\+\+!\+ /);
  });

  test('fails the login with a key that the server does not know', async () => {
    const url = withKey(server.hostKeys[0].file);
    expect(await doctor(url)).toMatchObject(outcome(13, '+++x ....', /refused the login as "tester"/));
  });

  test('claims nothing about the server if the key cannot be used', async () => {
    const { file } = await server.authorizeKey({ passphrase: 'the right one' });
    expect(await doctor(`${withKey(file)}&passphrase=${SECRET}`)).toMatchObject(outcome(13, '+..x ....', /EAUTH/));
  });

  test('tells apart what may not be entered, listed, read and written', async () => {
    for (const name of ['closed/d', 'unreadable', 'unwritable'])
      mkdirSync(join(server.directory, name), { recursive: true });
    writeFileSync(join(server.directory, 'unreadable/f'), 'text');
    restrict(join(server.directory, 'closed'), 0);
    restrict(join(server.directory, 'unreadable/f'), 0);
    restrict(join(server.directory, 'unwritable'), 0o555);
    const on = (path, options?) => doctor(below(server.url, path), options);
    expect(await on('closed/d')).toMatchObject(outcome(14, '++++ x...', /EACCES.*may not look/));
    expect(await on('closed')).toMatchObject(outcome(15, '++++ +x..', /EACCES.*may not list/));
    expect(await on('unreadable')).toMatchObject(outcome(16, '++++ ++x.', /EACCES.*unreadable\/f.*may not read/));
    expect(await on('unwritable', WRITE)).toMatchObject(outcome(17, '++++ ++.x', /EACCES.*may not write/));
  });

  test('names the file that it could not remove', async () => {
    await using keeper = await startSftp({ deny: ['remove'] });
    const report = await doctor(keeper.url, WRITE);
    expect(report).toMatchObject(outcome(17, '++++ ++.x', /cleaning up/));
    expect(readdirSync(keeper.directory)).toEqual([/remove \S*\/(urlfs-doctor-\w+)/.exec(report.said)?.[1]]);
  });

  test('warns of a host key that has changed', async () => {
    await using changed = await startSftp();
    await changed.restart({ newHostKeys: true });
    const url = changed.url.replace(/hostKey=[^&]*/, `knownHosts=${changed.knownHosts}`);
    expect(await doctor(url)).toMatchObject(outcome(12, '++x. ....', /posing as the server/));
  });
});

test('a refused data connection of FTP is not blamed on the address', async () => {
  await using server = await startFtp();
  // It passes on the control connection alone, and the client seeks the data ports at the same address.
  await using relay = await relayTo({ url: server.url, port: server.port });
  expect(await doctor(relay.url)).toMatchObject(outcome(15, '++!+ +x..', /passive ports/));
});

describe('FTP with TLS', () => {
  const server = shared(() => startFtp({ tls: 'explicit' }));
  passesOn(server, '++++');

  test('fails on an untrusted certificate', async () => {
    expect(await doctor(server.url.split('?')[0])).toMatchObject(outcome(12, '++x. ....', /EHOSTKEY.*caFile/));
  });

  test('fails on the wrong kind of TLS', async () => {
    expect(await doctor(server.url.replace('ftpes:', 'ftps:'))).toMatchObject(outcome(12, '++x. ....', /ftpes:/));
  });

  test('fails on a wrong password', async () => {
    expect(await doctor(withPassword(server.url, SECRET))).toMatchObject(outcome(13, '+++x ....', /EAUTH.*530/));
  });

  test('blames the URL for a caFile that is missing', async () => {
    expect(await doctor(`${server.url}.gone`)).toMatchObject(outcome(10, 'x... ....', /cannot read the caFile/));
  });
});

describe('WebDAV with TLS and a login', () => {
  const server = shared(() => startHttp({ server: 'apache', tls: true, authentication: 'basic' }));
  passesOn(server, '++++');

  test('fails on an untrusted certificate, and warns if certificates are not checked', async () => {
    expect(await doctor(server.url)).toMatchObject(outcome(12, '++x. ....', /NODE_EXTRA_CA_CERTS/));
    expect((await doctor(server.url, { env: { NODE_TLS_REJECT_UNAUTHORIZED: '0' } })).marks).toMatch(/^\+\+!\+ /);
  });

  test('fails on a wrong password', async () => {
    const env = { NODE_EXTRA_CA_CERTS: server.options.caFile };
    expect(await doctor(withPassword(server.url, SECRET), { env })).toMatchObject(outcome(13, '+++x ....', /401/));
  });
});

describe('a plain web server', () => {
  const server = shared(() => startHttp({ webdav: false, config: ['location /down { return 502; }'] }));
  beforeAll(() => writeFileSync(join(server.directory, 'f'), 'text'));

  test('does not vouch for a password that it never asked for', async () => {
    const url = `${server.url.replace('//', `//user:${SECRET}@`)}/f?signature=${SECRET}`;
    expect(await doctor(url)).toMatchObject(outcome(0, '++!. +.+.'));
  });

  test('is not written to, since it could not remove the file', async () => {
    expect(await doctor(`${server.url}/f`, WRITE)).toMatchObject(outcome(17, '++!. +.+x', /nothing was written/));
  });

  test('is not said to answer if only a gateway does', async () => {
    expect(await doctor(`${server.origin}/down`)).toMatchObject(outcome(11, '+x.. ....', /502.*cannot reach it/));
  });

  test('fails TLS', async () => {
    expect(await doctor(server.url.replace('http:', 'https:'))).toMatchObject(outcome(12, '++x. ....', /TLS failed/));
  });

  test('is not taken for an S3 store that has accepted the key', async () => {
    const url = `s3://key:${SECRET}@bucket/prefix?endpoint=${server.origin}`;
    expect(await doctor(url)).toMatchObject(outcome(14, '++!. x...', /check that the endpoint/));
    expect(await doctor(url.replace('http:', 'https:'))).toMatchObject(outcome(12, '++x. ....', /scheme and the port/));
  });
});

describe('S3 with TLS', () => {
  const server = shared(() => startS3({ tls: true }));
  passesOn(server, '++++');

  test('fails on an untrusted certificate', async () => {
    expect(await doctor(server.url.replace(/&caFile=.*/, ''))).toMatchObject(outcome(12, '++x. ....', /caFile/));
  });

  test('tells a wrong secret from an unknown key, and from a secret that was never sent', async () => {
    const [wrong, unknown] = [withPassword(server.url, SECRET), server.url.replace('//', '//X')];
    expect(await doctor(wrong)).toMatchObject(outcome(13, '+++x ....', /check the secret key/));
    expect(await doctor(unknown)).toMatchObject(outcome(13, '+++x ....', /does not know the access key/));
    expect(await doctor(server.url.replace(/:\w+@/, '@'))).toMatchObject(outcome(13, '+..x ....', /lacks the secret/));
  });

  test('names a missing bucket, also with --write', async () => {
    const url = server.url.replace('@bucket/', '@missing/prefix');
    expect(await doctor(url, WRITE)).toMatchObject(outcome(14, '+++. x...', /the bucket "missing" does not exist/));
  });

  test("fails on another account's bucket", async () => {
    await (await server.createAccount()).createBucket('theirs');
    const url = server.url.replace('@bucket/', '@theirs/');
    expect(await doctor(url)).toMatchObject(outcome(14, '+++. x...', /EACCES.*policies/));
  });

  test('does not vouch for TLS if the endpoint comes from elsewhere', async () => {
    const url = server.url.replace(/endpoint=[^&]*&/, '');
    expect((await doctor(url, { env: { AWS_ENDPOINT_URL: server.endpoint } })).marks).toMatch(/^\+\+\.\+ /);
  });
});
