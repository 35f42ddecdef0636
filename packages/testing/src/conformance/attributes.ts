import { expect } from 'vitest';
import { fails } from './checks.js';
import { type Cases, TREES } from './fixture.js';

const [EARLIER, LATER] = [new Date('2001-02-03T04:05:06Z'), new Date('2011-02-03T04:05:06Z')];

export function attributeCases(it: Cases): void {
  it('sets a mode, also when it creates a directory', [...TREES, 'modes'], async ({ root, given }) => {
    await given({ f: 'x' });
    await root.setAttributes('f', { mode: 0o640 });
    await root.mkdir('a/d', { mode: 0o770 });
    await root.mkdir('a/d', { mode: 0o700 });
    expect([(await root.stat('f')).mode, (await root.stat('a/d')).mode]).toEqual([0o640, 0o770]);
    await fails(root.setAttributes('missing', { mode: 0o600 }), 'ENOENT');
  });

  it('sets the modification time, also when it creates a file', ['write', 'settableTimes'], async ({ root }) => {
    const written = await root.write('f', 'x', { modified: EARLIER });
    expect(await root.stat('f')).toMatchObject({ modified: EARLIER, version: written.version });
    await root.setAttributes('f', { modified: LATER });
    expect((await root.stat('f')).modified).toEqual(LATER);
  });

  it('sets one time and leaves the other', ['write', 'accessTimes'], async ({ root }) => {
    await root.write('f', 'x', { modified: LATER, accessed: LATER });
    await root.setAttributes('f', { accessed: EARLIER });
    expect(await root.stat('f')).toMatchObject({ modified: LATER, accessed: EARLIER });
    await root.setAttributes('f', { modified: new Date(0) });
    expect(await root.stat('f')).toMatchObject({ modified: new Date(0), accessed: EARLIER });
  });

  it('sets an owner, or says that it may not', ['write', 'owners'], async ({ root }) => {
    const { uid, gid } = await root.write('f', 'x');
    await root.setAttributes('f', { gid });
    const outcome = await root.setAttributes('f', { uid: 4321 }).catch((error: { code: string }) => error.code);
    expect([undefined, 'EACCES']).toContain(outcome);
    expect(await root.stat('f')).toMatchObject({ uid: outcome ? uid : 4321, gid });
  });

  const changes = {
    modes: { mode: 0o600 },
    settableTimes: { modified: LATER },
    accessTimes: { accessed: LATER },
    owners: { uid: 1 },
  };
  for (const capability of Object.keys(changes) as (keyof typeof changes)[]) {
    it(`refuses to set what needs ${capability}`, ['write', `!${capability}`], async ({ root, given }) => {
      await given({ f: 'old' });
      await fails(root.setAttributes('f', changes[capability]), 'ENOTSUP');
      await fails(root.write('f', 'new', changes[capability]), 'ENOTSUP');
      expect(await root.readText('f')).toBe('old');
    });
  }

  it('refuses malformed attributes', ['write'], async ({ root }) => {
    for (const attributes of [
      { mode: '644' },
      { modified: 5 },
      { modified: new Date(NaN) },
      { uid: -1 },
      { size: 0 },
    ]) {
      await fails(root.setAttributes('f', attributes as never), 'EINVAL');
    }
  });

  it('tells what may be read', [], async ({ root, given }) => {
    await given({ f: 'x', empty: '' });
    const answers = [
      root.access('f'),
      root.access('empty', 'read'),
      root.access('missing'),
      root.access('f', 'execute'),
    ];
    expect(await Promise.all(answers)).toEqual([true, true, false, false]);
  });

  it('tells what may be changed, and changes nothing', TREES, async ({ root, given, reopen, expectNoLitter }) => {
    await given({ 'd/f': 'kept' });
    const { version } = await root.stat('d/f');
    for (const kind of ['write', 'delete'] as const) {
      expect([await root.access('d', kind), await root.access('d/f', kind)]).toEqual([true, true]);
      expect([await root.access('missing', kind), await reopen({ readOnly: true }).access('d/f', kind)]).toEqual([
        false,
        false,
      ]);
    }
    expect([await root.access('d', 'execute'), await root.at('not/yet').access('', 'write')]).toEqual([true, true]);
    expect([(await root.stat('d/f')).version, await root.exists('not')]).toEqual([version, false]);
    await expectNoLitter();
  });

  it('tells a program from a text', ['write', 'modes'], async ({ root }) => {
    await root.write('run', 'x', { mode: 0o755 });
    expect(await root.access('run', 'execute')).toBe(true);
  });

  it('describes its file system', ['fileSystemAttributes'], async ({ root }) => {
    const { totalBytes, freeBytes } = await root.fileSystemAttributes();
    expect(freeBytes).toBeGreaterThan(0);
    expect(totalBytes).toBeGreaterThanOrEqual(freeBytes);
    await fails(root.fileSystemAttributes('missing'), 'ENOENT');
  });

  it('refuses to describe its file system', ['!fileSystemAttributes'], async ({ root }) => {
    await fails(root.fileSystemAttributes(), 'ENOTSUP');
  });

  it('gives a file a second name', [...TREES, 'hardLinks', 'modes'], async ({ root, given }) => {
    await given({ 'd/f': 'one', taken: 'x' });
    await root.link('d/f', 'e/g');
    await root.setAttributes('e/g', { mode: 0o604 });
    expect((await root.stat('d/f')).mode).toBe(0o604);
    await fails(root.link('d/f', 'taken'), 'EEXIST');
    await fails(root.link('d', 'h'), 'EISDIR');
    await fails(root.link('missing', 'h'), 'ENOENT');
    await root.remove('d/f');
    expect(await root.readText('e/g')).toBe('one');
  });

  it('refuses a hard link', ['!hardLinks'], async ({ root, given, refusal }) => {
    await given({ f: 'x' });
    await fails(root.link('f', 'g'), refusal);
  });

  it('gives the real path of a plain file', [], async ({ root, given }) => {
    await given({ 'd/f': 'x' });
    expect((await root.realpath('d/../d/f')).url).toBe(root.locate('d/f').url);
    await fails(root.realpath('missing'), 'ENOENT');
  });

  it('gives the real path behind links, within its root', [...TREES, 'symlinks'], async ({ root, given }) => {
    await given({ 'd/sub/f': 'x' });
    await root.symlink('d/sub', 'dir');
    await root.symlink('dir/../sub/f', 'file');
    expect((await root.realpath('file')).url).toBe(root.locate('d/sub/f').url);
    expect((await root.at('dir').realpath('f')).url).toBe(root.locate('dir/f').url);
  });
}
