import { mkdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StorageError, SyncError } from '@urlfs/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fails, noise, scratch, snapshot } from '#support';
import { manager, misbehaving } from './managers.js';

const PAST = new Date('2020-01-01T00:00:00Z');

async function fill(root, tree, modified = PAST) {
  for (const [path, contents] of Object.entries(tree)) {
    await (path.endsWith('/') ? root.mkdir(path) : root.write(path, contents, { modified }));
  }
}

async function pair(source, destination, files = manager(), urls = ['mem://a/s', 'mem://b/d']) {
  const [from, to] = urls.map((url) => files.at(url));
  await fill(from, source);
  await fill(to, destination);
  return { files, from, to, sync: (options?) => files.sync(...urls, options) };
}

const counts = (copied, unchanged, deleted) => ({ copied, unchanged, deleted, failures: [] });

describe('comparing', () => {
  test('copies what is new or has another size or time, also an older one', async () => {
    const { from, to, sync } = await pair(
      { new: '1', 'd/same': '2', grown: '333', 'empty/': '' },
      { 'd/same': '2', grown: '3', older: 'x', extra: '4' },
    );
    await fill(from, { older: 'y' }, new Date('2019-01-01'));
    expect(await sync()).toEqual({ ...counts(3, 1, 0), bytes: 5 });
    expect(await snapshot(to)).toEqual({ ...(await snapshot(from)), extra: '4' });
    expect(await sync()).toMatchObject(counts(0, 4, 0));
  });

  test('by checksum finds what size and time hide, and leaves equal files of other times', async () => {
    const { to, sync } = await pair({ hidden: 'new', touched: 'same' }, { hidden: 'old' });
    await fill(to, { touched: 'same' }, new Date());
    expect(await sync({ checksum: true })).toMatchObject(counts(1, 1, 0));
    expect(await to.readText('hidden')).toBe('new');
  });

  test.each([true, false])(
    'notices a change within the second of a copy (settable times: %s)',
    async (settableTimes) => {
      const { files, root } = misbehaving(() => ({ traits: { timePrecision: 1000, settableTimes } }));
      for (const version of ['a', 'b', 'c']) {
        await files.write('mem://a/s/f', version);
        await files.sync('mem://a/s', root.locate());
        expect(await root.readText('f')).toBe(version);
      }
    },
  );

  test('does not copy a file from the future again to a store that cannot set times', async () => {
    const { files, root } = misbehaving(() => ({ traits: { timePrecision: 1000, settableTimes: false } }));
    await fill(files.at('mem://a/s'), { f: 'x' }, new Date('2090-01-01'));
    await files.sync('mem://a/s', root.locate());
    expect(await files.sync('mem://a/s', root.locate())).toMatchObject(counts(0, 1, 0));
  });

  test('copies a file again that changes during its upload to a store that cannot set times', async () => {
    let changes = 1;
    const { files, root } = misbehaving((store) => ({
      traits: { timePrecision: 1000, settableTimes: false },
      async write(...args) {
        if (changes-- > 0) await fill(files.at('mem://a/s'), { f: 'new' }, new Date('2021-01-01'));
        return store.write(...args);
      },
    }));
    await fill(files.at('mem://a/s'), { f: 'old' });
    await files.sync('mem://a/s', root.locate());
    expect(await root.readText('f')).toBe('new');
  });

  test('accepts a disk that rounds times to two seconds', async () => {
    const directory = scratch();
    const files = manager();
    await files.write('mem://a/s/f', 'x', { modified: new Date(1_000_000_000_300) });
    writeFileSync(join(directory, 'f'), 'x');
    utimesSync(join(directory, 'f'), 1_000_000_002, 1_000_000_002);
    expect(await files.sync('mem://a/s', directory)).toMatchObject(counts(0, 1, 0));
  });

  test('mirrors links as links, and never writes through one', async () => {
    const { files, from, to, sync } = await pair({ f: 'new' }, {});
    await files.write('mem://b/outside', 'safe');
    await from.symlink('f', 'link');
    await to.symlink('other', 'link');
    await to.symlink('../outside', 'f');
    await sync();
    expect(await snapshot(to)).toEqual({ f: 'new', link: '-> f' });
    expect(await files.readText('mem://b/outside')).toBe('safe');
    expect(await sync()).toMatchObject(counts(0, 2, 0));
  });
});

