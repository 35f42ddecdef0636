import { memoryBackend } from '@urlfs/backend-memory';
import { FileManager, StorageError } from '@urlfs/core';
import { FileWrapper } from '@urlfs/formats';
import { fails, pathsOf, snapshot } from '#support';
import { describe, expect, test } from 'vitest';
import { memoryRoot } from './support.js';
import { directory, file, localRoot, symlink } from './wrapper-support.js';

const OLD = { a: 'old a', kind: 'a file', 'sub/': '', 'sub/b': 'old b', 'sub/dropped': 'old c' };
const NEW = { a: 'new a', 'kind/': '', 'sub/': '', 'sub/b': 'old b' };

async function editedDocument(root, location) {
  for (const [path, text] of Object.entries(OLD)) if (text) await root.write(location.join(path), text);
  const wrapper = await FileWrapper.read(location);
  wrapper.children.get('sub').remove('dropped');
  for (const name of ['a', 'kind']) wrapper.remove(name);
  wrapper.add(file('new a'), 'a');
  wrapper.add(directory(), 'kind');
  return wrapper;
}

/** A root whose store lets `before` interfere with each call that changes something. */
function watchedRoot(before, without) {
  const CHANGES = ['write', 'mkdir', 'rename', 'copy', 'link', 'delete', 'rmdir', 'deleteTree', 'setAttributes'];
  return memoryRoot((store) => {
    const watched =
      (name) =>
      async (...args) => (before(name), store[name](...args));
    return {
      ...Object.fromEntries(CHANGES.filter((name) => store[name]).map((name) => [name, watched(name)])),
      ...without,
    };
  });
}

describe.for([
  ['renames', {}, 'doc'],
  ['cannot rename', { rename: undefined, link: undefined }, 'doc'],
  ['renames, at a root', {}, ''],
  ['cannot rename, at a root', { rename: undefined, link: undefined }, ''],
])('on a store that %s', ([, without, path]) => {
  /** Saves again and again, with the trouble one step later each time, until a save gets through before it. */
  async function atEachStep(trouble, check) {
    for (let step = 0; ; step++) {
      let left = Infinity;
      const controller = new AbortController();
      const root = watchedRoot(() => trouble(left--, controller), without).at('root');
      const location = root.locate(path);
      const wrapper = await editedDocument(root, location);
      left = step;
      const error = await wrapper.write(location, { original: location, signal: controller.signal }).catch((e) => e);
      const reached = left < 0;
      left = Infinity;
      if (error) await check({ root, error, wrapper, location });
      else expect(await snapshot(root, path)).toMatchObject(NEW);
      if (reached) continue;
      expect(await snapshot(root, path)).toEqual(NEW);
      expect((await pathsOf(root.walk())).join()).not.toContain('urlfs');
      return expect(step).toBeGreaterThan(8);
    }
  }

  const failing = () => {
    throw new StorageError('ENOSPC');
  };

  async function isAsBefore({ root, wrapper, location }) {
    expect(await snapshot(root, path)).toEqual(OLD);
    expect((await pathsOf(root.walk())).join()).not.toContain('urlfs');
    // The edits are not lost either.
    await wrapper.write(location, { original: location });
    expect(await snapshot(root, path)).toEqual(NEW);
  }

  test('a failure at any step leaves the old tree and no litter', () =>
    atEachStep((left) => left === 0 && failing(), isAsBefore));

  test('cancelling at any step leaves the old tree or gives the new', () =>
    atEachStep((left, controller) => left === 0 && controller.abort(), isAsBefore));

  test('if the store goes down at any step, every old file is in place or where the error says', () =>
    atEachStep(
      (left) => left <= 0 && failing(),
      async ({ root, error }) => {
        const aside = /kept at \S+\/(\.urlfs-\w+\.old)/.exec(error.message)?.[1];
        const kept = aside && (await root.exists(aside)) ? await snapshot(root, aside) : {};
        const inPlace = (await root.exists(path)) ? await snapshot(root, path) : {};
        expect({ ...inPlace, ...kept }).toMatchObject(OLD);
      },
    ));
});

