import { expect } from 'vitest';
import { below, TREE } from './copy.js';
import { fails, pathsOf, snapshot } from './checks.js';
import { type Cases, TREES } from './fixture.js';

export function moveCases(it: Cases): void {
  it('moves a file to the exact name, making parents', TREES, async ({ root, given, expectNoLitter }) => {
    await given({ f: 'contents' });
    await root.move('f', 'x/y/g');
    expect(await snapshot(root)).toEqual({ 'x/': '', 'x/y/': '', 'x/y/g': 'contents' });
    await expectNoLitter();
  });

  it('replaces a file only when told to', TREES, async ({ root, given, expectNoLitter }) => {
    await given({ f: 'new', g: 'old' });
    await fails(root.move('f', 'g'), 'EEXIST');
    await fails(root.move('missing', 'g', { overwrite: true }), 'ENOENT');
    expect(await snapshot(root)).toEqual({ f: 'new', g: 'old' });
    await root.move('f', 'g', { overwrite: true });
    expect(await snapshot(root)).toEqual({ g: 'new' });
    await expectNoLitter();
  });

  it('moves a tree', TREES, async ({ root, given, expectNoLitter }) => {
    await given(below('d', TREE));
    await root.move('d', 'x/e');
    expect(await pathsOf(root.list())).toEqual(['x/']);
    expect(await snapshot(root, 'x/e')).toEqual(TREE);
    await expectNoLitter();
  });

  it('merges a tree into an existing directory only when told to', TREES, async ({ root, given }) => {
    await given({ ...below('d', TREE), 'e/a': 'old', 'e/sub/extra': 'kept' });
    await fails(root.move('d', 'e'), 'EEXIST');
    await root.move('d', 'e', { overwrite: true });
    expect(await root.exists('d')).toBe(false);
    expect(await snapshot(root, 'e')).toEqual({ ...TREE, 'sub/extra': 'kept' });
  });

  it('moves a tree up into its own parent', TREES, async ({ root, given }) => {
    await given({ 'p/d/f': 'one', 'p/d/sub/g': 'two' });
    await root.move('p/d', 'p', { overwrite: true });
    expect(await snapshot(root, 'p')).toEqual({ f: 'one', 'sub/': '', 'sub/g': 'two' });
  });

  it('refuses a merge that would write into its own source', TREES, async ({ root, given }) => {
    await given({ 'p/d/f': 'outer', 'p/d/d/f': 'inner' });
    await fails(root.move('p/d', 'p', { overwrite: true }), 'EINVAL');
    expect(await snapshot(root, 'p/d')).toEqual({ f: 'outer', 'd/': '', 'd/f': 'inner' });
  });

  it('keeps the whole source when a part cannot be moved', [...TREES, 'realDirectories'], async ({ root, given }) => {
    await given({ ...below('d', TREE), 'e/sub/deep': 'a file in the way' });
    await fails(root.move('d', 'e', { overwrite: true }), 'ENOTDIR');
    expect(await snapshot(root, 'd')).toEqual(TREE);
  });
}