describe('globs', () => {
  const TREE = {
    'a.txt': '',
    'a.log': '',
    '.b.log': '',
    'd/b.txt': '',
    'd/build/c.txt': '',
    'build/x.js': '',
    'e/': '',
  };

  test.each([
    [{ exclude: '*.log' }, 'a.txt build/ build/x.js d/ d/b.txt d/build/ d/build/c.txt e/'],
    [{ exclude: ['build', '*.log', 'e/'] }, 'a.txt d/ d/b.txt'],
    [{ exclude: ['/build', '*.{log,txt}'] }, 'd/ d/build/ e/'],
    [{ include: '*.txt' }, 'a.txt d/ d/b.txt d/build/ d/build/c.txt'],
    [{ include: 'd', exclude: 'c.*' }, 'd/ d/b.txt d/build/'],
    [{ include: 'd/*.txt' }, 'd/ d/b.txt'],
    [{ include: [] }, ''],
  ])('%j', async (options, expected) => {
    const { to, sync } = await pair(TREE, {});
    await sync(options);
    expect(
      Object.keys(await snapshot(to))
        .sort()
        .join(' '),
    ).toBe(expected);
  });

  test.each([[''], ['/'], [7], [[null]], ['../x'], ['!a']])('%j is refused', async (exclude) => {
    await fails((await pair(TREE, {})).sync({ exclude }), 'EINVAL');
  });
});

