import { collect, digest, noise } from '#support';
import { relayTo, startFtp, startHttp, startS3, startSftp } from '@urlfs/testing';
import { createFileManager } from 'urlfs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const CALLS = 1000;
/** `pools`: S3 has one for downloads and one for all else. The defaults are those of the manual. */
const REMOTES = [
  { name: 's3', start: () => startS3(), byDefault: 128, pools: 2 },
  { name: 'sftp', start: () => startSftp(), byDefault: 4, pools: 1 },
  { name: 'ftp', start: () => startFtp(), byDefault: 32, pools: 1 },
  { name: 'webdav', start: () => startHttp({ server: 'apache' }), byDefault: 32, pools: 1 },
];
const SHARED = noise(20_000);

/** Each kind of call checks its own result, so a reply that went to the wrong caller shows. */
const KINDS = [
  async (root, index) =>
    expect(await root.write(`out/${index}`, `file ${index}`)).toHaveProperty('size', `file ${index}`.length),
  async (root, index) =>
    expect(digest(await root.read('in/f', { offset: index }))).toBe(digest(SHARED.subarray(index))),
  async (root) => expect(await root.stat('in/f')).toHaveProperty('size', SHARED.length),
  async (root) => expect(await collect(root.list('in'))).toMatchObject([{ name: 'f' }]),
  (root, index) => root.copy('in/f', `out/${index}`),
  async (root) => expect(digest(Buffer.concat(await collect(root.createReadStream('in/f'))))).toBe(digest(SHARED)),
  async (root, index) => expect(await root.exists(`in/${index}`)).toBe(false),
  async (root, index) =>
    expect(await root.read('in/f', { offset: index, length: 9 })).toEqual(SHARED.subarray(index, index + 9)),
];

describe.each(REMOTES)('1,000 simultaneous calls on $name', ({ start, byDefault, pools }) => {
  let server;
  beforeAll(async () => void (server = await start()));
  afterAll(() => server?.stop());

  test.each([undefined, 2])(
    'finish within the limit, with connections: %s',
    async (connections) => {
      await using relay = await relayTo(server);
      // On a busy machine, the last call may wait long for its turn.
      await using files = createFileManager({ timeout: 300_000 });
      const root = files.at(relay.url, { connections }).at(`limit ${connections}`);
      await root.write('in/f', SHARED);

      const indexes = Array.from({ length: CALLS }, (_, index) => index);
      await Promise.all(indexes.map((index) => KINDS[index % KINDS.length](root, index)));

      const sizes = Object.fromEntries((await collect(root.list('out'))).map(({ name, size }) => [name, size]));
      const written = indexes
        .filter((index) => index % KINDS.length === 0)
        .map((index) => [index, `file ${index}`.length]);
      const copied = indexes.filter((index) => index % KINDS.length === 4).map((index) => [index, SHARED.length]);
      expect(sizes).toEqual(Object.fromEntries([...written, ...copied]));
      expect(relay.peak.connections).toBeGreaterThan(0);
      expect(relay.peak.connections).toBeLessThanOrEqual((connections ?? byDefault) * pools);
    },
    600_000,
  );
});
