import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { MiB, noise } from '#support';
import { longBody } from '../src/protocols/long-body.js';
import { keepBytesOf, wideSocket } from '../src/protocols/wide-reads.js';

const bytes = noise(32 * MiB + 1);
const hashOf = (data: Buffer) => createHash('md5').update(data).digest('hex');

async function reply(send: (socket: Socket) => void, head = `content-length: ${bytes.length}`, open = wideSocket) {
  const server = createServer((socket) => {
    socket.on('error', () => undefined);
    socket.once('data', () => {
      socket.write(`HTTP/1.1 200 OK\r\n${head}\r\n\r\n`);
      send(socket);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const socket = open({ host: '127.0.0.1', port: (server.address() as AddressInfo).port });
  onTestFinished(() => void (socket.destroy(), server.close()));
  const request = get({ createConnection: () => socket }).on('error', () => undefined);
  const body = await new Promise<IncomingMessage>((resolve) =>
    request.on('response', (incoming) => resolve(keepBytesOf(incoming).on('error', () => undefined))),
  );
  return { body, socket };
}

async function take(body: IncomingMessage, whileHolding?: () => Promise<unknown>) {
  const [hash, memories] = [createHash('md5'), new Set<unknown>()];
  let failure: unknown;
  try {
    for await (const chunk of longBody(body)!) {
      await whileHolding?.();
      hash.update(chunk);
      memories.add(chunk.buffer);
    }
  } catch (error) {
    failure = error;
  }
  return { hash: hash.digest('hex'), memories: memories.size, failure };
}

test('gives a long body through the same few buffers, and then ends the connection', async () => {
  const { body, socket } = await reply((server) => server.write(bytes));
  const { hash, memories, failure } = await take(body);
  expect([hash, failure, socket.destroyed]).toEqual([hashOf(bytes), undefined, true]);
  expect(memories).toBeLessThanOrEqual(4);
});

test('begins with all that the parser has seen, and leaves out what follows the announced length', async () => {
  let server!: Socket;
  const { body } = await reply((socket) => (server = socket));
  for (let sent = 0; sent < 300; sent += 100) {
    server.write(bytes.subarray(sent, sent + 100));
    while (body.readableLength < sent + 100) await nextTurn();
  }
  server.end(Buffer.concat([bytes.subarray(300), Buffer.from('surplus')]));
  expect(await take(body)).toMatchObject({ hash: hashOf(bytes), failure: undefined });
});

test('never writes over a chunk that is in use, even if the socket is resumed meanwhile', async () => {
  const { body, socket } = await reply((server) => server.end(bytes));
  const meddle = async () => {
    for (let turn = 0; turn < 3; turn++) await nextTurn(socket.resume());
  };
  expect(await take(body, meddle)).toMatchObject({ hash: hashOf(bytes), failure: undefined });
});

test.each([0, 1, 5 * MiB, bytes.length - 1])('gives the %i bytes before an early end, and then fails', async (size) => {
  const { body } = await reply((server) => server.end(bytes.subarray(0, size)));
  expect(await take(body)).toMatchObject({ hash: hashOf(bytes.subarray(0, size)), failure: { code: 'ECONNRESET' } });
});

test('fails when the body is destroyed while it waits', async () => {
  const { body } = await reply(() => undefined);
  const taking = take(body);
  body.destroy();
  expect((await taking).failure).toMatchObject({ code: 'ECONNECTION' });
});

test('ends the connection when its reader leaves', async () => {
  const { body, socket } = await reply((server) => server.write(bytes));
  for await (const chunk of longBody(body)!) if (chunk.length > 0) break;
  expect(socket.destroyed).toBe(true);
});

test.each([
  ['is short', 'content-length: 1000000', wideSocket],
  ['comes in chunks', 'transfer-encoding: chunked', wideSocket],
  ['has no length', 'connection: close', wideSocket],
  ['comes through another socket', undefined, connect],
])('leaves a body to the parser that %s', async (_, head, open) => {
  expect(longBody((await reply(() => undefined, head, open)).body)).toBeUndefined();
});
