import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest, MiB, noise, scratch } from '#support';
import { expect, onTestFinished, test } from 'vitest';
import { useCeph } from '../packages/backend-s3/test/support.js';

const ceph = useCeph();

/** A directory whose archive takes several parts. */
function site() {
  const directory = scratch();
  mkdirSync(join(directory, 'pages'));
  writeFileSync(join(directory, 'pages/a b.txt'), 'text');
  writeFileSync(join(directory, 'large'), noise(12 * MiB));
  return directory;
}

function backUp(directory, url, env = {}) {
  const args = ['build/examples/backup.js', directory, url.replace('/?', '/site.tar.gz?')];
  let child;
  const ended = new Promise((resolve) => {
    child = execFile(process.execPath, args, { env: { ...process.env, LC_ALL: 'C', ...env } }, (error, _, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stderr }),
    );
  });
  onTestFinished(() => (child.kill(), ended));
  return { child, ended };
}

/** Starts a backup over an earlier one, whose tar writes all that it has, and then cannot finish until it is let. */
async function stalledBackup() {
  const bucket = await ceph.bucket();
  await bucket.put('site.tar.gz', 'the earlier backup');
  // This is the gzip that tar finds. It does its work, and fails when it is released.
  const programs = scratch();
  symlinkSync(execFileSync('sh', ['-c', 'command -v gzip'], { encoding: 'utf8' }).trim(), join(programs, 'true-gzip'));
  const gzip = `#!/bin/sh\ntrue-gzip\nuntil [ -e "$RELEASE" ]; do sleep 0.1; done\nexit 1\n`;
  writeFileSync(join(programs, 'gzip'), gzip, { mode: 0o755 });
  const RELEASE = join(programs, 'release');
  const backup = backUp(site(), bucket.url, { PATH: `${programs}:${process.env.PATH}`, RELEASE });
  // The upload, and the one that marks it as ours.
  await expect.poll(bucket.openUploads, { timeout: 100_000 }).toHaveLength(2);
  return { ...backup, bucket, fail: () => writeFileSync(RELEASE, '') };
}

async function expectUntouched({ root, keys, openUploads }) {
  expect(await root.readText('site.tar.gz')).toBe('the earlier backup');
  expect(await keys()).toEqual(['site.tar.gz']);
  expect(await openUploads()).toEqual([]);
}

test('the example streams an archive to S3 that tar can unpack', async () => {
  const { url, root, put, openUploads } = await ceph.bucket();
  await put('site.tar.gz', 'the earlier backup');
  expect(await backUp(site(), url).ended).toMatchObject({ status: 0 });
  const restored = scratch();
  execFileSync('tar', ['xzf', '-'], { cwd: restored, input: await root.read('site.tar.gz') });
  expect(readFileSync(join(restored, 'pages/a b.txt'), 'utf8')).toBe('text');
  expect(digest(readFileSync(join(restored, 'large')))).toBe(digest(noise(12 * MiB)));
  expect((await root.stat('site.tar.gz')).contentType).toBe('application/gzip');
  expect(await openUploads()).toEqual([]);
});

test('when tar fails after parts have gone up, the earlier object is untouched and no upload stays open', async () => {
  const { bucket, ended, fail } = await stalledBackup();
  fail();
  expect(await ended).toEqual({ status: 1, stderr: expect.stringContaining('tar: the program exited with status 2') });
  await expectUntouched(bucket);
});

test('the same holds when the example is interrupted', async () => {
  const { bucket, ended, child } = await stalledBackup();
  child.kill('SIGINT');
  expect(await ended).toEqual({ status: 1, stderr: expect.stringContaining('ABORT_ERR') });
  await expectUntouched(bucket);
});
