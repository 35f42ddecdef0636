import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { collect, digest, fails, MiB, noise } from '#support';
import { NEVER, startMock, Type } from './mock.js';
import { eventually, privateHome, relayTo, sharedServer, site } from './setup.js';

const server = await sharedServer();
const sshFile = privateHome();

test('shares one connection among 200 writes', async () => {
  const relay = await relayTo(server);
  const { files, url, disk } = site(server, { port: relay.port });
  await Promise.all(
    Array.from({ length: 200 }, (_, index) => files.write(url.replace('?', `/d/${index}?`), `${index}`)),
  );
  expect(readdirSync(disk('d')).filter((name) => readFileSync(disk(`d/${name}`), 'utf8') === name)).toHaveLength(200);
  expect(relay.connections.total).toBe(1);
});

test('queues what one connection cannot hold', async () => {
  const relay = await relayTo(server);
  const { root, put } = site(server, { port: relay.port, connections: 1 });
  put('f', 'x');
  expect((await Promise.all(Array.from({ length: 600 }, () => root.readText('f')))).join('')).toHaveLength(600);
  expect(relay.connections.total).toBe(1);
});

test.each(['socket', 'channel'] as const)(
  'rejects every pending call when the %s closes, then reconnects',
  async (part) => {
    const mock = await startMock(server, {
      answer({ type, nth, socket, channel }) {
        if (type === Type.STAT && nth <= 3) return NEVER;
        if (type !== Type.READDIR || nth > 1) return;
        if (part === 'socket') socket.destroy();
        else channel.destroy();
        return NEVER;
      },
    });
    const { root, put } = site(server, { port: mock.port, retries: 0, timeout: 600_000 });
    put('f', 'x');
    const pending = [1, 2, 3].map(() => fails(root.stat('f'), 'ECONNECTION'));
    await eventually(() => expect(mock.counts.get(Type.STAT)).toBe(3));
    await Promise.all([fails(collect(root.list()), 'ECONNECTION'), ...pending]);
    expect(await root.readText('f')).toBe('x');
  },
);

test('gives up on a link that stalls in a transfer, and the next call reconnects', async () => {
  const relay = await relayTo(server);
  const { files, root, put } = site(server, { port: relay.port });
  put('f', noise(16 * MiB));
  await root.stat('f');
  const callOff = relay.after(MiB, () => relay.stall());
  await fails(files.at(root.locate(), { timeout: 500, retries: 0 }).read('f'), 'ETIMEDOUT');
  // On a very busy machine the timeout can come before the stall, which must not hit the next connection then.
  callOff();
  expect(digest(await root.read('f'))).toBe(digest(noise(16 * MiB)));
  expect(relay.connections.total).toBe(2);
});

test('times out on a hung sftp-server whose sshd still answers keepalives', async () => {
  const { port } = await startMock(server, { answer: ({ type }) => type === Type.STAT && NEVER });
  const { files, root } = site(server, { port, sshConfig: sshFile('config', 'ServerAliveInterval 1') });
  await root.capabilities();
  await fails(files.at(root.locate(), { timeout: 2500, retries: 0 }).stat('f'), 'ETIMEDOUT');
});

test('sends keepalives while idle, and drops a link that does not answer them', async () => {
  const relay = await relayTo(server);
  const { root } = site(server, { port: relay.port, sshConfig: sshFile('config', 'ServerAliveInterval 1') });
  await root.exists('f');
  const { down } = relay.bytes;
  await eventually(() => expect(relay.bytes.down).toBeGreaterThan(down));
  relay.stall();
  await eventually(() => expect(relay.connections.open).toBe(0));
  expect(await root.exists('f')).toBe(false);
});

