import { setImmediate as nextTurn } from 'node:timers/promises';
import { memoryBackend } from '@urlfs/backend-memory';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collect, MiB } from '#support';
import { Connection } from '../src/connection.js';
import { sharedServer, site } from './setup.js';

const server = await sharedServer();

/** Holds all replies back until the client has no more to ask, so each release is one round trip, whatever the clock. */
async function cost(task: () => Promise<unknown>) {
  const counted = { requests: 0, roundTrips: 0 };
  const held: { reply: Promise<unknown>; release: () => void }[] = [];
  const request = Reflect.get(Connection.prototype, 'request');
  const spy = vi.spyOn(Connection.prototype, 'request').mockImplementation(function (this: Connection, send) {
    const reply = request.call(this, send);
    counted.requests++;
    const released = new Promise<void>((release) => held.push({ reply: reply.catch(() => undefined), release }));
    return released.then(() => reply);
  });
  onTestFinished(() => spy.mockRestore());
  const state = { done: false };
  const running = Promise.allSettled([task().finally(() => (state.done = true))]);
  while (!state.done) {
    for (let turn = 0; turn < 10; turn++) await nextTurn();
    const round = held.splice(0);
    if (round.length > 0 && !state.done) counted.roundTrips++;
    await Promise.all(round.map(({ reply }) => reply));
    for (const { release } of round) release();
  }
  spy.mockRestore();
  for (const { release } of held) release();
  expect(await running).toMatchObject([{ status: 'fulfilled' }]);
  return counted;
}

/** A directory on a server that is logged in to already. */
async function stage() {
  const { files, url, put } = site(server);
  const at = (path: string) => url.replace('?', `/${path}?`);
  files.register(memoryBackend());
  put('f', Buffer.alloc(100_000));
  await files.write(at('warm'), 'x');
  return { files, at, put };
}

test('stats, reads, lists and writes in few round trips', async () => {
  const { files, at } = await stage();
  expect(await cost(() => files.stat(at('f')))).toEqual({ requests: 1, roundTrips: 1 });
  // Open; then the bytes between two looks at the file. Nobody waits for the close.
  expect(await cost(() => files.read(at('f')))).toEqual({ requests: 5, roundTrips: 2 });
  expect(await cost(() => collect(files.list(at(''))))).toEqual({ requests: 6, roundTrips: 2 });
  // Look, open, then all up to the close, and rename. Replacing a file adds a flush.
  expect(await cost(() => files.write(at('new'), 'x'))).toEqual({ requests: 6, roundTrips: 4 });
  expect(await cost(() => files.write(at('f'), 'x'))).toEqual({ requests: 7, roundTrips: 4 });
});

test('streams a small file in no more round trips than it reads it', async () => {
  const { files, at } = await stage();
  expect(await cost(() => collect(files.createReadStream(at('f'))))).toEqual({ requests: 5, roundTrips: 2 });
});

test('reads through a handle in one round trip for each call, and further ahead when iterating', async () => {
  const { files, at, put } = await stage();
  put('large', Buffer.alloc(30 * MiB));
  await using handle = await files.open(at('large'));
  expect((await cost(() => handle.readAt(0, 4 * MiB))).roundTrips).toBe(1);
  // Seven fetches, and two to be sure of the end.
  expect((await cost(() => collect(handle))).roundTrips).toBeLessThanOrEqual(9);
});

test('asks further ahead in a long directory', async () => {
  const { files, at, put } = await stage();
  for (let index = 0; index < 3000; index++) put(`long/${index}`, '');
  expect((await cost(() => collect(files.list(at('long'))))).roundTrips).toBeLessThanOrEqual(5);
});

test('copies and removes a tree in far fewer round trips than it has files', async () => {
  const { files, at } = await stage();
  for (let index = 0; index < 200; index++) await files.write(`mem://m/tree/${index % 10}/${index}`, 'x');
  for (const [task, requestsPerFile] of [
    [() => files.copy('mem://m/tree', at('tree')), 6],
    [() => files.copy(at('tree'), 'mem://m/back'), 5],
    [() => files.remove(at('tree'), { recursive: true }), 1],
  ] as const) {
    const { requests, roundTrips } = await cost(task);
    expect(requests).toBeLessThan(200 * requestsPerFile + 100);
    expect(roundTrips).toBeLessThanOrEqual(14);
  }
});
