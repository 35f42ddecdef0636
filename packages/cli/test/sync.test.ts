import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { QUIET, workspace } from './program.js';

describe('sync', () => {
  test('tells what it would do, does it, and then has nothing to do', async () => {
    const before = { 's/a': '1', 's/d/b': '22', 's/x.log': '', 'd/extra': '', 'd/kept.log': 'k' };
    const { run, tree } = workspace(before);
    const args = ['sync', 's', 'd', '--delete', '--exclude', '*.log', '--concurrency=1', '--verify', '--bandwidth=1M'];
    expect((await run(...args, '-n')).stdout).toBe(
      'copy a\nmkdir d/\ncopy d/b\ndelete extra\n2 copied (3 B), 0 unchanged, 1 deleted (dry run)\n',
    );
    expect(tree()).toEqual(before);
    expect(await run(...args)).toEqual({ ...QUIET, stdout: '2 copied (3 B), 0 unchanged, 1 deleted\n' });
    expect(tree()).toEqual({ 's/a': '1', 's/d/b': '22', 's/x.log': '', 'd/a': '1', 'd/d/b': '22', 'd/kept.log': 'k' });
    expect(JSON.parse((await run(...args, '--json')).stdout)).toEqual({
      copied: 0,
      bytes: 0,
      unchanged: 2,
      deleted: 0,
      failures: [],
    });
  });

  test('reports every failure, and ends with status 1', async () => {
    const { run } = workspace({ 's/a': '', 's/b': '', 's/c': '', 'd/a/x': '', 'd/b/x': '' });
    const { status, stdout, stderr } = await run('sync', 's', 'd');
    expect([status, stdout]).toEqual([1, '1 copied (0 B), 0 unchanged, 0 deleted, 2 failed\n']);
    expect(stderr.match(/^urlfs: EISDIR.*with delete to replace it$/gm)).toHaveLength(2);
  });
});

test('clean names what it removes', async () => {
  const { run, tree } = workspace({ 'd/.urlfs-0123456789abcdef.tmp': 'abc', 'd/f': '' });
  expect(await run('clean', '.')).toEqual(QUIET);
  expect((await run('clean', '--older-than', '0', '.')).stdout).toBe(
    'removed file d/.urlfs-0123456789abcdef.tmp (3 B)\n',
  );
  expect(tree()).toEqual({ 'd/f': '' });
});

test.each([
  ['cp', '--bandwidth=fast', 'a', 'b'],
  ['mv', '--concurrency=0', 'a', 'b'],
  ['cp', '--resume', '-', 'b'],
  ['clean', '--older-than=5', '.'],
  ['sync', '.', 'mem://x/'],
])('%s %s %s is a usage error', async (...args) => {
  const { run, tree } = workspace({ a: '1' });
  expect((await run(...args)).status).toBe(2);
  expect(tree()).toEqual({ a: '1' });
});

test('cp -r --resume goes on in the directory that it made, and into one that it did not', async () => {
  const { cwd, run, start, tree } = workspace({ 's/a': 'x'.repeat(1000), 'other/kept': '' });
  const slow = start('cp', '-r', '--resume', '--bandwidth=1', 's', 'd');
  await vi.waitUntil(() => existsSync(join(cwd, 'd')) && readdirSync(join(cwd, 'd')).length > 1, 60_000);
  slow.kill('SIGINT');
  await once(slow, 'close');
  for (const destination of ['d', 'other']) expect(await run('cp', '-r', '--resume', 's', destination)).toEqual(QUIET);
  expect(Object.keys(tree()).sort()).toEqual(['d/a', 'other/kept', 'other/s/a', 's/a']);
});
