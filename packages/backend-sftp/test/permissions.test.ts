import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startSftp } from '@urlfs/testing';
import { describe, expect, test } from 'vitest';
import { collect, fails, scratch } from '#support';
import { startMock, status, Type } from './mock.js';
import { manager, sharedServer, site } from './setup.js';

const server = await sharedServer();
const modeOf = (path: string) => statSync(path).mode & 0o7777;

describe('modes', () => {
  test('follows the umask for a new file, keeps the mode of an old one, and sends no chmod', async () => {
    const { port, counts } = await startMock(server);
    const { root, put, disk } = site(server, { port });
    put('private', 'old', 0o600);
    await root.write('new', 'x');
    await root.write('private', 'x');
    expect([modeOf(disk('new')), modeOf(disk('private'))]).toEqual([0o644, 0o600]);
    expect([counts.get(Type.SETSTAT), counts.get(Type.FSETSTAT)]).toEqual([undefined, undefined]);
  });

  test('restores a mode that the umask would narrow', async () => {
    const { root, put, disk } = site(server);
    put('shared', 'old', 0o666);
    expect(await root.write('shared', 'x')).toMatchObject({ mode: 0o666 });
    expect(modeOf(disk('shared'))).toBe(0o666);
  });

  test('uploads to a server that forbids chmod, and never widens a mode', async () => {
    await using strict = await startSftp({ deny: ['fsetstat', 'setstat'] });
    const { files, root, put, disk } = site(strict);
    const local = scratch();
    writeFileSync(join(local, 'f'), 'copied');
    await files.copy(local, root.locate('d'));
    put('private', 'old', 0o600);
    put('shared', 'old', 0o666);
    await root.write('private', 'x');
    await root.write('shared', 'x');
    await fails(root.write('private', 'y', { mode: 0o666 }), 'EACCES');
    expect([readFileSync(disk('d/f'), 'utf8'), readFileSync(disk('private'), 'utf8')]).toEqual(['copied', 'x']);
    expect([modeOf(disk('private')), modeOf(disk('shared'))]).toEqual([0o600, 0o644]);
  });
});

describe('drop boxes', () => {
  test('points to atomic=false where renaming is denied', async () => {
    await using box = await startSftp({ deny: ['rename', 'posix-rename'] });
    const { url, root, disk } = site(box);
    expect((await fails(root.write('f', 'x'), 'EACCES')).message).toContain('atomic=false');
    expect(readdirSync(disk())).toEqual([]);
    await manager().at(`${url}&atomic=false`).write('f', 'x');
    expect(readFileSync(disk('f'), 'utf8')).toBe('x');
  });

  test('delivers to one that answers no questions', async () => {
    const deny = [
      'rename',
      'posix-rename',
      'stat',
      'lstat',
      'fstat',
      'remove',
      'setstat',
      'fsetstat',
      'opendir',
      'read',
      'readlink',
    ];
    await using box = await startSftp({ deny });
    const { files, url, root, disk } = site(box);
    expect((await fails(root.write('f', 'x'), 'EACCES')).message).toContain('atomic=false');
    const direct = files.at(url, { atomic: false });
    const local = join(scratch(), 'report');
    writeFileSync(local, 'copied');
    expect(await direct.write('f', 'written')).toMatchObject({ size: 7 });
    await files.copy(local, direct.locate('g'));
    // The server refuses with a bare failure, and denies the look that would show the name as taken.
    await fails(direct.write('f', 'x', { overwrite: false }), 'EACCES');
    expect(
      readdirSync(disk())
        .map((name) => readFileSync(disk(name), 'utf8'))
        .sort(),
    ).toEqual(['copied', 'written']);
  });
});

describe('extensions', () => {
  test('replaces in one step on OpenSSH', async () => {
    const { root } = site(server);
    expect(await root.capabilities()).toMatchObject({
      atomicWrite: 'guaranteed',
      createOnly: 'guaranteed',
      durable: true,
      ifMatch: 'unsupported',
    });
  });

  test('flushes the file and then its directory for a durable write', async () => {
    const flushed: number[] = [];
    const mock = await startMock(server, {
      ident: 'OpenSSH_9.2',
      answer: ({ type, body }) =>
        void (type === Type.EXTENDED && body.includes('fsync') && flushed.push(mock.counts.get(Type.OPEN)!)),
    });
    await site(server, { port: mock.port }).root.write('f', 'x', { durable: true });
    expect(flushed).toEqual([1, 2]);
  });

  test('moves the old file aside without posix-rename, and back if the new one cannot take its place', async () => {
    let sabotage = true;
    const mock = await startMock(server, {
      extensions: {},
      answer: ({ type, nth }) => sabotage && type === Type.RENAME && nth === 3 && status(3),
    });
    const { root, put, disk } = site(server, { port: mock.port });
    put('f', 'old');
    expect(await root.capabilities()).toMatchObject({ atomicWrite: 'best-effort', durable: false, nativeCopy: false });
    await fails(root.write('f', 'new'), 'EACCES');
    expect([readdirSync(disk()), readFileSync(disk('f'), 'utf8')]).toEqual([['f'], 'old']);
    sabotage = false;
    await root.write('f', 'new');
    expect([readdirSync(disk()), readFileSync(disk('f'), 'utf8')]).toEqual([['f'], 'new']);
  });

  test('replaces a file where fsync is not offered, and refuses to call that durable', async () => {
    await using lax = await startSftp({ deny: ['fsync'] });
    const { root, put } = site(lax);
    put('f', 'old');
    await root.write('f', 'new');
    await fails(root.write('f', 'newer', { durable: true }), 'ENOTSUP');
    expect(await root.readText('f')).toBe('new');
  });

  test('replaces a file where fsync is offered and then denied', async () => {
    const { port } = await startMock(server, {
      answer: ({ type, body }) => type === Type.EXTENDED && body.includes('fsync') && status(3),
    });
    const { root, put } = site(server, { port });
    put('f', 'old');
    await root.write('f', 'new');
    expect(await root.readText('f')).toBe('new');
  });

  test('moves by copying between two file systems of the server', async () => {
    const { port, counts } = await startMock(server, {
      answer: ({ type, nth }) => type === Type.RENAME && nth === 1 && status(4),
    });
    const { root, put, disk } = site(server, { port });
    put('a/f', 'x');
    await root.move('a/f', 'f');
    expect([readdirSync(disk('a')), readFileSync(disk('f'), 'utf8'), counts.get(Type.REMOVE)]).toEqual([[], 'x', 1]);
  });
});

test('does not take a denied file for missing, nor a directory that cannot be searched for empty', async () => {
  const { files, root, put, disk } = site(server);
  put('d/f', 'x');
  put('secret', 'x', 0);
  chmodSync(disk('d'), 0o444);
  await fails(root.read('secret'), 'EACCES');
  await fails(root.exists('d/f'), 'EACCES');
  await fails(collect(files.list(root.locate('d'))), 'EACCES');
});
