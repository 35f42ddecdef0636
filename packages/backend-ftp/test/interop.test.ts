import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { clientProgram, digest, noise, scratch } from '#support';
import { manager, serve } from './support.js';

const FILES = {
  'plain.bin': noise(300_000),
  'line ends.txt': Buffer.from('a\nb\r\nc\r'),
  '合同 #1 100%.doc': noise(10, 1),
  '.empty': Buffer.alloc(0),
};

test.each([
  ['vsftpd', undefined],
  ['vsftpd', 'explicit'],
  ['proftpd', undefined],
  ['proftpd', 'explicit'],
] as const)('curl and lftp see the same files on %s, TLS: %s', async (name, tls) => {
  const server = await serve({ server: name, tls });
  const [curl, lftp] = [await clientProgram('curl', '/usr/bin/curl'), await clientProgram('lftp', '/usr/bin/lftp')];
  const files = manager();
  const root = files.at(server.url);
  const local = scratch();
  const origin = `ftp://${server.username}:${server.password}@127.0.0.1:${server.port}`;
  // With TLS 1.3, a client that leaves tickets unread resets an upload's connection, which vsftpd takes for a failure.
  const curlTls = tls ? ['--ssl-reqd', '--tls-max', '1.2', '--cacert', server.caFile!] : [];
  const curlOptions = ['-qsS', '--ftp-create-dirs', ...curlTls];
  const lftpTls = `set ssl:ca-file ${server.caFile}; set ftp:ssl-force on; set ssl:priority NORMAL:-VERS-TLS1.3`;
  const lftpOptions = tls ? lftpTls : 'set ftp:ssl-allow off';

  for (const [path, bytes] of Object.entries(FILES)) {
    await root.write(`urlfs/${path}`, bytes);
    await files.write(join(local, 'up', path), bytes);
    writeFileSync(join(local, 'upload'), bytes);
    expect(digest(await curl([...curlOptions, `${origin}/urlfs/${encodeURIComponent(path)}`]))).toBe(digest(bytes));
    await curl([...curlOptions, '-T', join(local, 'upload'), `${origin}/curl/${encodeURIComponent(path)}`]);
  }
  const mirrors = `mirror urlfs ${local}/down; mirror -R --no-perms ${local}/up lftp`;
  const settings = `${lftpOptions}; set ftp:list-options -a; set cmd:fail-exit on; set net:max-retries 2`;
  await lftp(['--norc', '-c', `${settings}; open ${origin}; ${mirrors}`]);
  for (const [path, bytes] of Object.entries(FILES)) {
    const copies = [
      readFileSync(join(local, 'down', path)),
      await root.read(`curl/${path}`),
      await root.read(`lftp/${path}`),
    ];
    expect(copies.map(digest), path).toEqual(Array(3).fill(digest(bytes)));
  }
});
