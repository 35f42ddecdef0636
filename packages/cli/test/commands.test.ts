import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { MiB } from '#support';
import { ftpBackend, httpBackend, localBackend, memoryBackend, s3Backend, sftpBackend } from 'urlfs';
import { describe, expect, test } from 'vitest';
import { outcomeOf, QUIET, workspace } from './program.js';

describe('ls', () => {
  const files = { b: 'abc', '.a': '', 'd/x': '1' };

  test('lists a directory in order, a tree with -R, and a file as itself', async () => {
    const { run } = workspace(files);
    expect(await run('ls')).toEqual({ ...QUIET, stdout: '.a\nb\nd/\n' });
    expect((await run('ls', '-R')).stdout.trim().split('\n').sort()).toEqual(['.a', 'b', 'd/', 'd/x']);
    expect((await run('ls', 'd/x')).stdout).toBe('x\n');
  });

  test('shows mode, size and time with -l and --json', async () => {
    const { run, cwd } = workspace({ b: 'abc' });
    chmodSync(join(cwd, 'b'), 0o640);
    utimesSync(join(cwd, 'b'), 1e9, 1e9);
    expect((await run('ls', '-l')).stdout).toBe('-rw-r-----            3 2001-09-09T01:46:40Z b\n');
    expect(JSON.parse((await run('ls', '--json')).stdout)).toEqual([
      {
        name: 'b',
        path: 'b',
        url: `file://${cwd}/b`,
        type: 'file',
        size: 3,
        modified: '2001-09-09T01:46:40.000Z',
        mode: 0o640,
      },
    ]);
  });

  test('prints valid JSON also when an operand fails', async () => {
    const { status, stdout } = await workspace(files).run('ls', '--json', 'missing', 'd');
    expect([status, JSON.parse(stdout).length]).toEqual([1, 1]);
  });
});

test('control characters in names never reach the terminal', async () => {
  const name = 'a\x1b[2J\n\u009b\u202e\\b';
  const { run } = workspace({ [name]: '' });
  expect((await run('ls')).stdout).toBe('a\\x1b[2J\\n\\x9b\\u202e\\\\b\n');
  const json = (await run('ls', '--json')).stdout;
  expect(JSON.parse(json)[0].name).toBe(name);
  const others = [json, (await run('stat', name)).stdout, (await run('cat', `${name}!`)).stderr];
  expect(others.join('').replaceAll('\n', '')).not.toMatch(/\p{Cc}|\u202e/u);
});

describe('cat', () => {
  test('joins files and standard input', async () => {
    const { start } = workspace({ a: '1', b: '3' });
    expect(await outcomeOf(start('cat', 'a', '-', 'b'), '2')).toEqual({ ...QUIET, stdout: '123' });
  });

  test('ends quietly when its reader goes away', async () => {
    const child = workspace({ big: 'x'.repeat(8 * MiB) }).start('cat', 'big');
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [141, null]]);
  });
});

test('rm needs -r for a directory and -f for what is missing', async () => {
  const { run, tree } = workspace({ a: '', 'd/x': '', kept: '' });
  expect(await run('rm', 'd', 'missing', 'a')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/use -r\n.*ENOENT/),
  });
  expect((await run('rm', '-rf', '.')).status).toBe(1);
  expect(await run('rm', '-rf', 'd', 'missing')).toEqual(QUIET);
  expect(tree()).toEqual({ kept: '' });
});

test('mkdir makes parents', async () => {
  const { run, cwd } = workspace();
  expect(await run('mkdir', '-p', 'a/b', 'a')).toEqual(QUIET);
  expect(existsSync(join(cwd, 'a/b'))).toBe(true);
});

test('stat describes a file for people and for programs', async () => {
  const { run } = workspace({ f: 'abc' });
  expect((await run('stat', 'f')).stdout).toMatch(/^type: +file\nsize: +3$/m);
  expect(JSON.parse((await run('stat', '--json', 'f')).stdout)).toMatchObject({ type: 'file', size: 3 });
});

test('help names every scheme, and gives examples', async () => {
  const { stdout } = await workspace().run('--help');
  const schemes = [localBackend, memoryBackend, s3Backend, sftpBackend, ftpBackend, httpBackend].flatMap(
    (make) => make().schemes,
  );
  expect(stdout).toContain(`Schemes: ${schemes.join(', ')}\n`);
  expect(stdout).toMatch(/Examples:\n {2}urlfs cp .*\n {2}urlfs doctor /);
});

test('help succeeds, and a missing or unknown command is a usage error that shows no password', async () => {
  const { run } = workspace();
  expect(await run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('cp [options]') });
  expect((await run()).status).toBe(2);
  expect(await run("sftp://me:x'hunter2@host/")).toMatchObject({
    status: 2,
    stderr: expect.not.stringContaining('hunter2'),
  });
});

