// Runs one program on every backend, then carries a real tree through all the servers and back.
import { deepStrictEqual, ok } from 'node:assert';
import { existsSync } from 'node:fs';
import { mkdtemp, readdir, readFile, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { createFileManager, type Location } from 'urlfs';
import { startFtp, startHttp, startS3, startSftp } from 'urlfs/testing';
import { tour } from './tour.js';

/** The compiler, which every checkout has: well over a hundred files, from 1 KB to 9 MB. */
const TREE = 'node_modules/typescript';

// Debian and Ubuntu need no container engine.
process.env.URLFS_SERVERS ||= existsSync('/usr/bin/apt-get') ? 'unpacked' : 'containers';

console.log('Starting Ceph, OpenSSH, ProFTPD and Apache. The first run fetches them.');
await using s3 = await startS3();
await using sftp = await startSftp();
await using ftp = await startFtp();
await using webdav = await startHttp({ server: 'apache' });
const disk = await mkdtemp(join(tmpdir(), 'urlfs-demo-'));
try {
  await using files = createFileManager();
  const remotes = [s3, sftp, ftp, webdav].map(({ url }) => files.at(url));

  let expected: string[] | undefined;
  for (const storage of [files.at(disk), files.at('mem://demo'), ...remotes]) {
    const lines = await tour(storage);
    if (!expected) console.log(`\nThe program's output:\n${lines.map((line) => `  ${line}\n`).join('')}`);
    deepStrictEqual(lines, (expected ??= lines));
    console.log(`The same on ${shown(storage.locate())}`);
  }

  const original = await realpath(TREE);
  const returned = join(disk, 'tree');
  console.log(`\nCarrying ${TREE}:`);
  let from = files.locate(original);
  for (const to of [...remotes.map((storage) => storage.locate('tree')), files.locate(returned)]) {
    const began = performance.now();
    await files.copy(from, to);
    console.log(`  to ${shown(to)} in ${((performance.now() - began) / 1000).toFixed(1)} s`);
    from = to;
  }

  const [sent, received] = [await contentsOf(original), await contentsOf(returned)];
  deepStrictEqual([...received.keys()].sort(), [...sent.keys()].sort());
  for (const [path, bytes] of sent) ok(received.get(path)?.equals(bytes), `${path} differs`);
  const total = [...sent.values()].reduce((sum, { length }) => sum + length, 0);
  console.log(`All ${sent.size} files and ${total} bytes came back identical.`);
} finally {
  await rm(disk, { recursive: true });
}

function shown({ url }: Location): string {
  return url.replace(/\?.*/, '');
}

/** By node:fs, so that urlfs is not its own witness. */
async function contentsOf(directory: string): Promise<Map<string, Buffer>> {
  const contents = new Map<string, Buffer>();
  for (const entry of await readdir(directory, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) contents.set(relative(directory, path), await readFile(path));
  }
  return contents;
}