test('links unchanged files from the original, but not one whose attributes change', async () => {
  const root = localRoot();
  for (const name of ['same', 'renamed', 'chmod']) await root.write(`doc/${name}`, name, { mode: 0o644 });
  const wrapper = await FileWrapper.read(root.locate('doc'));
  wrapper.children.get('renamed').preferredName = 'other';
  wrapper.children.get('chmod').attributes = { mode: 0o400 };
  await wrapper.write(root.locate('next'), { original: root.locate('doc') });
  await wrapper.write(root.locate('apart'));
  const stats = await Promise.all(
    ['next/same', 'next/other', 'next/chmod', 'doc/chmod', 'apart/same'].map((path) => root.stat(path)),
  );
  expect(stats.map(({ linkCount, mode }) => `${linkCount} ${mode.toString(8)}`)).toEqual([
    '2 644',
    '2 644',
    '1 400',
    '1 644',
    '1 644',
  ]);
});

test('does not reuse a file that has changed in the original', async () => {
  const root = memoryRoot();
  await root.write('doc/a', 'mine');
  const wrapper = await FileWrapper.read(root.locate('doc'), { immediate: true });
  await root.write('doc/a', 'else', { modified: wrapper.children.get('a').attributes.modified });
  await wrapper.write(root.locate('next'), { original: root.locate('doc') });
  expect(await root.readText('next/a')).toBe('mine');
});

test('keeps the old tree if a file that was never read has changed', async () => {
  const root = memoryRoot();
  for (const path of ['doc/a', 'target/b']) await root.write(path, 'old');
  const wrapper = await FileWrapper.read(root.locate('doc'));
  await root.write('doc/a', 'new');
  await fails(wrapper.write(root.locate('target')), 'ECHANGED');
  expect(await snapshot(root)).toEqual({ 'doc/': '', 'doc/a': 'new', 'target/': '', 'target/b': 'old' });
});

test('goes on reading from its source after a copy was written and removed', async () => {
  const root = memoryRoot();
  for (const path of ['doc/a', 'export/old']) await root.write(path, 'a');
  const wrapper = await FileWrapper.read(root.locate('doc'));
  await wrapper.write(root.locate('export'));
  await root.remove('export', { recursive: true });
  expect(String(await wrapper.children.get('a').contents())).toBe('a');
});

test('reads from where it was saved once its source is changed or removed', async () => {
  const root = memoryRoot();
  for (const name of ['a', 'b']) await root.write(`doc/${name}`, name);
  const wrapper = await FileWrapper.read(root.locate('doc'));
  await wrapper.write(root.locate('saved'));
  await root.write('doc/a', 'changed');
  await root.remove('doc/b');
  expect(String(await wrapper.children.get('a').contents())).toBe('a');
  await wrapper.write(root.locate('saved'));
  expect(await snapshot(root, 'saved')).toEqual({ a: 'a', b: 'b' });
});

test('if its manager is closed at any step, the write ends, and the old tree is whole or replaced', async () => {
  const outcomes = new Set();
  for (let step = 0, left = -1; left < 0; step++) {
    const store = memoryBackend().open({ scheme: 'mem', host: 'store', settings: {} });
    const over = (changes) =>
      new FileManager({ backends: [{ schemes: ['test'], open: () => ({ ...store, close: undefined, ...changes }) }] });
    const closing =
      (name) =>
      async (...args) => {
        if (left-- === 0) await files.close();
        return store[name](...args);
      };
    const files = over(Object.fromEntries(['write', 'mkdir', 'rename'].map((name) => [name, closing(name)])));
    const root = over().at('test://store/');
    for (const [path, text] of Object.entries(OLD)) if (text) await root.write(`doc/${path}`, text);
    left = step;
    const error = await directory({ a: file('new') })
      .write(files.locate('test://store/doc'))
      .catch((e) => e);
    outcomes.add(error?.code);
    const aside = /kept at \S+\/(\.urlfs-\w+\.old)/.exec(error?.message)?.[1];
    const kept = aside && (await root.exists(aside));
    expect(await snapshot(root, kept ? aside : 'doc')).toEqual(error ? OLD : { a: 'new' });
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['ABORT_ERR', undefined]));
});

test('writes through a link to the directory, and still finds its files', async () => {
  const root = localRoot();
  await root.write('real/a', 'a');
  await root.symlink('real', 'link');
  const wrapper = await FileWrapper.read(root.locate('real'));
  wrapper.children.get('a').preferredName = 'b';
  await wrapper.write(root.locate('link'));
  expect(await snapshot(root)).toEqual({ link: '-> real', 'real/': '', 'real/b': 'a' });
  expect(String(await wrapper.children.get('b').contents())).toBe('a');
});

