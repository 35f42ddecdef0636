import { once } from 'node:events';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { buffer } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { collect, fails, inChunks, MiB, noise, pathsOf } from '#support';
import { StorageError } from '@urlfs/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { manager, misbehaving, never, systemError } from './managers.js';

afterEach(() => vi.useRealTimers());

/** Fails `times` times, then does the real thing. */
function flaky(method, times, error = () => systemError('ECONNRESET')) {
  return vi.fn((...args) => (times-- > 0 ? Promise.reject(error()) : method(...args)));
}

/** Lets a call run to its end on a clock that jumps from timer to timer, and gives the time that it took. */
async function onFakeClock(start) {
  vi.useFakeTimers();
  const began = Date.now();
  const [outcome] = await Promise.all([start(), vi.runAllTimersAsync()]);
  return { outcome, elapsed: Date.now() - began };
}

describe('retries', () => {
  test('a transient fault is retried', async () => {
    const { root } = misbehaving((store) => ({ stat: flaky(store.stat, 2), read: flaky(store.read, 2) }));
    await root.write('f', 'x');
    expect(await root.readText('f')).toBe('x');
    expect(await root.exists('f')).toBe(true);
  });

  test('attempts are bounded, and do not multiply through the layers', async () => {
    const read = flaky(null, Infinity);
    const { files, root } = misbehaving(() => ({ read }), { retries: 2 });
    await root.write('f', 'x');
    expect(await fails(files.copy('odd://store/f', 'mem://s/f'), 'ECONNECTION')).toMatchObject({ retryable: true });
    expect(read).toHaveBeenCalledTimes(3);
  });

  test('a lasting fault is not retried, and is never taken for "not there"', async () => {
    const stat = flaky(null, Infinity, () => systemError('EACCES'));
    await fails(misbehaving(() => ({ stat })).root.exists('f'), 'EACCES');
    expect(stat).toHaveBeenCalledTimes(1);
  });

  test('a server that asks for a pause gets it', async () => {
    const busy = () => new StorageError('EIO', 'busy', { retryable: true, retryAfter: 20_000 });
    const { root } = misbehaving((store) => ({ stat: flaky(store.stat, 1, busy) }));
    expect(await onFakeClock(() => root.exists('f'))).toEqual({ outcome: false, elapsed: 20_000 });
  });

  test('a broken write starts over from bytes, but not from a stream', async () => {
    let breaks = 0;
    const { root } = misbehaving((store) => ({
      async write(...args) {
        const writer = await store.write(...args);
        return { ...writer, commit: flaky(writer.commit, breaks-- > 0 ? 1 : 0) };
      },
    }));
    breaks = 1;
    await root.write('f', 'bytes');
    breaks = 1;
    await fails(root.write('f', inChunks(noise(10), 5)), 'ECONNECTION');
    expect(await root.readText('f')).toBe('bytes');
  });

  test('a conditional write whose reply is lost does not report a conflict with itself', async () => {
    const { root } = misbehaving((store) => ({
      async write(...args) {
        const writer = await store.write(...args);
        return { ...writer, commit: () => writer.commit().then(() => Promise.reject(systemError('ECONNRESET'))) };
      },
    }));
    const error = await fails(root.write('lock', 'mine', { overwrite: false }), 'ECONNECTION');
    expect(error).toMatchObject({ retryable: false, message: expect.stringContaining('perhaps by this very call') });
  });

  test('a rename whose reply is lost is found to have happened', async () => {
    const { root } = misbehaving((store) => ({
      rename: (...args) => store.rename(...args).then(() => Promise.reject(systemError('ECONNRESET'))),
    }));
    await root.write('a', 'x');
    await root.move('a', 'b');
    expect(await pathsOf(root.list())).toEqual(['b']);
  });
});

