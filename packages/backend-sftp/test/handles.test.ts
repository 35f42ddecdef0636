import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { digest, fails, MiB, noise } from '#support';
import { startMock, status, Type, uint32 } from './mock.js';
import { relayTo, sharedServer, site } from './setup.js';

const server = await sharedServer();

test('a read is short only at the end, however little the server gives at a time', async () => {
  const { port } = await startMock(server, {
    answer: ({ type, body, forward }) =>
      type === Type.READ &&
      forward(Buffer.concat([body.subarray(0, -4), uint32(Math.min(10_000, body.readUInt32BE(body.length - 4)))])),
  });
  const { root, put } = site(server, { port });
  put('f', noise(MiB));
  await using handle = await root.open('f');
  expect(digest(await handle.read(MiB - 20_000))).toBe(digest(noise(MiB - 20_000)));
  expect(digest(await handle.read(50_000))).toBe(digest(noise(MiB).subarray(-20_000)));
});

test.each([
  ['write', ({ type, nth }) => type === Type.WRITE && nth === 3 && status(4)],
  ['close', ({ type }) => type === Type.CLOSE && status(4)],
])('a %s that the server fails is reported by that call', async (operation, answer) => {
  const { root } = site(server, await startMock(server, { answer }).then(({ port }) => ({ port })));
  const handle = await root.open('f', 'w');
  expect(
    await fails(
      handle.write(noise(MiB)).then(() => handle.close()),
      'EIO',
    ),
  ).toMatchObject({ operation });
});

test('a handle says that it was lost with its connection, and a new one works', async () => {
  const relay = await relayTo(server);
  const { root, disk } = site(server, { port: relay.port });
  const handle = await root.open('f', 'w');
  await handle.write('one');
  relay.reset();
  expect(await fails(handle.write('two'), 'ECONNECTION')).toMatchObject({
    retryable: false,
    reason: expect.stringContaining('open it again'),
  });
  await handle.abort();
  const again = await root.open('f', 'a');
  await Promise.all([again.write('!'), again.close()]);
  expect(readFileSync(disk('f'), 'utf8')).toBe('one!');
});

test('600 handles can be open at once', async () => {
  const { root, put } = site(server);
  put('f', 'abc');
  const handles = await Promise.all(Array.from({ length: 600 }, () => root.open('f')));
  expect(new Set((await Promise.all(handles.map((handle) => handle.readToEnd()))).map(String))).toEqual(
    new Set(['abc']),
  );
});

test('a time that the protocol cannot hold is refused', async () => {
  const { root, put } = site(server);
  put('f', '');
  await fails(root.setAttributes('f', { modified: new Date('1969-01-01') }), 'EINVAL');
});

test('access tells what the account may do', async () => {
  const { root, put } = site(server);
  put('read-only', 'x', 0o444);
  put('write-only', 'x', 0o200);
  await root.mkdir('locked', { mode: 0o555 });
  const answers = (path) => Promise.all([root.access(path, 'read'), root.access(path, 'write')]);
  expect([await answers('read-only'), await answers('write-only'), await answers('locked')]).toEqual([
    [true, false],
    [false, true],
    [true, false],
  ]);
});

test('the real path of something below the home directory is absolute', async () => {
  const { files, url, name, put, disk } = site(server);
  put('f', 'x');
  const real = await files.realpath(url.replace(`${server.directory}/${name}`, `/~/${name}/f`));
  expect([real.path, await files.readText(real)]).toEqual([disk('f'), 'x']);
});
