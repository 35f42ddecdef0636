import { EventEmitter, once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { relayTo } from '@urlfs/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fails, scratch, snapshot } from '#support';
import { meddle, type Meddling } from './meddler.js';
import { manager, open, plant, serve, SERVERS, showPorts } from './support.js';

const TREE = { a: '1', 'd/b': '2', 'd/c': '3' };
const PATIENTLY = { timeout: 60_000 };

describe.each(SERVERS)('%s', (name) => {
  test('gets one command at a time when its greeting does not name it', async () => {
    const server = await serve({ server: name });
    const { url, overlaps } = await meddle(server, { reply: (line) => line.replace(/^220 .*/, '220 Welcome.') });
    const root = open(url);
    plant(server, Object.fromEntries(Object.entries(TREE).map(([path, text]) => [`from/${path}`, text])));
    await root.copy('from', 'to');
    expect(await snapshot(root, 'to')).toMatchObject(TREE);
    expect(overlaps()).toBe(0);
  });

  test('keeps a file that takes the name just before the rename, and carries on', async () => {
    const server = await serve({ server: name });
    const reply = (line: string, command: string) => {
      if (line.startsWith('226') && command.startsWith('STOR')) plant(server, { 'tree/f': 'theirs' });
      return line;
    };
    const [files, local] = [manager(), scratch()];
    const root = files.at((await meddle(server, { reply })).url, { connections: 1 });
    writeFileSync(join(local, 'f'), 'ours');
    await fails(files.copy(local, root.locate('tree')), 'EEXIST');
    expect(readdirSync(join(server.directory, 'tree'))).toEqual(['f']);
    expect(await root.readText('tree/f')).toBe('theirs');
  });

  test('takes commands with long paths over TLS', async () => {
    const server = await serve({ server: name, tls: 'explicit' });
    const [files, local] = [manager(), scratch()];
    mkdirSync(join(local, 'tree'));
    writeFileSync(join(local, 'tree/f'), 'x');
    for (const depth of [1, 2, 4]) {
      const path = `${'n'.repeat(200)}/`.repeat(depth) + 'tree';
      await files.copy(join(local, 'tree'), files.at(server.url, { retries: 0 }).locate(path));
      expect(readFileSync(join(server.directory, path, 'f'), 'utf8')).toBe('x');
    }
  });
});

const FIREWALLS: [string, Meddling][] = [
  ['hangs up', { strict: true }],
  ['objects in turn', { objection: { reply: '503 One at a time.', atOnce: false } }],
  ['objects at once', { objection: { reply: '500 One at a time.', atOnce: true } }],
];

describe.each(FIREWALLS)('behind a firewall that %s', (_, firewall) => {
  test.each([
    ['with', []],
    ['without', ['secure_email_list_enable=NO', 'no_anon_password=YES']],
  ])('goes back to one command at a time, %s a password, and needs no retry', async (_, config) => {
    const { url, overlaps, count } = await meddle(await serve({ server: 'vsftpd', config }), firewall);
    const root = open(url, { retries: 0, connections: 1 });
    await root.write('f', 'x');
    const before = overlaps();
    expect(await root.readText('f')).toBe('x');
    expect(before).toBeGreaterThan(0);
    expect([overlaps(), count('USER')]).toEqual([before, 2]);
  });
});

test.each(FIREWALLS.slice(1))('sends a refused password once behind a firewall that %s', async (_, firewall) => {
  const server = await serve({ server: 'vsftpd' });
  const { url, count } = await meddle(server, firewall);
  await fails(open(url.replace(server.password, 'wrong')).read('f'), 'EAUTH');
  expect(count('PASS')).toBe(1);
});

test('sends one command at a time when the option or the query says so', async () => {
  const server = await serve({ server: 'vsftpd' });
  const { url, overlaps } = await meddle(server);
  await open(url, { pipelining: false }).write('f', 'x');
  expect(await manager().readText(`${url}f?pipelining=false`)).toBe('x');
  expect(overlaps()).toBe(0);
});

test.each([
  ['keeps sending commands together after a timeout of a lone one', 'RETR', true],
  ['stops sending commands together after a timeout amid them', 'MDTM', false],
])('%s', async (_, verb, together) => {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { f: 'x' });
  const events = new EventEmitter();
  const silenced = once(events, 'silenced');
  let silent = true;
  const reply = (line: string, command: string) => {
    if (!silent || !command.startsWith(verb)) return line;
    events.emit('silenced');
    return '';
  };
  const { url, overlaps } = await meddle(server, { reply });
  const root = open(url, { retries: 0, timeout: 1000 });
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const failure = fails(root.read('f'), 'ETIMEDOUT');
  await silenced;
  vi.advanceTimersByTime(2000);
  await failure;
  silent = false;
  const before = overlaps();
  await root.stat('f');
  expect(overlaps() > before).toBe(together);
});

test('does not take the reply to a later command for the verdict on a download', async () => {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { f: 'x' });
  const { url } = await meddle(server, { reply: (line) => line.replace(/^226.*/, '213 1') });
  await fails(open(url, { retries: 0 }).read('f'), 'ECONNECTION');
});

test('takes no port ahead from a server that has few', async () => {
  const { url, count } = await meddle(await serve({ server: 'vsftpd', passivePorts: 10 }));
  await showPorts(open(url));
  expect(count('EPSV')).toBe(count('STOR'));
});

test('drops a data connection that no transfer has followed, and opens another later', async () => {
  const server = await serve({ server: 'vsftpd', passivePorts: 1000 });
  await using relay = await relayTo(server);
  const root = open(relay.url, { retries: 0 });
  const transfers = await showPorts(root);
  await vi.waitFor(() => expect(relay.dataConnections.total).toBeGreaterThan(transfers), PATIENTLY);
  await vi.waitFor(() => expect(relay.dataConnections.open).toBe(0), PATIENTLY);
  await root.write('f', 'x');
  expect(await root.readText('f')).toBe('x');
});
