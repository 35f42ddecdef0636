import { execFileSync, spawn } from 'node:child_process';
import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { MiB, noise } from '#support';
import { startHttp } from '@urlfs/testing';
import { describe, expect, test, vi } from 'vitest';
import { progressLine } from '../src/progress-bar.js';
import { BIN, outcomeOf, QUIET, workspace } from './program.js';

describe('cp', () => {
  test('overwrites a file, unless -n', async () => {
    const { run, tree } = workspace({ a: 'new', b: 'old', c: 'old' });
    expect(await run('cp', 'a', 'b')).toEqual(QUIET);
    expect(await run('cp', '-n', 'a', 'c')).toEqual(QUIET);
    expect(tree()).toEqual({ a: 'new', b: 'new', c: 'old' });
  });

  test('copies into an existing directory, or one spelled with a slash', async () => {
    const { run, tree } = workspace({ a: '1', b: '2', 'd/x': '3' });
    expect(await run('cp', 'a', 'b', 'd')).toEqual(QUIET);
    expect(await run('cp', 'a', 'new/')).toEqual(QUIET);
    expect(tree()).toEqual({ a: '1', b: '2', 'd/a': '1', 'd/b': '2', 'd/x': '3', 'new/a': '1' });
  });

  test('writes through a link that leads nowhere', async () => {
    const { cwd, run, tree } = workspace({ a: '1' });
    symlinkSync('target', join(cwd, 'link'));
    expect(await run('cp', 'a', 'link')).toEqual(QUIET);
    expect(tree()).toEqual({ a: '1', target: '1' });
  });

  test('asks a server only once about a destination that is missing', async () => {
    await using server = await startHttp();
    expect(await workspace({ a: '1' }).run('cp', 'a', `${server.url}/new`)).toEqual(QUIET);
    const log = () => readFileSync(server.accessLog, 'utf8');
    await vi.waitUntil(() => log().includes('MOVE'), { timeout: 60_000 });
    expect(log().match(/^PROPFIND \S+\/new\b/gm)).toHaveLength(1);
  });

  test('with -r, copies a file as it would without, and reports a missing one', async () => {
    const { run, tree } = workspace({ a: '1', b: 'old', 'd/x': '2' });
    for (const destination of ['b', 'c', 'd', 'new/']) expect(await run('cp', '-r', 'a', destination)).toEqual(QUIET);
    expect(await run('cp', '-r', 'missing', 'e')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('ENOENT'),
    });
    expect(tree()).toEqual({ a: '1', b: '1', c: '1', 'd/a': '1', 'd/x': '2', 'new/a': '1' });
  });

  test('copies a tree as the new name, then into it, and its contents with /.', async () => {
    const { run, tree } = workspace({ 'd/x': '1', 'f/y': '2' });
    for (const args of [
      ['d', 'e'],
      ['d', 'e'],
      ['d/.', 'f'],
    ])
      expect(await run('cp', '-r', ...args)).toEqual(QUIET);
    expect(Object.keys(tree()).sort()).toEqual(['d/x', 'e/d/x', 'e/x', 'f/x', 'f/y']);
  });

  test('merges several trees, and takes the flags of habit', async () => {
    const { run, tree } = workspace({ 'a/x': '1', 'b/y': '2', 'e/z': '3' });
    expect(await run('cp', '-afp', 'a/.', 'b/.', 'e')).toEqual(QUIET);
    expect(tree()).toMatchObject({ 'e/x': '1', 'e/y': '2', 'e/z': '3' });
  });

  test('reads from a pipe that it is given by name', () => {
    const { cwd, tree } = workspace();
    execFileSync('bash', ['--norc', '-c', '"$0" "$1" cp <(printf piped) f', process.execPath, BIN], { cwd });
    expect(tree()).toEqual({ f: 'piped' });
  });

  test('with -rn adds only what is missing', async () => {
    const { run, tree } = workspace({ 'd/x': 'new', 'd/sub/y': 'new', 'e/d/x': 'old' });
    expect(await run('cp', '-rn', 'd', 'e')).toEqual(QUIET);
    expect(tree()).toMatchObject({ 'e/d/x': 'old', 'e/d/sub/y': 'new' });
  });

  test('follows a link that it is given, but with -r only if -L', async () => {
    const { run, cwd } = workspace({ 'd/x': '1' });
    symlinkSync('x', join(cwd, 'd/link'));
    for (const args of [
      ['d/link', 'a'],
      ['-r', 'd', 'b'],
      ['-rL', 'd', 'c'],
    ])
      expect(await run('cp', ...args)).toEqual(QUIET);
    expect(['a', 'b/link', 'c/link'].map((path) => lstatSync(join(cwd, path)).isSymbolicLink())).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('reports each failure on one line, and carries on', async () => {
    const { run, tree, cwd } = workspace({ a: '1', 'd/x': '2', 'out/kept': '3' });
    execFileSync('mkfifo', [join(cwd, 'd/pipe')]);
    const { status, stderr } = await run('cp', '-r', 'missing', 'd', 'a', 'out');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^urlfs: ENOENT: .*missing.*\nurlfs: ENOTSUP: .*pipe.*\n$/);
    expect(tree()).toMatchObject({ 'out/a': '1', 'out/d/x': '2' });
  });

  test.each([
    [['d', 'e'], 1, 'use -r'],
    [['a', 'a'], 1, 'the source itself'],
    [['a', 'd/x', 'e'], 1, 'need a directory'],
    [['a'], 2, 'destination is missing'],
    [['-', 'a', 'd'], 2, 'only source'],
    [['--nope', 'a', 'e'], 2, 'unknown option'],
    [['a', 'mem://store/e'], 2, 'ends with this command'],
    [['a', 's3:/bucket/e'], 2, 'begins with s3://'],
    [['-', 'd'], 1, 'name the file'],
    [['a', 'gopher://host/e'], 1, 'known schemes'],
  ])('%j fails with status %i, saying %j', async (args, expected, advice) => {
    const { run, tree } = workspace({ a: '1', 'd/x': '2' });
    const { status, stderr } = await run('cp', ...args);
    expect({ status, stderr }).toEqual({ status: expected, stderr: expect.stringContaining(advice) });
    expect(tree()).toEqual({ a: '1', 'd/x': '2' });
  });

  test('takes - for standard input and output', async () => {
    const { start, run } = workspace();
    expect(await outcomeOf(start('cp', '-', 'f'), 'piped')).toEqual(QUIET);
    expect(await outcomeOf(start('cp', '-n', '-', 'f'), 'ignored')).toEqual(QUIET);
    expect(await run('cp', 'f', '-')).toEqual({ ...QUIET, stdout: 'piped' });
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('cleans up on %s and keeps the old file', async (signal, status) => {
    const { start, tree, cwd } = workspace({ f: 'old' });
    const child = start('cp', '-', 'f');
    const outcome = outcomeOf(child);
    child.stdin.write(noise(MiB));
    await vi.waitUntil(() => readdirSync(cwd).length === 2, 60_000);
    child.kill(signal);
    expect(await outcome).toEqual({ ...QUIET, status });
    expect(tree()).toEqual({ f: 'old' });
  });
});

describe('mv', () => {
  test('moves files and trees into a directory', async () => {
    const { run, tree } = workspace({ a: 'new', 'd/x': '2', 'e/a': 'old' });
    expect(await run('mv', 'a', 'd', 'e')).toEqual(QUIET);
    expect(tree()).toEqual({ 'e/a': 'new', 'e/d/x': '2' });
  });

  test('with -n keeps the sources that it does not move', async () => {
    const { run, tree } = workspace({ a: 'new', 'd/x': 'new', 'd/y': 'new', 'e/a': 'old', 'e/d/x': 'old' });
    expect(await run('mv', '-n', 'a', 'd', 'e')).toEqual(QUIET);
    expect(tree()).toEqual({ a: 'new', 'd/x': 'new', 'e/a': 'old', 'e/d/x': 'old', 'e/d/y': 'new' });
  });

  test('does not let one source overwrite another of the same name', async () => {
    const { run, tree } = workspace({ 'a/f': '1', 'b/f': '2' });
    expect((await run('mv', 'a/f', 'b/f', 'out/')).status).toBe(1);
    expect(tree()).toEqual({ 'b/f': '2', 'out/f': '1' });
  });
});

describe('the progress bar', () => {
  test('shows on a terminal, and is gone at the end', async () => {
    const { cwd } = workspace();
    // The producer holds on until the test has seen the bar. A pipe may deliver the end in small pieces, of which up
    // to 64 KiB wait for company uncounted. With 32 KiB over, the bar reads 2.0 MiB either way.
    const command = `(head -c ${2 * MiB + 32 * 1024} /dev/zero; until [ -e seen ]; do sleep 0.05; done) | "$NODE" "$BIN" cp - f`;
    const env = { ...process.env, NODE: process.execPath, BIN, TERM: 'xterm', SHELL: '/bin/sh' };
    const child = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], { cwd, env });
    let screen = '';
    child.stdout.on('data', (chunk) => (screen += chunk));
    const closed = new Promise((resolve) => child.on('close', resolve));
    try {
      await vi.waitUntil(() => /2\.0 MiB {2}[\d.]+ \w+\/s/.test(screen), 60_000);
    } finally {
      execFileSync('touch', [join(cwd, 'seen')]);
    }
    expect(await closed).toBe(0);
    expect(screen.endsWith('\r\x1b[K')).toBe(true);
  });

  test('has the share, the rate and the time left, and fits the terminal', () => {
    const progress = { bytes: 50 * MiB, files: 3, totalBytes: 200 * MiB, totalFiles: 12 };
    expect(progressLine(progress, 2 * MiB, 80)).toBe(
      '[####---------------] 25%  50.0 MiB/200.0 MiB  3/12 files  2.0 MiB/s  1:15 left',
    );
    expect(progressLine(progress, 2 * MiB, 20)).toHaveLength(19);
  });
});
