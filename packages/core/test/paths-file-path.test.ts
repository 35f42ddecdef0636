import { inspect } from 'node:util';
import { FilePath } from '@urlfs/core';
import { expect, test } from 'vitest';

const code = (expected) => expect.objectContaining({ name: 'StorageError', code: expected });

test.each([
  ['posix', '//a//./b/', '/a/./b', '/', ['a', '.', 'b'], true],
  ['posix', 'a\\b/..', 'a\\b/..', '', ['a\\b', '..'], false],
  ['posix', '/', '/', '/', [], true],
  ['posix', '', '', '', [], false],
  ['windows', 'C:/a\\\\b/', 'C:\\a\\b', 'C:\\', ['a', 'b'], true],
  ['windows', 'C:a', 'C:a', 'C:', ['a'], false],
  ['windows', '/a', '\\a', '\\', ['a'], false],
  ['windows', '//server//share', '\\\\server\\share\\', '\\\\server\\share\\', [], true],
  ['windows', '//server/share/é', '\\\\server\\share\\é', '\\\\server\\share\\', ['é'], true],
  ['windows', '\\\\?\\C:\\a', '\\\\?\\C:\\a', '\\\\?\\C:\\', ['a'], true],
  ['windows', '\\\\?\\UNC\\s\\h\\a', '\\\\?\\UNC\\s\\h\\a', '\\\\?\\UNC\\s\\h\\', ['a'], true],
  ['windows', '\\\\.\\C:', '\\\\.\\C:', '\\\\.\\C:', [], true],
])('the %s path %j is normalised to %j', (style, given, text, root, components, isAbsolute) => {
  const path = new FilePath(given, style);
  expect([String(path), path.root, path.components, path.isAbsolute]).toEqual([text, root, components, isAbsolute]);
  expect(new FilePath(path.bytes, style).equals(path)).toBe(true);
});

test('paths are compared by their bytes', () => {
  expect(new FilePath('/a//b/').equals(new FilePath('/a/b'))).toBe(true);
  expect(new FilePath('/a/./b').equals(new FilePath('/a/b'))).toBe(false);
  expect(new FilePath('C:\\a', 'windows').equals(new FilePath('c:\\A', 'windows'))).toBe(false);
  expect(new FilePath('\u00e9').equals(new FilePath('e\u0301'))).toBe(false);
  // By UTF-16 units the last two would change places.
  const sorted = ['😀', 'a', '\uff5e', 'B'].map((name) => new FilePath(name)).sort((a, b) => a.compare(b));
  expect(sorted.map(String)).toEqual(['B', 'a', '\uff5e', '😀']);
});

test('appending and going up give new values and keep the root', () => {
  const base = new FilePath('C:\\a', 'windows');
  expect([base.appending('/b/c'), base.parent, base].map(String)).toEqual(['C:\\a\\b\\c', 'C:\\', 'C:\\a']);
  expect(base.parent!.parent).toBeUndefined();
  expect(String(new FilePath().appending('/a'))).toBe('a');
  expect(String(new FilePath('\\\\.\\pipe', 'windows').appending('a'))).toBe('\\\\.\\pipe\\a');
});

test('bytes that are not UTF-8 are kept, and never passed off as text', () => {
  const bytes = Buffer.of(0x2f, 0xff);
  const path = new FilePath(bytes);
  bytes.fill(0x61);
  path.bytes.fill(0x61);
  expect(path.appending('a').bytes).toEqual(Buffer.of(0x2f, 0xff, 0x2f, 0x61));
  expect(() => path.toString()).toThrow(code('EILSEQ'));
});

test('it shows as its text', () => {
  expect([JSON.stringify(new FilePath('/é/')), inspect(new FilePath('/é/'))]).toEqual(['"/é"', 'FilePath(/é)']);
});

test('what is no path is refused', () => {
  for (const bad of [null, 5, 'a\0', Buffer.of(0), '\ud800']) expect(() => new FilePath(bad)).toThrow(code('EINVAL'));
  expect(() => new FilePath('a', 'dos')).toThrow(code('EINVAL'));
  expect(() => new FilePath('a').compare('a')).toThrow(code('EINVAL'));
});
