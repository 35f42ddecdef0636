import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync, truncateSync, utimesSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ftpBackend } from '@urlfs/backend-ftp';
import { describe, expect, onTestFinished, test } from 'vitest';
import { digest, fails, MiB, noise, scratch } from '#support';
import { answering, meddle } from './meddler.js';
import { manager, open, plant, serve, SERVERS } from './support.js';

describe.each(SERVERS)('%s', (name) => {
  test('answers at once after a cancelled transfer and after a short range', async () => {
    const server = await serve({ server: name });
    const root = open(server.url, { connections: 1, retries: 0 });
    const bytes = noise(32 * MiB);
    plant(server, { big: bytes });
    expect(await root.read('big', { offset: 5, length: 10 })).toEqual(bytes.subarray(5, 15));
    expect((await root.stat('big')).size).toBe(bytes.length);

    const controller = new AbortController();
    const stream = root.createReadStream('big', { signal: controller.signal });
    await once(stream, 'readable');
    controller.abort();
    await fails(buffer(stream), 'ABORT_ERR');
    expect((await root.stat('big')).size).toBe(bytes.length);
  });

  test('reports a file that changes while it is read', async () => {
    const server = await serve({ server: name });
    plant(server, { f: noise(8 * MiB) });
    const stream = open(server.url).createReadStream('f');
    await once(stream, 'readable');
    appendFileSync(join(server.directory, 'f'), 'more');
    await fails(buffer(stream), 'ECHANGED');
  });
});

test("connects for data to the control connection's peer, whatever PASV says", async () => {
  const server = await serve({ server: 'vsftpd', passivePorts: 1, config: ['pasv_address=127.0.0.2'] });
  let strays = 0;
  const bystander = createServer((socket) => void (strays++, socket.destroy()));
  await once(bystander.listen(server.passivePorts.first, '127.0.0.2'), 'listening');
  onTestFinished(() => void bystander.close());
  plant(server, { f: 'x' });
  const { url, count } = await meddle(server, answering({ EPSV: '500 Unknown command.' }));
  expect(await open(url).readText('f')).toBe('x');
  expect({ strays, asked: count('PASV') }).toEqual({ strays: 0, asked: 1 });
});

test('notices that the server kept only part of an upload', async () => {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { f: 'old' });
  const reply = (line: string, command: string) => {
    if (line.startsWith('226') && /^(STOR|APPE)/.test(command)) truncateSync(command.slice(5), 5);
    return line;
  };
  const root = open((await meddle(server, { reply })).url);
  await fails(root.write('f', '0123456789'), 'EINTEGRITY');
  expect(readdirSync(server.directory)).toEqual(['f']);
  expect(readFileSync(join(server.directory, 'f'), 'utf8')).toBe('old');
  await fails(root.append('f', '0123'), 'EINTEGRITY');
});

test('notices that the server sent only part of a file', async () => {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { f: '0123456789', part: '01234' });
  const { url } = await meddle(server, answering({ RETR: `RETR ${server.directory}/part` }));
  await fails(open(url).read('f'), 'EINTEGRITY');
});

test('needs the final reply, however whole the data looks', async () => {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { f: 'old' });
  const { url } = await meddle(server, { reply: (line) => line.replace(/^226.*/, '451 Local error.') });
  await fails(open(url).read('f'), 'EIO');
  await fails(open(url).write('f', 'new'), 'EIO');
  expect(await open(server.url).readText('f')).toBe('old');
});

test('refuses a server without binary mode, and a range where there is no REST', async () => {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { f: 'abc' });
  await fails(open((await meddle(server, answering({ TYPE: '504 No.' }))).url).read('f'), 'ENOTSUP');
  await fails(open((await meddle(server, answering({ REST: '502 No.' }))).url).read('f', { offset: 1 }), 'ENOTSUP');
});

test('reads replies whose lines come in pieces', async () => {
  const server = await serve({ server: 'vsftpd' });
  const bytes = noise(12_345);
  plant(server, { f: bytes });
  const root = open((await meddle(server, { split: true })).url);
  expect((await root.stat('f')).size).toBe(12_345);
  expect(digest(await root.read('f'))).toBe(digest(bytes));
});

test.each([
  ['shorter', 'x'],
  ['as long', 'new'],
  ['longer', 'much newer'],
  ['far longer', 'x'.repeat(2 ** 20)],
])('a small file that has become %s since it was listed is copied as it is now', async (_, contents) => {
  const server = await serve({ server: 'proftpd' });
  plant(server, { 'd/f': 'old' });
  utimesSync(join(server.directory, 'd/f'), 1e9, 1e9);
  const [files, copy] = [manager(), join(scratch(), 'copy')];
  const shouldProcess = ({ path }) => (path === 'f' && plant(server, { 'd/f': contents }), true);
  await files.copy(files.at(server.url).locate('d'), copy, { delegate: { shouldProcess } });
  expect(await files.readText(join(copy, 'f'))).toBe(contents);
});

test('a session whose reader was given up on in the middle of a question serves no other call', async () => {
  const { url, commands } = await meddle(await serve({ server: 'vsftpd' }));
  await open(url).write('f', 'x');
  const { hostname: host, port, username, password } = new URL(url);
  const store = ftpBackend().open({ scheme: 'ftp', host, port: Number(port), username, password, settings: {} });
  onTestFinished(() => store.close());
  const callWith = (signal) => ({ signal, timeout: 30_000, watch: () => undefined });
  const controller = new AbortController();
  const reader = await store.read('./f', { offset: 0 }, callWith(controller.signal));
  await buffer(reader.chunks);
  commands.length = 0;
  controller.abort();
  await reader.close();
  await store.stat('/', callWith(new AbortController().signal));
  expect(commands.filter((line) => line.startsWith('USER'))).toHaveLength(1);
});
