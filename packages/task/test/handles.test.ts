import { execFile } from 'node:child_process';
import { openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { digest, fails, MiB, noise, scratch } from '#support';
import { listenSocket, nullDevice, openDescriptor, openSocket } from '@urlfs/backend-local';
import { FileHandle, StorageError } from '@urlfs/core';
import { expect, test } from 'vitest';
import { barePipe, never, openPipe, outputOf, shell, stores, task } from './support.js';

test('file handles are used from their offsets, and stay open', async () => {
  const { files, plain } = stores();
  const [data, path] = [noise(3 * MiB), join(scratch(), 'out')];
  await plain.write('in', data);
  await using standardInput = await plain.open('in');
  await using standardOutput = await files.open(path, 'w');
  await standardInput.seek(10);
  await standardOutput.write('<');
  await task('cat', [], { standardInput, standardOutput }).run();
  await standardOutput.write('>');
  expect(standardInput.offset).toBe(data.length);
  expect(digest(readFileSync(path))).toBe(
    digest(Buffer.concat([Buffer.from('<'), data.subarray(10), Buffer.from('>')])),
  );
});

test('a handle keeps the output of a program that fails, in order', async () => {
  const { plain } = stores();
  await using log = await plain.open('log', 'a');
  const script = 'echo 1; echo 2 >&2; echo 3; exit 1';
  await fails(shell(script, { standardOutput: log, standardError: log }).run(), 'EIO');
  expect(await plain.readText('log')).toBe('1\n2\n3\n');
});

test('a descriptor goes to the program itself, after what was written before', async () => {
  const path = join(scratch(), 'out');
  await using standardOutput = openDescriptor(openSync(path, 'w'), { owned: true });
  await using standardInput = nullDevice();
  const writes = [standardOutput.write('a'), standardOutput.write('b')];
  await shell('test -f /dev/fd/1 && test -c /dev/fd/0 && printf c', { standardInput, standardOutput }).run();
  await Promise.all([...writes, standardOutput.write('d')]);
  expect(readFileSync(path, 'utf8')).toBe('abcd');
});

test('bytes that a handle has fetched ahead reach the program', async () => {
  const pipe = await openPipe();
  await pipe.writer.write('fetched ');
  await pipe.reader.waitForData();
  await pipe.writer.write('and not');
  await pipe.writer.close();
  expect(await outputOf(task('cat', [], { standardInput: pipe }))).toBe('fetched and not');
});

test('a connection serves as input and output, and can be used afterwards', async () => {
  await using listener = await listenSocket();
  await using client = await openSocket(listener.address);
  await using server = await listener.accept();
  await server.write('hello\n');
  await shell('read word; echo "$word!"', { standardInput: client, standardOutput: client }).run();
  expect(String(await server.read(7))).toBe('hello!\n');
  await server.write('later');
  expect(String(await client.read(5))).toBe('later');
});

test('a task ends though its input handle is silent, and takes nothing from it afterwards', async () => {
  const { reader, writer } = await barePipe();
  await task('true', [], { standardInput: reader }).run();
  await writer.write('later');
  expect(String(await reader.read(5))).toBe('later');
});

test('a closed or failing handle fails the task', async () => {
  const pipe = await openPipe();
  await pipe.close();
  await fails(task('cat', [], { standardInput: pipe }).run(), 'EBADF');
  await fails(task('true', [], { standardOutput: pipe }).launch(), 'EBADF');
  const full = FileHandle.from({ name: 'full', write: () => Promise.reject(new StorageError('ENOSPC')), close: never });
  await fails(task('yes', [], { standardOutput: full }).run(), 'ENOSPC');
});

test('cancelling does not wait for a handle that takes nothing', async () => {
  const stop = new AbortController();
  const stuck = FileHandle.from({ name: 'stuck', write: () => (stop.abort(), never()), close: never });
  await fails(task('yes', [], { standardOutput: stuck, signal: stop.signal }).run(), 'ABORT_ERR');
});

test('the streams are inherited by default, and nothing keeps the process alive or warns', async () => {
  const script = `
    import { standardError, Task } from '${new URL('../../../dist/urlfs/index.js', import.meta.url).href}';
    const { signal } = new AbortController();
    await new Task('cat').run();
    await new Task('echo', ['diverted'], { standardOutput: standardError() }).run();
    await Promise.all(Array.from({ length: 12 }, () => new Task('true', [], { signal }).run()));
    const stopped = new Task('sleep', ['600'], { killAfter: 600_000 });
    await stopped.launch();
    await stopped[Symbol.asyncDispose]();`;
  const running = promisify(execFile)(process.execPath, ['--input-type=module', '-e', script]);
  running.child.stdin.end('inherited');
  expect(await running).toEqual({ stdout: 'inherited', stderr: 'diverted\n' });
});
