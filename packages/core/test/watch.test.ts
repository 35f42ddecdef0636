import { execFileSync } from 'node:child_process';
import { StorageError } from '@urlfs/core';
import { collect, fails, noise, scratch } from '#support';
import { describe, expect, test, vi } from 'vitest';
import { manager, misbehaving } from './managers.js';

/** The events up to that of a marker, which is written after `act`. The watcher is read all the while. */
async function during(watcher, root, marker, act) {
  const reading = (async () => {
    const events = [];
    for (;;) {
      const { value } = await watcher[Symbol.asyncIterator]().next();
      if (value.location.path === root.locate(marker).path) return events;
      events.push(`${value.type} ${value.path}`);
    }
  })();
  await act();
  await root.write(marker, '');
  return reading;
}

async function take(watcher, count) {
  const events = [];
  while (events.length < count) {
    const { value } = await watcher[Symbol.asyncIterator]().next();
    events.push(`${value.type} ${value.path}`);
  }
  return events;
}

// With this interval, only hints can lead to an event.
const NATIVE = { recursive: true, interval: Infinity };

describe.for(['file', 'mem'])('on %s:', (scheme) => {
  async function watching(path, options = NATIVE, tree = {}) {
    const root = manager().at(scheme === 'file' ? scratch() : 'mem://store/root');
    for (const [name, text] of Object.entries(tree)) await root.write(name, text);
    const watcher = root.watch(path, options);
    await watcher.ready;
    return { root, watcher };
  }

  test('an atomic write is one event, and a failed one or a temporary directory is none', async () => {
    const { root, watcher } = await watching('');
    expect(await during(watcher, root, 'm1', () => root.write('f', noise(3e6)))).toEqual(['created f']);
    expect(await during(watcher, root, 'm2', () => root.write('f', noise(3e6)))).toEqual(['changed f']);
    const quiet = async () => {
      await fails(root.write('f', [noise(3e6)].values(), { size: 1 }), 'EINTEGRITY');
      await (await root.temporaryDirectory()).write('f', 'x');
      await root.setAttributes('f', { mode: 0o600 });
    };
    expect(await during(watcher, root, 'm3', quiet)).toEqual([]);
  });

  test('a change in place is seen, also of a file that has been replaced before', async () => {
    const { root, watcher } = await watching('f', NATIVE, { f: '1' });
    await root.write('f', '2');
    expect(await take(watcher, 1)).toEqual(['changed ']);
    await using handle = await root.open('f', 'r+');
    await handle.write('longer');
    expect(await take(watcher, 1)).toEqual(['changed ']);
  });

  test('a directory that is moved is followed under its new name', async () => {
    const { root, watcher } = await watching('', NATIVE, { 'a/sub/f': '', 'ab/f': '' });
    await root.move('a', 'z');
    const events = await take(watcher, 6);
    expect(events.filter((event) => event.startsWith('removed'))).toEqual(
      ['a/sub/f', 'a/sub', 'a'].map((path) => `removed ${path}`),
    );
    expect(events.filter((event) => event.startsWith('created'))).toEqual(
      ['z', 'z/sub', 'z/sub/f'].map((path) => `created ${path}`),
    );
    await root.write('z/sub/g', '');
    await root.write('ab/g', '');
    expect((await take(watcher, 2)).sort()).toEqual(['created ab/g', 'created z/sub/g']);
  });

  test('a directory that is removed and made again between two looks is still followed', async () => {
    const { root, watcher } = await watching('a/b/c', NATIVE, { 'a/b/c/old': '' });
    await root.remove('a', { recursive: true });
    await root.mkdir('a/b/c');
    expect(await take(watcher, 1)).toEqual(['removed old']);
    await root.write('a/b/c/new', '');
    expect(await take(watcher, 1)).toEqual(['created new']);
  });

  test('no file is missed in directories that are made while it looks', async () => {
    const { root, watcher } = await watching('x/y');
    const paths = Array.from({ length: 30 }, (_, index) => `${index}/sub/f`);
    const [events] = await Promise.all([take(watcher, 91), ...paths.map((path) => root.write(`x/y/${path}`, ''))]);
    expect(events.filter((event) => event.endsWith('f')).sort()).toEqual(paths.map((path) => `created ${path}`).sort());
  });

  test('without recursive, only the entries count', async () => {
    const { root, watcher } = await watching('', { interval: Infinity }, { 'd/f': '' });
    const act = () => Promise.all([root.write('d/f', 'x'), root.write('e/f', 'x')]);
    expect(await during(watcher, root, 'marker', act)).toEqual(['created e']);
  });

  test('changes that nobody reads add up to one', async () => {
    const { root, watcher } = await watching('', NATIVE, { f: '' });
    for (let count = 0; count < 20; count++) await root.append('f', 'x');
    await root.write('brief', '');
    await root.remove('brief');
    expect(await during(watcher, root, 'marker', () => undefined)).toEqual(['changed f']);
  });

  test('a watched link is followed, but never out of the root', async () => {
    const { root } = await watching('unused', NATIVE, { 'in/real/f': '', 'out/secret': '' });
    await root.symlink('real/f', 'in/link');
    await root.symlink('../out', 'in/escape');
    const inner = root.at('in');
    await fails(inner.watch('escape').ready, 'EACCES');
    await fails(collect(inner.watch('..')), 'EACCES');
    const [file, tree] = [inner.watch('link', NATIVE), inner.watch('', NATIVE)];
    await Promise.all([file.ready, tree.ready]);
    await root.write('out/secret', 'x');
    await root.write('in/real/f', 'x');
    expect([await take(file, 1), await take(tree, 1)]).toEqual([['changed '], ['changed real/f']]);
    await root.remove('in/link');
    await root.symlink('../out/secret', 'in/link');
    await fails(collect(file), 'EACCES');
  });
});

