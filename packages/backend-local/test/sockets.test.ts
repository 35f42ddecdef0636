import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { collect, digest, fails, MiB, noise, scratch } from '#support';
import { listenSocket, openSocket } from '@urlfs/backend-local';
import { describe, expect, onTestFinished, test } from 'vitest';
import { descriptors, eventually, expectPending, expectUnseekable, printed, script, start } from './channel-support.js';

async function listening(address = {}) {
  const listener = await listenSocket(address);
  onTestFinished(() => listener.close());
  return listener;
}

describe.each([
  ['TCP', () => ({})],
  ['Unix', () => ({ path: `${scratch()}/socket` })],
])('a %s connection', (_, address) => {
  async function connection() {
    await using listener = await listenSocket(address());
    const ends = await Promise.all([openSocket(listener.address), listener.accept()]);
    onTestFinished(() => Promise.all(ends.map((end) => end.abort())));
    return ends;
  }

  test('carries bytes both ways at once, and outlives its listener', async () => {
    const [client, server] = await connection();
    await expectUnseekable(client);
    const [up, down] = [noise(16 * MiB, 1), noise(16 * MiB, 2)];
    const received = await Promise.all([
      server.read(up.length),
      client.read(down.length),
      client.write(up),
      server.write(down),
    ]);
    expect(received.slice(0, 2).map(digest)).toEqual([up, down].map(digest));
  });

  test('waits for data and for room', async () => {
    const [client, server] = await connection();
    const data = server.waitForData();
    await expectPending(data);
    const [written, room] = [client.write(Buffer.alloc(64 * MiB)), client.waitForRoom()];
    expect(await data).toBe(true);
    await expectPending(room);
    await Promise.all([server.read(64 * MiB), written, room]);
  });

  test('delivers what was written before a close, though the peer keeps sending', async () => {
    const [client, server] = await connection();
    await server.write('never read');
    const sent = Promise.all([client.write(noise(8 * MiB)), client.close()]);
    const chunks = [];
    for await (const chunk of server) {
      chunks.push(chunk);
      await server.write('thanks');
    }
    await sent;
    expect(digest(Buffer.concat(chunks))).toBe(digest(noise(8 * MiB)));
  });

  test('settles a pending read on close, and frees its descriptors', async () => {
    await Promise.all((await connection()).map((end) => end.close()));
    const before = descriptors();
    const [client, server] = await connection();
    await client.write('bye');
    const reading = fails(client.read(1), 'EBADF');
    await expectPending(reading);
    await Promise.all([client.close(), reading]);
    expect(String(await server.readToEnd())).toBe('bye');
    await server.close();
    await eventually(descriptors).toBeLessThanOrEqual(before);
  });

  test('abort ends a write that the peer does not take', async () => {
    const [client] = await connection();
    const writing = fails(client.write(Buffer.alloc(64 * MiB)), 'EBADF');
    await expectPending(writing);
    await Promise.all([client.abort(), writing]);
  });

  test('fails a write when the peer goes', async () => {
    const [client, server] = await connection();
    await Promise.all([fails(client.write(Buffer.alloc(64 * MiB)), 'ECONNECTION'), server.close()]);
  });

  test('can be handed to a child', async () => {
    const [client, server] = await connection();
    await client.write('echo');
    await setTimeout(50);
    start('head', ['-c', '4'], { stdio: [server.descriptor, server.descriptor, 'ignore'] });
    await server.close();
    expect(String(await client.readToEnd())).toBe('echo');
  });
});

describe('a socket that is taken over', () => {
  test('may still be connecting, and can be answered after it has ended its side', async () => {
    const listener = await listening();
    const socket = connect(listener.address);
    await using client = await openSocket(socket);
    await using server = await listener.accept();
    socket.end('question');
    await server.write(`${await server.readToEnd()}!`);
    await server.close();
    expect(String(await client.readToEnd())).toBe('question!');
  });

  test('reports a reset as an error, not as the end', async () => {
    const listener = await listening();
    const socket = connect(listener.address);
    const [server] = await Promise.all([listener.accept(), once(socket, 'connect')]);
    socket.resetAndDestroy();
    await fails(server.readToEnd(), 'ECONNECTION');
    await server.close();
  });

  test('must be connected', async () => {
    await fails(openSocket(new Socket()), 'EBADF');
  });

  test('that its owner destroys fails the write that is waiting', async () => {
    const { address } = await listening({ path: `${scratch()}/socket` });
    const socket = connect(address.path);
    const handle = await openSocket(socket);
    const blocked = fails(handle.write(noise(16 * MiB)), 'EBADF');
    await expectPending(blocked);
    socket.destroy();
    await blocked;
    await handle.abort();
  });
});

