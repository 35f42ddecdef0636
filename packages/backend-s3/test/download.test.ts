import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { collect, digest, MiB, noise } from '#support';
import { expect, test } from 'vitest';
import { chunksOf } from '../src/download.js';
import { startMock } from './mock.js';

test('gives the pieces of one turn as one chunk, without waiting for more', async () => {
  const body = new PassThrough();
  const chunks = chunksOf(body, false);
  const first = chunks.next();
  for (const piece of 'abc') body.write(piece);
  expect(String((await first).value)).toBe('abc');
  body.end('d');
  expect((await collect(chunks)).map(String)).toEqual(['d']);
});

test.for([true, false])('fills the memory of a chunk again only if it is borrowed: %s', async (borrows) => {
  const body = new PassThrough();
  const chunks = chunksOf(body, borrows);
  const take = async (text: string) => {
    const next = chunks.next();
    for (const piece of text) body.write(piece);
    return (await next).value;
  };
  expect([await take('ab'), await take('cd')].map(String)).toEqual([borrows ? 'cd' : 'ab', 'cd']);
});

test('gives the bytes that came before a failure, and then the failure', async () => {
  const body = new PassThrough().on('error', () => undefined);
  const chunks = chunksOf(body, false);
  body.write('a');
  await chunks.next();
  body.write('b');
  await nextTurn();
  body.destroy(new Error('broken'));
  expect(String((await chunks.next()).value)).toBe('b');
  await expect(chunks.next()).rejects.toThrow('broken');
});

test('stops reading while nobody takes the chunks', async () => {
  const body = new PassThrough();
  body.write('a');
  await chunksOf(body, false).next();
  const piece = noise(64 * 1024);
  for (let i = 0; i < 64; i++) body.write(piece);
  await nextTurn();
  expect(body.writableLength + body.readableLength).toBeGreaterThan(3 * MiB);
});

test('keeps apart the bytes of downloads that run at once', async () => {
  const bytes = noise(4 * MiB);
  const { root } = await startMock(({ key }) => ({ body: bytes.subarray(Number(key)) }));
  const offsets = [0, 1, 2, 3];
  const read = await Promise.all(offsets.map((offset) => collect<Buffer>(root.createReadStream(`${offset}`))));
  expect(read.map((chunks) => digest(Buffer.concat(chunks)))).toEqual(offsets.map((at) => digest(bytes.subarray(at))));
});
