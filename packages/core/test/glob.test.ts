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
