import type { ServerResponse } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import type { Call } from '@urlfs/core';
import { expect, test } from 'vitest';
import { collect, fails, MiB, pathsOf } from '#support';
import type { Bucket } from '../src/bucket.js';
import { pages } from '../src/lister.js';
import { listing, startMock } from './mock.js';

const next = (token: number) =>
  `<IsTruncated>true</IsTruncated><NextContinuationToken>t${token}</NextContinuationToken>`;

function endlessReply(status: number) {
  function* spaces() {
    for (;;) yield Buffer.alloc(MiB, ' ');
  }
  return (response: ServerResponse) =>
    void pipeline(Readable.from(spaces()), response.writeHead(status), () => undefined);
}

test('ends a listing whose tokens go round in a circle', async () => {
  const { root, seen } = await startMock(({ nth }) => listing([`key${nth}`], next(nth % 3)));
  expect((await fails(collect(root.list()), 'EIO')).message).toContain('repeats a continuation token');
  expect(seen).toHaveLength(4);
});

test.for([
  ['no key', []],
  ['the same key', [{ Key: 'a' }]],
] as const)('ends a listing that has ever new tokens and %s', async ([, Contents]) => {
  // So many requests would take long even on loopback.
  let sent = 0;
  const bucket = { send: async () => ({ Contents, IsTruncated: true, NextContinuationToken: String(++sent) }) };
  const call = { retry: (step: () => unknown) => step() };
  const all = pages(bucket as unknown as Bucket, { Prefix: '' }, call as Call);
  expect((await fails(collect(all), 'EIO')).message).toContain('more than 10000 pages');
  expect(sent).toBe(10_001 + Contents.length);
});

test('stops reading a listing beyond 16 MiB, and frees its connection', async () => {
  const script = ({ nth }: { nth: number }) => (nth === 1 ? endlessReply(200) : listing(['a']));
  const { root } = await startMock(script, undefined, { connections: 1 });
  expect((await fails(collect(root.list()), 'EFBIG')).message).toContain('16 MiB');
  expect(await pathsOf(root.list())).toEqual(['a']);
});

test('stops reading an endless refusal of a download', async () => {
  const { root } = await startMock(() => endlessReply(500));
  expect((await fails(root.read('f'), 'EFBIG')).message).toContain('16 MiB');
});

test('repeats a reply of unknown length that breaks off', async () => {
  const broken = (response: ServerResponse) => void response.write('<ListBucketResult>', () => response.destroy());
  const { root } = await startMock(({ nth }) => (nth === 1 ? broken : listing(['a'])));
  expect(await pathsOf(root.list())).toEqual(['a']);
});
