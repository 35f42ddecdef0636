import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { collect, fails, pathsOf, scratch } from '#support';
import { expect, test } from 'vitest';
import { manager, misbehaving } from './managers.js';

const FILES = [
  'a.txt',
  '.env',
  'r[1].csv',
  'r1.csv',
  'x (1).txt',
  'x 1.txt',
  'line\nbreak.txt',
  'src/a.ts',
  'src/.cache/b.ts',
  'src/lib/c.ts',
  'docs/a.md',
];

async function tree() {
  const listed = [];
  const { root } = misbehaving((store) => ({ list: (path) => (listed.push(path), store.list(path)) }));
  for (const path of FILES) await root.write(path, '');
  return { root, listed };
}

test.each([
  ['*.txt', ['a.txt', 'line\nbreak.txt', 'x (1).txt', 'x 1.txt'], ['/']],
  ['.*', ['.env'], ['/']],
  ['r[0-9].csv', ['r1.csv'], ['/']],
  ['r[!1].csv', [], ['/']],
  ['r\\[1\\].csv', ['r[1].csv'], ['/']],
  ['x (1).*', ['x (1).txt'], ['/']],
  ['@(src|docs)', ['docs/', 'src/'], ['/']],
  ['src/lib/*.ts', ['src/lib/c.ts'], ['/src/lib']],
  ['/./src//a.ts', ['src/a.ts'], ['/src']],
  ['s*/l*/*', ['src/lib/c.ts'], ['/', '/src', '/src/lib']],
  ['src/**', ['src/a.ts', 'src/lib/', 'src/lib/c.ts'], ['/src', '/src/lib']],
  ['src/**/*.ts', ['src/a.ts', 'src/lib/c.ts'], ['/src', '/src/lib']],
  ['**/.cache/*', ['src/.cache/b.ts'], ['/', '/docs', '/src', '/src/.cache', '/src/lib']],
  ['{src/lib,docs,docs}/*', ['docs/a.md', 'src/lib/c.ts'], ['/', '/docs', '/src', '/src/lib']],
])('%j finds %j by listing only %j', async (pattern, expected, directories) => {
  const { root, listed } = await tree();
  expect(await pathsOf(root.glob(pattern))).toEqual(expected);
  expect(listed.sort()).toEqual(directories);
});

test('dot lets wildcards match hidden names', async () => {
  expect(await pathsOf((await tree()).root.glob('**/b.*', { dot: true }))).toEqual(['src/.cache/b.ts']);
});

test.each([
  ['', 'EINVAL'],
  ['../*', 'EINVAL'],
  ['mem://s/*', 'EINVAL'],
  ['a[', 'EINVAL'],
  ['\\.\\./*', 'EINVAL'],
  ['{1..99999999999}', 'EFBIG'],
  ['{a/,b/}'.repeat(20), 'EFBIG'],
])('%j is refused with %s', async (pattern, code) => {
  await fails(collect((await tree()).root.glob(pattern)), code);
});

test('a pattern cannot lead out of the root through a link', async () => {
  const files = manager();
  await files.write('mem://s/secret/f', '');
  await files.symlink('../secret', 'mem://s/root/link');
  await fails(collect(files.at('mem://s/root').glob('link/*')), 'EACCES');
  expect(await pathsOf(files.at('mem://s/root').glob('*/*'))).toEqual([]);
});

test('an absolute pattern, and a partial path or URL, work on the unconfined manager', async () => {
  const files = manager();
  const directory = scratch();
  await files.write(`${directory}/a #1.txt`, '');
  expect((await collect(files.glob(`${directory}/*.txt`))).map(({ location }) => location.path)).toEqual([
    `${directory}/a #1.txt`,
  ]);
  expect((await files.complete(`${directory}/a`)).completion).toBe(`${directory}/a #1.txt`);
  expect((await files.complete(`file://${directory}/a%20?atomic=true`)).completion).toBe(
    `file://${directory}/a%20%231.txt?atomic=true`,
  );
});

test('every pattern finds what bash finds', async () => {
  const directory = scratch();
  const names = [
    'a',
    'ab',
    'aab1',
    'a+b1',
    'ad',
    'a7',
    '.h',
    'bh',
    '"hi"',
    '(old) a.txt',
    'old a.txt',
    '[ab]',
    ']',
    '-',
    '😀',
    'É',
    '{x}',
  ];
  for (const name of [...names, 'f0', 'f1', 'f09', 'f9', 'f10', 'f11']) writeFileSync(join(directory, name), '');
  const patterns = [
    ...[
      '*\\"hi\\"*',
      'f{1..10}',
      'f{09..11}',
      '{a..c}?',
      '{a,c}+*',
      '[a-b]+b1',
      'a\\d*',
      '\\(old\\)\\ *.@(txt|md)',
      '{x}*',
    ],
    ...[
      '!(a*|f*)',
      '[!a]h',
      '{*,b}h',
      '.*',
      '*.h',
      '?',
      '[😀]',
      '[ab]',
      '[]a]',
      '[a-]',
      '[[:upper:][:digit:]]',
      '{a,{b,f}}*',
    ],
    ...['+(a)b*', '*(a|b)', 'a?(b)', '@(.h|a)', '!(!(a))', '+(f|+(1|0))', '*[!a-z0-9]*'],
  ];
  const root = manager().at(directory);
  for (const pattern of patterns) {
    const script = `for name in ${pattern}; do [ ! -e "$name" ] || echo "$name"; done`;
    const output = execFileSync('bash', ['--norc', '-O', 'extglob', '-c', script], {
      cwd: directory,
      env: { LC_ALL: 'C.UTF-8' },
      encoding: 'utf8',
    });
    const expected = new Set(output.split('\n').filter((name) => !/^\.{0,2}$/.test(name)));
    expect(await pathsOf(root.glob(pattern)), pattern).toEqual([...expected].sort());
  }
});

test.each(['*a'.repeat(30) + '*b', '+(+(+(a|aa)))b', '!(!(!(!(*a))))b'])('%s ends on a long name', async (pattern) => {
  const root = manager().at('mem://s');
  await root.write('a'.repeat(200), '');
  expect(await pathsOf(root.glob(pattern))).toEqual([]);
});

test('a link to a directory completes as a directory', async () => {
  const root = manager().at('mem://s');
  await root.mkdir('real');
  await root.symlink('real', 'link');
  expect((await root.complete('li', { extensions: ['txt'] })).completion).toBe('link/');
});
