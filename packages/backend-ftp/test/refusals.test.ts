import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fails, MiB, noise, scratch } from '#support';
import { answering, meddle } from './meddler.js';
import { manager, open, plant, serve, SERVERS } from './support.js';

describe.each(SERVERS)('%s', (name) => {
  test('keeps missing, denied and is-a-directory apart', async () => {
    const server = await serve({ server: name });
    const root = open(server.url);
    plant(server, { secret: 'x', 'shut/f': 'x', 'fixed/f': 'x' });
    for (const [path, mode] of Object.entries({ secret: 0, shut: 0, fixed: 0o555 })) {
      chmodSync(join(server.directory, path), mode);
    }
    await fails(root.read('missing'), 'ENOENT');
    await fails(root.read('secret'), 'EACCES');
    await fails(root.read('fixed'), 'EISDIR');
    await fails(root.read('shut'), 'EISDIR');
    await fails(root.exists('shut/f'), 'EACCES');
    await fails(root.exists('shut/d/f'), 'EACCES');
    await fails(root.write('fixed/g', 'x'), 'EACCES');
    await fails(root.mkdir('fixed/d'), 'EACCES');
    await fails(root.remove('fixed/f'), 'EACCES');
    await fails(root.move('fixed/f', 'g'), 'EACCES');
    await fails(root.write('é'.repeat(200), 'x'), 'ENAMETOOLONG');
  });

  test('describes, writes and replaces files without a listing', async () => {
    const server = await serve({ server: name });
    const { url, count } = await meddle(server);
    const root = open(url);
    plant(server, { 'd/f': 'abc' });
    expect(await root.stat('d/f')).toMatchObject({ size: 3, modified: expect.any(Date) });
    expect(await root.exists('d')).toBe(true);
    expect(await root.exists('d/missing')).toBe(false);
    await root.write('d/new', 'x');
    await root.write('d/new', 'y');
    expect(count('LIST') + count('MLSD')).toBe(0);
  });

  test('leaves a local file alone when the source is missing', async () => {
    const { url } = await serve({ server: name });
    const local = join(scratch(), 'f');
    writeFileSync(local, 'kept');
    await fails(manager().copy(`${url}missing`, local, { overwrite: true }), 'ENOENT');
    expect(readFileSync(local, 'utf8')).toBe('kept');
  });
});

test.each([['MDTM'], ['SIZE'], ['MDTM', 'SIZE']])('reads a file for which %s gives 550', async (...verbs) => {
  const server = await serve({ server: 'vsftpd' });
  plant(server, { f: 'abc', 'd/g': '' });
  const { url } = await meddle(server, answering(Object.fromEntries(verbs.map((verb) => [verb, '550 No.']))));
  const root = open(url);
  expect(await root.stat('f')).toMatchObject({ type: 'file', size: 3 });
  expect(await root.readText('f')).toBe('abc');
  expect((await root.write('new', 'x')).version).toBe((await root.stat('new')).version);
  await fails(root.read('missing'), 'ENOENT');
  await fails(root.read('d'), 'EISDIR');
});

test('confirms through the listing that a file is missing from a read-only server', async () => {
  const server = await serve({ server: 'vsftpd', config: ['write_enable=NO'] });
  plant(server, { 'blind/f': '' });
  chmodSync(join(server.directory, 'blind'), 0o111);
  const root = open(server.url);
  expect(await root.exists('missing')).toBe(false);
  await fails(root.exists('blind/missing'), 'EACCES');
  await fails(root.write('blind/f', 'x'), 'EACCES');
});

test('delivers to a drop box that answers no questions, when told not to stage', async () => {
  const server = await serve({
    server: 'vsftpd',
    config: ['anon_other_write_enable=NO', 'cmds_denied=SIZE,MDTM,STAT,LIST,RETR'],
  });
  await fails(open(server.url).write('f', 'x'), 'EACCES');
  expect(await open(server.url, { atomic: false }).write('f', 'abc')).toMatchObject({ size: 3 });
  expect(readdirSync(server.directory)).toEqual(['f']);
});

test("gives the server's reason when it breaks an upload off", async () => {
  const server = await serve({ server: 'proftpd', config: ['MaxStoreFileSize 1 Mb'] });
  plant(server, { f: 'old' });
  await fails(open(server.url).write('f', noise(16 * MiB)), 'ENOSPC');
  expect(readdirSync(server.directory)).toEqual(['f']);
  expect(readFileSync(join(server.directory, 'f'), 'utf8')).toBe('old');
});

test('moves the old file aside once a server has refused to rename over it', async () => {
  const server = await serve({ server: 'vsftpd' });
  const taken = (line: string) => line.startsWith('RNTO') && readdirSync(server.directory).includes(line.slice(-1));
  const { url } = await meddle(server, { command: (line) => (taken(line) ? '553 File exists' : undefined) });
  const root = open(url);
  await root.write('f', 'one');
  await fails(root.write('f', 'two'), 'EIO');
  expect(await root.readText('f')).toBe('one');
  expect((await root.capabilities()).atomicWrite).toBe('best-effort');
  await root.write('f', 'two');
  expect(await root.readText('f')).toBe('two');
});

test.each(['RNFR', 'RNTO'])('advises against staging where %s is denied, and carries on', async (verb) => {
  const server = await serve({ server: 'proftpd', config: [`<Limit ${verb}>`, 'DenyAll', '</Limit>'] });
  const root = open(server.url);
  expect((await fails(root.write('f', 'x'), 'EACCES')).message).toContain('atomic');
  expect(readdirSync(server.directory)).toEqual([]);
  expect(await root.write('f', 'x', { atomic: false })).toMatchObject({ size: 1 });
});