describe('delete', () => {
  test('removes what the source lacks, and spares what is excluded with its directories', async () => {
    const old = { f: '1', gone: '', 'old/deep/x': '', 'mixed/x': '', 'mixed/keep.log': 'k', 'hollow/': '' };
    const { to, sync } = await pair({ f: '1' }, old);
    expect(await sync({ delete: true, exclude: '*.log' })).toMatchObject(counts(0, 1, 3));
    expect(await snapshot(to)).toEqual({ f: '1', 'mixed/': '', 'mixed/keep.log': 'k' });
  });

  test('spares what is not included', async () => {
    const { to, sync } = await pair({ 'a.txt': '' }, { 'b.txt': '', 'c.log': '', 'd/e.txt': '', 'hollow/': '' });
    await sync({ delete: true, include: '*.txt' });
    expect(await snapshot(to)).toEqual({ 'a.txt': '', 'c.log': '', 'hollow/': '' });
  });

  test.each([
    ['missing', {}, 'ENOENT'],
    ['empty', { '/': '' }, 'EINVAL'],
    ['nothing but a directory', { 'lost+found/': '' }, 'EINVAL'],
  ])('refuses a source that is %s, unless forced', async (_, source, code) => {
    const { to, sync } = await pair(source, { precious: 'x' });
    await fails(sync({ delete: true }), code);
    expect(await to.exists('precious')).toBe(true);
    expect(await sync({ delete: true, force: true })).toMatchObject(counts(0, 0, 1));
  });

  test.each([
    ['listing', 'list', '/s/d'],
    ['read', 'read', '/s/d/x'],
  ])('does not run after a failed %s, and the rest is still copied', async (_, method, broken) => {
    const { files } = misbehaving((store) => ({
      [method](path, ...rest) {
        if (path === broken) throw new StorageError('EACCES');
        return store[method](path, ...rest);
      },
    }));
    const old = { 'd/x': 'old', extra: '' };
    const { to, sync } = await pair({ 'd/x': 'newer', z: '1' }, old, files, ['odd://store/s', 'mem://b/d']);
    const error = await fails(sync({ delete: true }), 'EACCES');
    expect(error.message).toContain('nothing was deleted');
    expect(await snapshot(to)).toEqual({ ...old, 'd/': '', z: '1' });
  });

  test('does not run after the destination could not be listed whole', async () => {
    const { files } = misbehaving((store) => ({
      async *list(path, call) {
        yield* store.list(path, call);
        if (path === '/d') yield new StorageError('EILSEQ');
      },
    }));
    const { files: manager, sync } = await pair({ f: '' }, { extra: '' }, files, ['mem://a/s', 'odd://store/d']);
    await fails(sync({ delete: true }), 'EILSEQ');
    expect(await manager.exists('odd://store/d/extra')).toBe(true);
  });

  test('takes no empty directory for a file, even if it clashes', async () => {
    const { to, sync } = await pair({ 'x/': '' }, { x: '1', z: '2' });
    await fails(sync({ delete: true }), 'EINVAL');
    expect(await snapshot(to)).toEqual({ x: '1', z: '2' });
  });

  test('keeps the copy of what a followed link no longer leads to', async () => {
    const { from, to, sync } = await pair({ f: '' }, { f: '', 'photos/a': 'precious', file: 'too' });
    for (const name of ['photos', 'file']) await from.symlink('unmounted', name);
    await fails(sync({ delete: true, followLinks: true }), 'ENOENT');
    expect(await snapshot(to)).toMatchObject({ 'photos/a': 'precious', file: 'too' });
  });

  test('keeps a directory whose replacement could not be written', async () => {
    const { files } = misbehaving(() => ({ symlink: undefined }));
    const { from, to, sync } = await pair({ f: '' }, { 'd/a': 'precious' }, files, ['mem://a/s', 'odd://store/d']);
    await from.symlink('f', 'd');
    await fails(sync({ delete: true }), 'ENOTSUP');
    expect(await to.readText('d/a')).toBe('precious');
  });

  test('removes a directory with the hidden leftovers in it', async () => {
    const top = scratch();
    mkdirSync(join(top, 'gone'));
    writeFileSync(join(top, 'gone/.urlfs-0123456789abcdef.tmp'), 'x');
    const { to, sync } = await pair({ f: '' }, {}, manager(), ['mem://a/s', top]);
    await sync({ delete: true });
    expect(await snapshot(to)).toEqual({ f: '' });
  });

  test('spares dot names if the source cannot show them', async () => {
    const { files } = misbehaving(() => ({ traits: { dotNames: false } }));
    const { to, sync } = await pair({ f: '' }, { '.env': 'x', extra: '' }, files, ['odd://store/s', 'mem://b/d']);
    await sync({ delete: true });
    expect(await snapshot(to)).toEqual({ f: '', '.env': 'x' });
  });

  test('keeps a file that a store without case has put under its old name', async () => {
    const folded =
      (store, name) =>
      (path, ...rest) =>
        store[name](path.toLowerCase(), ...rest);
    const { files } = misbehaving((store) =>
      Object.fromEntries(['stat', 'lstat', 'read', 'write', 'delete'].map((name) => [name, folded(store, name)])),
    );
    const { to, sync } = await pair({ README: 'new!' }, { readme: 'old' }, files, ['mem://a/s', 'odd://store/d']);
    await sync({ delete: true });
    expect(await snapshot(to)).toEqual({ readme: 'new!' });
  });

  test('removes the old spelling where case matters', async () => {
    const { to, sync } = await pair({ README: 'new' }, { readme: 'old' });
    await sync({ delete: true });
    expect(await snapshot(to)).toEqual({ README: 'new' });
  });
});

