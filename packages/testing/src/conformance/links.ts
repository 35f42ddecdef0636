import { expect } from 'vitest';
import { collect, fails, pathsOf, snapshot } from './checks.js';
import { type Cases, type Need, TREES } from './fixture.js';

const LINKS: Need[] = [...TREES, 'symlinks'];

export function linkCases(it: Cases): void {
  it('refuses to make a link', ['!symlinks'], async ({ root, refusal }) => {
    await fails(root.symlink('f', 'link'), refusal);
  });

  it('follows a link to read and describe, unless told not to', LINKS, async ({ root, given }) => {
    await given({ 'd/f': 'abc' });
    await root.symlink('../d/f', 'e/link');
    expect(await root.readlink('e/link')).toBe('../d/f');
    expect(await root.readText('e/link')).toBe('abc');
    expect(await root.stat('e/link')).toMatchObject({ type: 'file', size: 3 });
    expect((await root.stat('e/link', { followLinks: false })).type).toBe('symlink');
    await fails(root.symlink('x', 'd/f'), 'EEXIST');
    await fails(root.readlink('d/f'), 'EINVAL');
  });

  it('takes a dangling link for missing, and reports a circular one', LINKS, async ({ root }) => {
    await root.symlink('nowhere', 'dangling');
    await root.symlink('loop', 'loop');
    expect(await root.exists('dangling')).toBe(false);
    expect(await root.exists('dangling', { followLinks: false })).toBe(true);
    await fails(root.read('dangling'), 'ENOENT');
    await fails(root.read('loop'), 'ELOOP');
    await fails(root.write('loop', 'x'), 'ELOOP');
  });

  it('writes through a link and keeps it, also a dangling one', LINKS, async ({ root, given }) => {
    await given({ real: 'old' });
    await root.symlink('real', 'cfg');
    await root.symlink('new/file', 'dangling');
    await root.write('cfg', 'one');
    await root.append('cfg', '!');
    await root.write('dangling', 'two');
    await fails(root.write('cfg', 'x', { overwrite: false }), 'EEXIST');
    expect(await snapshot(root)).toEqual({
      real: 'one!',
      cfg: '-> real',
      dangling: '-> new/file',
      'new/': '',
      'new/file': 'two',
    });
  });

  it('walks, copies and moves links as links', LINKS, async ({ root, given }) => {
    await given({ 'd/f': 'x' });
    await root.symlink('.', 'd/a');
    await root.symlink('../d', 'd/b');
    const tree = { f: 'x', a: '-> .', b: '-> ../d' };
    expect(await snapshot(root, 'd')).toEqual(tree);
    await root.copy('d', 'e');
    await root.copy('d', 'e', { overwrite: true });
    await root.move('e', 'g');
    expect(await snapshot(root, 'g')).toEqual(tree);
  });

  it('follows links in a tree when told to, and reports a loop', LINKS, async ({ root, given }) => {
    await given({ 'd/f': 'x', 'other/g': 'y' });
    await root.symlink('../other', 'd/one');
    await root.symlink('../other', 'd/two');
    await root.copy('d', 'e', { followLinks: true });
    expect(await snapshot(root, 'e')).toEqual({ f: 'x', 'one/': '', 'one/g': 'y', 'two/': '', 'two/g': 'y' });
    await root.symlink('../d', 'other/back');
    await fails(collect(root.walk('d', { followLinks: true })), 'ELOOP');
    await fails(root.copy('d', 'h', { followLinks: true }), 'ELOOP');
  });

  it('starts a walk at a link', LINKS, async ({ root, given }) => {
    await given({ 'd/f': 'x' });
    await root.symlink('d', 'link');
    expect(await pathsOf(root.walk('link'))).toEqual(['f']);
  });

  it('removes a link, never what it points to', LINKS, async ({ root, given }) => {
    await given({ 'kept/f': 'x' });
    await root.symlink('../kept', 'd/link');
    await root.symlink('kept', 'link');
    await fails(root.remove('link/', { recursive: true }), 'ENOTDIR');
    await root.remove('link', { recursive: true });
    await root.remove('d', { recursive: true });
    expect(await snapshot(root)).toEqual({ 'kept/': '', 'kept/f': 'x' });
  });

  it('recognises itself behind a link', LINKS, async ({ root, given }) => {
    await given({ 'd/f': 'kept' });
    await root.symlink('d', 'alias');
    await root.symlink('f', 'd/link');
    for (const method of ['copy', 'move'] as const) {
      for (const [from, to] of [
        ['d/f', 'alias/f'],
        ['d', 'alias/inside'],
        ['d/link', 'd/f'],
        ['d/f', 'd/link'],
      ] as const) {
        await fails(root[method](from, to, { overwrite: true }), 'EINVAL');
      }
    }
    expect(await root.readText('d/f')).toBe('kept');
  });

  it('does not replace a file with a link to that file', LINKS, async ({ root, given }) => {
    await given({ 'e/f': 'kept' });
    await root.symlink('../e/f', 'd/f');
    for (const method of ['copy', 'move'] as const) await fails(root[method]('d', 'e', { overwrite: true }), 'EINVAL');
    expect(await root.readText('e/f')).toBe('kept');
  });

  it('does not merge a tree through links in the destination', LINKS, async ({ root, given }) => {
    await given({ 'd/f': 'new', 'd2/sub/g': 'new', 'outside/f': 'kept' });
    await root.symlink('../outside/f', 'e/f');
    await root.symlink('../outside', 'e/sub');
    await root.copy('d', 'e', { overwrite: true });
    await fails(root.copy('d2', 'e', { overwrite: true }), 'ENOTDIR');
    expect(await snapshot(root, 'e')).toEqual({ f: 'new', sub: '-> ../outside' });
    expect(await snapshot(root, 'outside')).toEqual({ f: 'kept' });
  });
}
