import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { localBackend } from '@urlfs/backend-local';
import { StorageError } from '@urlfs/core';
import { describe, expect, test } from 'vitest';
import { digest, fails, inChunks, MiB, noise, scratch, snapshot } from '#support';
import { manager, misbehaving } from './managers.js';

const DATA = noise(6 * MiB);

/** A server of unchanging files that notes each read, and can be made to fail or to wait at a byte. */
function setUp(contents = { '/f': DATA }) {
  const server = { reads: [], version: 'v1', at: undefined, action: undefined };
  const info = (path) => ({
    type: 'file',
    size: contents[path].length,
    version: server.version,
    modified: new Date(0),
  });
  const store = {
    stat: async (path) => (path === '/' ? { type: 'directory', size: 0 } : contents[path] && info(path)),
    async *list() {
      for (const path of Object.keys(contents)) yield { ...info(path), name: path.slice(1) };
    },
    async read(path, { offset, length = Infinity }) {
      server.reads.push([path, offset]);
      async function* chunks() {
        let position = offset;
        for await (const chunk of inChunks(contents[path].subarray(offset, offset + length), 100_000)) {
          if ((position += chunk.length) > server.at) {
            server.at = undefined;
            await server.action();
          }
          yield chunk;
        }
      }
      return { info: info(path), chunks: chunks() };
    },
  };
  const files = manager({ backends: [{ schemes: ['far'], open: () => store }] });
  const directory = scratch();
  const target = join(directory, 'copy');
  const copy = (options?, source = 'far://host/f') => files.copy(source, target, { resume: true, ...options });
  const hidden = () =>
    readdirSync(directory)
      .filter((name) => name.startsWith('.'))
      .map((name) => join(directory, name));
  return {
    server,
    files,
    directory,
    target,
    copy,
    hidden,
    async interrupt(options?, source?) {
      Object.assign(server, { at: 5 * MiB, action: () => Promise.reject(new StorageError('EIO')) });
      await fails(copy(options, source), 'EIO');
      server.reads.length = 0;
      const [record, partial] = hidden().sort((a, b) => statSync(a).size - statSync(b).size);
      return { record, partial };
    },
    expectWhole: () => expect(digest(readFileSync(target))).toBe(digest(DATA)),
    lastStart: () => server.reads.at(-1)[1],
  };
}

function flip(path, position) {
  const bytes = readFileSync(path);
  bytes[position] ^= 1;
  writeFileSync(path, bytes);
}

