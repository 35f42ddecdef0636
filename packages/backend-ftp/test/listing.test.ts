import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { collect, fails, pathsOf, scratch, snapshot } from '#support';
import { answering, meddle } from './meddler.js';
import { manager, open, plant, serve, SERVERS } from './support.js';

/** A root whose every listing is the given lines. */
async function listingOf(lines: string[]): Promise<string> {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { listing: lines.map((line) => `${line}\r\n`).join('') });
  return (await meddle(server, answering({ LIST: `RETR ${server.directory}/listing` }))).url;
}

describe.each(SERVERS)('%s', (name) => {
  test('takes no name for an option', async () => {
    const root = open((await serve({ server: name })).url);
    await root.write('-foo', 'one');
    await root.write('-la/f', 'two');
    expect(await root.readText('-foo')).toBe('one');
    expect(await pathsOf(root.list('-la'))).toEqual(['f']);
  });

  test('copies and removes dot files', async () => {
    const server = await serve({ server: name });
    const root = open(server.url);
    plant(server, { 'd/.env': 'x' });
    await root.move('d', 'e');
    await root.copy('e', 'g');
    await root.remove('e', { recursive: true });
    expect(readdirSync(server.directory, { recursive: true })).toEqual(['g', 'g/.env']);
  });

  test('fails on a missing or unreadable directory, also as the source of a move', async () => {
    const server = await serve({ server: name });
    const files = manager();
    const root = files.at(server.url);
    const out = scratch();
    plant(server, { 'shut/f': 'x', 'blind/f': 'x' });
    chmodSync(join(server.directory, 'shut'), 0);
    chmodSync(join(server.directory, 'blind'), 0o333);
    for (const [path, code] of Object.entries({ missing: 'ENOENT', shut: 'EACCES', blind: 'EACCES' } as const)) {
      await fails(collect(root.list(path)), code);
      await fails(files.move(root.locate(path), join(out, path)), code);
    }
    expect(readdirSync(out)).toEqual([]);
    expect(await root.readText('blind/f')).toBe('x');
  });

  test('ends a listing whose directory is removed on the way', async () => {
    const server = await serve({ server: name });
    const root = open(server.url, { connections: 1 });
    plant(server, { 'd/f': '' });
    for await (const entry of root.list('d')) await root.remove(`d/${entry.name}`).then(() => root.remove('d'));
    expect(readdirSync(server.directory)).toEqual([]);
  });

  test('reports a name with a line break, after the others', async () => {
    const server = await serve({ server: name });
    plant(server, { 'a\nb': '', good: '' });
    const names: string[] = [];
    const listing = async () => {
      for await (const entry of open(server.url).list()) names.push(entry.name);
    };
    await expect(listing()).rejects.toMatchObject({ code: expect.stringMatching(/EINVAL|EFORMAT/) });
    expect(names).toContain('good');
  });
});

test('uses LIST where MLSD is advertised and missing', async () => {
  const server = await serve({ server: 'proftpd' });
  plant(server, { '.env': '', ' a ': '' });
  const { url } = await meddle(server, answering({ MLS: '500 Unknown command' }));
  expect(await snapshot(open(url))).toEqual({ '.env': '', ' a ': '' });
});

test('uses a plain LIST where -a is refused', async () => {
  const server = await serve({ server: 'vsftpd', config: ['force_dot_files=YES'] });
  plant(server, { 'd/.env': 'x' });
  const root = open((await meddle(server, answering({ 'LIST -a': '501 Bad option' }))).url);
  await root.copy('d', 'e');
  await root.remove('d', { recursive: true });
  expect(readdirSync(server.directory, { recursive: true })).toEqual(['e', 'e/.env']);
});

test('reads the Unix forms of LIST exactly', async () => {
  const url = await listingOf([
    'total 12',
    '-rw-r--r--+   1 some user  a group  12 Jan  5  2020  5 Jan  5  2020 x ',
    '-rwsr-x---    1 ftp    5368709120 05 Feb 10:00 total 1',
    'drwxrwxrwt    2 0 0 4096 2024-01-05 10:00 iso',
    'lrwxrwxrwx    1 0 0 6 Dec 20 01:00 a -> b -> c -> d',
    'crw-rw-rw-    1 0 0 1,   3 Dec 20 01:00 null',
  ]);
  expect(await collect(open(url).list())).toMatchObject([
    { name: ' 5 Jan  5  2020 x ', type: 'file', size: 12, mode: 0o644, modified: undefined },
    { name: 'total 1', type: 'file', size: 5368709120, mode: 0o4750 },
    { name: 'iso', type: 'directory', size: 0, mode: 0o1777 },
    { name: 'a -> b', type: 'symlink' },
    { name: 'null', type: 'other' },
  ]);
});

test('reads the DOS form of LIST exactly', async () => {
  const url = await listingOf([
    '04-27-00  09:09PM       <DIR>           licensed',
    '04-14-2020  15:47                  589  12 read me.htm',
  ]);
  expect(await collect(open(url).list())).toMatchObject([
    { name: ' licensed', type: 'directory' },
    { name: ' 12 read me.htm', type: 'file', size: 589 },
  ]);
});

test('reports a line that it cannot parse', async () => {
  const url = await listingOf(['-rw-r--r-- 1 0 0 1 Dec 20 01:00 f', 'REPORT.TXT;1  2/4  5-JAN-2020']);
  expect((await fails(collect(open(url).list()), 'EFORMAT')).message).toContain('REPORT.TXT;1');
});

test('does not let a listed name lead a copy out of its destination', async () => {
  const url = await listingOf(['-rw-r--r-- 1 0 0 1 Dec 20 01:00 ../../x']);
  const base = scratch();
  await fails(manager().copy(url, join(base, 'a/b/out')), 'EINVAL');
  expect(readdirSync(base, { recursive: true })).toEqual(['a', 'a/b', 'a/b/out']);
});

test('refuses a listing beyond its limit, and carries on', async () => {
  const server = await serve({ server: 'vsftpd' });
  writeFileSync(join(server.directory, 'huge'), Buffer.alloc(129 * 2 ** 20));
  const root = open((await meddle(server, answering({ LIST: `RETR ${server.directory}/huge` }))).url);
  await fails(collect(root.list()), 'EFBIG');
  expect(await root.exists('huge')).toBe(true);
});