describe('with a store that misbehaves', () => {
  async function polled(options) {
    const state = { failure: undefined, hidden: undefined };
    const { root } = misbehaving((store) => ({
      watch: undefined,
      async *list(path, call) {
        for await (const entry of store.list(path, call)) {
          if (state.failure && path === '/d') throw state.failure;
          if (entry.name !== state.hidden) yield entry;
        }
      },
    }));
    await root.write('d/f', '');
    const watcher = root.watch('', { recursive: true, interval: 1, ...options });
    await watcher.ready;
    return { root, watcher, state };
  }

  test('a failed look ends the iteration with its error', async () => {
    const { watcher, state } = await polled();
    state.failure = new StorageError('EACCES');
    await fails(watcher[Symbol.asyncIterator]().next(), 'EACCES');
  });

  test('onError carries on, and the failure is no removal', async () => {
    const onError = vi.fn(() => true);
    const { root, watcher, state } = await polled({ onError });
    state.failure = new StorageError('EIO');
    await root.write('d/g', '');
    expect(await during(watcher, root, 'marker', () => undefined)).toEqual([]);
    expect(onError.mock.calls[0]).toMatchObject([{ code: 'EIO', operation: 'watch' }]);
    state.failure = undefined;
    expect(await take(watcher, 1)).toEqual(['created d/g']);
  });

  test('a listing that misses a name is no removal', async () => {
    const { root, watcher, state } = await polled();
    state.hidden = 'f';
    expect(await during(watcher, root, 'marker', () => undefined)).toEqual([]);
  });

  test('a hint that is lost is made up for at the interval', async () => {
    const { root } = misbehaving(() => ({ watch: async () => ({ close: () => undefined }) }));
    const watcher = root.watch('', { interval: 1 });
    await watcher.ready;
    await root.write('f', '');
    expect(await take(watcher, 1)).toEqual(['created f']);
  });

  test('a flood of hints becomes one look at everything', async () => {
    let hint;
    const lstat = vi.fn();
    const { root } = misbehaving((store) => ({
      lstat: lstat.mockImplementation(store.lstat),
      watch: async (_, listener) => ((hint = listener), { close: () => undefined }),
    }));
    const watcher = root.watch('', NATIVE);
    await watcher.ready;
    await root.write('f', '');
    lstat.mockClear();
    for (let count = 0; count < 20_000; count++) hint(`other-${count}`);
    expect([await take(watcher, 1), lstat.mock.calls]).toEqual([['created f'], []]);
  });
});

