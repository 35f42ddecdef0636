import { realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exposed, fails, scratch } from '#support';
import { Task } from '@urlfs/task';
import { expect, test, vi } from 'vitest';
import { openPipe, outputOf, shell, stores, task } from './support.js';

const refusal = (pattern) => expect.objectContaining({ code: 'EINVAL', message: expect.stringMatching(pattern) });

test('arguments reach the program as they are, with no shell', async () => {
  const args = ['a b', '$HOME', '*', '`id`', '"; exit 1', '', 'ü\n'];
  expect(await outputOf(task('printf', ['%s|', ...args]))).toBe(`${args.join('|')}|`);
});

test('the environment and the directory are inherited unless they are given', async () => {
  vi.stubEnv('URLFS_INHERITED', 'yes');
  const script = 'echo "$URLFS_INHERITED,$GIVEN,${UNSET-unset},$(pwd -P)"';
  expect(await outputOf(shell(script))).toBe(`yes,,unset,${process.cwd()}\n`);
  const currentDirectory = realpathSync(scratch());
  const environment = { GIVEN: 'a=b', UNSET: undefined };
  expect(await outputOf(shell(script, { environment, currentDirectory }))).toBe(`,a=b,unset,${currentDirectory}\n`);
  vi.unstubAllEnvs();
});

test('a task can be changed until its launch, and runs once', async () => {
  const args = ['new'];
  const made = task('false');
  made.launchPath = 'echo';
  made.arguments = args;
  args.push('later');
  expect(await outputOf(made)).toBe('new\n');
  const names = ['launchPath', 'arguments', 'environment', 'currentDirectory'];
  for (const name of [...names, 'standardInput', 'standardOutput', 'standardError']) {
    expect(() => Reflect.set(made, name, made[name])).toThrow(refusal(/after its launch/));
  }
  expect((await fails(made.launch(), 'EINVAL')).message).toMatch(/only once/);
  expect(made.terminationStatus).toBe(0);
});

test('the state follows the life of the program', async () => {
  const [input, output] = [await openPipe(), await openPipe()];
  const made = shell('echo $$; read line; exit 3', { standardInput: input, standardOutput: output });
  expect([made.isRunning, made.processIdentifier]).toEqual([false, undefined]);
  for (const call of ['interrupt', 'terminate', 'suspend', 'resume']) {
    expect(() => made[call]()).toThrow(refusal(/not been launched/));
  }
  expect(() => made.terminationStatus).toThrow(refusal(/not been launched/));
  await fails(made.waitUntilExit(), 'EINVAL');

  await made.launch();
  expect(made.isRunning).toBe(true);
  expect(() => made.terminationStatus).toThrow(refusal(/still running/));
  await input.writer.close();
  expect(await Promise.all([made.waitUntilExit(), made.waitUntilExit()])).toEqual([3, 3]);
  expect([made.isRunning, made.terminationStatus, made.terminationSignal]).toEqual([false, 3, undefined]);
  expect(Number(await output.reader.readToEnd())).toBe(made.processIdentifier);
});

test('run() fails with the status or the signal', async () => {
  expect((await fails(shell('exit 7').run(), 'EIO')).message).toBe('EIO: run sh: the program exited with status 7');
  expect((await fails(shell('kill -9 $$').run(), 'EIO')).message).toMatch(/ended by SIGKILL/);
});

test.each([
  ['a name that is not in PATH', 'no-such-program', undefined, 'ENOENT', /no-such-program: .* in PATH; install/],
  ['a command line for a name', 'ls -l', undefined, 'ENOENT', /no shell is used/],
  ['a missing path', './missing', '.', 'ENOENT', /no such program$/],
  ['a missing interpreter', './script', '.', 'ENOENT', /interpreter is missing/],
  ['a file that is not executable', './text', '.', 'EACCES', /may not be executed/],
  ['a directory for a program', '/', undefined, 'EACCES', /may not be executed/],
  ['a missing directory', 'true', 'missing', 'ENOENT', /currentDirectory .*missing does not exist/],
  ['a file for a directory', 'true', 'text', 'ENOTDIR', /currentDirectory .*text is not a directory/],
])('the launch names its cause for %s, and shows no secret', async (_, program, within, code, message) => {
  const directory = scratch();
  writeFileSync(join(directory, 'script'), '#!/no/such/interpreter\n', { mode: 0o755 });
  writeFileSync(join(directory, 'text'), 'text');
  const made = task(program, ['--password=hunter22'], {
    currentDirectory: within && join(directory, within),
    environment: { TOKEN: 'hunter22' },
  });
  const error = await fails(made.launch(), code);
  expect(error.message).toMatch(message);
  expect(exposed(error) + exposed(made)).not.toContain('hunter22');
  await expect(made.waitUntilExit()).rejects.toBe(error);
});

test('arguments that the system finds too long are refused', async () => {
  expect((await fails(task('true', ['x'.repeat(2 ** 23)]).launch(), 'EINVAL')).message).toMatch(/too long/);
});

test('bad settings are refused at once', async () => {
  const { reader, writer } = await openPipe();
  const { plain } = stores();
  for (const [args, message] of [
    [[], /launchPath must be/],
    [[''], /launchPath must be/],
    [['ls', '-l'], /arguments must be an array/],
    [['ls', { signal: undefined }], /arguments must be an array/],
    [['ls', [1]], /arguments must be/],
    [['ls', ['a\0b']], /without NUL/],
    [['ls', [], null], /options must be an object/],
    [['ls', [], { cwd: '/' }], /no option cwd; .*currentDirectory/],
    [['ls', [], { environment: { 'A=B': 'c' } }], /environment must be/],
    [['ls', [], { environment: { A: 1 } }], /environment must be/],
    [['ls', [], { environment: new Map([['A', 'b']]) }], /environment must be/],
    [['ls', [], { standardOutput: 's3://bucket/key' }], /use files.locate/],
    [['ls', [], { standardOutput: reader }], /writable FileHandle/],
    [['ls', [], { standardInput: writer }], /readable FileHandle/],
    [['ls', [], { standardInput: { location: plain.locate('a') } }], /standardInput must be/],
    [['ls', [], { signal: new AbortController() }], /AbortSignal/],
    [['ls', [], { killAfter: Infinity }], /milliseconds/],
  ]) {
    expect(() => new Task(...args)).toThrow(refusal(message));
  }
  expect(() => (new Task('ls').standardError = 2)).toThrow(refusal(/standardError must be/));
});
