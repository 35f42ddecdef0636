import { readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { collect, fails, scratch, snapshot } from '#support';
import { meddle } from './meddler.js';
import { manager, open, plant, serve, SERVERS } from './support.js';

describe.each(SERVERS)('%s', (name) => {
  async function withLinks(tree: Record<string, string>, links: Record<string, string>) {
    const server = await serve({ server: name });
    plant(server, tree);
    const disk = (path: string) => join(server.directory, path);
    for (const [path, text] of Object.entries(links)) symlinkSync(text, disk(path));
    const files = manager();
    return { files, root: files.at(server.url), disk, url: server.url };
  }

  test('lists exact names, and tells links from names with an arrow', async () => {
    const tree = { ' a': '1', 'a ': '2', 'a  b': '3', 'x -> y': '4' };
    const { root } = await withLinks(tree, { link: 'a ', 'l -> m': 'x -> y' });
    expect(await snapshot(root)).toEqual({ ...tree, link: '-> a ', 'l -> m': '-> x -> y' });
  });

  test('follows a link to read and describe, unless told not to', async () => {
    const { root } = await withLinks({ 'd/f': 'contents' }, { file: 'd/f', dir: 'd', dangling: 'nowhere' });
    expect(await root.readText('file')).toBe('contents');
    expect(await root.stat('file')).toMatchObject({ type: 'file', size: 8 });
    expect((await root.stat('dir')).type).toBe('directory');
    for (const path of ['file', 'dir']) expect((await root.stat(path, { followLinks: false })).type).toBe('symlink');
    expect(await root.exists('dangling')).toBe(false);
    await fails(root.readlink('d/f'), 'EINVAL');
  });

  test('removes a link, never what it points to', async () => {
    const links = { link: 'kept', 'd/link': '../kept', 'd/dangling': 'nowhere' };
    const { root, disk } = await withLinks({ 'kept/f': 'x', 'd/g': 'x' }, links);
    await root.remove('link', { recursive: true });
    await root.remove('d', { recursive: true });
    expect(readdirSync(disk(''), { recursive: true })).toEqual(['kept', 'kept/f']);
  });

  test('moves a tree whose links lose their targets on the way', async () => {
    const { files, root, disk } = await withLinks({ 'd/f': 'x', 'd/sub/g': 'y' }, { 'd/sub/link': '../f' });
    const out = join(scratch(), 'out');
    await files.move(root.locate('d'), out);
    expect(readlinkSync(join(out, 'sub/link'))).toBe('../f');
    expect(readdirSync(disk(''))).toEqual([]);
  });

  test('lists each entry once to a loop that renames them', async () => {
    const { root } = await withLinks({ 'd/a': 'x', kept: 'x' }, { 'd/link': '../kept', 'd/dangling': 'nowhere' });
    const seen: string[] = [];
    for await (const { name } of root.list('d')) {
      seen.push(name);
      if (name !== 'dangling') await root.move(`d/${name}`, `d/${name}.done`);
    }
    expect(seen.sort()).toEqual(['a', 'dangling', 'link']);
  });

  test('needs no session for a listing once it has begun, and frees that of one that is left', async () => {
    const { url, disk } = await withLinks({ 'd/a': 'x', 'd/b': 'x' }, { 'd/dangling': 'nowhere' });
    const root = open(url, { connections: 1, retries: 0 });
    const [left, entries] = [root.list('d'), root.list('d')];
    await left.next();
    await left.return();
    await entries.next();
    async function* names() {
      yield 'rest:';
      yield ` ${(await collect(entries)).length}`;
    }
    await root.write('index', names());
    expect(readFileSync(disk('index'), 'utf8')).toBe('rest: 2');
  });

  test('lists and copies a dangling link', async () => {
    const { files, root } = await withLinks({}, { dangling: 'nowhere' });
    expect(await collect(root.list())).toMatchObject([{ name: 'dangling', type: 'symlink' }]);
    const out = join(scratch(), 'out');
    await files.copy(root.locate(), out);
    expect(readlinkSync(join(out, 'dangling'))).toBe('nowhere');
  });

  test.skipIf(name === 'proftpd')('removes a dangling link by name, which ProFTPD reports as missing', async () => {
    const { root, disk } = await withLinks({}, { dangling: 'nowhere' });
    await root.remove('dangling');
    expect(readdirSync(disk(''))).toEqual([]);
  });

  test('moves a link to another store as a link', async () => {
    const { files, root, disk } = await withLinks({ 'kept/f': 'x' }, { link: 'kept' });
    const out = join(scratch(), 'out');
    await files.move(root.locate('link'), out);
    expect(readlinkSync(out)).toBe('kept');
    expect(readdirSync(disk(''), { recursive: true })).toEqual(['kept', 'kept/f']);
  });

  test('writes through a link and keeps it', async () => {
    const { root, disk } = await withLinks({ 'd/real': 'old' }, { cfg: 'd/real' });
    await root.write('cfg', 'new');
    expect(readlinkSync(disk('cfg'))).toBe('d/real');
    expect(readFileSync(disk('d/real'), 'utf8')).toBe('new');
  });

  test('recognises a directory behind a link, and under its absolute path', async () => {
    const { files, root, disk, url } = await withLinks({ 'd/f': 'kept' }, { alias: 'd' });
    await fails(root.move('d', 'alias', { overwrite: true }), 'EINVAL');
    await fails(root.copy('d', 'alias/inside'), 'EINVAL');
    await fails(files.move(`${url}d`, url + disk('d'), { overwrite: true }), 'EINVAL');
    expect(readdirSync(disk('d'))).toEqual(['f']);
  });
});

test('asks ProFTPD again for dangling links when the session ends before it has named them', async () => {
  const server = await serve({ server: 'proftpd' });
  plant(server, { f: 'x' });
  symlinkSync('nowhere', join(server.directory, 'dangling'));
  const { url, count } = await meddle(server, {
    command: (line) => (line.startsWith('LIST') && count('LIST') === 1 ? '421 Timeout.' : undefined),
  });
  expect(await collect(open(url).list())).toMatchObject([{ name: 'f' }, { name: 'dangling' }]);
});
