import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RootOptions } from '@urlfs/core';
import ssh2, { type AuthContext } from 'ssh2';
import { describe, expect, test, vi } from 'vitest';
import { exposed, fails } from '#support';
import { startMock } from './mock.js';
import { manager, privateHome, sharedServer, site } from './setup.js';

const server = await sharedServer();
const proftpd = await sharedServer({ server: 'proftpd' });
const sshFile = privateHome();
const passphrase = 'open sesame';
const encrypted = await server.authorizeKey({ passphrase });
const unauthorized = server.hostKeys[1]!.file;

function open(options: RootOptions = {}, port = server.port) {
  return manager().at(`sftp://${server.username}@127.0.0.1:${port}/~/`, {
    hostKey: server.hostKeys[0]!.fingerprint,
    ...options,
  });
}

describe('keys', () => {
  test.each(['ecdsa', 'rsa'] as const)('logs in with an %s key', async (type) => {
    expect(await open({ identityFile: (await server.authorizeKey({ type })).file }).exists('f')).toBe(false);
  });

  test('signs with a key in its first attempt, and still gets into a server that wants no credentials', async () => {
    const { identityFile } = server;
    const byKey = await startMock(server, {
      authenticate: (it) => (it.method === 'publickey' && it.signature ? it.accept() : it.reject(['publickey'])),
    });
    const byNothing = await startMock(server, {
      authenticate: (it) => (it.method === 'none' ? it.accept() : it.reject(['password'])),
    });
    for (const { port } of [byKey, byNothing]) expect(await open({ identityFile }, port).exists('f')).toBe(false);
    expect([byKey.logins, byNothing.logins]).toEqual([['publickey'], ['publickey', 'none']]);
  });

  test('takes the key itself, as text or bytes', async () => {
    const bytes = readFileSync(server.identityFile);
    for (const privateKey of [bytes.toString(), new Uint8Array(bytes)])
      expect(await open({ privateKey }).exists('f')).toBe(false);
  });

  test('decrypts a key, and tells a wrong passphrase from a missing one', async () => {
    const identityFile = encrypted.file;
    expect(await open({ identityFile, passphrase }).exists('f')).toBe(false);
    const wrong = await fails(open({ identityFile, passphrase: 'not-the-phrase' }).exists('f'), 'EAUTH');
    expect(wrong.message).toContain('the passphrase does not fit');
    expect(exposed(wrong)).not.toContain('not-the-phrase');
    expect((await fails(open({ identityFile }).exists('f'), 'EAUTH')).message).toContain('is encrypted');
  });

  test('says what is wrong with a key, and does not fall back to another', async () => {
    sshFile('id_ed25519', readFileSync(server.identityFile));
    for (const [identityFile, reason] of [
      [join(server.directory, 'missing'), 'does not exist'],
      [server.directory, 'cannot read'],
      [`${server.identityFile}.pub`, 'is a public key'],
      [sshFile('junk', 'junk'), 'is not an Ed25519, ECDSA or RSA key'],
      [unauthorized, 'refused the login as "tester" (tried publickey; it accepts publickey)'],
    ] as const) {
      expect((await fails(open({ identityFile }).exists('f'), 'EAUTH')).message).toContain(reason);
    }
  });

  test('tries the default identities', async () => {
    expect((await fails(open().exists('f'), 'EAUTH')).message).toContain('tried nothing');
    sshFile('id_ed25519', readFileSync(encrypted.file));
    sshFile('id_ecdsa', readFileSync(unauthorized));
    sshFile('id_rsa', readFileSync(server.identityFile));
    expect(await open().exists('f')).toBe(false);
  });
});

describe('agents', () => {
  test('logs in through ssh-agent', async () => {
    const agent = await server.startAgent([unauthorized, server.identityFile]);
    expect(await open({ agent }).exists('f')).toBe(false);
    vi.stubEnv('SSH_AUTH_SOCK', agent);
    expect(await open().exists('f')).toBe(false);
    await fails(open({ agent: 'none' }).exists('f'), 'EAUTH');
  });

  test("lets the agent sign for a named key that is locked, and offers none of the agent's others", async () => {
    vi.stubEnv('SSH_AUTH_SOCK', await server.startAgent([server.identityFile]));
    const identityFile = sshFile('locked', readFileSync(encrypted.file));
    sshFile('locked.pub', encrypted.publicKey);
    await fails(open({ identityFile }).exists('f'), 'EAUTH');
    sshFile('config', `IdentitiesOnly yes\nIdentityFile ${identityFile}\n`);
    await fails(open().exists('f'), 'EAUTH');
    sshFile('locked.pub', readFileSync(`${server.identityFile}.pub`));
    expect(await open({ identityFile }).exists('f')).toBe(false);
    expect(await open().exists('f')).toBe(false);
  });

  test('goes on to the key files when the agent is gone', async () => {
    vi.stubEnv('SSH_AUTH_SOCK', join(server.directory, 'no-agent'));
    expect((await fails(open().exists('f'), 'EAUTH')).message).toContain('the agent failed');
    sshFile('id_ed25519', readFileSync(server.identityFile));
    expect(await open().exists('f')).toBe(false);
  });
});