describe('a file and a directory of one name', () => {
  const SOURCE = { a: 'file', 'b/c/d': 'deep', ok: '1' };
  const OLD = { 'a/x': 'x', b: 'old' };

  test('are each reported, and nothing is lost', async () => {
    const { to, sync } = await pair(SOURCE, OLD);
    const error = await sync().catch((error) => error);
    expect(error).toBeInstanceOf(SyncError);
    expect(error.summary.failures.map(({ path, error }) => `${path} ${error.code}`).sort()).toEqual([
      'a EISDIR',
      'b ENOTDIR',
    ]);
    expect(await snapshot(to)).toEqual({ ...OLD, 'a/': '', ok: '1' });
  });

  test('are swapped with delete', async () => {
    const { from, to, sync } = await pair(SOURCE, OLD);
    expect(await sync({ delete: true })).toMatchObject(counts(3, 0, 2));
    expect(await snapshot(to)).toEqual(await snapshot(from));
  });

  test('stay if the directory holds something excluded', async () => {
    const { to, sync } = await pair(SOURCE, OLD);
    await fails(sync({ delete: true, exclude: 'x' }), 'EISDIR');
    expect(await snapshot(to)).toMatchObject(OLD);
  });
});

describe('the two ends', () => {
  test.each([
    ['s', 's'],
    ['s', 's/d'],
    ['s/d', 's'],
  ])('cannot be %s and %s', async (from, to) => {
    const { files } = await pair({ 'd/f': '1', g: '2' }, {});
    await fails(files.sync(`mem://a/${from}`, `mem://a/${to}`, { delete: true }), 'EINVAL');
    expect(await snapshot(files, 'mem://a/s')).toEqual({ 'd/': '', 'd/f': '1', g: '2' });
  });

  test('cannot hide the source in the destination by a link', async () => {
    const top = scratch();
    mkdirSync(join(top, 'd/inner'), { recursive: true });
    writeFileSync(join(top, 'd/inner/f'), 'x');
    symlinkSync('d/inner', join(top, 's'));
    await fails(manager().sync(join(top, 's'), join(top, 'd'), { delete: true }), 'EINVAL');
  });

  test('must be directories', async () => {
    const { files } = await pair({ f: '1' }, { g: '2' });
    await fails(files.sync('mem://a/s/f', 'mem://b/d'), 'ENOTDIR');
    await fails(files.sync('mem://a/s', 'mem://b/d/g'), 'ENOTDIR');
  });
});

test('gives up on a store that keeps failing, with the failures so far', async () => {
  const { files } = misbehaving(() => ({ write: () => Promise.reject(new StorageError('ENOSPC')) }));
  const many = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [index, 'x']));
  const { sync } = await pair(many, {}, files, ['mem://a/s', 'odd://store/d']);
  const error = await fails(sync(), 'ENOSPC');
  expect(error.message).toContain('the rest was not tried');
  expect(error.summary.failures.length).toBeLessThan(50);
});

test('reports progress against what needs copying', async () => {
  const { sync } = await pair({ same: '1', big: noise(3000), small: '22' }, { same: '1' });
  const reports = [];
  await sync({ onProgress: (progress) => reports.push(progress) });
  expect(reports.at(-1)).toEqual({ bytes: 3002, files: 2, totalBytes: 3002, totalFiles: 2 });
});

test('any two trees end up equal, and a dry run foretells it and changes nothing', async () => {
  const path = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 3 }).map((names) => names.join('/'));
  const tree = fc.array(fc.tuple(path, fc.constantFrom('', 'x', 'yy', undefined)), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(tree, tree, async (...trees) => {
      const { from, to, sync } = await pair({ '/': '' }, {});
      for (const [index, root] of [from, to].entries()) {
        // A name that the tree already has as the other kind is passed over.
        for (const [name, contents] of trees[index])
          await fill(root, { [contents === undefined ? `${name}/` : name]: contents }).catch(() => undefined);
      }
      const run = async (dryRun) => {
        const changes = [];
        const onChange = ({ action, type, path }) => changes.push(`${action} ${type} ${path}`);
        return [await sync({ delete: true, force: true, dryRun, onChange }), changes.sort()];
      };
      const before = await snapshot(to);
      const foretold = await run(true);
      expect(await snapshot(to)).toEqual(before);
      expect(await run(false)).toEqual(foretold);
      expect(await snapshot(to)).toEqual(await snapshot(from));
      expect((await run(false))[1]).toEqual([]);
    }),
    { seed: 5, numRuns: 200 },
  );
});
