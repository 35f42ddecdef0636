import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { FileManager } from '@urlfs/core';
import { describe, expect, test } from 'vitest';
import { fails, pathsOf, scratch } from '#support';
import { firstString, names, startMock, string, Type } from './mock.js';
import { sharedServer, site } from './setup.js';

const openSSH = await sharedServer();
const proFTPD = await sharedServer({ server: 'proftpd' });

async function listUntilFailure(root: FileManager) {
  const found: [string, number | undefined][] = [];
  const error = await fails(
    (async () => {
      for await (const { name, size } of root.list()) found.push([name, size]);
    })(),
    'EILSEQ',
  );
  return { found: found.sort(), message: error.message };
}

describe.each([
  ['OpenSSH', openSSH],
  ['ProFTPD', proFTPD],
])('on %s', (_, server) => {
  test('starts /~/ at the login directory', async () => {
    const { files, url, name, disk } = site(server);
    const home = files.at(url.replace(server.directory, '/~'));
    await home.write('d/~', 'x');
    expect(readFileSync(disk('d/~'), 'utf8')).toBe('x');
    expect(await pathsOf(home.walk())).toEqual(['d/', 'd/~']);
    expect(await pathsOf(files.list(server.url.replace(server.directory, '/~')))).toContain(`${name}/`);
    await fails(files.move(home.locate('d'), url.replace('?', '/d/inside?')), 'EINVAL');
    symlinkSync('..', disk('up'));
    await fails(home.write('up/escaped', 'x'), 'EACCES');
  });

  test('reports each name that is not UTF-8, and lists one that really holds U+FFFD', async () => {
    const { files, root, put, disk } = site(server);
    const raw = (byte: number) => Buffer.concat([Buffer.from(disk('f')), Buffer.of(byte)]);
    put('plain', 'x');
    writeFileSync(raw(0xe9), 'nine');
    writeFileSync(raw(0xe8), 'eight');
    expect(await listUntilFailure(root)).toEqual({
      found: [['plain', 1]],
      message: expect.stringContaining('and 1 more'),
    });
    await root.write('f\uFFFD', 'the real one');
    expect(await listUntilFailure(root)).toEqual({
      found: [
        ['f\uFFFD', 12],
        ['plain', 1],
      ],
      message: expect.stringContaining('and 1 more'),
    });
    await fails(files.move(root.locate(), join(scratch(), 'out')), 'EILSEQ');
    await fails(root.remove('', { recursive: true }), 'EILSEQ');
    expect([readFileSync(raw(0xe9), 'utf8'), readFileSync(raw(0xe8), 'utf8')]).toEqual(['nine', 'eight']);
  });

  test('does not follow a link text that is not UTF-8 to the wrong file', async () => {
    const { root, put, disk } = site(server);
    put('f\uFFFD', 'kept');
    symlinkSync(Buffer.of(0x66, 0xe9), disk('bad'));
    symlinkSync('f\uFFFD', disk('good'));
    await fails(root.readlink('bad'), 'EILSEQ');
    await fails(root.write('bad', 'x'), 'EILSEQ');
    expect([await root.readlink('good'), await root.readText('good')]).toEqual(['f\uFFFD', 'kept']);
  });

  test('names a name that is too long', async () => {
    const { files, root } = site(server);
    const long = 'ü'.repeat(128);
    for (const call of [() => root.write(long, 'x'), () => files.read(root.locate(long)), () => root.mkdir(long)])
      await fails(call(), 'ENAMETOOLONG');
  });

  test('lists more entries than fit in the pages asked for ahead', async () => {
    const { root, put } = site(server);
    const all = Array.from({ length: 1200 }, (_, index) => `file ${index}`).sort();
    for (const name of all) put(name, '');
    expect(await pathsOf(root.list())).toEqual(all);
  });

  test('does not move or copy a local file or directory onto or into itself', async () => {
    const { files, root, put, disk } = site(server);
    put('d/f', 'kept');
    for (const method of ['move', 'copy'] as const) {
      for (const [from, to] of [
        ['d/f', 'd/f'],
        ['d', 'd'],
        ['d', 'd/inside'],
      ] as const) {
        await fails(files[method](disk(from), root.locate(to), { overwrite: true }), 'EINVAL');
        await fails(files[method](root.locate(from), disk(to), { overwrite: true }), 'EINVAL');
      }
    }
    expect(readFileSync(disk('d/f'), 'utf8')).toBe('kept');
  });

  test('treats the links that it finds as links', async () => {
    const { files, root, put, disk } = site(server);
    put('kept/f', 'x');
    put('d/g', 'y');
    symlinkSync('../kept/f', disk('d/file'));
    symlinkSync(disk('kept'), disk('directory'));
    symlinkSync(join(server.directory, 'outside'), disk('dangling'));
    expect([await root.readlink('d/file'), await root.readlink('directory')]).toEqual(['../kept/f', disk('kept')]);
    await root.write('d/file', 'through');
    await fails(root.write('dangling', 'x'), 'EACCES');
    const out = join(scratch(), 'out');
    await files.copy(root.locate('d'), out);
    expect(readlinkSync(join(out, 'file'))).toBe('../kept/f');
    await root.move('d/g', 'd/file', { overwrite: true });
    await root.remove('directory', { recursive: true });
    expect([readFileSync(disk('kept/f'), 'utf8'), lstatSync(disk('d/file')).isFile()]).toEqual(['through', true]);
  });
});

test('refuses to move a link on ProFTPD, which would move its target', async () => {
  const { root, put, disk } = site(proFTPD);
  put('f', 'x');
  symlinkSync('f', disk('link'));
  await fails(root.move('link', 'moved'), 'ENOTSUP');
  expect(readdirSync(disk()).sort()).toEqual(['f', 'link']);
});

test.each([
  ["OpenSSH's", false],
  ["the specification's", true],
])('makes links on an unknown server that takes the arguments in %s order', async (_, swap) => {
  const { port } = await startMock(openSSH, {
    answer({ type, body, forward }) {
      if (type !== Type.SYMLINK || !swap) return;
      const [first, rest] = firstString(body);
      return forward(Buffer.concat([rest, string(first)]));
    },
  });
  const { root, disk } = site(openSSH, { port });
  await root.symlink(disk('target'), 'd/link');
  expect([readlinkSync(disk('d/link')), readdirSync(disk('d')), readdirSync(disk())]).toEqual([
    disk('target'),
    ['link'],
    ['d'],
  ]);
});

test('stays in its root on a server whose REALPATH resolves no link', async () => {
  const { port } = await startMock(openSSH, {
    answer: ({ type, body }) => type === Type.REALPATH && body[4] === 0x2f && names(firstString(body)[0].toString()),
  });
  const { root, put, disk } = site(openSSH, { port });
  put('secret', 'x');
  put('jail/f', 'inside');
  symlinkSync('..', disk('jail/up'));
  await fails(root.at('jail').read('up/secret'), 'EACCES');
  expect(await root.at('jail').readText('f')).toBe('inside');
});

test('writes nothing outside the destination for a listing that climbs out', async () => {
  const { port } = await startMock(openSSH, {
    answer: ({ type, nth }) => type === Type.READDIR && nth === 1 && names('../../x'),
  });
  const { files, root, put } = site(openSSH, { port });
  put('a/d/f', 'x');
  put('x', 'bait');
  const local = scratch();
  mkdirSync(join(local, 'a/b'), { recursive: true });
  expect((await fails(files.copy(root.locate('a/d'), join(local, 'a/b/out')), 'EINVAL')).message).toContain('../../x');
  expect(existsSync(join(local, 'a/x'))).toBe(false);
});