describe('passwords', () => {
  test('takes the user and the password from the options too', async () => {
    const url = proftpd.url.replace(/\/\/.*?@/, '//');
    expect(await manager().at(url, { username: proftpd.username, password: proftpd.password }).exists('f')).toBe(false);
  });

  test('keeps the password out of every error and location', async () => {
    const files = manager();
    const wrong = proftpd.url.replace(proftpd.password!, 'wrong-password');
    expect(exposed(await fails(files.stat(wrong), 'EAUTH'))).not.toContain('wrong-password');
    const { root } = site(proftpd);
    const errors = [
      await fails(root.read('missing'), 'ENOENT'),
      await fails(files.stat(`${proftpd.url}&what=1`), 'EINVAL'),
    ];
    expect(exposed([errors, root, root.locate('f'), root.locate('f').url])).not.toContain(proftpd.password);
  });

  test('tries a wrong password once, however many calls wait', async () => {
    const { port, logins } = await startMock(server, {
      authenticate: (it) => it.reject(['password', 'keyboard-interactive']),
    });
    const root = open({ password: 'wrong' }, port);
    await Promise.all(Array.from({ length: 20 }, () => fails(root.exists('f'), 'EAUTH')));
    expect(logins).toEqual(['none', 'password']);
  });
});

describe('keyboard-interactive', () => {
  const asking = (prompt: string, right: string) => (context: AuthContext) => {
    if (context.method !== 'keyboard-interactive') return context.reject(['keyboard-interactive']);
    context.prompt([{ prompt, echo: false }], 'Login', 'Answer this', ([answer]) =>
      answer === right ? context.accept() : context.reject(['keyboard-interactive']),
    );
  };

  test('answers a lone hidden prompt with the password', async () => {
    const { port } = await startMock(server, { authenticate: asking('Password:', 'right') });
    expect(await open({ password: 'right' }, port).exists('f')).toBe(false);
    await fails(open({ password: 'wrong' }, port).exists('f'), 'EAUTH');
  });

  test('asks the callback, and reports one that fails', async () => {
    const { port } = await startMock(server, { authenticate: asking('Code:', '123456') });
    const keyboardInteractive = vi.fn(async () => ['123456']);
    expect(await open({ keyboardInteractive }, port).exists('f')).toBe(false);
    expect(keyboardInteractive.mock.calls).toEqual([
      [{ name: 'Login', instructions: 'Answer this', prompts: [{ prompt: 'Code:', echo: false }] }],
    ]);
    await fails(open({ keyboardInteractive: () => [] }, port).exists('f'), 'EINVAL');
    const error = await fails(
      open({ keyboardInteractive: () => Promise.reject(new Error('no terminal')) }, port).exists('f'),
      'EAUTH',
    );
    expect(error.cause).toMatchObject({ message: 'no terminal' });
  });

  test('passes a key and then a code, from a file or the agent', async () => {
    const wanted = (ssh2.utils.parseKey(readFileSync(server.identityFile)) as ssh2.ParsedKey).getPublicSSH();
    let keyAccepted = false;
    const { port } = await startMock(server, {
      authenticate(context) {
        if (context.method === 'none') keyAccepted = false;
        if (keyAccepted) return asking('Code:', '42')(context);
        if (context.method !== 'publickey' || !context.key.data.equals(wanted)) return context.reject(['publickey']);
        if (!context.signature) return context.accept();
        keyAccepted = true;
        context.reject(['keyboard-interactive'], true);
      },
    });
    const keyboardInteractive = () => ['42'];
    expect(await open({ identityFile: server.identityFile, keyboardInteractive }, port).exists('f')).toBe(false);
    expect(
      await open({ agent: await server.startAgent([server.identityFile]), keyboardInteractive }, port).exists('f'),
    ).toBe(false);
  });
});

test.each([
  ['sftp:///path', {}, 'needs a host'],
  ['sftp://127.0.0.1:0/', {}, 'the port'],
  ['sftp://a%0Ab@127.0.0.1/', {}, 'control characters'],
  ['sftp://127.0.0.1/?hostKey=MD5:00', {}, 'SHA256'],
  ['sftp://127.0.0.1/?connections=0', {}, 'connections'],
  ['sftp://127.0.0.1/?verifyHostKey=false&knownHosts=x', {}, 'contradicts'],
  ['sftp://127.0.0.1/', { privateKey: 1 }, 'privateKey'],
  ['sftp://127.0.0.1/', { identityFile: '-----BEGIN\nkey' }, 'takes a path'],
  ['sftp://127.0.0.1/', { keyboardInteractive: 'yes' }, 'a function'],
])('refuses %s with %j before it connects', (url, options, reason) => {
  expect(() => manager().at(url, options as RootOptions)).toThrow(
    expect.objectContaining({ code: 'EINVAL', message: expect.stringContaining(reason) }),
  );
});
