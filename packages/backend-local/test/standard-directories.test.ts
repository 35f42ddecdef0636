import { writeFileSync } from 'node:fs';
import { scratch } from '#support';
import { standardDirectories, standardDirectory } from '@urlfs/backend-local';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { directoriesOn } from '../src/standard-directories/search.js';

const ALL = ['user', 'local', 'network', 'system'];
const code = (expected) => expect.objectContaining({ name: 'StorageError', code: expected });

function on(platform, home, variables = {}, files = {}) {
  return (kind, domains = ALL) =>
    directoriesOn(platform, { home, variables, readText: (path) => files[path] }, kind, domains);
}

describe('XDG', () => {
  test.each([
    ['home', ['/home/me']],
    ['temporary', ['/tmp']],
    ['documents', ['/home/me/Documents']],
    ['movies', ['/home/me/Videos']],
    ['caches', ['/home/me/.cache', '/var/cache']],
    ['preferences', ['/home/me/.config', '/etc/xdg']],
    ['applicationSupport', ['/home/me/.local/share', '/usr/local/share', '/usr/share']],
    [
      'applications',
      ['/home/me/.local/share/applications', '/usr/local/share/applications', '/usr/share/applications'],
    ],
    ['library', ['/home/me/.local/lib', '/usr/local/lib', '/usr/lib']],
    ['logs', ['/home/me/.local/state', '/var/log']],
    ['trash', ['/home/me/.local/share/Trash']],
  ])('%s has its defaults', (kind, expected) => {
    expect(on('linux', '/home/me')(kind)).toEqual(expected);
  });

  test('variables move the directories, unless they are empty or relative', () => {
    const find = on('freebsd', '/home/me', {
      XDG_DATA_HOME: '/data/',
      XDG_DATA_DIRS: '/opt/share:relative::/usr/share/:/opt/share',
      XDG_CACHE_HOME: 'relative',
      XDG_CONFIG_HOME: '',
      XDG_CONFIG_DIRS: '/a:/b',
      XDG_STATE_HOME: '/state',
      TMPDIR: '/scratch/',
    });
    expect(find('applicationSupport')).toEqual(['/data', '/opt/share', '/usr/share']);
    expect(find('applicationSupport', ['system', 'user'])).toEqual(['/usr/share', '/data']);
    expect(find('preferences')).toEqual(['/home/me/.config', '/a', '/b']);
    expect(['caches', 'logs', 'temporary'].flatMap((kind) => find(kind, ['user']))).toEqual([
      '/home/me/.cache',
      '/state',
      '/scratch',
    ]);
  });

  test('user-dirs.dirs names the folders, and is never run', () => {
    const text = [
      '# XDG_MUSIC_DIR="/commented"',
      'XDG_DOCUMENTS_DIR="$HOME/old"',
      '  XDG_DOCUMENTS_DIR="$HOME/Mes \\"documents\\" é" # the last one counts',
      'XDG_DESKTOP_DIR="$HOME/"\r',
      'XDG_DOWNLOAD_DIR="/mnt/$(id)"',
      'XDG_PICTURES_DIR="$HOMELESS/pictures"',
    ].join('\n');
    const variables = { XDG_CONFIG_HOME: '/config', XDG_VIDEOS_DIR: '/films' };
    const find = on('linux', '/home/me', variables, { '/config/user-dirs.dirs': text });
    expect(['documents', 'desktop', 'downloads', 'music', 'pictures', 'movies'].flatMap((kind) => find(kind))).toEqual([
      '/home/me/Mes "documents" é',
      '/home/me',
      '/mnt/$(id)',
      '/home/me/Music',
      '/home/me/Pictures',
      '/films',
    ]);
  });
});

test.each([
  ['temporary', ['/var/folders/x/T', '/tmp']],
  ['movies', ['/Users/me/Movies']],
  ['caches', ['/Users/me/Library/Caches', '/Library/Caches', '/System/Library/Caches']],
  ['library', ['/Users/me/Library', '/Library', '/Network/Library', '/System/Library']],
  ['applications', ['/Users/me/Applications', '/Applications', '/Network/Applications', '/System/Applications']],
  ['applicationSupport', ['/Users/me', '', '/Network', '/System'].map((at) => `${at}/Library/Application Support`)],
  ['users', ['/Users', '/Network/Users']],
  ['trash', ['/Users/me/.Trash']],
])('macOS has its places for %s', (kind, expected) => {
  expect(on('darwin', '/Users/me', { TMPDIR: '/var/folders/x/T/', XDG_CACHE_HOME: '/no' })(kind)).toEqual(expected);
});

test.each([
  ['temporary', ['E:\\tmp', 'D:\\Windows\\Temp']],
  ['documents', ['D:\\Users\\me\\Documents', 'D:\\Users\\Public\\Documents']],
  ['applicationSupport', ['\\\\server\\profiles\\me', 'D:\\ProgramData']],
  ['caches', ['D:\\Users\\me\\AppData\\Local', 'D:\\ProgramData']],
  [
    'applications',
    ['D:\\Users\\me\\AppData\\Local\\Programs', 'D:\\Program Files', 'D:\\x86', 'D:\\Windows\\System32'],
  ],
  ['trash', []],
])('Windows has its places for %s', (kind, expected) => {
  const variables = {
    SystemDrive: 'D:',
    Temp: 'E:/tmp/',
    AppData: '\\\\server\\profiles\\me',
    LOCALAPPDATA: 'relative',
    'ProgramFiles(x86)': 'D:\\x86',
  };
  expect(on('win32', 'D:\\Users\\me', variables)(kind)).toEqual(expected);
});

test.each(['linux', 'darwin', 'win32'])('on %s a user without a home gets no relative path', (platform) => {
  for (const home of [undefined, '']) expect(on(platform, home)('caches', ['user'])).toEqual([]);
});

describe('on this machine', () => {
  afterEach(() => vi.unstubAllEnvs());

  test('the environment and user-dirs.dirs are read at each call', () => {
    const home = scratch();
    vi.stubEnv('HOME', home).stubEnv('XDG_CONFIG_HOME', home).stubEnv('XDG_MUSIC_DIR', '');
    expect(standardDirectory('music')).toBe(`${home}/Music`);
    writeFileSync(`${home}/user-dirs.dirs`, 'XDG_MUSIC_DIR="$HOME/Musik"\n');
    expect(standardDirectories('music')).toEqual([`${home}/Musik`]);
  });

  test('a place that the platform lacks, and an unknown kind or domain, are errors', () => {
    expect(() => standardDirectory('documents', 'network')).toThrow(code('ENOENT'));
    expect(() => standardDirectory('constructor')).toThrow(code('EINVAL'));
    expect(() => standardDirectory('home', 'all')).toThrow(code('EINVAL'));
    expect(() => standardDirectories('home', 'user')).toThrow(code('EINVAL'));
  });
});
