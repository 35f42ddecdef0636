import { createReadStream, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate as tick } from 'node:timers/promises';
import { fails, pathsOf, scratch, snapshot } from '#support';
import legacy from 'readable-stream';
import { describe, expect, test, vi } from 'vitest';
import { manager, misbehaving, systemError } from './managers.js';

const STAGED = { atomicCommit: 'unsupported', ifMatch: 'unsupported' };

describe('a store that misbehaves', () => {
  test.each([
    ['too few bytes', 'ab'],
    ['too many bytes', 'abcd'],
  ])('is caught sending %s, and nothing is published', async (_, sent) => {
    const { files, root } = misbehaving(() => ({
      read: async () => ({ info: { size: 3 }, chunks: [Buffer.from(sent)] }),
    }));
    await root.write('f', 'abc');
    await fails(root.read('f'), 'EINTEGRITY');
    await fails(buffer(root.createReadStream('f')), 'EINTEGRITY');
    await fails(files.move('odd://store/f', 'mem://s/f'), 'EINTEGRITY');
    expect([await root.exists('f'), await files.exists('mem://s/f')]).toEqual([true, false]);
  });

  test('is caught keeping less than it was sent, and the source of the move stays', async () => {
    const { files, root } = misbehaving((store) => ({
      traits: STAGED,
      write: async (...args) => ({ ...(await store.write(...args)), write: async () => undefined }),
    }));
    await files.write('mem://s/f', 'abc');
    await fails(files.move('mem://s/f', 'odd://store/f'), 'EINTEGRITY');
    expect([await root.exists('f'), await files.readText('mem://s/f')]).toEqual([false, 'abc']);
  });

  test.each(['list', 'listDeep'])('cannot lead a copy out of its destination by %s', async (method) => {
    const { files, root } = misbehaving(() => ({
      async *[method]() {
        for (const name of ['../../x', '..', '/x', 'good', '', 'a\0']) yield { name, type: 'file' };
      },
    }));
    await root.write('d/good', 'x');
    const directory = scratch();
    const error = await fails(files.copy('odd://store/d', join(directory, 'a/b/out')), 'EINVAL');
    expect(error.message).toMatch(/"\.\.\/\.\.\/x".*and 4 more/);
    expect(readdirSync(directory, { recursive: true }).sort()).toEqual(['a', 'a/b', 'a/b/out', 'a/b/out/good']);
  });

  test('cannot lead it out by listing one name as a link and as a directory', async () => {
    const directory = scratch();
    const { files, root } = misbehaving((store) => ({
      readlink: async () => directory,
      async *list(path) {
        if (path === '/d') yield { name: 'sub', type: 'symlink' };
        yield* store.list(path);
      },
    }));
    await root.write('d/sub/planted', 'x');
    await expect(files.copy('odd://store/d', join(directory, 'out'), { overwrite: true })).rejects.toThrow(
      /ENOTDIR|EEXIST/,
    );
    expect(readdirSync(directory)).toEqual(['out']);
  });
});

describe('replacing without an atomic rename', () => {
  const withRename = (refuses) =>
    misbehaving((store) => ({
      traits: { ...STAGED, renameReplaces: false },
      rename: (from, ...rest) =>
        refuses(from, store) ? Promise.reject(systemError('ENOSPC')) : store.rename(from, ...rest),
    })).root;

  test('puts the old file back when the new one cannot take its place', async () => {
    let renames = 0;
    const root = withRename(() => ++renames === 4);
    await root.write('f', 'old');
    await fails(root.write('f', 'new'), 'ENOSPC');
    expect(await snapshot(root)).toEqual({ f: 'old' });
  });

  test('says where the old file is when even that fails', async () => {
    let renames = 0;
    const root = withRename(() => ++renames >= 4);
    await root.write('f', 'old');
    const { message } = await fails(root.write('f', 'new'), 'EIO');
    expect(await snapshot(root)).toEqual({ [/\.urlfs-\w+\.old/.exec(message)[0]]: 'old' });
  });
});

describe('flushing', () => {
  function recorded() {
    const events = [];
    const { files, root } = misbehaving((store) => ({
      traits: STAGED,
      write: (path, request) => (events.push(request.flush ? 'flushed write' : 'write'), store.write(path, request)),
      flush: async (path) => void events.push(`flush ${path}`),
      rename: (...args) => (events.push('rename'), store.rename(...args)),
      delete: (path) => (events.push(`delete ${path}`), store.delete(path)),
    }));
    return { files, root, taken: () => events.splice(0) };
  }

  test('comes before whatever destroys old data, and always when durable', async () => {
    const { files, root, taken } = recorded();
    await root.write('f', 'one');
    expect(taken()).toEqual(['write', 'rename']);
    await root.write('f', 'two');
    expect(taken()).toEqual(['flushed write', 'rename']);
    await root.write('d/g', 'three', { durable: true });
    expect(taken().slice(1)).toEqual(['flush /', 'flushed write', 'rename', 'flush /d']);
    await root.move('d/g', 'f', { overwrite: true });
    expect(taken()).toEqual(['flush /d/g', 'rename']);
    await files.move('odd://store/f', 'odd://other/f');
    expect(taken()).toEqual(['flushed write', 'rename', 'flush /', 'delete /f']);
  });
});

