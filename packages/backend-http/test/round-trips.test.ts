import { randomUUID } from 'node:crypto';
import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { startRelay } from '@urlfs/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { digest, MiB, noise, scratch } from '#support';
import { manager, place, serverForAll } from './support.js';

const server = serverForAll();

/** The requests that an action costs, counted by method. */
async function requestsOf(action: () => Promise<unknown>): Promise<Record<string, number>> {
  const start = await logLength();
  await action();
  const end = (await logLength()) - 1;
  const counts: Record<string, number> = {};
  for (const line of logLines().slice(start, end)) {
    const method = line.slice(0, line.indexOf(' '));
    counts[method] = (counts[method] ?? 0) + 1;
  }
  return counts;
}

/** nginx logs a request after its reply, so this sends one more, and counts the lines up to and with that. */
async function logLength(): Promise<number> {
  const mark = randomUUID();
  await fetch(`${server().origin}/${mark}`, { method: 'HEAD' });
  const length = () => logLines().findIndex((line) => line.includes(mark)) + 1;
  return vi.waitUntil(length, { timeout: 60_000 });
}

function logLines(): string[] {
  return readFileSync(server().accessLog, 'utf8').split('\n');
}

/** Puts twelve files in three directories on the server, and gives their place on its disk. */
function tree(name: string, modified = new Date(2020, 0)): string {
  for (let i = 0; i < 12; i++) {
    const path = `${name}/d${i % 3}/f${i}`;
    place(server(), { [path]: 'x' });
    utimesSync(join(server().directory, path), modified, modified);
  }
  return join(server().directory, name);
}

test('a read and a stat take one request each', async () => {
  place(server(), { small: 'x' });
  expect(await requestsOf(() => manager().read(`${server().url}/small`))).toEqual({ GET: 1 });
  expect(await requestsOf(() => manager().stat(`${server().url}/small`))).toEqual({ HEAD: 1 });
});

test('a small write looks, uploads, checks and renames, and only the first asks for WebDAV', async () => {
  const root = manager().at(server().url);
  const write = { PROPFIND: 2, PUT: 1, HEAD: 1, MOVE: 1 };
  expect(await requestsOf(() => root.write('first', 'x'))).toEqual({ OPTIONS: 1, ...write });
  expect(await requestsOf(() => root.write('second', 'x'))).toEqual(write);
});

test('a tree goes up with three requests for each file and one for each directory', async () => {
  const source = tree('source');
  const requests = await requestsOf(() => manager().copy(source, `${server().url}/up`));
  expect(requests).toEqual({ OPTIONS: 1, PROPFIND: 1, MKCOL: 4, PUT: 12, HEAD: 12, MOVE: 12 });
});

test('a tree comes down with one request for each file and directory', async () => {
  tree('down');
  const requests = await requestsOf(() => manager().copy(`${server().url}/down`, join(scratch(), 'down')));
  expect(requests).toEqual({ HEAD: 1, OPTIONS: 1, PROPFIND: 5, GET: 12 });
});

test('a sync with nothing to do only lists, and a tree is removed by one request', async () => {
  const [source, url] = [tree('original'), `${server().url}/mirror`];
  tree('mirror', new Date(2021, 0));
  expect(await requestsOf(() => manager().sync(source, url))).toEqual({ OPTIONS: 1, PROPFIND: 5 });
  const removal = await requestsOf(() => manager().remove(url, { recursive: true }));
  expect(removal).toEqual({ OPTIONS: 1, PROPFIND: 1, DELETE: 1 });
});

test('a long download goes on where it broke, and gives its connection up at the end', async () => {
  await using relay = await startRelay({ port: server().port });
  const [bytes, copy] = [noise(48 * MiB), join(scratch(), 'long')];
  place(server(), { long: bytes });
  relay.after(8 * MiB, () => relay.reset(), 'down');
  const root = manager().at(`http://127.0.0.1:${relay.port}/files`, { connections: 1 });
  await manager().copy(root.locate('long'), copy);
  expect(digest(readFileSync(copy))).toBe(digest(bytes));
  expect(relay.bytes.down).toBeLessThan(bytes.length + 8 * MiB);
  const used = relay.connections.total;
  expect(digest(await root.read('long'))).toBe(digest(bytes));
  expect(await root.read('long', { length: 5 })).toEqual(bytes.subarray(0, 5));
  expect(relay.connections.total).toBe(used + 2);
});

test('requests of every kind share one connection, and leave no listeners on it', async () => {
  const relay = await startRelay({ port: server().port });
  const warned = vi.fn();
  process.on('warning', warned);
  // A socket that has been idle for seconds is replaced, which a busy machine must not bring about.
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => {
    vi.useRealTimers();
    process.off('warning', warned);
    return relay.stop();
  });
  const root = manager().at(`http://127.0.0.1:${relay.port}/files/shared`);
  for (let i = 0; i < 12; i++) {
    await root.write('f', `${i}`);
    expect(await root.readText('f')).toBe(`${i}`);
    await root.remove('f');
  }
  expect(relay.connections.total).toBe(1);
  expect(warned).not.toHaveBeenCalled();
});
