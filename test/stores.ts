// One store of each kind, for the tests that cross backends.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startFtp, startHttp, startS3, startSftp } from '@urlfs/testing';
import { afterAll, beforeAll } from 'vitest';

const STARTERS = {
  async file() {
    const url = mkdtempSync(join(tmpdir(), 'urlfs-'));
    return { url, stop: () => rmSync(url, { recursive: true }) };
  },
  mem: async () => ({ url: 'mem://store/', stop: () => undefined }),
  s3: () => startS3(),
  sftp: () => startSftp(),
  ftp: () => startFtp({ server: 'proftpd' }),
  webdav: () => startHttp({ server: 'apache' }),
};

export const WRITABLE = Object.keys(STARTERS);

/** Starts the stores for the length of the test file. The result is filled by the time that the tests run. */
export function useStores(more = {}) {
  const stores = {};
  beforeAll(async () => {
    for (const [name, start] of Object.entries({ ...STARTERS, ...more })) stores[name] = await start();
  });
  afterAll(() => Promise.all(Object.values(stores).map((store) => store.stop())));
  return stores;
}
