import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { digest, MiB, noise } from '#support';
import { startRelay } from '@urlfs/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

const PATIENT = { timeout: 60_000 };

/** A relay in front of a server that by default sends back what it gets. */
async function relayed(options = {}, serve = (socket) => socket.pipe(socket)) {
  const server = createServer((socket) => serve(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const relay = await startRelay({ port: server.address().port, ...options });
  onTestFinished(async () => {
    await relay.stop();
    server.close();
  });
  return { relay, dial: () => connect(relay.port, '127.0.0.1') };
}

async function echo(socket, bytes) {
  return Buffer.concat(await socket.end(bytes).toArray());
}

test.each([0, 15])('passes bytes unchanged and counts them, with a latency of %i ms', async (latency) => {
  const { relay, dial } = await relayed({ latency });
  const bytes = noise(20 * MiB);
  expect(digest(await echo(dial(), bytes))).toBe(digest(bytes));
  expect(relay.bytes).toEqual({ up: bytes.length, down: bytes.length });
});

// Lower bounds only, which no load can break.
test('takes one round trip to connect, and another for the first reply', async () => {
  const { dial } = await relayed({ latency: 100 });
  const start = performance.now();
  await echo(dial(), 'x');
  expect(performance.now() - start).toBeGreaterThan(195);
});

test('takes two round trips to bring a greeting', async () => {
  const { dial } = await relayed({ latency: 100 }, (socket) => socket.end('220 Hello'));
  const start = performance.now();
  await dial().toArray();
  expect(performance.now() - start).toBeGreaterThan(195);
});

test('runs each action at its exact byte, unless it was called off', async () => {
  const { relay, dial } = await relayed();
  const seen = {};
  relay.after(70_001, () => (seen.up = relay.bytes.up), 'up');
  relay.after(3, () => (seen.down = relay.bytes.down), 'down');
  relay.after(150_000, () => (seen.both = relay.bytes.up + relay.bytes.down));
  relay.after(0, () => (seen.first = relay.bytes.up));
  relay.after(5, () => (seen.calledOff = true))();
  await echo(dial(), noise(100_000));
  expect(seen).toEqual({ up: 70_001, down: 3, both: 150_000, first: 0 });
  expect(() => relay.after(NaN, relay.reset)).toThrow(RangeError);
});

test('resets the open connections, and serves new ones', async () => {
  const { relay, dial } = await relayed();
  relay.after(1000, relay.reset);
  const socket = dial();
  socket.write(noise(5000));
  await expect(socket.toArray()).rejects.toMatchObject({ code: 'ECONNRESET' });
  expect(relay.bytes.up).toBe(1000);
  expect(String(await echo(dial(), 'again'))).toBe('again');
});

test('holds a stalled connection open until its client leaves, and serves new ones', async () => {
  const { relay, dial } = await relayed();
  const stalled = dial();
  stalled.write('abcdef');
  await new Promise((resolve) => relay.after(2, () => resolve(relay.stall())));
  expect(String(await echo(dial(), 'new'))).toBe('new');
  await vi.waitFor(() => expect(relay.connections).toEqual({ total: 2, open: 1 }), PATIENT);
  expect(relay.peak.connections).toBe(2);
  expect([stalled.bytesRead, relay.bytes.up]).toEqual([0, 5]);
  stalled.destroy();
  await vi.waitFor(() => expect(relay.connections.open).toBe(0), PATIENT);
});
