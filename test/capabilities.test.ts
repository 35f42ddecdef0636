import { readFileSync } from 'node:fs';
import { startFtp, startHttp, startSftp } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { expect, test } from 'vitest';
import { useStores } from './stores.js';

const stores = useStores({
  'sftp on ProFTPD': () => startSftp({ server: 'proftpd' }),
  'ftp on vsftpd': () => startFtp({ server: 'vsftpd' }),
  'webdav on nginx': () => startHttp({ server: 'nginx' }),
  plain: () => startHttp({ webdav: false }),
});

/** The store behind each column of the manual's table. */
const COLUMNS = {
  file: 'file',
  mem: 'mem',
  'S3 Ceph': 's3',
  'SFTP OpenSSH': 'sftp',
  'SFTP ProFTPD': 'sftp on ProFTPD',
  'FTP ProFTPD': 'ftp',
  'FTP vsftpd': 'ftp on vsftpd',
  'WebDAV Apache': 'webdav',
  'WebDAV nginx': 'webdav on nginx',
  'plain HTTP': 'plain',
};
const WORDS = { true: 'yes', guaranteed: 'yes', false: 'no', unsupported: 'no', 'best-effort': 'best effort' };

test('the table in the manual is what capabilities() says', async () => {
  const [table] = /(^\|.*\n)+/m.exec(readFileSync('docs/capabilities.md', 'utf8'));
  const [[, ...titles], , ...rows] = table
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  expect(titles).toEqual(Object.keys(COLUMNS));
  await using files = createFileManager();
  for (const [column, title] of titles.entries()) {
    const actual = Object.entries(await files.capabilities(stores[COLUMNS[title]].url));
    const documented = Object.fromEntries(rows.map(([name, ...cells]) => [name, cells[column]]));
    expect(documented, title).toEqual(
      Object.fromEntries(actual.map(([name, value]) => [`\`${name}\``, WORDS[value] ?? String(value)])),
    );
  }
});
