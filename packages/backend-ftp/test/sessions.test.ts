import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { startRelay } from '@urlfs/testing';
import { describe, expect, test, vi } from 'vitest';
import { digest, exposed, fails, inChunks, MiB, noise, snapshot } from '#support';
import { answering, meddle } from './meddler.js';
import { manager, open, plant, serve, SERVERS } from './support.js';

const NAMES = Array.from({ length: 40 }, (_, i) => `f${i}`);
const PATIENTLY = { timeout: 60_000 };

describe.each(SERVERS)('%s', (name) => {
  test('copies within the server, and reads during a listing, on one connection', async () => {
    const server = await serve({ server: name });
    const { url, count } = await meddle(server);
    const root = open(url, { connections: 1 });
    const bytes = noise(5 * MiB);
    plant(server, { 'd/a': bytes, 'd/b': bytes });
    await Promise.all([root.copy('d', 'e'), root.copy('d/a', 'c')]);
    const digests = [digest(await root.read('c'))];
    for await (const { location } of root.list('e')) digests.push(digest(await root.read(location)));
    expect(digests).toEqual(Array(3).fill(digest(bytes)));
    expect([count('PASS'), count('TYPE')]).toEqual([1, 1]);
  });

  test('settles for the connections that the server allows', async () => {
    const config = [name === 'vsftpd' ? 'max_clients=2' : 'MaxClientsPerUser 2'];
    const server = await serve({ server: name, config });
    const root = open(server.url);
    await Promise.all(NAMES.map((path) => root.write(path, path)));
    expect(await snapshot(root)).toEqual(Object.fromEntries(NAMES.map((path) => [path, path])));
  });

  test('tries a wrong password once, and shows no password', async () => {
    const server = await serve({ server: name });
    const { url, count } = await meddle(server, { reply: (line, command) => line.replace(/^530.*/, `$& ${command}`) });
    const files = manager();
    const wrong = files.at(url.replace(server.password, 'hunter2-wrong'));
    const errors = await Promise.all(NAMES.map((path) => fails(wrong.read(path), 'EAUTH')));
    expect(count('PASS')).toBe(1);
    expect(exposed([errors, wrong, wrong.locate('f')])).not.toContain('hunter2');
    const missing = await fails(files.read(`${url}missing`), 'ENOENT');
    const malformed = await fails(files.read(`${url}f?typo=1`), 'EINVAL');
    expect(exposed([missing, malformed, files])).not.toContain(server.password);
  });
});

test('opens further connections only while work waits', async () => {
  const { url, count } = await meddle(await serve({ server: 'vsftpd' }));
  const root = open(url, { connections: 4 });
  for (const path of NAMES.slice(0, 5)) await root.write(path, '');
  expect(count('USER')).toBe(1);
  await Promise.all(NAMES.map((path) => root.write(path, '')));
  await vi.waitFor(() => expect(count('USER')).toBe(4), PATIENTLY);
});

test('logs in anonymously without a user', async () => {
  const server = await serve({ server: 'vsftpd', config: ['secure_email_list_enable=NO'] });
  plant(server, { f: 'x' });
  expect(await manager().readText(`ftp://127.0.0.1:${server.port}/f`)).toBe('x');
});

test.each(['TimeoutIdle', 'TimeoutNoTransfer'])('replaces a session that %s has ended', async (directive) => {
  const server = await serve({ server: 'proftpd', config: [`${directive} 2`] });
  await using relay = await startRelay({ port: server.port });
  const root = open(server.url.replace(`:${server.port}/`, `:${relay.port}/`));
  let made = 0;
  await root.mkdir('first');
  const ended = async () => {
    if (directive === 'TimeoutNoTransfer') await root.mkdir(`d${made++}`);
    expect(relay.connections.total).toBeGreaterThan(relay.connections.open);
  };
  await vi.waitFor(ended, PATIENTLY);
  await root.write('f', inChunks(Buffer.from('one\ntwo\r\n'), 2));
  expect(await root.readText('f')).toBe('one\ntwo\r\n');
});

test('starts a stream over on a new session when the old one is dismissed before the data', async () => {
  const server = await serve({ server: 'vsftpd' });
  const { url, count } = await meddle(server, {
    command: (line) => (line.startsWith('STOR') && count('STOR') === 1 ? '421 Timeout.' : undefined),
  });
  await open(url).write('f', inChunks(Buffer.from('whole'), 2));
  expect(await snapshot(open(server.url))).toEqual({ f: 'whole' });
});

test('keeps the old file and leaves no litter when the connection breaks during an upload', async () => {
  const server = await serve({ server: 'vsftpd' });
  await using relay = await startRelay({ port: server.port });
  plant(server, { f: 'old' });
  async function* breaking() {
    yield noise(MiB);
    relay.reset();
    yield noise(MiB);
  }
  await fails(open(server.url.replace(`:${server.port}/`, `:${relay.port}/`)).write('f', breaking()), 'ECONNECTION');
  expect(readdirSync(server.directory)).toEqual(['f']);
  expect(await open(server.url).readText('f')).toBe('old');
});

test('times out on a server that falls silent', async () => {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { f: 'x' });
  for (const silence of [{ reply: () => '' }, answering({ RETR: '150 And nothing more.' })]) {
    const { url } = await meddle(server, silence);
    await fails(open(url, { timeout: 200, retries: 0 }).read('f'), 'ETIMEDOUT');
  }
});

test('lets a process end that forgets to close', async () => {
  const { url } = await serve({ server: 'vsftpd', tls: 'explicit' });
  const built = (name: string) => JSON.stringify(new URL(`../../${name}/dist/index.js`, import.meta.url));
  const script = `
    const { FileManager } = await import(${built('core')});
    const { ftpBackend } = await import(${built('backend-ftp')});
    const root = new FileManager({ backends: [ftpBackend()] }).at(process.argv[1]);
    await root.write('f', 'done');
    console.log(await root.readText('f'), process.getActiveResourcesInfo().filter((kind) => /TCP|Timeout/.test(kind)));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, url]);
  expect(stdout).toBe('done []\n');
});

test('refuses bad settings before it connects', () => {
  expect(() => open('ftp:///f')).toThrow('needs a host');
  expect(() => open('ftp://127.0.0.1/?connections=0')).toThrow('connections must be');
  expect(() => open('ftps://127.0.0.1/', { ca: 5 as never })).toThrow('ca must hold');
});