test('hangs up on a login that gets no answer', async () => {
  const mock = await startMock(server, { authenticate: () => undefined });
  const { root } = site(server, { port: mock.port });
  const controller = new AbortController();
  const cancelled = fails(root.exists('f', { signal: controller.signal }), 'ABORT_ERR');
  await eventually(() => expect(mock.logins).toEqual(['publickey']));
  controller.abort();
  await cancelled;
  await eventually(() => expect(mock.sockets[0]!.destroyed).toBe(true));
  await fails(site(server, { port: mock.port, timeout: 200, retries: 0 }).root.exists('f'), 'ETIMEDOUT');
});

test('survives a reset while idle, and another as it closes', async () => {
  const relay = await relayTo(server);
  const { files, root } = site(server, { port: relay.port });
  await root.write('f', 'x');
  relay.reset();
  await eventually(() => expect(relay.connections.open).toBe(0));
  expect(await root.readText('f')).toBe('x');
  relay.after(1, () => relay.reset());
  await Promise.all([files.close(), files.close()]);
  await eventually(() => expect(relay.connections).toEqual({ total: 2, open: 0 }));
});

test('starts a write over after a reset, and leaves no litter', async () => {
  const relay = await relayTo(server);
  const { root, disk } = site(server, { port: relay.port });
  relay.after(2 * MiB, () => relay.reset());
  await root.write('f', noise(12 * MiB));
  expect(digest(readFileSync(disk('f')))).toBe(digest(noise(12 * MiB)));
  expect([readdirSync(disk()), relay.connections.total]).toEqual([['f'], 2]);
});

test('reports a server that is down', async () => {
  const relay = await relayTo(server);
  const { root } = site(server, { port: relay.port, retries: 0 });
  await relay.stop();
  expect((await fails(root.exists('f'), 'ECONNECTION')).message).toContain('ECONNREFUSED');
});

test.each(['read', 'write', 'list'] as const)(
  'closes a handle that arrives after a %s was cancelled',
  async (method) => {
    const controller = new AbortController();
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    const mock = await startMock(server, {
      answer({ type, forward }) {
        if (type !== Type.OPEN && type !== Type.OPENDIR) return;
        controller.abort();
        return forward().then((reply) => released.then(() => reply));
      },
    });
    const { root, put, disk } = site(server, { port: mock.port });
    put('f', 'old');
    const options = { signal: controller.signal };
    const calls = {
      read: () => root.read('f', options),
      write: () => root.write('f', 'new', options),
      list: () => collect(root.list('', options)),
    };
    await fails(calls[method](), 'ABORT_ERR');
    release!();
    await eventually(() => expect([mock.counts.get(Type.CLOSE), mock.openHandles]).toEqual([1, 0]));
    expect([readdirSync(disk()), readFileSync(disk('f'), 'utf8')]).toEqual([['f'], 'old']);
  },
);

test('closes the handles of reads and listings that are left early', async () => {
  const mock = await startMock(server);
  const { root, put } = site(server, { port: mock.port });
  put('f', noise(MiB));
  for await (const chunk of root.createReadStream('f')) if (chunk) break;
  for await (const entry of root.list()) if (entry) break;
  await eventually(() => expect([mock.counts.get(Type.CLOSE), mock.openHandles]).toEqual([2, 0]));
});

test('loads ssh2 on first use, and lets a script that forgets to close exit', async () => {
  const { url, disk } = site(server);
  const script = `
    import { createRequire } from 'node:module';
    import { FileManager } from ${JSON.stringify(new URL('../../core/dist/index.js', import.meta.url))};
    import { sftpBackend } from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
    const loaded = () => Object.keys(createRequire(process.execPath).cache).some((path) => path.includes('ssh2'));
    const root = new FileManager({ backends: [sftpBackend()] }).at(process.argv[1]);
    const before = loaded();
    await root.write('f', 'x');
    console.log(before, loaded(), process.getActiveResourcesInfo().filter((name) => /TCP|Timeout/.test(name)));`;
  const output = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, url]);
  expect(output).toEqual({ stdout: 'false true []\n', stderr: '' });
  expect(readFileSync(disk('f'), 'utf8')).toBe('x');
});