describe('deadlines', () => {
  test('a silent store times out after 30 seconds, and gets one more chance', async () => {
    const signals = [];
    const { root } = misbehaving(() => ({ stat: (_, call) => (signals.push(call.signal), never()) }));
    const { elapsed } = await onFakeClock(() => fails(root.stat(''), 'ETIMEDOUT'));
    expect(signals.map(({ reason }) => reason.code)).toEqual(['ETIMEDOUT', 'ETIMEDOUT']);
    expect(elapsed / 30_000 / 2).toBeGreaterThanOrEqual(1);
    expect(elapsed / 30_000 / 2).toBeLessThan(1.3);
  });

  test('the steps of an operation share one timer, which ends with it', async () => {
    const { root } = misbehaving(() => ({}));
    for (let index = 0; index < 20; index++) await root.write(`tree/${index}`, 'x');
    vi.useFakeTimers();
    const timers = new Set();
    await root.copy('tree', 'copy', { onProgress: () => timers.add(vi.getTimerCount()) });
    expect([timers, vi.getTimerCount()]).toEqual([new Set([1]), 0]);
  });

  test('a slow store that shows progress does not time out', async () => {
    const { root } = misbehaving(() => ({
      stat(_, call) {
        call.watch(() => Date.now());
        return new Promise((resolve) => setTimeout(resolve, 600_000));
      },
    }));
    expect((await onFakeClock(() => root.exists('f'))).outcome).toBe(false);
  });

  test.each(['list', 'read', 'write'])('silence in the middle of a %s times out', async (method) => {
    async function* stuck(first) {
      yield first;
      await never();
    }
    const { root } = misbehaving(() => ({
      list: () => stuck({ name: 'a', type: 'file' }),
      read: async () => ({ info: {}, chunks: stuck(Buffer.from('a')) }),
      write: async () => ({ write: never, commit: never, abort: never }),
    }));
    const calls = { list: () => collect(root.list()), read: () => root.read('f'), write: () => root.write('f', 'x') };
    await onFakeClock(() => fails(calls[method](), 'ETIMEDOUT'));
  });

  test('a slow producer or consumer is not the silence of a store', async () => {
    const { root } = misbehaving(() => ({}));
    const pause = () => new Promise((resolve) => setTimeout(resolve, 600_000));
    const { outcome } = await onFakeClock(async () => {
      await root.write(
        'd/a',
        (async function* () {
          yield 'one';
          await pause();
          yield 'two';
        })(),
      );
      await root.write('d/b', 'x');
      const sizes = [];
      for await (const { size } of root.list('d')) await pause(sizes.push(size));
      return sizes;
    });
    expect(outcome).toEqual([6, 1]);
  });
});

describe('cancelling', () => {
  test("settles even if the store ignores it, with the signal's reason as the cause", async () => {
    const controller = new AbortController();
    const { root } = misbehaving(() => ({ stat: () => (controller.abort('enough'), never()) }));
    const { outcome } = await onFakeClock(() => fails(root.stat('', { signal: controller.signal }), 'ABORT_ERR'));
    expect(outcome.cause).toBe('enough');
  });

  test('a commit that goes through all the same is reported as the success it is', async () => {
    const controller = new AbortController();
    const { root } = misbehaving((store) => ({
      async write(...args) {
        const writer = await store.write(...args);
        return { ...writer, commit: () => (controller.abort(), writer.commit()) };
      },
    }));
    expect(await root.write('f', 'x', { signal: controller.signal })).toMatchObject({ size: 1 });
  });

  test('many calls share one signal without a warning', async () => {
    const warned = vi.fn();
    process.once('warning', warned);
    const { signal } = new AbortController();
    const root = manager().at('mem://s');
    await Promise.all(Array.from({ length: 100 }, (_, i) => root.write(`${i}`, 'x', { signal })));
    await sleep(0);
    process.off('warning', warned);
    expect(warned).not.toHaveBeenCalled();
  });
});