describe('the end of a watcher', () => {
  test.for(['close', 'break', 'signal', 'manager'])('by %s leaves no subscription', async (way) => {
    let open = 0;
    const { files, root } = misbehaving((store) => ({
      async watch(...args) {
        const subscription = await store.watch(...args);
        open++;
        return { close: () => (open--, subscription.close()) };
      },
    }));
    await root.mkdir('d/sub');
    const controller = new AbortController();
    const watcher = root.watch('d', { ...NATIVE, signal: controller.signal });
    await watcher.ready;
    expect(open).toBe(3);
    if (way === 'break') {
      await root.move('d/sub', 'd/moved');
      for await (const event of watcher) if (event.type === 'created') break;
    } else {
      const reading = collect(watcher).catch((error) => error.code);
      await { close: () => watcher.close(), signal: () => controller.abort(), manager: () => files.close() }[way]();
      expect(await reading).toEqual(way === 'close' ? [] : 'ABORT_ERR');
    }
    await vi.waitUntil(() => open === 0, { timeout: 30_000 });
  });

  test('can come before it is ready', async () => {
    const watcher = manager().watch('mem://store/');
    await watcher.close();
    expect(await collect(watcher)).toEqual([]);
    await fails(watcher.ready, 'ABORT_ERR');
  });

  test('is at once with a bad interval', async () => {
    for (const interval of [0, NaN, '5']) await fails(manager().watch('mem://store/', { interval }).ready, 'EINVAL');
  });

  test('is not needed for the process to exit, which waits only while it is read', () => {
    const script = `
      const files = (await import('urlfs')).createFileManager().at(process.argv[1]);
      const watcher = files.watch();
      await watcher.ready;
      setTimeout(() => files.write('f', ''), 50).unref();
      console.log((await watcher[Symbol.asyncIterator]().next()).value.path);`;
    const options = { encoding: 'utf8', timeout: 50_000 };
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script, scratch()], options)).toBe('f\n');
  });
});

test('a listener in place of the options is refused at once', () => {
  expect(() => manager().watch('mem://store/', () => undefined)).toThrow(/EINVAL.*for await/);
});

describe('where a listing gives only names and types', () => {
  function terse(isDenied = () => false) {
    return misbehaving((store) => ({
      watch: undefined,
      async *list(path, call) {
        for await (const { name, type } of store.list(path, call)) yield { name, type };
      },
      lstat: (path, call) => (isDenied(path) ? Promise.reject(new StorageError('EACCES')) : store.lstat(path, call)),
    })).root;
  }

  test('a change is seen, and only of the file that has changed', async () => {
    const root = terse();
    for (const name of ['d/f', 'd/g']) await root.write(name, '1');
    await using watcher = root.watch('', { recursive: true, interval: 1 });
    await watcher.ready;
    await root.write('d/f', '2');
    expect(await take(watcher, 1)).toEqual(['changed d/f']);
    await root.remove('d/g');
    expect(await take(watcher, 1)).toEqual(['removed d/g']);
  });

  test('a file that cannot be looked at keeps its state', async () => {
    let denied;
    const root = terse((path) => path === denied);
    await root.write('f', '1');
    const onError = vi.fn(() => true);
    await using watcher = root.watch('', { interval: 1, onError });
    await watcher.ready;
    await root.write('f', '2');
    await root.write('g', '');
    denied = '/f';
    expect(await take(watcher, 1)).toEqual(['created g']);
    expect(onError).toHaveBeenCalledWith(expect.objectContaining({ code: 'EACCES' }));
    denied = undefined;
    expect(await take(watcher, 1)).toEqual(['changed f']);
  });
});