test('replaces links in the old tree without writing through them', async () => {
  const root = localRoot();
  await root.write('outside/a', 'outside');
  await root.symlink('../outside', 'doc/sub');
  await directory({ sub: directory({ a: file('inside') }) }).write(root.locate('doc/'));
  expect([await root.readText('outside/a'), await root.readText('doc/sub/a')]).toEqual(['outside', 'inside']);
});

test('replaces a tree whose directories are read-only', async () => {
  const root = localRoot();
  const locked = directory({ sub: directory({ a: file('a', { mode: 0o444 }) }, { mode: 0o555 }) }, { mode: 0o555 });
  await locked.write(root.locate('doc'));
  await (await FileWrapper.read(root.locate('doc'))).write(root.locate('doc'));
  expect([(await root.stat('doc/sub')).mode, (await root.stat('doc/sub/a')).mode]).toEqual([0o555, 0o444]);
  await directory().write(root.locate('doc'));
  expect(await snapshot(root)).toEqual({ 'doc/': '' });
});

test('writes and reads that overlap take turns', async () => {
  const root = memoryRoot();
  const location = root.locate('doc');
  const wrapper = await editedDocument(root, location);
  const calls = [wrapper.write(location), wrapper.children.get('sub').children.get('b').contents()];
  wrapper.add(file('late'), 'late');
  const [, contents] = await Promise.all([...calls, wrapper.write(location)]);
  expect([String(contents), await snapshot(root, 'doc')]).toEqual(['old b', { ...NEW, late: 'late' }]);
});

test.for(['EEXIST', 'EIO'])("leaves another writer's tree alone when its own rename fails with %s", async (code) => {
  const root = memoryRoot((store) => ({
    async rename(from, to, ...rest) {
      if (!from.endsWith('.new')) return store.rename(from, to, ...rest);
      await root.write('doc/theirs', 'theirs');
      throw new StorageError(code);
    },
  }));
  await root.write('doc/a', 'old');
  const { message } = await fails(directory({ a: file('new') }).write(root.locate('doc')), 'EIO');
  const aside = /\.urlfs-\w+\.old/.exec(message)[0];
  expect(await snapshot(root)).toEqual({
    'doc/': '',
    'doc/theirs': 'theirs',
    [`${aside}/`]: '',
    [`${aside}/a`]: 'old',
  });
});

test('writes a single file or link, and no set-user-ID bit', async () => {
  const root = localRoot();
  await file('one', { mode: 0o4755 }).write(root.locate('a'));
  await root.write('b', 'old');
  await (await FileWrapper.read(root.locate('a'))).write(root.locate('b'));
  for (const target of ['a', 'b']) await symlink(target).write(root.locate('link'));
  expect([await snapshot(root), (await root.stat('b')).mode]).toEqual([{ a: 'one', b: 'one', link: '-> b' }, 0o755]);
});

test('refuses what would destroy more than was meant', async () => {
  const files = new FileManager({ backends: [memoryBackend()] });
  const root = files.at('mem://store/');
  await root.write('doc/a', 'a');
  await fails(file('').write(root.locate('doc')), 'EISDIR');
  await fails(symlink('x').write(root.locate('doc')), 'EISDIR');
  await fails(directory().write(root.locate('doc/a')), 'ENOTDIR');
  await fails(directory().write(root.locate('doc'), { overwrite: false }), 'EEXIST');
  await fails(directory().write(root.locate('doc/.')), 'EINVAL');
  await fails(directory().write(files.locate('mem://store/')), 'EINVAL');
  await fails(directory().write(files.at('mem://store/', { readOnly: true }).locate('doc')), 'EROFS');
  expect(await snapshot(root)).toEqual({ 'doc/': '', 'doc/a': 'a' });
});

test('writes nothing to a store that cannot list', async () => {
  const changes = [];
  const root = watchedRoot((name) => changes.push(name), { list: undefined });
  await fails(directory({ a: file('') }).write(root.locate('doc')), 'ENOTSUP');
  expect(changes).toEqual([]);
});
