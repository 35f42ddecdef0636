// Memory is used again for input, packets and chunks. No byte may be the worse for it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Algorithms } from 'ssh2';
import { expect, test } from 'vitest';
import { collect, digest, fails, MiB, noise, scratch } from '#support';
import { startMock, string, Type } from './mock.js';
import { sharedServer, site } from './setup.js';

const server = await sharedServer();
const data = noise(10 * MiB + 1);

test.each<Algorithms>([
  { cipher: ['aes128-gcm@openssh.com'] },
  { cipher: ['chacha20-poly1305@openssh.com'] },
  { cipher: ['aes256-ctr'], hmac: ['hmac-sha2-256'] },
  { cipher: ['aes128-ctr'], hmac: ['hmac-sha2-512-etm@openssh.com'] },
])('carries a file both ways with $cipher, while the server renews the keys', async (algorithms) => {
  const { port } = await startMock(server, {
    ident: 'OpenSSH_9.2',
    algorithms,
    answer: ({ type, nth, client }) => (type === Type.READ || type === Type.WRITE) && nth === 10 && void client.rekey(),
  });
  const { files, root, disk } = site(server, { port, retries: 0 });
  const local = join(scratch(), 'f');
  await root.write('f', data);
  await files.copy(root.locate('f'), local);
  expect([digest(readFileSync(disk('f'))), digest(readFileSync(local))]).toEqual([digest(data), digest(data)]);
});

test('leaves the chunks of a stream to their owner, while a copy borrows its own', async () => {
  const { files, root, put } = site(server);
  put('f', data);
  put('zeros', Buffer.alloc(data.length));
  const chunks = await collect(root.createReadStream('f'));
  await files.copy(root.locate('zeros'), join(scratch(), 'zeros'));
  expect(digest(Buffer.concat(chunks))).toBe(digest(data));
});

test.each([1, 5, 14])('understands replies that come %i bytes at a time', async (cut) => {
  const { port } = await startMock(server, { cut });
  const { root } = site(server, { port });
  await root.write('f', 'some text');
  expect([await root.readText('f'), (await collect(root.list())).length]).toEqual(['some text', 1]);
});

test('takes no more bytes than it asked for', async () => {
  const { port } = await startMock(server, {
    answer: ({ type }) => type === Type.READ && { type: Type.DATA, body: string('too much') },
  });
  const { root, put } = site(server, { port, retries: 0 });
  put('f', 'abc');
  expect((await fails(root.read('f', { length: 2 }), 'ECONNECTION')).message).toContain('wrong length');
});
