import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { finished } from 'node:stream/promises';
import { promisify } from 'node:util';
import { startRelay } from '@urlfs/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { digest, fails, inChunks, MiB, noise } from '#support';
import { manager, mock, onDisk, place, serverForAll } from './support.js';

/** Accepts connections, and never says a word. */
async function silentServer(): Promise<number> {
  const sockets: Socket[] = [];
  const server = createServer((socket) => sockets.push(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return (server.address() as AddressInfo).port;
}

/** Runs a script that never closes its manager, and so shows that nothing keeps the process alive. */
async function runScript(body: string): Promise<string> {
  const dist = (name: string) => JSON.stringify(new URL(`../../${name}/dist/index.js`, import.meta.url));
  const script = `
    import { FileManager } from ${dist('core')};
    import { httpBackend } from ${dist('backend-http')};
    const files = new FileManager({ backends: [httpBackend()] });
    ${body}`;
  return (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { timeout: 100_000 }))
    .stdout;
}

describe('TLS', () => {
  const server = serverForAll({ tls: true });

  test('trusts an authority given as text, bytes or a file, for that root alone', async () => {
    place(server(), { f: 'x' });
    const files = manager();
    const pem = readFileSync(server().options.caFile!);
    for (const options of [{ ca: pem }, { ca: [String(pem)] }, server().options]) {
      expect(await files.at(server().url, options).readText('f')).toBe('x');
    }
    await fails(files.at(server().url).read('f'), 'EHOSTKEY');
  });

  test('does not take a missing caFile for a missing file', async () => {
    await fails(manager().at(server().url, { caFile: '/nonexistent/ca.pem' }).exists('f'), 'EINVAL');
  });

  test('names the cause when the port does not speak TLS', async () => {
    const { port } = await mock((_, response) => response.end());
    expect((await fails(manager().read(`https://127.0.0.1:${port}/f`), 'ECONNECTION')).message).toContain(
      'speaks https',
    );
  });
});

describe('through a relay', () => {
  const server = serverForAll();
  const relayed = async () => {
    const relay = await startRelay({ port: server().port });
    onTestFinished(() => relay.stop());
    return { relay, url: `http://127.0.0.1:${relay.port}/files` };
  };

  test('keeps to its number of connections', async () => {
    const { relay, url } = await relayed();
    const root = manager().at(url, { connections: 3 });
    await Promise.all(Array.from({ length: 60 }, (_, i) => root.write(`many/${i}`, `${i}`)));
    expect(onDisk(server(), 'many')).toHaveLength(60);
    expect(relay.connections.total).toBeLessThanOrEqual(3);
  });

  test.for([1, 2])('never waits on itself with %i connections', async (connections) => {
    const bytes = noise(4 * MiB);
    const names = ['a', 'b', 'c'].map((name) => `pool${connections}/${name}`);
    place(server(), Object.fromEntries(names.map((name) => [name, bytes])));
    const root = manager().at(server().url, { connections });
    await Promise.all(names.map((name) => root.append(name, '!')));
    for (const name of names) expect((await root.stat(name)).size).toBe(bytes.length + 1);
  });

  test('reads again after a reset', async () => {
    const { relay, url } = await relayed();
    place(server(), { large: noise(2 * MiB) });
    relay.after(MiB, relay.reset);
    expect(digest(await manager().read(`${url}/large`))).toBe(digest(noise(2 * MiB)));
    expect(relay.connections.total).toBe(2);
  });

  test('writes bytes again after a reset, and keeps the old file where a stream cannot be repeated', async () => {
    const { relay, url } = await relayed();
    const root = manager().at(`${url}/reset`);
    relay.after(MiB, relay.reset);
    await root.write('f', noise(4 * MiB, 1));
    relay.after(MiB, relay.reset);
    await fails(root.write('f', inChunks(noise(4 * MiB, 2), 50_000)), 'ECONNECTION');
    expect(digest(await root.read('f'))).toBe(digest(noise(4 * MiB, 1)));
    expect(onDisk(server(), 'reset')).toEqual(['f']);
  });
});

describe('a socket', () => {
  test('that is reset does not end a body without a length as if it were whole', async () => {
    const { url, requests } = await mock(({ socket }) => socket.write('HTTP/1.1 200 OK\r\n\r\npart'));
    const stream = manager({ retries: 0 }).createReadStream(`${url}/f`);
    stream.once('data', () => requests[0]!.socket.resetAndDestroy());
    await fails(finished(stream), 'ECONNECTION');
  });

  test('is given up when the server speaks unasked', async () => {
    const { url, requests } = await mock((_, response) => response.end('ok'));
    const root = manager({ retries: 0 }).at(url);
    await root.read('f');
    const { socket } = requests[0]!;
    socket.setTimeout(0).write('HTTP/1.1 408 Timeout\r\ncontent-length: 0\r\n\r\n');
    await new Promise((resolve) => socket.on('close', resolve));
    expect(await root.readText('f')).toBe('ok');
  });

  test('is not used again when the server is about to close it', async () => {
    const headers = { connection: 'keep-alive', 'keep-alive': 'timeout=1' };
    const { url, requests } = await mock((_, response) => response.writeHead(200, headers).end('ok'));
    const root = manager().at(url);
    await root.read('f');
    await root.read('f');
    expect(new Set(requests.map(({ socket }) => socket)).size).toBe(2);
  });
});

describe('deadlines', () => {
  const impatient = { timeout: 200, retries: 0 };

  test.for(['http', 'https'])('gives up on an %s server that never answers', async (scheme) => {
    await fails(manager(impatient).read(`${scheme}://127.0.0.1:${await silentServer()}/f`), 'ETIMEDOUT');
  });

  test('gives up on a body that stalls, and on an upload that is not taken', async () => {
    const { url } = await mock(({ method }, response) => {
      if (method === 'GET') response.writeHead(200, { 'content-length': 10 }).write('x');
      if (method === 'OPTIONS') response.writeHead(405).end();
    });
    await fails(manager(impatient).read(`${url}/f`), 'ETIMEDOUT');
    await fails(manager(impatient).write(`${url}/f`, inChunks(Buffer.alloc(64 * MiB), MiB)), 'ETIMEDOUT');
  });

  test('gives up waiting for a connection that an unread stream holds', async () => {
    const { url, requests } = await mock((_, response) => response.write(noise(8 * MiB)));
    const root = manager().at(url, { connections: 1 });
    const stream = root.createReadStream('f');
    await once(stream, 'readable');
    await fails(root.at('', impatient).stat('f'), 'ETIMEDOUT');
    expect(requests).toHaveLength(1);
    stream.destroy();
  });
});

describe('Retry-After', () => {
  test('is waited for, and the request repeated', async () => {
    const times: number[] = [];
    const { url } = await mock((_, response) =>
      times.push(performance.now()) === 1 ? response.writeHead(503, { 'retry-after': 1 }).end() : response.end('ok'),
    );
    expect(await manager().readText(`${url}/f`)).toBe('ok');
    expect(times[1]! - times[0]!).toBeGreaterThan(950);
  });

  test.for(['3600', 'Sat, 01 Jan 2000 01:00:00 GMT'])('is passed on if it is as late as %s', async (value) => {
    const headers = { 'retry-after': value, date: 'Sat, 01 Jan 2000 00:00:00 GMT' };
    const { url, requests } = await mock((_, response) => response.writeHead(429, headers).end());
    expect(await fails(manager().stat(`${url}/f`), 'EIO')).toMatchObject({ retryable: true, retryAfter: 3_600_000 });
    expect(requests).toHaveLength(1);
  });
});

describe('a script that forgets to close', () => {
  test('exits while the server would keep its connection open', async () => {
    const headers = { connection: 'keep-alive', 'keep-alive': 'timeout=600' };
    const { url } = await mock((_, response) => response.writeHead(200, headers).end('ok'));
    const script = `await files.read('${url}/f'); await new Promise(setImmediate); console.log(process.getActiveResourcesInfo())`;
    expect(await runScript(script)).not.toMatch(/TCP|Timeout/);
  });

  test('exits after it gave up on a TLS handshake', async () => {
    const root = `files.at('https://127.0.0.1:${await silentServer()}/', { timeout: 1000, retries: 0 })`;
    expect(await runScript(`await ${root}.read('f').catch((error) => console.log(error.code))`)).toBe('ETIMEDOUT\n');
  });
});
