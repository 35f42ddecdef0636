import { setImmediate as tick } from 'node:timers/promises';
import { Pool, StorageError } from '@urlfs/core';
import { expect, test } from 'vitest';

function pooled({ size = 4, leasesPerConnection, accepts = Infinity } = {}) {
  const server = { attempts: 0, connections: [], accepts, signals: [] };
  const pool = new Pool({
    size,
    leasesPerConnection,
    async connect(signal) {
      server.attempts++;
      server.signals.push(signal);
      await tick();
      if (server.connections.filter(({ alive }) => alive).length >= server.accepts) throw new Error('refused');
      return server.connections[server.connections.push({ alive: true }) - 1];
    },
    isAlive: ({ alive }) => alive,
    progress: () => 0,
    destroy: (connection) => void (connection.alive = false),
  });
  const callOf = ({ signal } = new AbortController()) => ({ signal, watch: () => undefined });
  const work = (count) => Promise.all(Array.from({ length: count }, () => pool.use(callOf(), () => tick().then(tick))));
  return { pool, server, callOf, work };
}

test('opens connections only while work waits, and no more than its size', async () => {
  const { server, work } = pooled();
  for (let i = 0; i < 5; i++) await work(1);
  expect(server.attempts).toBe(1);
  await work(100);
  expect(server.attempts).toBe(4);
});

test('shares one connection, and one attempt, among its leases', async () => {
  const { server, work } = pooled({ leasesPerConnection: 50 });
  await work(50);
  expect(server.attempts).toBe(1);
});

test('tries a login that fails once, for all who wait', async () => {
  const { server, pool, callOf } = pooled({ accepts: 0 });
  const outcomes = await Promise.allSettled(Array.from({ length: 20 }, () => pool.acquire(callOf())));
  expect(new Set(outcomes.map(({ reason }) => reason.message))).toEqual(new Set(['refused']));
  expect(server.attempts).toBe(1);
});

test('settles for fewer connections when the server refuses more', async () => {
  const { server, work } = pooled({ size: 8, accepts: 2 });
  await work(200);
  expect([server.connections.length, server.attempts]).toEqual([2, 8]);
});

test('replaces a dead connection', async () => {
  const { server, work } = pooled({ size: 1 });
  await work(1);
  server.connections[0].alive = false;
  await work(3);
  expect(server.attempts).toBe(2);
});

test('drops a connection whose call timed out, but not one whose call was cancelled', async () => {
  const { pool, callOf } = pooled({ leasesPerConnection: 2 });
  for (const [code, alive] of [
    ['ABORT_ERR', true],
    ['ETIMEDOUT', false],
  ]) {
    const controller = new AbortController();
    const { connection } = await pool.acquire(callOf(controller));
    controller.abort(new StorageError(code));
    expect(connection.alive).toBe(alive);
  }
});

test('abandons an attempt only when nobody waits for it any more', async () => {
  const { pool, server, callOf } = pooled();
  const controllers = [new AbortController(), new AbortController()];
  const waiting = Promise.allSettled(controllers.map((controller) => pool.acquire(callOf(controller))));
  controllers[0].abort();
  expect(server.signals[0].aborted).toBe(false);
  controllers[1].abort();
  expect(server.signals[0].aborted).toBe(true);
  await waiting;
  await tick();
  expect(server.connections).toEqual([{ alive: false }]);
});

test('refuses those who wait, and those who come later, when it closes', async () => {
  const { pool, callOf } = pooled({ size: 1 });
  const { connection } = await pool.acquire(callOf());
  const waiting = pool.acquire(callOf());
  pool.close();
  await expect(waiting).rejects.toMatchObject({ code: 'EBADF' });
  await expect(pool.acquire(callOf())).rejects.toMatchObject({ code: 'EBADF' });
  expect(connection.alive).toBe(false);
});
