import { createHash } from 'node:crypto';
import { digest, fails, MiB, noise } from '#support';
import { startRelay } from '@urlfs/testing';
import { expect, test } from 'vitest';
import { refusal, startMock } from './mock.js';
import { useCeph } from './support.js';

const ceph = useCeph();

async function patch(root, ...offsets) {
  await using handle = await root.open('f', 'r+');
  for (const offset of offsets) await handle.writeAt(offset, noise(1024, 7));
}

function patched(bytes, ...offsets) {
  for (const offset of offsets) noise(1024, 7).copy(bytes, offset);
  return bytes;
}

test(
  'patching 1 KiB of 256 MiB, or appending it, moves under 16 MiB through the client',
  { timeout: 600_000 },
  async () => {
    const { root, url, files, openUploads } = await ceph.bucket();
    const expected = noise(256 * MiB);
    await root.write('f', expected, { metadata: { kept: 'yes' } });
    await using relay = await startRelay({ port: ceph.server.port });
    const counted = files.at(url, { endpoint: `http://127.0.0.1:${relay.port}` });
    const offsets = [0, 5 * MiB - 500, 100 * MiB + 3, 250 * MiB];
    const changes = [...offsets.map((offset) => () => patch(counted, offset)), () => counted.append('f', 'end')];
    for (const change of changes) {
      const before = relay.bytes.up + relay.bytes.down;
      await change();
      expect(relay.bytes.up + relay.bytes.down - before).toBeLessThan(16 * MiB);
    }
    const hash = createHash('sha1')
      .update(patched(expected, ...offsets))
      .update('end');
    expect(await root.checksum('f', 'sha1')).toBe(hash.digest('hex'));
    expect([(await root.stat('f')).metadata, await openUploads()]).toEqual([{ kept: 'yes' }, []]);
  },
);

test('several patches, near each other and far apart, and a cut give the right bytes', async () => {
  const { root } = await ceph.bucket();
  const offsets = [6 * MiB, 6 * MiB + 5000, 9 * MiB, 23 * MiB];
  await root.write('f', noise(30 * MiB));
  await patch(root, ...offsets);
  const handle = await root.open('f', 'r+');
  await Promise.all([handle.truncate(29 * MiB), handle.close()]);
  expect(digest(await root.read('f'))).toBe(digest(patched(noise(29 * MiB), ...offsets)));
});

test('a store that cannot copy parts gets the bytes streamed', async () => {
  const { root, url } = await ceph.bucket();
  await root.write('f', noise(20 * MiB));
  const mock = await startMock(
    ({ operation }) => (operation === 'UploadPartCopy' ? refusal(501, 'NotImplemented') : undefined),
    url,
  );
  await patch(mock.root, 8 * MiB);
  expect(mock.all('UploadPartCopy')).not.toEqual([]);
  expect(digest(await root.read('f'))).toBe(digest(patched(noise(20 * MiB), 8 * MiB)));
});

test.each(['UploadPartCopy', 'GetObject'])(
  'an object that is replaced before the %s is not mixed in',
  async (moment) => {
    const { root, url, openUploads } = await ceph.bucket();
    await root.write('f', noise(20 * MiB));
    const mock = await startMock(async ({ operation, nth }) => {
      if (operation === moment && nth === (moment === 'GetObject' ? 1 : 2)) await root.write('f', noise(20 * MiB, 2));
    }, url);
    await fails(patch(mock.root, 8 * MiB), 'ECHANGED');
    expect([digest(await root.read('f')), await openUploads()]).toEqual([digest(noise(20 * MiB, 2)), []]);
  },
);
