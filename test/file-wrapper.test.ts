import { startFtp, startHttp } from '@urlfs/testing';
import { AWKWARD, fails, pathsOf, snapshot } from '#support';
import { createFileManager, FileWrapper, readPropertyList, writePropertyList } from 'urlfs';
import { afterAll, describe, expect, test } from 'vitest';
import { useStores, WRITABLE } from './stores.js';

// These two keep no modes or times, and nginx hides dot names.
const PLAIN = { vsftpd: () => startFtp({ server: 'vsftpd' }), nginx: () => startHttp({ server: 'nginx' }) };
const stores = useStores(PLAIN);
const files = createFileManager();
afterAll(() => files.close());

const { file, directory, symlink } = FileWrapper;
const modified = new Date('2024-02-29T12:00:00Z');
const TREE = { a: 'one', b: 'two', 'empty/': '', 'sub/': '', 'sub/c': 'three' };

function documentWrapper() {
  const sub = directory({ c: file('three', { mode: 0o600, modified }) }, { mode: 0o750 });
  return directory({ a: file('one', { modified }), b: file('two', { modified }), empty: directory(), sub });
}

describe.for([...WRITABLE, ...Object.keys(PLAIN)])('on %s', (kind) => {
  const at = (path) => files.at(stores[kind].url).at(path);

  test('a property list comes back in both formats', async () => {
    const location = at('plists').locate('a.plist');
    const value = { name: 'é😀', list: [1, 0.5, 2n ** 63n, true, modified, Buffer.of(0, 255)] };
    for (const format of ['xml', 'binary']) {
      await writePropertyList(location, value, { format });
      expect(await readPropertyList(location)).toStrictEqual(value);
    }
  });

  test('a tree comes back with the attributes that the store keeps', async () => {
    const root = at('round trip');
    const can = await root.capabilities();
    const names = AWKWARD.filter((name) => can.dotNames || !name.startsWith('.'));
    const wrapper = documentWrapper();
    wrapper.add(directory(Object.fromEntries(names.map((name) => [name, file(name)]))), 'names');
    await wrapper.write(root.locate('doc'));
    const expected = { ...TREE, 'names/': '', ...Object.fromEntries(names.map((name) => [`names/${name}`, name])) };
    expect(await snapshot(root, 'doc')).toEqual(expected);
    expect(await wrapper.matchesContents(root.locate('doc'))).toBe(true);

    const read = await FileWrapper.read(root.locate('doc'));
    const { attributes } = read.children.get('sub').children.get('c');
    expect(attributes).toMatchObject({ ...(can.modes && { mode: 0o600 }), ...(can.settableTimes && { modified }) });
    const copy = files.at(`mem://copy/${kind}`);
    await (await FileWrapper.deserialize(await read.serialize())).write(copy.locate());
    expect(await snapshot(copy)).toEqual(expected);
    expect(await read.matchesContents(root.locate('doc'))).toBe(true);
    await root.write('doc/a', 'longer');
    expect(await read.matchesContents(root.locate('doc'))).toBe(false);
    await fails(read.children.get('a').contents(), 'ECHANGED');
  });

  test.for(['doc', ''])('a lazy wrapper is edited and saved over its source at %j, twice', async (path) => {
    const root = at(`saving ${path || 'root'}`);
    const location = root.locate(path);
    await documentWrapper().write(location);
    const wrapper = await FileWrapper.read(location);
    // Alike in size and time, so that only their names tell them apart.
    const [a, b] = ['a', 'b'].map((name) => wrapper.children.get(name));
    wrapper.remove(a);
    b.preferredName = 'a';
    wrapper.add(a, 'b');
    await wrapper.write(location, { original: location });
    wrapper.remove('empty');
    wrapper.add(file('now a file'), 'empty');
    await wrapper.write(location);
    expect(await snapshot(root, path)).toEqual({
      a: 'two',
      b: 'one',
      empty: 'now a file',
      'sub/': '',
      'sub/c': 'three',
    });
    expect((await pathsOf(root.list())).join()).not.toContain('urlfs');
    expect([String(await a.contents()), await wrapper.matchesContents(location)]).toEqual(['one', true]);
  });

  test('a write that fails leaves the old tree and nothing else', async () => {
    const root = at('failing');
    await documentWrapper().write(root.locate('doc'));
    const wrapper = directory({ a: file('new'), sub: directory({ ['x'.repeat(2000)]: file('') }) });
    await expect(wrapper.write(root.locate('doc'))).rejects.toMatchObject({ name: 'StorageError' });
    expect([await snapshot(root, 'doc'), await pathsOf(root.list())]).toEqual([TREE, ['doc/']]);
  });

  test('a file that was never read replaces another', async () => {
    const root = at('single');
    for (const name of ['a', 'b']) await root.write(name, name);
    await (await FileWrapper.read(root.locate('a'))).write(root.locate('b'));
    expect(await snapshot(root)).toEqual({ a: 'a', b: 'a' });
  });

  test.for([
    ['symlinks', { link: '-> ../a' }, () => ({ link: symlink('../a') })],
    ['dotNames', { '.env': 'x' }, () => ({ '.env': file('x') })],
  ])('%s are written, or refused before any change', async ([capability, tree, children]) => {
    const root = at(capability);
    await root.write('doc/old', 'old');
    const able = (await root.capabilities())[capability];
    const writing = directory(children()).write(root.locate('doc'));
    await (able ? writing : fails(writing, 'ENOTSUP'));
    expect(await snapshot(root, 'doc')).toEqual(able ? tree : { old: 'old' });
  });
});

test.for(['file', 'sftp'])('on %s an unchanged file becomes a hard link to the original', async (kind) => {
  const root = files.at(stores[kind].url).at('linking');
  const wrapper = documentWrapper();
  await wrapper.write(root.locate('first'));
  await wrapper.write(root.locate('second'), { original: root.locate('first') });
  await root.append('first/a', ' more');
  expect(await root.readText('second/a')).toBe('one more');
});

test('on s3 an unchanged file is copied by the server, with its metadata', async () => {
  const root = files.at(stores.s3.url).at('copying');
  await root.write('doc/a', 'one', { metadata: { kept: 'yes' } });
  const wrapper = await FileWrapper.read(root.locate('doc'), { immediate: true });
  await wrapper.write(root.locate('doc'), { original: root.locate('doc') });
  expect((await root.stat('doc/a')).metadata).toEqual({ kept: 'yes' });
});

test('on s3 a file and a directory of one name are refused, not merged', async () => {
  const root = files.at(stores.s3.url).at('clash');
  for (const path of ['doc/d', 'doc/d/x']) await root.write(path, '');
  await fails(FileWrapper.read(root.locate('doc')), 'ENOTSUP');
});