describe('a move whose source changes meanwhile', () => {
  const changing = (change) =>
    misbehaving((store) => ({
      async write(...args) {
        const writer = await store.write(...args);
        return { ...writer, commit: () => change().then(() => writer.commit()) };
      },
    })).files;

  test('keeps a file that was rewritten', async () => {
    const files = changing(() => files.write('mem://s/f', 'two'));
    await files.write('mem://s/f', 'one');
    await fails(files.move('mem://s/f', 'odd://store/f'), 'ECHANGED');
    expect(await files.readText('mem://s/f')).toBe('two');
  });

  test('keeps what was added to a tree or rewritten in it, and moves the rest', async () => {
    const files = changing(() =>
      Promise.all([files.write('mem://s/d/late', 'late'), files.write('mem://s/d/a', 'two')]),
    );
    await files.write('mem://s/d/a', 'one');
    await files.write('mem://s/d/b', 'one');
    await fails(files.move('mem://s/d', 'odd://store/d'), 'ECHANGED');
    expect(await snapshot(files.at('mem://s/d'))).toEqual({ a: 'two', late: 'late' });
    expect(await files.readText('odd://store/d/b')).toBe('one');
  });
});

describe('two stores that show the same files', () => {
  function twins() {
    let shared;
    // Like most remote stores, these have no ids for their files.
    const anonymous = (info) => info && { ...info, fileId: undefined };
    return misbehaving((store) => ({
      ...(shared ??= store),
      stat: (path) => shared.stat(path).then(anonymous),
      lstat: (path) => shared.lstat(path).then(anonymous),
      async *list(path) {
        for await (const entry of shared.list(path)) yield anonymous(entry);
      },
    }));
  }

  test.each(['copy', 'move'])('are recognised by %s', async (method) => {
    const { files, root } = twins();
    await root.write('d/f', 'outer');
    await root.write('d/d/f', 'inner');
    for (const [from, to] of [
      ['d/f', 'd/f'],
      ['d', 'd'],
      ['d', ''],
    ]) {
      await fails(files[method](`odd://store/${from}`, `odd://twin/${to}`, { overwrite: true }), 'EINVAL');
    }
    await expect(files[method]('odd://store/d', 'odd://twin/d/d/inside')).rejects.toThrow(/EINVAL/);
    expect([await root.readText('d/f'), await root.readText('d/d/f')]).toEqual(['outer', 'inner']);
  });
});

describe("the user's stream", () => {
  test('may fail before it is read, without crashing the process or touching the target', async () => {
    const root = manager().at(scratch());
    await root.write('f', 'old');
    await expect(root.write('f', createReadStream(join(scratch(), 'missing')))).rejects.toMatchObject({
      syscall: 'open',
    });
    await expect(root.write('a/b', createReadStream(join(scratch(), 'missing')))).rejects.toMatchObject({
      syscall: 'open',
    });
    expect(await snapshot(root)).toEqual({ f: 'old' });
  });

  test.each([new Error('broke'), undefined])(
    'of another library publishes nothing when it is destroyed with %s',
    async (error) => {
      const root = manager().at('mem://s');
      await root.write('f', 'old');
      const stream = new legacy.PassThrough();
      stream.write('half');
      const writing = root.write('f', stream, { onProgress: () => stream.destroy(error) });
      await expect(writing).rejects.toThrow(error ?? /premature/i);
      expect(await root.readText('f')).toBe('old');
      const whole = new legacy.PassThrough();
      whole.end('whole');
      await root.write('f', whole);
      expect(await root.readText('f')).toBe('whole');
    },
  );

  test('is released when the write is refused', async () => {
    const root = manager().at('mem://s', { readOnly: true });
    const cancel = vi.fn();
    const stream = Readable.from(['x']);
    await fails(root.write('f', stream), 'EROFS');
    await fails(root.write('f', new ReadableStream({ cancel })), 'EROFS');
    expect([stream.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  test('is refused when it has been used up, instead of emptying the file', async () => {
    const root = manager().at('mem://s');
    for (const stream of [Readable.from(['data']), new Blob(['data']).stream()]) {
      await root.write('f', stream);
      await fails(root.write('f', stream), 'EINVAL');
      expect(await root.readText('f')).toBe('data');
    }
  });
});

describe('a huge tree', () => {
  test('is listed only as far as it is walked, and copied with bounded concurrency', async () => {
    let [listed, open, most] = [0, 0, 0];
    const { files, root } = misbehaving(() => ({
      traits: { concurrency: 5 },
      async *list() {
        for (;;) yield { name: `${listed++}`, type: 'file', size: 0 };
      },
      async read() {
        most = Math.max(most, ++open);
        await tick();
        return { info: {}, chunks: [], close: () => void open-- };
      },
    }));
    await root.mkdir('d');
    for await (const { name } of root.walk('d')) if (name === '9') break;
    expect(listed).toBe(10);

    const controller = new AbortController();
    const onProgress = ({ files }) => files === 200 && controller.abort();
    await fails(files.copy('odd://store/d', 'mem://s/d', { signal: controller.signal, onProgress }), 'ABORT_ERR');
    expect([most, open]).toEqual([5, 0]);
    expect(listed).toBeLessThan(11_000);
  });

  test('reports its totals once they are known', async () => {
    const root = manager().at('mem://s');
    for (let i = 0; i < 100; i++) await root.write(`d/${i}`, 'abc');
    const reports = [];
    await root.copy('d', 'e', { onProgress: (progress) => reports.push(progress) });
    expect(reports.at(-1)).toEqual({ bytes: 300, files: 100, totalBytes: 300, totalFiles: 100 });
    expect(await pathsOf(root.walk('e'))).toHaveLength(100);
  });
});

test('a file too large for one buffer is refused before any of it is fetched', async () => {
  const { root } = misbehaving(() => ({ read: async () => ({ info: { size: 2 ** 40 }, chunks: [] }) }));
  await fails(root.read('f'), 'EFBIG');
});
