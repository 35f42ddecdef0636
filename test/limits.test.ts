// The limits that several backends share, and those of HTTP.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { startFtp, startHttp, startSftp } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { collect, fails, MiB, scratch } from '#support';
import { member, mock, multistatus, webDavMock } from '../packages/backend-http/test/support.js';

const files = createFileManager();
const servers = {};
beforeAll(async () => {
  servers.sftp = await startSftp();
  servers.ftp = await startFtp({ server: 'vsftpd' });
  servers.webdav = await startHttp({ server: 'apache' });
});
afterAll(async () => {
  await files.close();
  await Promise.all(Object.values(servers).map((server) => server.stop()));
});

function rootOf(kind) {
  if (kind === 'file') return files.at(scratch());
  return files.at(kind === 'mem' ? 'mem://limits/' : servers[kind].url);
}

describe('names and paths', () => {
  test.for(['file', 'mem', 'sftp', 'ftp', 'webdav'])(
    '%s takes a name of 255 bytes, and no longer one',
    async (kind) => {
      const root = rootOf(kind);
      await root.write('n'.repeat(255), 'x');
      expect(await root.readText('n'.repeat(255))).toBe('x');
      expect((await fails(root.write('n'.repeat(256), 'x'), 'ENAMETOOLONG')).reason).toContain('255');
      expect((await fails(root.mkdir('n'.repeat(256)), 'ENAMETOOLONG')).reason).toContain('255');
    },
  );

  test.for([
    ['file', 4095, '4095'],
    ['mem', 4095, '4095'],
    ['sftp', 4095, '4095'],
    ['ftp', 4000, '4000'],
    ['webdav', 9000, 'the URL is too long'],
  ])('%s refuses a path of more than %i bytes, and makes no part of it', async ([kind, length, reason]) => {
    const root = rootOf(kind);
    const path = 'f'.padStart(length + 1, 'directory/');
    await root.write('short', 'x');
    for (const call of [
      () => root.stat(path),
      () => root.read(path),
      () => root.write(path, 'x'),
      () => root.mkdir(path),
      () => root.copy('short', path),
      () => root.move('short', path),
      () => root.remove(path),
      () => collect(root.list(path)),
    ]) {
      expect((await fails(call(), 'ENAMETOOLONG')).reason).toContain(reason);
    }
    await fails(root.read('a/'.repeat(16_000)), 'ENAMETOOLONG');
    expect([await root.exists('short'), await root.exists('directory')]).toEqual([true, false]);
  });

  test.for(['file', 'mem', 'sftp'])('%s refuses a link text of more than 4,095 bytes', async (kind) => {
    const root = rootOf(kind);
    await root.symlink('n'.repeat(4095), 'longest');
    await fails(root.symlink('n'.repeat(4096), 'longer'), 'ENAMETOOLONG');
  });
});

// OpenSSH and vsftpd report their system's ELOOP as a missing file.
test.for([
  ['file', 'ELOOP'],
  ['mem', 'ELOOP'],
  ['sftp', 'ENOENT'],
  ['ftp', 'ENOENT'],
])('%s follows 40 links, and then gives %s', async ([kind, code]) => {
  const root = rootOf(kind);
  await root.write('link0', 'x');
  for (let count = 1; count <= 41; count++) {
    if (kind === 'ftp') symlinkSync(`link${count - 1}`, join(servers.ftp.directory, `link${count}`));
    else await root.symlink(`link${count - 1}`, `link${count}`);
  }
  expect(await root.readText('link40')).toBe('x');
  await fails(root.read('link41'), code);
});

describe('replies over HTTP', () => {
  /** A server whose every directory has the listing that `send` writes. */
  const listing = (send) =>
    webDavMock(({ url, headers }, response) =>
      headers.depth === '1'
        ? send(response.writeHead(207), url)
        : response.writeHead(207).end(multistatus(member(url))),
    );

  test('a WebDAV listing ends at 128 MiB', async () => {
    function* endless() {
      yield `<multistatus xmlns="DAV:">${member('/d/')}`;
      for (;;) yield `<padding>${'x'.repeat(MiB)}</padding>`;
    }
    const { url } = await listing((response) => pipeline(Readable.from(endless()), response, () => undefined));
    expect((await fails(collect(files.list(`${url}/d/`)), 'EFBIG')).message).toContain('128 MiB');
  });

  test('WebDAV XML is nested at most 32 deep', async () => {
    const nested = (depth) => multistatus(member(`/${depth}/`), '<a>'.repeat(depth - 1) + '</a>'.repeat(depth - 1));
    const { url } = await listing((response, path) => response.end(nested(Number(path.slice(1, -1)))));
    expect(await collect(files.list(`${url}/32/`))).toEqual([]);
    expect((await fails(collect(files.list(`${url}/33/`)), 'EFORMAT')).message).toContain('nested');
  });

  test('a WebDAV directory inside itself ends a walk', async () => {
    const { url } = await listing((response, path) => response.end(multistatus(member(path), member(`${path}d/`))));
    expect((await fails(collect(files.walk(`${url}/d/`)), 'ELOOP')).message).toContain('512');
  });

  test.for(['http', 's3'])('%s takes no more headers than Node allows', async (kind) => {
    const { url } = await mock((_, response) => response.writeHead(200, { padding: 'x'.repeat(17 * 1024) }).end());
    const root = kind === 's3' ? files.at('s3://key:secret@bucket/', { endpoint: url }) : files.at(url);
    expect((await fails(root.read('f'), 'EIO')).message).toMatch(/headers? overflow/i);
  });
});
