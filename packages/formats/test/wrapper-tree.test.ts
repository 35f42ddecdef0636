import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { FileWrapper } from '@urlfs/formats';
import { fails, scratch } from '#support';
import { describe, expect, test } from 'vitest';
import { memoryRoot } from './support.js';
import { described, directory, file, localRoot, sampleWrapper, symlink } from './wrapper-support.js';

const keys = (wrapper) => [...wrapper.children.keys()];

describe('by hand', () => {
  test('numbers a name that is taken, and keeps the preferred one', () => {
    const root = directory();
    const names = ['a.txt', 'a.txt', 'a.txt', '.env', '.env', 'b', 'b'];
    expect(names.map((name) => root.add(file(''), name))).toEqual([
      'a.txt',
      'a 2.txt',
      'a 3.txt',
      '.env',
      '.env 2',
      'b',
      'b 2',
    ]);
    expect(root.children.get('a 3.txt').preferredName).toBe('a.txt');
  });

  test('renaming gives a new key and displaces no sibling', () => {
    const [a, b] = [file('a'), file('b')];
    const root = directory({ a, b });
    a.preferredName = 'b';
    expect([root.keyOf(a), root.keyOf(b), keys(root)]).toEqual(['b 2', 'b', ['b', 'b 2']]);
  });

  test('a child that is removed can join another directory', () => {
    const a = file('a');
    const [root, other] = [directory({ a, b: file('b') }), directory()];
    expect(() => other.add(a)).toThrow('in a directory already');
    expect([other.remove(a), root.remove(a), root.remove(a), root.remove('b')]).toEqual([false, true, false, true]);
    expect([other.add(a), root.keyOf(a), keys(root)]).toEqual(['a', undefined, []]);
  });

  test.for(['', '.', '..', 'a/b', 'a\0', '\ud800', 7])('refuses the name %j', (name) => {
    const root = directory({ a: file('') });
    expect(() => root.add(file(''), name)).toThrow('is no file name');
    expect(() => (root.children.get('a').preferredName = name)).toThrow('is no file name');
    expect(keys(root)).toEqual(['a']);
  });

  test('refuses cycles and other misuse', async () => {
    const inner = directory();
    const root = directory({ middle: directory({ inner }) });
    expect(() => inner.add(root, 'root')).toThrow('cannot contain itself');
    expect(() => root.add(file(''))).toThrow('needs a name');
    expect(() => file('').add(file(''), 'a')).toThrow('ENOTDIR');
    expect(() => directory({ a: 'text' })).toThrow('must be a FileWrapper');
    expect(() => directory(new Map())).toThrow('an object of wrappers');
    expect(() => file(5)).toThrow('Uint8Array');
    expect(() => file('', { mode: '644' })).toThrow('0o600');
    expect(() => symlink('')).toThrow('not empty');
    await fails(root.contents(), 'EISDIR');
    await fails(root.write('path'), 'EINVAL');
  });

  test('shares its bytes with nobody', async () => {
    const bytes = Buffer.from('abc');
    const wrapper = file(bytes);
    bytes.fill(0);
    (await wrapper.contents()).fill(0);
    expect(String(await wrapper.contents())).toBe('abc');
  });
});

describe('from a location', () => {
  test('opens no file until its contents are asked for, and then once', async () => {
    const opened = [];
    const root = memoryRoot((store) => ({ read: (path, ...rest) => (opened.push(path), store.read(path, ...rest)) }));
    for (const name of ['a', 'b']) await root.write(`doc/${name}`, name);
    const wrapper = await FileWrapper.read(root.locate('doc'));
    expect([await wrapper.matchesContents(root.locate('doc')), wrapper.children.get('a').size, opened]).toEqual([
      true,
      1,
      [],
    ]);
    await wrapper.children.get('a').contents();
    await wrapper.reread(root.locate('doc'));
    expect([String(await wrapper.children.get('a').contents()), opened]).toEqual(['a', ['/doc/a']]);
  });

  test('a file that has changed or gone is ECHANGED, unless it was read at once', async () => {
    const root = memoryRoot();
    for (const name of ['a', 'b']) await root.write(`doc/${name}`, name);
    const lazy = await FileWrapper.read(root.locate('doc'));
    const eager = await FileWrapper.read(root.locate('doc'), { immediate: true });
    await root.write('doc/a', 'A');
    await root.remove('doc/b');
    for (const name of ['a', 'b']) {
      await fails(lazy.children.get(name).contents(), 'ECHANGED');
      expect(String(await eager.children.get(name).contents())).toBe(name);
    }
    await fails(lazy.serialize(), 'ECHANGED');
  });

  test('rereading adds and drops children, and keeps the objects of the others', async () => {
    const root = memoryRoot();
    for (const name of ['kept', 'gone', 'sub/changed', 'kind']) await root.write(`doc/${name}`, name);
    const wrapper = await FileWrapper.read(root.locate('doc'), { immediate: true });
    const changed = wrapper.children.get('sub').children.get('changed');
    for (const name of ['gone', 'kind']) await root.remove(`doc/${name}`);
    for (const name of ['sub/changed', 'kind/new']) await root.write(`doc/${name}`, 'new');
    await fails(wrapper.reread(root.locate('missing')), 'ENOENT');
    expect(keys(wrapper)).toEqual(['gone', 'kept', 'kind', 'sub']);
    await wrapper.reread(root.locate('doc'));
    expect(await described(wrapper)).toEqual(await described(await FileWrapper.read(root.locate('doc'))));
    expect(String(await changed.contents())).toBe('new');
  });

  test.for([
    ['a time', (root) => root.setAttributes('note.txt', { modified: new Date(0) })],
    ['a mode', (root) => root.setAttributes('note.txt', { mode: 0o644 })],
    ['a size', (root) => root.write('run.sh', 'longer', { modified: new Date(-1500) })],
    ['an added child', (root) => root.mkdir('media/empty/new')],
    ['a missing child', (root) => root.remove('media/empty')],
    ['the text of a link', (root) => root.remove('media/up').then(() => root.symlink('../run.sh', 'media/up'))],
  ])('%s tells a copy from the wrapper', async ([, change]) => {
    const root = memoryRoot();
    const wrapper = sampleWrapper();
    await wrapper.write(root.locate('first'));
    expect(await wrapper.matchesContents(root.locate('copy'))).toBe(false);
    await root.copy('first', 'copy');
    expect(await wrapper.matchesContents(root.locate('copy'))).toBe(true);
    await change(root.at('copy'));
    expect(await wrapper.matchesContents(root.locate('copy'))).toBe(false);
  });

  test('wraps a link, not what it leads to', async () => {
    const root = memoryRoot();
    await root.symlink('.', 'loop');
    expect(await FileWrapper.read(root.locate('loop'))).toMatchObject({ type: 'symlink', target: '.' });
  });

  test('names a pipe that it cannot wrap', async () => {
    const path = scratch();
    execFileSync('mkfifo', [join(path, 'pipe')]);
    expect((await fails(FileWrapper.read(localRoot(path).locate()), 'ENOTSUP')).url).toMatch(/\/pipe$/);
  });
});