describe('a partial file on a disk', () => {
  test('is continued, with the progress starting where it does', async () => {
    const { copy, interrupt, expectWhole, lastStart, hidden } = setUp();
    await interrupt();
    const reports = [];
    await copy({ onProgress: ({ bytes, totalBytes }) => reports.push([bytes, totalBytes]) });
    expectWhole();
    expect(lastStart()).toBeGreaterThan(4.5 * MiB);
    expect(reports[0]).toEqual([5_200_000, DATA.length]);
    expect(hidden()).toEqual([]);
  });

  test('is not kept without resume', async () => {
    const { interrupt, hidden } = setUp();
    await interrupt({ resume: false });
    expect(hidden()).toEqual([]);
  });

  test.each([
    ['one wrong bit', ({ partial }) => flip(partial, 1_234_567)],
    [
      'a record with one wrong digit',
      ({ record }) => writeFileSync(record, readFileSync(record, 'utf8').replace('5200000', '5100000')),
    ],
    ['a record cut short', ({ record }) => writeFileSync(record, readFileSync(record).subarray(0, 40))],
    [
      'a record of a later format',
      ({ record }) => writeFileSync(record, readFileSync(record, 'utf8').replace('"urlfs":1', '"urlfs":2')),
    ],
    ['a new version of its source', (_, server) => (server.version = 'v2')],
  ])('with %s starts over', async (_, damage) => {
    const { server, copy, interrupt, expectWhole, lastStart } = setUp();
    damage(await interrupt(), server);
    await copy();
    expectWhole();
    expect(lastStart()).toBe(0);
  });

  test('of another source with the same size and version starts over', async () => {
    const { copy, interrupt, expectWhole } = setUp({
      '/f': DATA,
      '/g': Buffer.concat([Buffer.from('x'), DATA.subarray(1)]),
    });
    await interrupt({}, 'far://host/g');
    await copy();
    expectWhole();
  });

  test.each([
    ['a symbolic link', symlinkSync],
    ['a second name', linkSync],
  ])('that is %s of some other file is not written to', async (_, link) => {
    const { directory, copy, interrupt, expectWhole } = setUp();
    const { partial } = await interrupt();
    const other = join(directory, 'other');
    renameSync(partial, other);
    link(other, partial);
    await copy();
    expectWhole();
    expect(statSync(other).size).toBe(5_200_000);
  });

  test('of a run that is still going is left to it', async () => {
    const { server, copy, expectWhole, lastStart, hidden } = setUp();
    const second = async () => {
      await copy({ overwrite: true });
      expect(lastStart()).toBe(0);
    };
    Object.assign(server, { at: 5 * MiB, action: second });
    await copy({ overwrite: true });
    expectWhole();
    expect(hidden()).toEqual([]);
  });

  // Written by the first release that had the format. It must go on working as it stands.
  test('is continued from a record of format 1', async () => {
    const { directory, copy, expectWhole, lastStart, hidden } = setUp();
    writeFileSync(
      join(directory, '.urlfs-7ee8969b97e1a039.tmp'),
      '{"urlfs":1,"state":{"origin":"99bbc8b27016e117","offset":5200000,"crc32":3464787261,"partial":".urlfs-866ab2e05f14617c.tmp","beat":3},"check":"4f30411ae9c5cb20"}\n',
    );
    writeFileSync(join(directory, '.urlfs-866ab2e05f14617c.tmp'), DATA.subarray(0, 5_200_000));
    await copy();
    expectWhole();
    expect(lastStart()).toBeGreaterThan(4.5 * MiB);
    expect(hidden()).toEqual([]);
  });
});

describe('a tree', () => {
  const TREE = { '/a': noise(10), '/b': noise(20), '/f': DATA };

  test('goes on without the files that have arrived, and needs no overwrite for its own directory', async () => {
    const { server, copy, interrupt, target } = setUp(TREE);
    await interrupt({ concurrency: 1 }, 'far://host/');
    await copy({}, 'far://host/');
    expect(server.reads).toEqual([['/f', expect.toSatisfy((offset) => offset > 4.5 * MiB)]]);
    expect(readdirSync(target).sort()).toEqual(['a', 'b', 'f']);
    expect(digest(readFileSync(join(target, 'f')))).toBe(digest(DATA));
  });

  // It must go on working as it stands.
  test('is continued from a record of format 1', async () => {
    const { copy, target } = setUp(TREE);
    mkdirSync(target);
    writeFileSync(
      join(target, '.urlfs-afbd60b577b065ac.tmp'),
      '{"urlfs":1,"state":{"made":true},"check":"540a245409dd0e49"}\n',
    );
    await copy({}, 'far://host/');
    expect(readdirSync(target).sort()).toEqual(['a', 'b', 'f']);
  });

  test("does not take somebody else's directory for its own", async () => {
    const { copy, target } = setUp(TREE);
    mkdirSync(target);
    await fails(copy({}, 'far://host/'), 'EEXIST');
    expect(readdirSync(target)).toEqual([]);
  });

  test('that is moved goes on after an interruption among the deletions', async () => {
    const target = join(scratch(), 'moved');
    let deletions = 0;
    const { files, root } = misbehaving((store) => ({
      delete: (...args) => (++deletions === 2 ? Promise.reject(new StorageError('EIO')) : store.delete(...args)),
    }));
    for (const name of ['a', 'b', 'c']) await root.write(`d/${name}`, name);
    await fails(files.move(root.locate('d'), target, { resume: true }), 'EIO');
    await files.move(root.locate('d'), target, { resume: true });
    expect(readdirSync(target).sort()).toEqual(['a', 'b', 'c']);
    expect(await root.exists('d')).toBe(false);
  });

  test('that is moved keeps its source until the last run, which compares what had arrived', async () => {
    const files = manager();
    const target = join(scratch(), 'moved');
    for (const name of ['a', 'b', 'c']) await files.write(`mem://m/d/${name}`, name);
    const stop = new Error('stop');
    const onProgress = ({ files }) => {
      if (files === 2) throw stop;
    };
    await expect(files.move('mem://m/d', target, { resume: true, concurrency: 1, onProgress })).rejects.toBe(stop);
    expect(await snapshot(files, 'mem://m/d')).toEqual({ a: 'a', b: 'b', c: 'c' });
    const { mtime } = statSync(join(target, 'a'));
    await files.write(join(target, 'a'), 'X', { modified: mtime });
    await files.move('mem://m/d', target, { resume: true });
    expect(await snapshot(files, target)).toEqual({ a: 'a', b: 'b', c: 'c' });
    expect(await files.exists('mem://m/d')).toBe(false);
  });
});

