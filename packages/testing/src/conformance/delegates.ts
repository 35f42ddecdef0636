import type { DelegatedItem, FileManagerDelegate } from '@urlfs/core';
import { expect } from 'vitest';
import { snapshot } from './checks.js';
import { below, TREE } from './copy.js';
import { type Cases, TREES } from './fixture.js';

const SKIPPED = { a: 'one', 'sub/': '', 'sub/deep/': '', 'sub/deep/d': 'four' };
const TAKEN = { b: '', 'empty/': '', 'sub/': '', 'sub/c': 'three' };
const ASKED = ['', 'a', 'b', 'empty', 'sub', 'sub/c', 'sub/deep'];

function choosy(): FileManagerDelegate & { asked: string[] } {
  return {
    asked: [],
    async shouldProcess({ path }: DelegatedItem) {
      this.asked.push(path);
      return path !== 'a' && path !== 'sub/deep';
    },
  };
}

export function delegateCases(it: Cases): void {
  it('asks once about each item of a copy, and not below a skipped one', TREES, async ({ root, given }) => {
    await given(below('d', TREE));
    const delegate = choosy();
    await root.copy('d', 'e', { delegate });
    expect(delegate.asked.sort()).toEqual(ASKED);
    expect(await snapshot(root, 'e')).toEqual(TAKEN);
  });

  it('leaves what a move skips in its place', TREES, async ({ root, given }) => {
    await given(below('d', TREE));
    const delegate = choosy();
    await root.move('d', 'e', { delegate });
    expect(delegate.asked.sort()).toEqual(ASKED);
    expect([await snapshot(root, 'd'), await snapshot(root, 'e')]).toEqual([SKIPPED, TAKEN]);
  });

  it('keeps what a removal skips, with the directories around it', TREES, async ({ root, given }) => {
    await given(below('d', TREE));
    const delegate = choosy();
    await root.remove('d', { recursive: true, delegate });
    expect(delegate.asked.sort()).toEqual(ASKED);
    expect(await snapshot(root, 'd')).toEqual(SKIPPED);
  });

  it(
    'carries on after an error, and keeps the source of what failed',
    [...TREES, 'realDirectories'],
    async ({ root, given }) => {
      await given({ ...below('d', TREE), 'e/a/in the way': '', 'e/sub/deep': 'in the way' });
      const failures: string[] = [];
      const delegate: FileManagerDelegate = {
        shouldProceedAfterError: ({ code }, { path }) => failures.push(`${code} ${path}`) > 0,
      };
      await root.move('d', 'e', { overwrite: true, delegate });
      expect(failures.sort()).toEqual(['EISDIR a', 'ENOTDIR sub/deep']);
      expect(await snapshot(root, 'd')).toEqual(SKIPPED);
      expect(await snapshot(root, 'e')).toMatchObject(TAKEN);
    },
  );
}
