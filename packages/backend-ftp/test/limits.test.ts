import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type FtpServer, startFtp } from '@urlfs/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { collect, fails } from '#support';
import { answering, meddle } from './meddler.js';
import { open } from './support.js';

let server: FtpServer;
beforeAll(async () => void (server = await startFtp({ server: 'vsftpd' })));
afterAll(() => server.stop());

test.for([
  ['one line', `213 ${'1'.repeat(100_000)}`],
  ['many lines', `213-${'and more\r\n'.repeat(10_000)}`],
] as const)('refuses a reply of %s beyond 64 KiB, and does not ask again', async ([, reply]) => {
  const { url, count } = await meddle(server, answering({ SIZE: reply }));
  expect((await fails(open(url).stat('f'), 'EFBIG')).message).toContain('64 KiB');
  expect(count('SIZE')).toBe(1);
});

test('gives up on a server that only ever announces its greeting', async () => {
  const { url } = await meddle(server, { reply: () => Array(40).fill('120 Soon').join('\r\n') });
  expect((await fails(open(url, { retries: 0 }).stat('f'), 'ECONNECTION')).message).toContain('more than 16 replies');
});

test('refuses a listing of too many lines', async () => {
  writeFileSync(join(server.directory, 'lines'), 'x\n'.repeat(5_000_000));
  const root = open((await meddle(server, answering({ LIST: `RETR ${server.directory}/lines` }))).url);
  expect((await fails(collect(root.list()), 'EFBIG')).message).toContain('5 million lines');
});

test.for([
  ['itself', 'ring', 'ring'],
  ['a path below itself', 'spiral', 'spiral/below'],
] as const)('stops following a link to %s', async ([, name, text]) => {
  symlinkSync(text, join(server.directory, name));
  await fails(open(server.url).stat(name), 'ENOENT');
  // Where RNFR tells nothing, the links are followed from listing to listing.
  const { url } = await meddle(server, answering({ RNFR: '550 Permission denied.' }));
  expect((await fails(open(url).stat(name), 'ELOOP')).message).toContain('40 symbolic links');
});
