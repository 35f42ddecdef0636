import { describe, expect, test } from 'vitest';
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
