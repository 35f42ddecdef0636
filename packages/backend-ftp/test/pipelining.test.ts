import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { relayTo } from '@urlfs/testing';
import { describe, expect, test, vi } from 'vitest';
import { fails, scratch, snapshot } from '#support';
import { meddle } from './meddler.js';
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

test('goes back to one command at a time behind a firewall that allows no more', async () => {
  const server = await serve({ server: 'vsftpd' });
  const { url, overlaps } = await meddle(server, { strict: true });
  const root = open(url);
  await root.write('f', 'x');
  const before = overlaps();
  expect(await root.readText('f')).toBe('x');
  expect(before).toBeGreaterThan(0);
  expect(overlaps()).toBe(before);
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