describe('download', () => {
  test('asks for its target on the one open request', async () => {
    const { server, files, target, expectWhole } = setUp();
    await files.download('far://host/f', ({ size }) => ({ destination: size === DATA.length ? target : 'wrong' }));
    expectWhole();
    expect(server.reads).toEqual([['/f', 0]]);
  });

  test('tells from which byte it goes on', async () => {
    const { files, target, interrupt, expectWhole } = setUp();
    await interrupt();
    const starts = [];
    await files.download(
      'far://host/f',
      { destination: target },
      { resume: true, onStart: (offset) => starts.push(offset) },
    );
    expectWhole();
    expect(starts).toEqual([5_200_000]);
  });
});

describe('clean', () => {
  const OLD = new Date(Date.now() - 25 * 3_600_000);
  const name = (digit, kind = 'tmp') => `.urlfs-${digit.repeat(16)}.${kind}`;

  test('removes old leftovers of ours, and nothing else', async () => {
    const top = scratch();
    const old = [
      name('a'),
      `d/${name('b')}`,
      `${name('c')}/inner`,
      name('d', 'old'),
      '.urlfs-notes.tmp',
      'x.tmp',
      `${name('f')}/x`,
    ];
    const young = [name('e'), `${name('f')}/y`];
    for (const path of [...old, ...young]) {
      mkdirSync(join(top, path, '..'), { recursive: true });
      writeFileSync(join(top, path), 'abc');
    }
    for (const path of [...old, name('c'), name('f')]) utimesSync(join(top, path), OLD, OLD);
    const expected = [
      { type: 'file', path: name('a'), size: 3 },
      { type: 'directory', path: name('c'), size: 3 },
      { type: 'file', path: `d/${name('b')}`, size: 3 },
    ];
    const clean = async (options?) => (await manager().clean(top, options)).sort((a, b) => (a.path < b.path ? -1 : 1));
    expect(await clean({ dryRun: true })).toEqual(expected);
    expect(await clean()).toEqual(expected);
    expect([...old, ...young].filter((path) => !existsSync(join(top, path)))).toEqual(old.slice(0, 3));
    await fails(clean({ olderThan: -1 }), 'EINVAL');
  });

  test('in the middle of a move makes it fail, and loses nothing', async () => {
    const top = scratch();
    const local = localBackend();
    const open = (endpoint) => {
      const store = local.open(endpoint);
      let writes = 0;
      const write = async (...args) => (
        ++writes === 2 && (await manager().clean(top, { olderThan: 0 })),
        store.write(...args)
      );
      return { ...store, write };
    };
    const files = manager({ backends: [{ ...local, open }] });
    for (const name of ['a', 'b', 'c']) await files.write(`mem://m/d/${name}`, name);
    await fails(files.move('mem://m/d', join(top, 'moved'), { concurrency: 1 }), 'ENOENT');
    expect(await snapshot(files, 'mem://m/d')).toEqual({ a: 'a', b: 'b', c: 'c' });
    expect(readdirSync(top)).toEqual([]);
  });
});
