import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { collect, digest, fails, inChunks, MiB, noise, scratch } from '#support';
import { type Exchange, firstString, NEVER, startMock, status, string, Type, uint32 } from './mock.js';
import { eventually, relayTo, sharedServer, site } from './setup.js';

const server = await sharedServer();

/** A disk that takes half of the third write and nothing after it, as OpenSSH shows it. */
function fullDisk({ type, nth, body, forward }: Exchange) {
  if (type === Type.EXTENDED && firstString(body)[0].toString() === 'statvfs@openssh.com') {
    return forward().then((reply) => ({ ...reply, body: reply.body.fill(0, 24, 40) }));
  }
  if (type !== Type.WRITE || nth < 3) return;
  if (nth > 3) return status(4);
  const [handle, rest] = firstString(body);
  const [data] = firstString(rest.subarray(8));
  return forward(Buffer.concat([string(handle), rest.subarray(0, 8), string(data.subarray(0, data.length >> 1))])).then(
    () => status(4),
  );
}

test('asks again for the rest of each short read', async () => {
  const { port } = await startMock(server, {
    answer: ({ type, body, forward }) =>
      type === Type.READ &&
      forward(Buffer.concat([body.subarray(0, -4), uint32(Math.min(10_000, body.readUInt32BE(body.length - 4)))])),
  });
  const { root, put } = site(server, { port });
  const data = noise(5_000_000);
  put('f', data);
  expect(digest(await root.read('f'))).toBe(digest(data));
  expect(digest(await root.read('f', { offset: 12_345, length: 700_001 }))).toBe(
    digest(data.subarray(12_345, 712_346)),
  );
});

test('delivers in order when the replies are not', async () => {
  const { port } = await startMock(server, {
    answer: ({ type, nth, forward }) =>
      type === Type.READ &&
      forward().then((reply) => new Promise((resolve) => setTimeout(resolve, (nth % 3) * 10, reply))),
  });
  const { root, put } = site(server, { port });
  put('f', noise(3 * MiB));
  expect(digest(await root.read('f'))).toBe(digest(noise(3 * MiB)));
});

test('streams 50 MB each way over a slow link, and stays a bounded way ahead of an idle reader', async () => {
  const relay = await relayTo(server, 50);
  const { root } = site(server, { port: relay.port });
  const data = noise(50_000_000);
  await root.write('f', inChunks(data, 65_536));
  const stream = root.createReadStream('f');
  await once(stream, 'readable');
  // This is answered only after all the reads that went before it.
  await root.stat('f');
  expect(relay.bytes.down).toBeGreaterThan(4 * MiB);
  expect(relay.bytes.down).toBeLessThan(12 * MiB);
  expect(digest(Buffer.concat(await collect(stream)))).toBe(digest(data));
});

test('sends a distant server many writes without waiting, but takes no more from the producer than its window', async () => {
  const mock = await startMock(server, { ident: 'OpenSSH_9.2', answer: ({ type }) => type === Type.WRITE && NEVER });
  const { files, root } = site(server, { port: (await relayTo(mock, 20)).port });
  let produced = 0;
  async function* endless() {
    for (; produced < 100; produced++) yield Buffer.alloc(MiB);
  }
  const controller = new AbortController();
  const writing = fails(root.write('f', endless(), { signal: controller.signal }), 'ABORT_ERR');
  await eventually(() => expect(mock.counts.get(Type.WRITE)).toBeGreaterThan(16));
  await files.stat(root.locate());
  expect(produced).toBeLessThan(8);
  controller.abort();
  await writing;
});

test('shares one window among the readers of a connection', async () => {
  const relay = await relayTo(server);
  const { root, put } = site(server, { port: relay.port });
  put('f', noise(16 * MiB));
  const streams = Array.from({ length: 64 }, () => root.createReadStream('f'));
  await Promise.all(streams.map((stream) => once(stream, 'readable')));
  await root.stat('f');
  expect(relay.bytes.down).toBeLessThan(80 * MiB);
  for (const stream of streams) stream.destroy();
});

test('notices a file that changes while it is read', async () => {
  const { root, put, disk } = site(server);
  put('f', noise(24 * MiB));
  const stream = root.createReadStream('f');
  await once(stream, 'readable');
  appendFileSync(disk('f'), 'more');
  await fails(collect(stream), 'ECHANGED');
});

test.each([
  ['the third write', ({ type, nth }: Exchange) => type === Type.WRITE && nth === 3 && status(4), 'EIO'],
  ['only the close', ({ type, forward }: Exchange) => type === Type.CLOSE && forward().then(() => status(4)), 'EIO'],
  ['the flush', ({ type, body }: Exchange) => type === Type.EXTENDED && body.includes('fsync') && status(4), 'EIO'],
  ['the disk', fullDisk, 'ENOSPC'],
] as const)('keeps the old file when %s fails', async (_, answer, code) => {
  const mock = await startMock(server, { answer });
  const { root, put, disk } = site(server, { port: mock.port });
  put('f', 'old');
  await fails(root.write('f', noise(2 * MiB)), code);
  expect([readdirSync(disk()), readFileSync(disk('f'), 'utf8'), mock.openHandles]).toEqual([['f'], 'old', 0]);
});

test('takes back an append that filled the disk', async () => {
  const { port } = await startMock(server, { answer: fullDisk });
  const { root, put, disk } = site(server, { port });
  put('log', 'old');
  await fails(root.append('log', noise(2 * MiB)), 'ENOSPC');
  expect(digest(readFileSync(disk('log')))).toBe(digest(Buffer.from('old')));
});

test.each([
  ['', 'old'],
  ['theirs', 'oldourstheirs'],
])('takes back a failed append unless someone else has added to it (%j)', async (added, left) => {
  const { root, put, disk } = site(server);
  put('log', 'old');
  async function* failing() {
    yield 'ours';
    await eventually(() => expect(readFileSync(disk('log'), 'utf8')).toBe('oldours'));
    appendFileSync(disk('log'), added);
    throw new Error('producer');
  }
  await expect(root.append('log', failing(), { atomic: false })).rejects.toThrow('producer');
  expect(readFileSync(disk('log'), 'utf8')).toBe(left);
});

test('leaves the target alone when the local source is missing', async () => {
  const { files, root, put, disk } = site(server);
  put('f', 'old');
  await fails(files.copy(join(scratch(), 'missing'), root.locate('f'), { overwrite: true }), 'ENOENT');
  expect([readdirSync(disk()), readFileSync(disk('f'), 'utf8')]).toEqual([['f'], 'old']);
});

test('copies within the server without downloading', async () => {
  const relay = await relayTo(server);
  const { root, put, disk } = site(server, { port: relay.port });
  put('f', noise(20 * MiB + 1));
  await root.copy('f', 'g');
  expect(digest(readFileSync(disk('g')))).toBe(digest(noise(20 * MiB + 1)));
  expect(relay.bytes.up + relay.bytes.down).toBeLessThan(100_000);
});

test('streams a copy that the server offers and then denies', async () => {
  const { port } = await startMock(server, {
    answer: ({ type, body }) => type === Type.EXTENDED && body.includes('copy-data') && status(3),
  });
  const { root, put, disk } = site(server, { port, atomic: false });
  put('f', 'abc');
  await root.copy('f', 'g');
  expect(readFileSync(disk('g'), 'utf8')).toBe('abc');
});
