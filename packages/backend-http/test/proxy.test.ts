import { once } from 'node:events';
import { createServer, type IncomingMessage, request as forward } from 'node:http';
import { type AddressInfo, connect, type Socket } from 'node:net';
import { pipeline } from 'node:stream';
import type { HttpServer } from '@urlfs/testing';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { digest, exposed, fails, inChunks, MiB, noise, pathsOf } from '#support';
import { manager, place, serverForAll } from './support.js';

const LOGIN = 'user:dummy-password';

afterEach(() => void vi.unstubAllEnvs());

/** A proxy that demands a login, and reaches nothing but the given server. */
async function startProxy({ port }: HttpServer): Promise<{ address: string; seen: string[] }> {
  const seen: string[] = [];
  const tunnels: Socket[] = [];
  const admits = ({ method, url, headers }: IncomingMessage) =>
    seen.push(`${method} ${url}`) > 0 && headers['proxy-authorization'] === `Basic ${btoa(LOGIN)}`;
  const proxy = createServer((request, response) => {
    if (!admits(request)) return void response.writeHead(407).end('log in');
    const { method, headers, url } = request;
    const onward = forward({ host: '127.0.0.1', port, method, headers, path: new URL(url!).pathname, agent: false });
    onward.on('response', (reply) =>
      pipeline(reply, response.writeHead(reply.statusCode!, reply.headers), () => undefined),
    );
    pipeline(request, onward, () => undefined);
  });
  proxy.on('connect', (request, client: Socket) => {
    tunnels.push(client.on('error', () => undefined));
    if (!admits(request)) return void client.end('HTTP/1.1 407 Log in\r\n\r\n');
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(client, connect(port, '127.0.0.1'), client, () => undefined);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    proxy.close().closeAllConnections();
    for (const tunnel of tunnels) tunnel.destroy();
  });
  return { address: `127.0.0.1:${(proxy.address() as AddressInfo).port}`, seen };
}

describe.for([
  { tls: false, variable: 'HTTP_PROXY', other: 'HTTPS_PROXY', first: /^OPTIONS http:\/\/127/ },
  { tls: true, variable: 'https_proxy', other: 'http_proxy', first: /^CONNECT 127/ },
])('$variable', ({ tls, variable, other, first }) => {
  const server = serverForAll({ tls });
  const open = () => manager().at(server().url, server().options);

  test('carries writes, reads and listings', async () => {
    const { address, seen } = await startProxy(server());
    vi.stubEnv(variable, `${LOGIN}@${address}`);
    const [root, bytes] = [open(), noise(2 * MiB)];
    await root.write('d/f', inChunks(bytes, 100_000));
    expect(digest(await root.read('d/f'))).toBe(digest(bytes));
    expect(await pathsOf(root.list('d'))).toEqual(['f']);
    expect(seen[0]).toMatch(first);
  });

  test('yields to NO_PROXY, and does not serve the other scheme', async () => {
    const { address, seen } = await startProxy(server());
    place(server(), { direct: 'x' });
    vi.stubEnv(other, `http://${address}`);
    expect(await open().readText('direct')).toBe('x');
    vi.stubEnv(variable, `http://${address}`);
    vi.stubEnv('NO_PROXY', 'localhost, 127.0.0.1');
    expect(await open().readText('direct')).toBe('x');
    expect(seen).toEqual([]);
  });

  test('is spared only for the host and port that NO_PROXY names', async () => {
    const { address, seen } = await startProxy(server());
    place(server(), { f: 'x' });
    vi.stubEnv(variable, `${LOGIN}@${address}`);
    const isProxied = async (exemptions: string) => {
      vi.stubEnv('NO_PROXY', exemptions);
      expect(await open().readText('f')).toBe('x');
      return seen.splice(0).length > 0;
    };
    for (const spared of ['*', `127.0.0.1:${server().port}`]) expect(await isProxied(spared)).toBe(false);
    for (const other of ['27.0.0.1', '127.0.0.1:1']) expect(await isProxied(other)).toBe(true);
  });

  test('reports a refused login and a malformed value, without the password', async () => {
    const { address } = await startProxy(server());
    vi.stubEnv(variable, `http://user:dummy-wrong@${address}`);
    expect(exposed(await fails(open().read('f'), 'EAUTH'))).not.toContain('dummy');
    vi.stubEnv(variable, `http://${LOGIN}@[`);
    expect(exposed(await fails(open().read('f'), 'EINVAL'))).not.toContain('dummy');
  });
});
