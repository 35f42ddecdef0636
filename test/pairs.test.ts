import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { AWKWARD, fails, MiB, noise, snapshot } from '#support';
import { createFileManager } from 'urlfs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useStores, WRITABLE } from './stores.js';

const stores = useStores();
const files = createFileManager();
const at = (kind, path) => files.at(stores[kind].url).at(path);
const PAIRS = WRITABLE.flatMap((from) => WRITABLE.map((to) => [from, to]));

const TREE = {
  ...Object.fromEntries(
    AWKWARD.flatMap((name) => [
      [`${name}/`, ''],
      [`${name}/${name}`, name],
    ]),
  ),
  'empty directory/': '',
  'empty file': '',
  large: noise(MiB).toString('hex'),
};

beforeAll(async () => {
  for (const kind of WRITABLE) {
    const root = at(kind, 'original');
    for (const [path, contents] of Object.entries(TREE))
      await (path.endsWith('/') ? root.mkdir(path) : root.write(path, contents));
  }
});
afterAll(() => files.close());

test.each(PAIRS)('a tree of awkward names is copied from %s to %s, and moved back', async (from, to) => {
  const [original, copy, returned] = [at(from, 'original'), at(to, `from ${from}`), at(from, `back from ${to}`)];
  await files.copy(original.locate(), copy.locate());
  expect(await snapshot(copy)).toEqual(TREE);
  await files.move(copy.locate(), returned.locate());
  expect(await files.contentsEqual(original.locate(), returned.locate())).toBe(true);
  expect(await at(to, '').exists(`from ${from}`)).toBe(false);
});

test.each(['sftp', 'ftp', 'webdav'])(
  'a move between the disk and its own %s server is refused, and loses nothing',
  async (kind) => {
    const [served, disk] = [at(kind, 'alias'), files.at(stores[kind].directory).at('alias')];
    await served.write('d/f', 'kept');
    for (const [from, to] of [
      [served, disk],
      [disk, served],
    ]) {
      for (const path of ['d/f', 'd'])
        await fails(files.move(from.locate(path), to.locate(path), { overwrite: true }), 'EINVAL');
    }
    expect(await snapshot(disk)).toEqual({ 'd/': '', 'd/f': 'kept' });
  },
);

test('a store without links reports each one, or takes what they point to', async () => {
  const source = at('mem', 'links');
  await source.write('f', 'x');
  for (const name of ['a', 'b']) await source.symlink('f', name);
  const reported = [];
  const delegate = { shouldProceedAfterError: ({ code }, { path }) => reported.push(`${code} ${path}`) > 0 };
  await files.copy(source.locate(), at('s3', 'without').locate(), { delegate });
  expect(reported.sort()).toEqual(['ENOTSUP a', 'ENOTSUP b']);
  await files.copy(source.locate(), at('s3', 'followed').locate(), { followLinks: true });
  expect(await snapshot(at('s3', 'followed'))).toEqual({ a: 'x', b: 'x', f: 'x' });
});

test.each(['s3', 'sftp', 'ftp', 'webdav'])('the command pipes into and out of %s', async (kind) => {
  const url = stores[kind].url.replace(/\/?(\?|$)/, '/piped$1');
  const script = 'printf through | "$0" dist/urlfs/bin.js cp - "$1" && printf "" | "$0" dist/urlfs/bin.js cat - "$1"';
  expect((await promisify(execFile)('sh', ['-c', script, process.execPath, url])).stdout).toBe('through');
});

test('a protocol library still loads after a pipe was opened', async () => {
  const program = `
    import { createFileManager, Pipe } from 'urlfs';
    await Pipe.open();
    console.log(await createFileManager().at(process.argv[1]).exists('missing'));`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--input-type=module',
    '-e',
    program,
    stores.sftp.url,
  ]);
  expect(stdout).toBe('false\n');
});