describe('cat with options', () => {
  test('prints a range', async () => {
    const { run } = workspace({ f: '0123456789' });
    expect((await run('cat', '--offset', '2', '--length', '3', 'f')).stdout).toBe('234');
    expect((await run('cat', '--offset', '-1', 'f')).status).toBe(2);
    expect((await run('cat', '--offset', '1', '-')).status).toBe(2);
  });

  test('decodes text to UTF-8 and keeps its line ends, or names the trouble', async () => {
    const wide = Buffer.from('\ufeffé合\r\nx', 'utf16le');
    const { run, start } = workspace({ wide, legacy: Buffer.from([0xe9]) });
    expect((await run('cat', '--text', 'wide')).stdout).toBe('é合\r\nx');
    expect((await outcomeOf(start('cat', '--text'), wide)).stdout).toBe('é合\r\nx');
    expect((await run('cat', '--encoding', 'windows-1252', 'legacy')).stdout).toBe('é');
    expect(await run('cat', '--text', 'legacy')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('EILSEQ'),
    });
  });
});

test.each(['sha256', 'crc32'])('hash - gives the %s of standard input', async (algorithm) => {
  const input = 'some text\n'.repeat(50_000);
  const { run, start } = workspace({ f: input });
  const { stdout } = await run('hash', '-a', algorithm, 'f');
  expect(stdout).toMatch(/^[0-9a-f]{8,} {2}f\n$/);
  const piped = await outcomeOf(start('hash', '-a', algorithm, '-'), input);
  expect(piped).toEqual({ ...QUIET, stdout: stdout.replace(/f\n$/, '-\n') });
});

describe('--version', () => {
  const versionIn = (path) => `${JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8')).version}\n`;

  test("is that of the program's package, not of the project in which it runs", async () => {
    const { run, cwd } = workspace({ 'package.json': '{ "version": "9.9.9" }' });
    expect(await run('--version')).toEqual({ ...QUIET, stdout: versionIn('../../../package.json') });
    const script = `const { main } = await import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))});
      process.exitCode = await main(['-V'], () => undefined);`;
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' });
    expect(printed).toBe(versionIn('../package.json'));
  });

  test("is not looked for among a command's arguments", async () => {
    expect(await workspace({ '-V': '' }).run('find', '--name', '-V')).toEqual({ ...QUIET, stdout: './-V\n' });
  });
});

test('hash prints what sha256sum and md5sum do', async () => {
  const names = ['a b', 'odd\\\n'];
  const { run, cwd } = workspace(Object.fromEntries(names.map((name) => [name, name])));
  expect((await run('hash', ...names)).stdout).toBe(execFileSync('sha256sum', names, { cwd, encoding: 'utf8' }));
  expect((await run('hash', '-a', 'md5', ...names)).stdout).toBe(
    execFileSync('md5sum', names, { cwd, encoding: 'utf8' }),
  );
});

test('cmp has the statuses of cmp(1), for trees too', async () => {
  const { run, cwd } = workspace({ 'a/f': '1', 'b/f': '1', 'c/f': '2' });
  symlinkSync('b/f', join(cwd, 'link'));
  expect([await run('cmp', 'a', 'b'), await run('cmp', 'a/f', 'link')]).toEqual([QUIET, QUIET]);
  expect(await run('cmp', 'a', 'c')).toEqual({ status: 1, stdout: 'a c differ\n', stderr: '' });
  expect(await run('cmp', '-s', 'a', 'c')).toEqual({ ...QUIET, status: 1 });
  expect((await run('cmp', 'a', 'missing')).status).toBe(2);
});

test('du adds up lengths', async () => {
  const { run } = workspace({ 'd/a': 'x'.repeat(1024), 'd/sub/b': 'x'.repeat(512), f: 'abc' });
  expect((await run('du', 'd', 'f')).stdout).toBe('1536\td\n3\tf\n');
  expect((await run('du', '-sh', 'd')).stdout).toBe('1.5 KiB\td\n');
  expect(JSON.parse((await run('du', '--json')).stdout)).toMatchObject({ bytes: 1539, files: 3 });
});

test('find prints paths or URLs that the other commands take', async () => {
  const { run, cwd } = workspace({ 'd/a #1.csv': '', 'd/.sub/b.csv': '', 'd/c.txt': '' });
  const found = async (...args) =>
    (await run('find', ...args)).stdout
      .split(/[\n\0]/)
      .filter(Boolean)
      .sort();
  expect(await found('d', '--name', '*.csv')).toEqual(['d/.sub/b.csv', 'd/a #1.csv']);
  expect(await found('--type', 'd', '-0')).toEqual(['./d', './d/.sub']);
  expect(await found(`file://${cwd}`, '--glob', 'd/a*')).toEqual([`file://${cwd}/d/a%20%231.csv`]);
});
