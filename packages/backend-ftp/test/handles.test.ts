import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, digest, fails, MiB, noise } from '#support';
import { meddle } from './meddler.js';
import { open, plant, serve, SERVERS } from './support.js';

const realTimeout = setTimeout;
const BYTES = noise(48 * MiB);

describe.each(SERVERS)('a handle on %s', (name) => {
  test('reads a file from start to end with one transfer', async () => {
    const server = await serve({ server: name });
    const { url, count } = await meddle(server);
    plant(server, { f: BYTES });
    // However slow the machine, the transfer must not be given up as idle.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    await using handle = await open(url).open('f');
    expect(digest(Buffer.concat(await collect(handle)))).toBe(digest(BYTES));
    expect(count('RETR')).toBe(1);
  });

  test('gives no byte of a change that is made in place while it reads', async () => {
    const server = await serve({ server: name });
    plant(server, { f: BYTES });
    await using handle = await open(server.url).open('f');
    const read = [await handle.read(MiB), await handle.read(MiB)];
    const descriptor = openSync(join(server.directory, 'f'), 'r+');
    writeSync(descriptor, Buffer.alloc(BYTES.length + 1));
    closeSync(descriptor);
    const readOn = async () => {
      for await (const chunk of handle) read.push(chunk);
    };
    await fails(readOn(), 'ECHANGED');
    const given = Buffer.concat(read);
    expect(given.length).toBeLessThan(8 * MiB);
    expect(digest(given)).toBe(digest(BYTES.subarray(0, given.length)));
  });

  test.each([
    ['the client', {}, { connections: 1 }],
    ['the server', { config: [name === 'vsftpd' ? 'max_clients=1' : 'MaxClients 1'] }, {}],
  ])('leaves room for other calls where %s allows one session', async (_, limit, options) => {
    const server = await serve({ server: name, ...limit });
    plant(server, { f: BYTES.subarray(0, 4 * MiB) });
    // Nothing may wait for the handle's idle time.
    const timers = vi.spyOn(globalThis, 'setTimeout');
    timers.mockImplementation((task, delay, ...rest) => realTimeout(task, delay === 1000 ? 1e6 : delay, ...rest));
    onTestFinished(() => timers.mockRestore());
    const root = open(server.url, options);
    await using handle = await root.open('f');
    for await (const chunk of handle) await root.append('copy', chunk);
    expect(digest(await root.read('copy'))).toBe(digest(BYTES.subarray(0, 4 * MiB)));
  });
});