describe('closing', () => {
  test('releases abandoned streams and listings, aborts writes, and refuses later calls', async () => {
    const released = [];
    const { files, root } = misbehaving((store) => ({
      read: async (...args) => ({ ...(await store.read(...args)), close: () => void released.push('reader') }),
      write: async (...args) => ({ ...(await store.write(...args)), abort: async () => void released.push('writer') }),
      async *list(...args) {
        try {
          yield* store.list(...args);
        } finally {
          released.push('listing');
        }
      },
      close: async () => void released.push('store'),
    }));
    await root.write('big', noise(5 * MiB));
    const reading = root.createReadStream('big');
    await once(reading, 'readable');
    const listing = root.list();
    await listing.next();
    const writing = root.createWriteStream('new');
    await new Promise((resolve) => writing.write('x', resolve));

    await files.close();
    expect(released.slice(0, 3).sort()).toEqual(['listing', 'reader', 'writer']);
    expect(released[3]).toBe('store');
    expect(writing.errored).toMatchObject({ code: 'ABORT_ERR' });
    await fails(buffer(reading), 'ABORT_ERR');
    await fails(listing.next(), 'ABORT_ERR');
    await fails(root.exists('big'), 'EBADF');
    await fails(manager().exists(root.locate('big')), 'EBADF');
  });

  test('closing a confined manager leaves its parent open', async () => {
    const files = manager();
    await files.at('mem://s').close();
    expect(await files.exists('mem://s/f')).toBe(false);
  });
});

test('what opens after it was given up on is released', async () => {
  const controller = new AbortController();
  const close = vi.fn();
  const { root } = misbehaving(() => ({
    read: () => (
      controller.abort(),
      new Promise((resolve) => setTimeout(resolve, 5000, { info: {}, chunks: [], close }))
    ),
  }));
  await onFakeClock(() => fails(root.read('f', { signal: controller.signal }), 'ABORT_ERR'));
  expect(close).toHaveBeenCalledOnce();
});

test('a stream hears its signal before its first chunk', async () => {
  const root = manager().at('mem://s');
  const signal = AbortSignal.abort();
  for (const method of ['createReadStream', 'createWriteStream'])
    await fails(finished(root[method]('f', { signal })), 'ABORT_ERR');
});

test('an error from another realm, as under Jest, keeps its code', async () => {
  const foreign = runInNewContext("Object.assign(new Error('denied'), { code: 'EACCES' })");
  await fails(misbehaving(() => ({ stat: () => Promise.reject(foreign) })).root.exists('f'), 'EACCES');
});

test.each([
  ['overwite', 'overwrite'],
  ['overWrite', 'overwrite'],
  ['ovewrrite', 'overwrite'],
  ['ifMetch', 'ifMatch'],
  ['dry_run', 'dryRun'],
  ['excludes', 'exclude'],
  ['ignal', 'signal'],
])('the option %s is refused as a misspelling of %s, each time', async (key, meant) => {
  const root = manager().at('mem://s');
  await root.write('f', 'kept');
  for (const call of [() => root.write('f', 'new', { [key]: false }), () => root.remove('f', { [key]: false })]) {
    expect((await fails(call(), 'EINVAL')).reason).toBe(`there is no option "${key}"; write ${meant}`);
  }
  expect(await root.readText('f')).toBe('kept');
});

test('other unknown options are ignored', async () => {
  const root = manager().at('mem://s');
  await root.write('f', 'x', { overwritten: false, single: true, source: 'form', '': 1 });
  expect(await root.readText('f')).toBe('x');
});

test.each([
  ['readText', ['d/f', 'utf8']],
  ['read', ['d/f', null]],
  ['read', ['d/f', { start: 1 }]],
  ['write', ['d/f', 'aGk=', 'base64']],
  ['write', ['d/f', 'x', { flag: 'a' }]],
  ['write', ['d/f', 'x', { overwrite: 'false' }]],
  ['write', ['d/f', 'x', { onProgress: 1 }]],
  ['open', ['d/f', 'w', 0o600]],
  ['remove', ['d', { recursive: 'false' }]],
  ['remove', ['d', { recursive: true, delegate: () => false }]],
  ['remove', ['d', { recursive: true, delegate: { shouldProcess: () => null } }]],
  ['stat', ['d', { signal: {} }]],
])('%s with %j is refused instead of misread', async (method, args) => {
  const root = manager().at('mem://s');
  await root.write('d/f', 'kept');
  await fails(root[method](...args), 'EINVAL');
  expect(await root.readText('d/f')).toBe('kept');
});
