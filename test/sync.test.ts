import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startFtp, startHttp } from '@urlfs/testing';
import { createFileManager, ftpBackend, httpBackend, s3Backend, sftpBackend } from 'urlfs';
import { describe, expect, test } from 'vitest';
import { fails, snapshot } from '#support';
import { useStores, WRITABLE } from './stores.js';

const MORE = { vsftpd: () => startFtp({ server: 'vsftpd' }), nginx: () => startHttp({ server: 'nginx' }) };
const ALL = [...WRITABLE, ...Object.keys(MORE)];
const stores = useStores(MORE);

/** A manager that notes each file that it opens or asks about on a server. */
function watched() {
  const files = createFileManager();
  const touched = [];
  const watch = (store) => ({
    ...store,
    ...Object.fromEntries(
      ['stat', 'lstat', 'read', 'write', 'copy', 'mkdir', 'delete']
        .filter((name) => store[name])
        .map((name) => [
          name,
          (path, ...rest) => (touched.push(`${name} ${path.path ?? path}`), store[name](path, ...rest)),
        ]),
    ),
    ...(store.negotiate && { negotiate: async (...args) => watch(await store.negotiate(...args)) }),
  });
  for (const backend of [s3Backend(), sftpBackend(), ftpBackend(), httpBackend()]) {
    files.register({ ...backend, open: (endpoint) => watch(backend.open(endpoint)) });
  }
  return { files, touched };
}

describe.each(ALL)('from %s', (source) => {
  test.concurrent.for(ALL)(
    'to %s, a sync mirrors, and a second one transfers nothing',
    async (destination, { expect }) => {
      const { files: manager, touched } = watched();
      await using files = manager;
      const [from, to] = [source, destination].map((name) => files.at(stores[name].url).at(randomUUID()));
      const sync = (options?) => files.sync(from.locate(), to.locate(), { delete: true, ...options });
      const tree = { 'a.dat': 'one', 'd/b ü.dat': 'two', 'd/e/zero.dat': '', 'swap/x.dat': 'x', 'hollow/y.dat': 'y' };
      for (const [path, contents] of Object.entries(tree)) await from.write(path, contents);
      await from.mkdir('empty');
      expect(await sync()).toMatchObject({ copied: 5, unchanged: 0, deleted: 0 });
      expect(await snapshot(to)).toEqual(await snapshot(from));

      touched.length = 0;
      const changes = [];
      expect(await sync({ onChange: (change) => changes.push(change) })).toMatchObject({ copied: 0, unchanged: 5 });
      expect(changes).toEqual([]);
      // The listings of vsftpd have no times to the second.
      const allowed = [source, destination].includes('vsftpd') ? /^stat / : /^$/;
      expect(touched.filter((call) => call.endsWith('.dat') && !allowed.test(call))).toEqual([]);

      await from.write('a.dat', 'ONE');
      await from.remove('swap', { recursive: true });
      await from.write('swap', 'now a file');
      await from.mkdir('hollow');
      await from.remove('hollow/y.dat');
      expect(await sync()).toMatchObject({ copied: 2, unchanged: 2, deleted: 2 });
      expect(await snapshot(to)).toEqual(await snapshot(from));
      expect(await sync({ checksum: true })).toMatchObject({ copied: 0, unchanged: 4, deleted: 0 });
    },
  );
});

test('by checksum to S3 downloads nothing', async () => {
  const { files: manager, touched } = watched();
  await using files = manager;
  const [from, to] = ['file', 's3'].map((name) => files.at(stores[name].url).at(randomUUID()));
  await from.write('f.dat', 'contents');
  await files.sync(from.locate(), to.locate());
  touched.length = 0;
  expect(await files.sync(from.locate(), to.locate(), { checksum: true })).toMatchObject({ unchanged: 1 });
  expect(touched.filter((call) => call.endsWith('.dat'))).toEqual([]);
});

test('does not delete its own source, reached by a server of the same disk', async () => {
  await using files = createFileManager();
  const name = randomUUID();
  const inner = join(stores.sftp.directory, name, 'inner');
  const remote = files.at(stores.sftp.url).at(name);
  await remote.mkdir('inner');
  writeFileSync(join(inner, 'precious'), 'x');
  mkdirSync(join(inner, 'more'));
  await fails(files.sync(inner, remote.locate(), { delete: true }), 'EINVAL');
  expect(await files.readText(join(inner, 'precious'))).toBe('x');
});
