// The rules for Windows are pure functions, so they can be checked anywhere.
import { expect, test } from 'vitest';
import { classify } from '../src/errors.js';
import { pathRules } from '../src/paths.js';

test.each([
  ['', '/C:/Users/a b', 'C:\\Users\\a b'],
  ['', '/C:', 'C:\\'],
  ['server', '/share/f', '\\\\server\\share\\f'],
])('on host %j, %s is %s', (host, path, native) => {
  const rules = pathRules('win32', host);
  expect(rules.toNative(path)).toBe(native);
  expect(rules.fromNative(native)).toBe(path);
});

test('long-path prefixes and relative links are understood', () => {
  const rules = pathRules('win32', '');
  expect(rules.fromNative('\\\\?\\C:\\a')).toBe('/C:/a');
  expect(rules.fromNative('..\\a')).toBe('../a');
  expect(rules.linkToNative('../a')).toBe('..\\a');
});

test.each(['..\\x', 'a:stream', 'a.', 'a ', 'NUL', 'com1.txt', 'a*', 'a\x01'])('the name %j is refused', (name) => {
  expect(() => pathRules('win32', '').toNative(`/C:/root/${name}`)).toThrow(/EINVAL: Windows cannot store/);
  expect(pathRules('linux', '').toNative(`/root/${name}`)).toBe(`/root/${name}`);
});

test('a rename that a scanner holds up is retried on Windows only', () => {
  const error = Object.assign(new Error('busy'), { code: 'EPERM', syscall: 'rename' });
  expect(classify(error, 'win32')).toMatchObject({ code: 'EACCES', retryable: true });
  expect(classify(error, 'linux')).toBeUndefined();
});
