import { readdirSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { fails, MiB, noise, scratch } from '#support';
import { StorageError } from '@urlfs/core';
import { describe, expect, test } from 'vitest';
import { descriptors, eventually, expectDead, expectReaped, launched, linux, openPipe } from './support.js';
import { shell, stateOf, stores, task, untilCancelled, writing } from './support.js';

/** Runs a task, checks that all ways of hearing of its end agree, and gives its events. */
async function eventsOf(made) {
  const events = [];
  let heard;
  made.on('launch', (pid) => events.push(pid === made.processIdentifier && made.isRunning ? 'launch' : 'bad launch'));
  made.on('termination', (termination) => {
    heard = termination;
    events.push(made.isRunning ? 'still running' : (termination.error?.code ?? termination.status));
  });
  const [, outcome] = await Promise.allSettled([made.launch(), made.waitUntilExit()]);
  expect(outcome.reason ?? outcome.value).toBe(heard.error ?? heard.status);
  if (made.processIdentifier) expectReaped(made);
  made.terminate();
  await made[Symbol.asyncDispose]();
  await setImmediate();
  return events;
}

/** A store that calls `at` before each step. `open` counts its readers and writers. */
function stepping(at) {
  const open = { count: 0 };
  const { root, plain } = stores((store) => ({
    async read(path, range, call) {
      if (path !== '/in') return store.read(path, range, call);
      await at('opening the input', call);
      open.count++;
      async function* chunks() {
        for (let count = 0; count < 4; count++) yield noise(MiB);
        await at('reading', call);
      }
      return { info: {}, chunks: chunks(), close: () => void open.count-- };
    },
    lstat: async (path, call) => (path === '/out' && (await at('checking the output', call)), store.lstat(path, call)),
    stat: async (path, call) => (path === '/out' && (await at('checking the output', call)), store.stat(path, call)),
    async write(path, request, call) {
      await at('opening the output', call);
      const writer = await store.write(path, request, call);
      open.count++;
      return {
        write: (chunk) => at('writing', call).then(() => writer.write(chunk)),
        commit: () => at('committing', call).then(() => (open.count--, writer.commit())),
        abort: (cleanup) => (open.count--, writer.abort(cleanup)),
      };
    },
  }));
  return { root, plain, open };
}

describe.runIf(linux)('exactly one ending', () => {
  test.each([
    ['success', ['true', []], ['launch', 0]],
    ['a failing program', ['false', []], ['launch', 1]],
    ['a killed program', ['sh', ['-c', 'kill -9 $$']], ['launch', 137]],
    ['a missing program', ['no-such-program', []], ['ENOENT']],
    ['cancellation beforehand', ['true', [], { signal: AbortSignal.abort() }], ['ABORT_ERR']],
  ])('after %s', async (_, args, events) => {
    expect(await eventsOf(task(...args))).toEqual(events);
  });

  describe.each([
    ['checking the output', []],
    ['opening the input', []],
    ['opening the output', ['launch']],
    ['reading', ['launch']],
    ['writing', ['launch']],
    ['committing', ['launch']],
  ])('while %s', (stage, before) => {
    test.each([
      ['a failure', 'ENOSPC', () => Promise.reject(new StorageError('ENOSPC'))],
      ['cancellation', 'ABORT_ERR', (stop, call) => (stop.abort(), untilCancelled(call))],
    ])('after %s', async (_, code, act) => {
      const stop = new AbortController();
      let armed = false;
      const { root, open } = stepping(async (step, call) => armed && step === stage && act(stop, call));
      await root.write('out', 'old');
      armed = true;
      const options = { standardInput: root.locate('in'), standardOutput: root.locate('out'), signal: stop.signal };
      expect(await eventsOf(task('cat', [], options))).toEqual([...before, code]);
      armed = false;
      expect(open.count).toBe(0);
      expect(await root.readText('out')).toBe('old');
    });
  });

  test('a commit that cancellation comes too late for is a success', async () => {
    const stop = new AbortController();
    const { root } = stores(writing((writer) => ({ commit: () => (stop.abort(), writer.commit()) })));
    const made = task('echo', ['new'], { standardOutput: root.locate('out'), signal: stop.signal });
    expect(await eventsOf(made)).toEqual(['launch', 0]);
    expect(await root.readText('out')).toBe('new\n');
  });

  test('cancellation stops a subprocess that holds the output after the program has exited', async () => {
    const [{ plain }, stop] = [stores(), new AbortController()];
    const options = { standardOutput: plain.locate('out'), signal: stop.signal };
    const { task, line } = await launched('sleep 600 & echo $! >&2', options);
    await eventually(() => stateOf(task.processIdentifier)).toBeUndefined();
    expect(task.isRunning).toBe(true);
    stop.abort();
    await fails(task.waitUntilExit(), 'ABORT_ERR');
    await expectDead(line);
    expect(await plain.exists('out')).toBe(false);
  });

  test('cancellation ends the wait for an earlier task of the pipeline', async () => {
    const [{ plain }, stop, pipe] = [stores(), new AbortController(), await openPipe()];
    await shell('exec sleep 600 >&-', { standardOutput: pipe }).launch();
    const made = task('cat', [], { standardInput: pipe, standardOutput: plain.locate('out'), signal: stop.signal });
    const events = eventsOf(made);
    await eventually(() => made.processIdentifier && !stateOf(made.processIdentifier)).toBe(true);
    stop.abort();
    expect(await events).toEqual(['launch', 'ABORT_ERR']);
    expect(await plain.exists('out')).toBe(false);
  });

  test('whenever cancellation comes, the output is whole or absent, and nothing is left behind', async () => {
    const directory = scratch();
    const root = stores().files.at(directory);
    await root.write('in', noise(MiB));
    const round = async (program, turns) => {
      const stop = new AbortController();
      const pipe = await openPipe();
      const [standardInput, out, { signal }] = [root.locate('in'), root.locate('out'), stop];
      const first = task('cat', [], { standardInput, standardOutput: pipe, signal });
      const second = task(program, [], { standardInput: pipe, standardOutput: out, standardError: out, signal });
      const ended = Promise.all([eventsOf(second), eventsOf(first)]);
      if (turns !== undefined) {
        for (let turn = 0; turn < turns; turn++) await setImmediate();
        stop.abort();
      }
      const [events] = await ended;
      expect(events.filter((event) => event !== 'launch')).toHaveLength(1);
      if (events.at(-1) === 0) {
        expect(await root.contentsEqual('in', 'out')).toBe(true);
        await root.remove('out');
      }
      await eventually(() => readdirSync(directory)).toEqual(['in']);
      return events.at(-1);
    };
    expect(await round('cat')).toBe(0);
    const before = descriptors();
    expect([await round('cat'), await round('false'), await round('no-such-program')]).toEqual([0, 1, 'ENOENT']);
    for (let turns = 0; turns < 3000; turns = Math.ceil(turns * 1.4 + 1)) await round('cat', turns);
    await eventually(descriptors).toBeLessThanOrEqual(before);
  });
});
