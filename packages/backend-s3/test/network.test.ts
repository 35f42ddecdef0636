import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { startRelay, startS3 } from '@urlfs/testing';
import { collect, digest, exposed, fails, MiB, noise } from '#support';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hangUp, silence, startMock } from './mock.js';
import { manager, useCeph } from './support.js';

const ceph = useCeph();

describe('reads', () => {
  test('60 streams that are left unread block nothing, and give their connections back', async () => {
    await using relay = await startRelay({ port: ceph.server.port });
    const { root: direct, files, url } = await ceph.bucket();
    await direct.write('f', noise(10_000_000));
    const root = files.at(url, { endpoint: `http://127.0.0.1:${relay.port}`, connections: 4 });
    const streams = Array.from({ length: 60 }, () => root.createReadStream('f'));
    await root.stat('f');
    expect(relay.connections.total).toBe(1);
    await Promise.all(streams.slice(0, 4).map((stream) => once(stream, 'readable')));
    expect((await root.stat('f')).size).toBe(10_000_000);
    for (const stream of streams.slice(0, 4)) stream.destroy();
    for (const stream of streams.slice(4)) for await (const chunk of stream) if (chunk.length > 0) break;
    expect(await root.read('f', { length: 5 })).toEqual(noise(5));
  });

  test('a long download goes on where it broke, and gives its connection up at the end', async () => {
    await using relay = await startRelay({ port: ceph.server.port });
    const { root: direct, files, url } = await ceph.bucket();
    const bytes = noise(40 * MiB);
    await direct.write('f', bytes);
    const root = files.at(url, { endpoint: `http://127.0.0.1:${relay.port}`, connections: 1 });
    relay.after(3 * MiB, () => relay.reset(), 'down');
    expect(digest(await root.read('f'))).toBe(digest(bytes));
    expect(await root.read('f', { length: 5 })).toEqual(bytes.subarray(0, 5));
    expect(relay.connections.total).toBe(3);
  });

  test('waiting for a connection has a deadline', async () => {
    const { root, files, seen } = await startMock(
      () => (response) => response.writeHead(200, { 'content-length': 1000 }).write('start'),
      undefined,
      { connections: 1 },
    );
    const holder = root.createReadStream('held').on('error', () => undefined);
    await once(holder, 'readable');
    await fails(files.at(root.locate(), { timeout: 100 }).read('waiting'), 'ETIMEDOUT');
    expect(seen.map(({ key }) => key)).toEqual(['held']);
    holder.destroy();
  });

  test.each([
    ['is reset', hangUp, 'ECONNECTION', 30_000],
    ['stalls', silence, 'ETIMEDOUT', 200],
  ] as const)('a body that %s halfway rejects', async (_, end, code, timeout) => {
    const headers = { 'content-length': 2000, 'x-amz-checksum-crc32': 'AAAAAA==' };
    const { root } = await startMock(
      () => (response) => response.writeHead(200, headers).write(noise(1000), () => end(response)),
      undefined,
      { timeout, retries: 0 },
    );
    await fails(root.read('f'), code);
    await fails(collect(root.createReadStream('f')), code);
    await fails(collect(root.list()), code);
  });

  test.each([
    ['ignores the range', { headers: { 'content-length': '6' }, body: 'abcdef' }],
    ['starts elsewhere', { status: 206, headers: { 'content-range': 'bytes 0-1/6' }, body: 'ab' }],
  ])('a store that %s is not believed', async (_, reply) => {
    const { root } = await startMock(({ operation }) => (operation === 'GetObject' ? reply : undefined));
    await fails(root.read('f', { offset: 2, length: 2 }), 'EIO');
  });
});

describe('connections', () => {
  test('an unreachable endpoint is an error, and not a missing file', async () => {
    const relay = await startRelay({ port: ceph.server.port });
    await relay.stop();
    const root = manager({ retries: 0 }).at(ceph.server.url, { endpoint: `http://127.0.0.1:${relay.port}` });
    for (const call of [() => root.exists('f'), () => root.write('f', 'x')]) {
      const error = await fails(call(), 'ECONNECTION');
      expect(error.message).toContain(`127.0.0.1:${relay.port}`);
      expect(exposed(error)).not.toContain(ceph.server.credentials.secretAccessKey);
    }
  });

  test('are reused, and all replaced after one went silent', async () => {
    await using relay = await startRelay({ port: ceph.server.port });
    const { root, files } = await ceph.bucket({ endpoint: `http://127.0.0.1:${relay.port}`, retries: 0 });
    for (let round = 0; round < 3; round++) await Promise.all(['a', 'b', 'c'].map((name) => root.write(name, name)));
    expect(relay.connections.total).toBeLessThanOrEqual(3);
    relay.stall();
    await fails(files.at(root.locate(), { timeout: 200 }).stat('a'), 'ETIMEDOUT');
    expect((await root.stat('a')).size).toBe(1);
  });

  test('an upload that nobody answers times out', async () => {
    const { root } = await startMock(() => silence, undefined, { timeout: 100, retries: 0 });
    await fails(root.write('f', noise(MiB)), 'ETIMEDOUT');
  });

  test('an upload that is slow but alive does not', async () => {
    const timeout = 1500;
    const server = createServer(async (request, response) => {
      // Two timeouts in all, however busy the machine is. The system's buffers hide most of that.
      let due = Date.now();
      for await (const chunk of request) {
        due += (2 * timeout * chunk.length) / (3 * MiB);
        await sleep(Math.max(0, due - Date.now()));
      }
      response.writeHead(200, { etag: '"v"' }).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const root = manager({ timeout, retries: 0 }).at('s3://key:secret@bucket', { endpoint });
    expect((await root.write('f', noise(3 * MiB))).version).toBe('v');
  });

  test('go over TLS to a store whose authority is trusted, and to no other', async () => {
    await using server = await startS3({ tls: true });
    const bytes = noise(11 * MiB);
    await manager().at(server.url).write('f', bytes);
    const bare = server.url.replace(/&caFile=.*/, '');
    const ca = readFileSync(new URL(server.url).searchParams.get('caFile')!);
    expect(digest(await manager().at(bare, { ca }).read('f'))).toBe(digest(bytes));
    await fails(manager().at(bare).exists('f'), 'EHOSTKEY');
    expect(() => manager().at(bare, { ca: '/a/path' })).toThrow(/EINVAL.*a path belongs in caFile/);
    await fails(manager().at(bare, { caFile: '/no/such/file' }).exists('f'), 'EINVAL');
  });

  test('let a script exit without close, and never load the SDK where the keys are given', async () => {
    const { url, root } = await ceph.bucket();
    await root.write('large', noise(11 * MiB));
    const built = (name: string) => JSON.stringify(new URL(`../../${name}/dist/index.js`, import.meta.url).href);
    const script = `
      import { once } from 'node:events';
      import { createRequire } from 'node:module';
      import { FileManager } from ${built('core')};
      import { s3Backend } from ${built('backend-s3')};
      const loaded = () => Object.keys(createRequire(process.cwd() + '/').cache).some((file) => /@aws-sdk|@smithy/.test(file));
      const root = new FileManager({ backends: [s3Backend()] }).at(process.argv[1]);
      await root.write('f', await root.read('large'));
      await once(root.createReadStream('f'), 'readable');
      const holding = process.getActiveResourcesInfo().filter((kind) => kind.startsWith('TCP'));
      console.log(JSON.stringify({ sdk: loaded(), holding }));`;
    const env = { ...process.env, AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: undefined };
    const run = promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, url], { env });
    expect(await run).toEqual({ stdout: '{"sdk":false,"holding":[]}\n', stderr: '' });
  });
});
