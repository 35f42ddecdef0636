import { expect } from 'vitest';
import { fails, pathsOf, snapshot } from './checks.js';
import { type Cases, TREES } from './fixture.js';

export const AWKWARD = [
  ...['a', 'a ', ' a', 'a  b', 'a+b', 'a%20b', '100%', '%2F', 'p #1.jpg', 'q?x', 'r[1].csv', 'r1.csv', '*', '{a,b}'],
  ...['-rf', '~', '.hidden', '...', 'a:b', 'a\\b', 'x -> y', `'"&<>;$|=@,`],
  // The last two look alike, and differ in their Unicode normal form.
  ...['合同.doc', '😀', '\u00fc.txt', 'u\u0308.txt'],
];

const treeOf = (names: string[]): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, `<${name}>`]));

export function nameCases(it: Cases): void {
  it('reaches each awkward name by its path and by its URL', [], async (fixture) => {
    const { root, files, given, holds, openURL, options } = fixture;
    const names = AWKWARD.filter(holds);
    await given(treeOf(names));
    for (const name of names) {
      const location = root.locate(name);
      expect(await root.readText(name)).toBe(`<${name}>`);
      expect((await root.stat(name)).size).toBe(Buffer.byteLength(`<${name}>`));
      expect(files.at(location.url, options).locate().name).toBe(name);
      expect(await openURL(location.url).readText('')).toBe(`<${name}>`);
    }
  });

  it('lists, copies and moves awkward names exactly', TREES, async ({ root, given, holds }) => {
    const names = AWKWARD.filter(holds);
    const tree = Object.fromEntries(
      names.flatMap(
        (name) =>
          [
            [`${name}/`, ''],
            [`${name}/${name}`, name],
          ] as const,
      ),
    );
    await given(Object.fromEntries(names.map((name) => [`one/${name}/${name}`, name])));
    expect(await snapshot(root, 'one')).toEqual(tree);
    await root.copy('one', 'two');
    await root.move('two', 'three');
    expect(await snapshot(root, 'three')).toEqual(tree);
  });

  it('removes only the very name that it is given', TREES, async ({ root, given, holds }) => {
    const names = AWKWARD.filter(holds);
    await given(treeOf(names));
    const removed = ['a ', 'r[1].csv', '*', 'a%20b', '\u00fc.txt'];
    for (const name of removed) await root.remove(name);
    expect(Object.keys(await snapshot(root)).sort()).toEqual(names.filter((name) => !removed.includes(name)).sort());
  });

  it('either holds a name or refuses it', TREES, async ({ root, holds }) => {
    for (const name of AWKWARD) {
      if (holds(name)) await root.write(name, '');
      else for (const create of [() => root.write(name, ''), () => root.mkdir(name)]) await fails(create(), 'EINVAL');
    }
    expect(await pathsOf(root.list())).toEqual(AWKWARD.filter(holds).sort());
  });

  it('stores a name of 255 bytes', ['write'], async ({ root }) => {
    const name = 'n'.repeat(255);
    await root.write(name, 'one');
    await root.write(name, 'two');
    expect(await root.readText(name)).toBe('two');
  });

  it('refuses a name that is too long', ['write', 'list'], async ({ root, given, expectNoLitter }) => {
    await given({ other: 'x' });
    await fails(root.write('n'.repeat(1100), 'x'), 'ENAMETOOLONG');
    await expectNoLitter();
  });

  it('refuses what is not a name', [], async ({ root }) => {
    for (const path of ['a\0b', '\ud800', 5, null]) await fails(root.read(path as string), 'EINVAL');
  });

  it('refuses the names of its own temporary files', ['write'], async ({ root }) => {
    await fails(root.write('.urlfs-0123456789abcdef.tmp', 'x'), 'EINVAL');
  });
}
