import { expect } from 'vitest';
import { collect, fails, snapshot } from './checks.js';
import { type Cases, TREES } from './fixture.js';

export function confinementCases(it: Cases): void {
  it('cannot leave its root by name', [], async ({ root, given }) => {
    await given({ secret: 'x', 'jail/f': 'inside' });
    const jail = root.at('jail');
    for (const path of ['../secret', '/../secret', 'a/../../secret', '../jail/f'])
      await fails(jail.read(path), 'EACCES');
    await fails(jail.read(root.locate('secret')), 'EACCES');
    expect(await jail.readText('a/../f')).toBe('inside');
  });

  it('never turns its root into a file or a link', TREES, async ({ root, given }) => {
    await given({ f: 'x' });
    const jail = root.at('jail');
    for (const name of ['', '/', '.', 'x/..']) {
      await fails(jail.write(name, 'x'), 'EISDIR');
      await fails(jail.open(name, 'w'), 'EISDIR');
      await fails(jail.symlink('elsewhere', name), 'EISDIR');
      await fails(root.move('f', jail.locate(name), { overwrite: true }), 'EISDIR');
    }
    expect(await snapshot(root)).toEqual({ f: 'x' });
  });

  it(
    'copies, moves and empties what lies behind a root that is a link',
    [...TREES, 'symlinks'],
    async ({ root, given }) => {
      await given({ 'real/f': 'x' });
      await root.symlink('real', 'link');
      const linked = root.at('link');
      await root.copy(linked.locate(), 'copied');
      await root.move(linked.locate(), 'moved');
      await linked.write('g', 'x');
      await linked.remove('', { recursive: true });
      expect(await snapshot(root)).toEqual({
        'real/': '',
        link: '-> real',
        'copied/': '',
        'copied/f': 'x',
        'moved/': '',
        'moved/f': 'x',
      });
    },
  );

  it('takes a URL for a literal name', [], async ({ root }) => {
    expect(root.locate('file:///etc/passwd').path).toBe(`${root.locate().path}/file:/etc/passwd`);
  });

  it('cannot leave its root by a link', [...TREES, 'symlinks'], async ({ root, given }) => {
    await given({ 'jail-not/secret': 'kept', 'jail/f': 'inside' });
    await root.symlink('../jail-not', 'jail/dir');
    await root.symlink('../jail-not/secret', 'jail/file');
    await root.symlink('../jail-not/new/deeper', 'jail/dangling');
    await root.symlink('missing/../dir/sly', 'jail/sly');
    const jail = root.at('jail');
    const attempts = [
      ...['dir/secret', 'file'].flatMap((path) => [
        () => jail.read(path),
        () => jail.open(path, 'r+'),
        () => jail.realpath(path),
        () => jail.setAttributes(path, {}),
        () => jail.stat(path),
        () => jail.exists(path),
        () => jail.append(path, 'x'),
        () => jail.copy('f', path, { overwrite: true }),
        () => jail.copy(path, 'g', { followLinks: true }),
      ]),
      ...['file', 'dangling', 'sly', 'dir/a/b'].map((path) => () => jail.write(path, 'x')),
      () => collect(jail.list('dir')),
      () => collect(jail.walk('', { followLinks: true })),
      () => jail.mkdir('dir/new'),
      () => jail.remove('dir/secret'),
      () => jail.move('dir/secret', 'g'),
      () => jail.move('f', 'dir/g'),
      () => jail.link('dir/secret', 'g'),
      () => jail.open('dangling', 'w'),
      () => jail.symlink('x', 'dir/g'),
      () => jail.at('dir').read('secret'),
    ];
    for (const attempt of attempts) await fails(attempt(), 'EACCES');
    expect(await snapshot(root, 'jail-not')).toEqual({ secret: 'kept' });
    await jail.remove('dir');
  });

  it(
    'works in a root that is itself a link, also after it is repointed',
    [...TREES, 'symlinks'],
    async ({ root, given }) => {
      await given({ 'v1/f': 'one', 'v2/f': 'two' });
      await root.symlink('v1', 'current');
      const current = root.at('current');
      expect(await current.readText('f')).toBe('one');
      await root.remove('current');
      await root.symlink('v2', 'current');
      expect(await current.readText('f')).toBe('two');
    },
  );

  it('changes nothing when it is read-only', [], async ({ root, files, given, reopen }) => {
    await given({ f: 'kept' });
    const readOnly = reopen({ readOnly: true });
    await fails(readOnly.write('f', 'x'), 'EROFS');
    await fails(readOnly.append('f', 'x'), 'EROFS');
    await fails(readOnly.open('f', 'r+'), 'EROFS');
    await fails(readOnly.setAttributes('f', {}), 'EROFS');
    await fails(readOnly.mkdir('d'), 'EROFS');
    await fails(readOnly.remove('f'), 'EROFS');
    await fails(readOnly.copy('f', 'g'), 'EROFS');
    await fails(files.move(readOnly.locate('f'), root.locate('g')), 'EROFS');
    await fails(readOnly.at('', { readOnly: false }).write('f', 'x'), 'EROFS');
    expect(await readOnly.capabilities()).toMatchObject({ write: false, remove: false });
    expect(await readOnly.readText('f')).toBe('kept');
  });
}