describe('connecting', () => {
  /** Its name is never resolved, so it stays connecting and sends nothing. */
  const stuck = () => connect({ host: 'localhost', port: 1, lookup: () => undefined });

  test('ends at its deadline or its signal, and destroys the socket', async () => {
    const [first, second] = [stuck(), stuck()];
    await fails(openSocket(first, { timeout: 20 }), 'ETIMEDOUT');
    await fails(openSocket(second, { timeout: Infinity, signal: AbortSignal.timeout(20) }), 'ABORT_ERR');
    expect([first.destroyed, second.destroyed]).toEqual([true, true]);
    await fails(openSocket((await listening()).address, { signal: AbortSignal.abort() }), 'ABORT_ERR');
  });

  test('leaves the connection alone once it is made', async () => {
    const listener = await listening();
    const controller = new AbortController();
    await using client = await openSocket(listener.address, { signal: controller.signal });
    await using server = await listener.accept();
    controller.abort();
    await client.write('a');
    expect(String(await server.read(1))).toBe('a');
  });

  test('names the address that no one listens at', async () => {
    const path = `${scratch()}/socket`;
    expect((await fails(openSocket({ path }), 'ENOENT')).url).toBe(`unix:${path}`);
    // A process that is killed leaves its socket behind.
    await script(`await local.listenSocket({ path: '${path}' }); process.kill(process.pid, 'SIGKILL');`).ended;
    expect((await fails(openSocket({ path }), 'ECONNECTION')).message).toContain('ECONNREFUSED');
  });

  test('refuses what is no address', async () => {
    const { port } = (await listening()).address;
    const path = `${scratch()}/socket`;
    for (const bad of [
      null,
      'text',
      {},
      { port: 0 },
      { port: 70000 },
      { port: `${port}` },
      { path: '' },
      { path, port },
    ]) {
      await fails(openSocket(bad), 'EINVAL');
    }
    await fails(openSocket({ port }, { timeout: 0 }), 'EINVAL');
    await fails(listenSocket({ path: path + 'x'.repeat(110) }), 'ENAMETOOLONG');
  });
});

describe('a listener', () => {
  test('is on loopback by default, and yields one handle per connection', async () => {
    const listener = await listening();
    expect(listener.address).toEqual({ host: '127.0.0.1', port: expect.any(Number) });
    for (const name of ['a', 'b', 'c']) {
      await using client = await openSocket({ port: listener.address.port });
      await client.write(name);
    }
    const heard = [];
    for await (const handle of listener) {
      heard.push(String(await handle.readToEnd()));
      await handle.close();
      if (heard.length === 3) await listener.close();
    }
    expect(heard.sort()).toEqual(['a', 'b', 'c']);
  });

  test('ends iteration, fails a waiting accept and removes its path when closed', async () => {
    const path = `${scratch()}/socket`;
    const listener = await listening({ path });
    const [iterated, accepting] = [collect(listener), fails(listener.accept(), 'EBADF')];
    await expectPending(iterated);
    await Promise.all([listener.close(), accepting]);
    expect([await iterated, existsSync(path)]).toEqual([[], false]);
    await fails(listener.accept(), 'EBADF');
  });

  test('loses no connection to a cancelled accept, and drops unaccepted ones when closed', async () => {
    const listener = await listening();
    await fails(listener.accept({ signal: AbortSignal.timeout(20) }), 'ABORT_ERR');
    await using first = await openSocket(listener.address);
    await using second = await openSocket(listener.address);
    await using accepted = await listener.accept();
    await expectPending(second.waitForData().catch(() => undefined));
    await listener.close();
    expect(await second.waitForData()).toBe(false);
    await accepted.write('a');
    expect(String(await first.read(1))).toBe('a');
  });

  test('refuses an address that is in use', async () => {
    await fails(listenSocket((await listening()).address), 'EEXIST');
  });

  test('and its connections keep the process alive only while a call waits', async () => {
    const { ended } = script(`
      const listener = await local.listenSocket();
      setTimeout(async () => {
        const client = await local.openSocket(listener.address);
        setTimeout(() => client.write('late'), 100).unref();
      }, 100).unref();
      console.log(String(await (await listener.accept()).read(4)));`);
    expect(await ended).toEqual(printed('late\n'));
  });
});
