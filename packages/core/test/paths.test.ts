import * as fs from 'node:fs';
import { userInfo } from 'node:os';
import { scratch } from '#support';
import { path, StorageError } from '@urlfs/core';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

function refused(call, code) {
  expect(call).toThrow(StorageError);
  expect(call).toThrow(expect.objectContaining({ code }));
}

function pretend(platform) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform')!;
  Object.defineProperty(process, 'platform', { value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', real));
}

describe('taking paths apart and putting them together', () => {
  test.each([
    ['pub/scratch', ['pub', 'scratch']],
    ['/pub//scratch', ['/', 'pub', 'scratch']],
    ['/pub/', ['/', 'pub', '/']],
    ['/', ['/']],
    ['', []],
  ])('the components of %j are %j', (given, expected) => {
    expect(path.components(given)).toEqual(expected);
    expect(path.fromComponents(expected)).toBe(given.replace('//', '/'));
  });

  test.each([
    ['lastComponent', ['/pub/scratch.tiff'], 'scratch.tiff'],
    ['lastComponent', ['/pub/'], 'pub'],
    ['lastComponent', ['/'], '/'],
    ['lastComponent', ['///'], '/'],
    ['lastComponent', [''], ''],
    ['extension', ['/pub/scratch.tiff'], 'tiff'],
    ['extension', ['/pub/scratch..tiff'], 'tiff'],
    ['extension', ['/pub/scratch'], ''],
    ['extension', ['/pub/'], ''],
    ['extension', ['.tiff'], ''],
    ['extension', ['/pub/.tiff'], ''],
    ['extension', ['/pub.d/scratch'], ''],
    ['extension', ['a.bundle/'], 'bundle'],
    ['appendingComponent', ['/pub', 'x'], '/pub/x'],
    ['appendingComponent', ['/pub/', 'x'], '/pub/x'],
    ['appendingComponent', ['/', 'x'], '/x'],
    ['appendingComponent', ['', 'x'], 'x'],
    ['appendingComponent', ['/pub', '/x//y/'], '/pub/x/y'],
    ['appendingComponent', ['/pub/', ''], '/pub'],
    ['appendingExtension', ['/pub/a.old', 'tiff'], '/pub/a.old.tiff'],
    ['appendingExtension', ['/pub/a.', 'tiff'], '/pub/a..tiff'],
    ['appendingExtension', ['/pub/', 'tiff'], '/pub.tiff'],
    ['appendingExtension', ['/pub/a', ''], '/pub/a'],
    ['deletingLastComponent', ['/pub/a.tiff'], '/pub'],
    ['deletingLastComponent', ['/pub/lock/'], '/pub'],
    ['deletingLastComponent', ['/pub/'], '/'],
    ['deletingLastComponent', ['/pub'], '/'],
    ['deletingLastComponent', ['/'], '/'],
    ['deletingLastComponent', ['a.tiff'], ''],
    ['deletingExtension', ['/pub/a.tiff'], '/pub/a'],
    ['deletingExtension', ['/pub/'], '/pub'],
    ['deletingExtension', ['a.bundle/'], 'a'],
    ['deletingExtension', ['a..tiff'], 'a.'],
    ['deletingExtension', ['.tiff'], '.tiff'],
    ['deletingExtension', ['/pub/.tiff'], '/pub/.tiff'],
    ['deletingExtension', ['/'], '/'],
    ['deletingExtension', ['a/..'], 'a/..'],
    ['fromComponents', [['a', '.', '..', '', 'b']], 'a/./..//b'],
    ['fromComponents', [['a', '']], 'a/'],
    ['isAbsolute', ['/a'], true],
    ['isAbsolute', ['~/a'], true],
    ['isAbsolute', ['a/b'], false],
    ['isAbsolute', ['C:/a'], false],
    ['isAbsolute', [''], false],
    ['appendingEach', ['/pub/', ['a', 'b/c']], ['/pub/a', '/pub/b/c']],
    [
      'matchingExtensions',
      [
        ['a.c', 'b.h', 'c.C', '.c', 'd.c/e'],
        ['c', 'h'],
      ],
      ['a.c', 'b.h'],
    ],
    ['displayName', ['/pub/a:b.app/'], 'a:b.app'],
    ['displayComponents', ['/pub//a.txt/'], ['/', 'pub', 'a.txt']],
  ])('%s of %j is %j', (name, given, expected) => {
    expect(path[name](...given)).toEqual(expected);
  });

  test('an extension needs a name to go on, and cannot lead into another directory', () => {
    for (const nameless of ['', '/', '.', 'a/..']) refused(() => path.appendingExtension(nameless, 'x'), 'EINVAL');
    refused(() => path.appendingExtension('a', '/../b'), 'EINVAL');
  });

  test.each(Object.keys(path))('%s refuses what is no path', (name) => {
    for (const bad of [undefined, 5, 'a\0b', '\ud800']) refused(() => path[name](bad, 'x'), 'EINVAL');
  });

  test('display names follow the Finder on macOS', () => {
    pretend('darwin');
    expect(path.displayComponents('/Old.localized/1:2/Mail.app/.app')).toEqual(['/', 'Old', '1/2', 'Mail', '.app']);
  });
});

describe('the home directory', () => {
  test('~ is expanded at the start only, and abbreviated at whole names only', () => {
    vi.stubEnv('HOME', '/home/me/');
    expect(['~', '~/', '~/a/b', 'a/~', '/~'].map(path.expandingTilde)).toEqual([
      '/home/me',
      '/home/me',
      '/home/me/a/b',
      'a/~',
      '/~',
    ]);
    expect(['/home/me', '/home/me/a', '/home/meow', '/home'].map(path.abbreviatingWithTilde)).toEqual([
      '~',
      '~/a',
      '/home/meow',
      '/home',
    ]);
  });

  test('~user is the home of that account, and stays if there is none', () => {
    vi.stubEnv('HOME', '/elsewhere');
    const { username, homedir } = userInfo();
    expect(path.expandingTilde(`~${username}/a`)).toBe(`${homedir}/a`);
    expect(path.expandingTilde('~no-such-user/a/')).toBe('~no-such-user/a/');
  });

  test('a home at the root is expanded, and abbreviates nothing', () => {
    vi.stubEnv('HOME', '/');
    expect([path.expandingTilde('~/a'), path.abbreviatingWithTilde('/a')]).toEqual(['/a', '/a']);
  });
});

describe('standardising and resolving', () => {
  function tree() {
    const root = fs.realpathSync(scratch());
    fs.mkdirSync(`${root}/real/deep`, { recursive: true });
    fs.symlinkSync('real/deep', `${root}/link`);
    fs.symlinkSync('nowhere', `${root}/dangling`);
    fs.symlinkSync('loop', `${root}/loop`);
    return root;
  }

  test.each([
    ['~/a/', '/home/me/a'],
    ['//no//such/./a/', '/no/such/a'],
    ['/no/such/../a', '/no/a'],
    ['/../..', '/'],
    ['a/../b/.', 'a/../b'],
    ['./a', 'a'],
    ['./~', './~'],
    ['./', '.'],
    ['', ''],
    ['/private/tmp', '/private/tmp'],
  ])('%j is standardised to %j', (given, expected) => {
    vi.stubEnv('HOME', '/home/me');
    expect(path.standardizing(given)).toBe(expected);
  });

  test('.. leads to the real parent, and other links stay', () => {
    const root = tree();
    expect(path.standardizing(`${root}/link/../x`)).toBe(`${root}/real/x`);
    expect(path.standardizing(`${root}/link/x/../..`)).toBe(`${root}/real`);
    expect(path.standardizing(`${root}/link/x`)).toBe(`${root}/link/x`);
  });

  test('macOS drops a private or automount prefix if the rest exists', () => {
    const root = tree();
    pretend('darwin');
    for (const prefix of ['/private', '/var/automount', '/private/var/automount']) {
      expect(path.standardizing(`${prefix}${root}/real`)).toBe(`${root}/real`);
      expect(path.standardizing(`${prefix}${root}/missing`)).toBe(`${prefix}${root}/missing`);
    }
    expect(path.standardizing('/private')).toBe('/private');
  });

  test('links are resolved as far as the path exists', () => {
    const root = tree();
    vi.stubEnv('HOME', root);
    expect(path.resolvingLinks('~/link/')).toBe(`${root}/real/deep`);
    expect(path.resolvingLinks(`${root}/link/../new/file`)).toBe(`${root}/real/new/file`);
    expect(path.resolvingLinks(`${root}/dangling`)).toBe(`${root}/dangling`);
    expect(path.resolvingLinks('no-such-name')).toBe(`${fs.realpathSync('.')}/no-such-name`);
  });

  test('a loop of links, and a target that is not UTF-8, are errors', () => {
    const root = tree();
    refused(() => path.resolvingLinks(`${root}/loop/a`), 'ELOOP');
    fs.mkdirSync(Buffer.from(`${root}/\xff`, 'latin1'));
    fs.symlinkSync(Buffer.of(0xff), `${root}/odd`);
    refused(() => path.resolvingLinks(`${root}/odd`), 'EILSEQ');
  });
});

describe('the file-system representation', () => {
  test('/mach_kernel fits a limit of 13, not 12', () => {
    expect(path.fileSystemRepresentation('/mach_kernel', 13)).toEqual(Buffer.from('/mach_kernel\0'));
    refused(() => path.fileSystemRepresentation('/mach_kernel', 12), 'ENAMETOOLONG');
  });

  test('the limit counts bytes', () => {
    expect(path.fileSystemRepresentation('é', 3)).toEqual(Buffer.of(0xc3, 0xa9, 0));
    refused(() => path.fileSystemRepresentation('é', 2), 'ENAMETOOLONG');
    refused(() => path.fileSystemRepresentation('a', NaN), 'EINVAL');
  });

  test('it is read back up to its NUL, and strictly', () => {
    expect(path.fromFileSystemRepresentation(Uint8Array.of(0xc3, 0xa9, 0, 0xff))).toBe('é');
    expect(path.fromFileSystemRepresentation(Buffer.from('\ufeffa'))).toBe('\ufeffa');
    refused(() => path.fromFileSystemRepresentation(Buffer.of(0xff, 0)), 'EILSEQ');
  });
});
