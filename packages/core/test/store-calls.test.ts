import { localBackend } from '@urlfs/backend-local';
import { memoryBackend } from '@urlfs/backend-memory';
import { StorageError } from '@urlfs/core';
import { expect, test } from 'vitest';
import { scratch, snapshot } from '#support';
import { manager, misbehaving } from './managers.js';

const EXPECTED = {
  file: {
    write: 'lstat rename write',
    read: 'read',
    stat: 'realpath stat',
    copy: 'list lstat lstat lstat mkdir read read read realpath realpath realpath rename rename rename setAttributes write write write',
  },
  mem: {
    write: 'lstat write',
    read: 'read realpath',
    stat: 'realpath stat',
    copy: 'copy copy copy list lstat lstat mkdir realpath realpath setAttributes',
  },
};

test.each(Object.keys(EXPECTED))('%s: gets no more calls than these', async (scheme) => {
  const calls = [];
  const backend = { file: localBackend, mem: memoryBackend }[scheme]();
  const noting = ([name, value]) => [
    name,
    typeof value === 'function' && name !== 'classify' ? (...args) => (calls.push(name), value(...args)) : value,
  ];
  const open = (endpoint) => Object.fromEntries(Object.entries(backend.open(endpoint)).map(noting));
  const root = manager({ backends: [{ ...backend, open }] }).at(scheme === 'file' ? scratch() : 'mem://store/root');
  const made = async (task) => {
    calls.length = 0;
    await task();
    return calls.sort().join(' ');
  };
  for (const name of ['a', 'b', 'c']) await root.write(`tree/${name}`, 'x');

  expect({
    write: await made(() => root.write('f', 'x')),
    read: await made(() => root.read('f')),
    stat: await made(() => root.stat('f')),
    copy: await made(() => root.copy('tree', 'copy')),
  }).toEqual(EXPECTED[scheme]);
});

test.each(['copy', 'sync', 'remove'])(
  '%s lists directories at the same time, and each of them once',
  async (method) => {
    const listed = [];
    let allAsked;
    const together = new Promise((resolve) => (allAsked = resolve));
    const { files, root } = misbehaving((store) => ({
      async *list(path, call) {
        if (listed.push(path) === 9) allAsked();
        if (/^\/tree\/\d$/.test(path)) await together;
        yield* store.list(path, call);
      },
    }));
    for (let index = 0; index < 8; index++) await root.write(`tree/${index}/deeper/f`, 'x', { modified: new Date(0) });
    await (method === 'remove'
      ? root.remove('tree', { recursive: true })
      : files[method](root.locate('tree'), 'mem://other/tree'));
    expect([listed.length, new Set(listed).size]).toEqual([17, 17]);
  },
);

test('listing ahead loses nothing of long listings, and closes those that a failure leaves', async () => {
  let open = 0;
  const { files, root } = misbehaving((store) => ({
    async *list(path, call) {
      open++;
      try {
        yield* store.list(path, call);
      } finally {
        open--;
      }
    },
  }));
  for (let index = 0; index < 3600; index++) await root.write(`tree/${index % 3}/${index}`, '');
  let copied = 0;
  await files.copy(root.locate('tree'), 'mem://other/whole', { onProgress: ({ files }) => (copied = files) });
  expect(copied).toBe(3600);
  const failure = new Error('stop');
  const onProgress = () => {
    throw failure;
  };
  await expect(files.copy(root.locate('tree'), 'mem://other/part', { onProgress })).rejects.toBe(failure);
  expect(open).toBe(0);
});

test('a listing that breaks while it waits for its turn is made again, and gives each entry once', async () => {
  let breaks = 1;
  const { files, root } = misbehaving((store) => ({
    async *list(path, call) {
      for await (const entry of store.list(path, call)) {
        if (entry.name === 'second' && breaks-- > 0) throw new StorageError('ECONNECTION');
        yield entry;
      }
    },
  }));
  for (const name of ['first', 'second']) await root.write(`tree/d/${name}`, name);
  await files.copy(root.locate('tree'), 'mem://other/tree');
  expect(await snapshot(files, 'mem://other/tree/d')).toEqual({ first: 'first', second: 'second' });
});

test('with a concurrency of 1, nothing is listed ahead', async () => {
  const open = { now: 0, most: 0 };
  const { files, root } = misbehaving((store) => ({
    async *list(path, call) {
      open.most = Math.max(open.most, ++open.now);
      yield* store.list(path, call);
      open.now--;
    },
  }));
  for (let index = 0; index < 8; index++) await root.mkdir(`tree/${index}`);
  await files.copy(root.locate('tree'), 'mem://other/tree', { concurrency: 1 });
  expect(open.most).toBe(1);
});
