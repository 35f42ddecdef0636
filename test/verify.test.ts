import { randomUUID } from 'node:crypto';
import { createFileManager, ftpBackend, httpBackend, localBackend, memoryBackend, s3Backend, sftpBackend } from 'urlfs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { digest, fails, MiB, noise } from '#support';
import { useStores, WRITABLE } from './stores.js';

const stores = useStores();
const flipped = (chunk) => Buffer.concat([Buffer.from([chunk[0] ^ 1]), chunk.subarray(1)]);

/** Two directories, and a manager whose link to them spoils one bit of the next read or write if told to. */
async function setUp(source, destination, data) {
  const spoil = { read: false, write: false };
  const once = (kind, chunk) => (spoil[kind] ? ((spoil[kind] = false), flipped(chunk)) : chunk);
  const wrap = (store) => ({
    ...store,
    copy: undefined,
    async read(...args) {
      const reader = await store.read(...args);
      const chunks = (async function* () {
        for await (const chunk of reader.chunks) yield once('read', chunk);
      })();
      const { info, checksum } = reader;
      return {
        info,
        checksum,
        chunks,
        currentVersion: reader.currentVersion?.bind(reader),
        close: () => reader.close?.(),
      };
    },
    async write(...args) {
      const writer = await store.write(...args);
      return {
        write: (chunk) => writer.write(once('write', chunk)),
        commit: () => writer.commit(),
        abort: (call) => writer.abort(call),
      };
    },
    ...(store.negotiate && { negotiate: async (...args) => wrap(await store.negotiate(...args)) }),
  });
  const files = createFileManager();
  onTestFinished(() => files.close());
  for (const backend of [localBackend(), memoryBackend(), s3Backend(), sftpBackend(), ftpBackend(), httpBackend()])
    files.register({ ...backend, open: (endpoint) => wrap(backend.open(endpoint)) });
  const [from, to] = [source, destination].map((name) => files.at(stores[name].url).at(randomUUID()));
  await from.write('f', data);
  await to.write('f', 'old');
  return {
    spoil,
    from,
    to,
    files,
    run: (method, options) => files[method](from.locate('f'), to.locate('f'), { overwrite: true, ...options }),
    async expectUntouched() {
      expect(await to.readText('f')).toBe('old');
      expect(digest(await from.read('f'))).toBe(digest(data));
      expect(await to.clean('', { olderThan: 0 })).toEqual([]);
    },
  };
}

describe('verify', () => {
  // S3 checks a digest of what the backend is given, so the link to it is tested with its other misbehaviour.
  test.each(WRITABLE.filter((name) => name !== 's3'))(
    'finds a bit that %s stored wrongly, and a move keeps its source',
    async (name) => {
      const { spoil, run, expectUntouched } = await setUp(name === 'mem' ? 'file' : 'mem', name, noise(300_000));
      spoil.write = true;
      await fails(run('move', { verify: true }), 'EINTEGRITY');
      await expectUntouched();
    },
  );

  test.each(
    ['s3', 'sftp', 'ftp', 'webdav'].flatMap((name) => [
      [name, 'file'],
      [name, 's3'],
    ]),
  )('finds a bit that was spoilt on the way from %s to %s', async (source, destination) => {
    const data = noise(6 * MiB);
    const { spoil, to, run, expectUntouched } = await setUp(source, destination, data);
    spoil.read = true;
    await fails(run('copy', { verify: true }), 'EINTEGRITY');
    await expectUntouched();
    await run('copy', { verify: true });
    expect(digest(await to.read('f'))).toBe(digest(data));
  });

  test.each(WRITABLE)('passes a sound copy within %s, also over one connection', async (name) => {
    await using files = createFileManager();
    const root = files.at(stores[name].url, name === 'ftp' ? { connections: 1 } : {}).at(randomUUID());
    await root.write('f', 'contents');
    await root.copy('f', 'g', { verify: true, resume: true });
    expect(await root.readText('g')).toBe('contents');
  });
});

test("without verify, a download is checked against S3's own checksum", async () => {
  const { spoil, from, files, run, expectUntouched } = await setUp('s3', 'file', noise(300_000));
  spoil.read = true;
  expect((await fails(run('copy', {}), 'EINTEGRITY')).message).toContain('checkETags=false');
  await expectUntouched();
  spoil.read = true;
  await fails(from.read('f'), 'EINTEGRITY');
  spoil.read = true;
  expect(await files.at(from.locate(), { checkETags: false }).read('f')).toHaveLength(300_000);
});
