import { setTimeout } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { digest, fails, MiB, noise } from '#support';
import { describe, expect, test } from 'vitest';
import { linux, openPipe, outputOf, PIPES, reading, shell, stores, task } from './support.js';

describe.each(PIPES)('pipes %s', (_, open) => {
  test('feed a program and bring back its output and errors', async () => {
    const [input, output, data] = [await open(), await open(), noise(2 * MiB)];
    const made = shell('cat; printf e >&2', { standardInput: input, standardOutput: output, standardError: output });
    const feeding = input.writer.write(data).then(() => input.writer.close());
    const [bytes] = await Promise.all([output.reader.readToEnd(), made.run(), feeding]);
    expect(digest(bytes)).toBe(digest(Buffer.concat([data, Buffer.from('e')])));
    await fails(input.reader.read(1), 'EBADF');
    await fails(output.writer.write('x'), 'EBADF');
  });

  test('connect two tasks', async () => {
    const [{ plain }, pipe, data] = [stores(), await open(), noise(3 * MiB)];
    await plain.write('in', data);
    await Promise.all([
      task('gzip', [], { standardInput: pipe, standardOutput: plain.locate('out') }).run(),
      task('cat', [], { standardInput: plain.locate('in'), standardOutput: pipe }).run(),
    ]);
    expect(digest(gunzipSync(await plain.read('out')))).toBe(digest(data));
  });

  test.each([
    ['fails', ['sh', ['-c', 'echo half; exit 3']], /sh, earlier in the pipeline, exited with status 3/],
    ['fails after closing its output', ['sh', ['-c', 'echo half; exec >&-; sleep 0.2; exit 3']], /status 3/],
    ['cannot start', ['no-such-program', []], /no-such-program, earlier in the pipeline, failed \(ENOENT/],
  ])('lead to no commit if the first of three tasks %s', async (_, [program, args], message) => {
    const [{ plain }, first, second] = [stores(), await open(), await open()];
    await plain.write('out', 'old');
    const [error] = await Promise.all([
      fails(task('gzip', [], { standardInput: second, standardOutput: plain.locate('out') }).run(), 'EIO'),
      task('cat', [], { standardInput: first, standardOutput: second }).run(),
      expect(task(program, args, { standardOutput: first }).run()).rejects.toThrow(),
    ]);
    expect(error.message).toMatch(message);
    expect(await plain.readText('out')).toBe('old');
  });

  test('let a writer end when its reader has gone', async () => {
    const [pipe, standardError] = [await open(), await openPipe()];
    const writer = expect(task('yes', [], { standardOutput: pipe, standardError }).run()).rejects.toThrow();
    expect(await outputOf(task('head', ['-n', '1'], { standardInput: pipe }))).toBe('y\n');
    await writer;
  });
});

test("the parent's copy of the program's end is closed at the launch", async () => {
  const [input, output] = [await openPipe(), await openPipe()];
  const made = shell('exec >&-; read line', { standardInput: input, standardOutput: output });
  await made.launch();
  expect([input.reader.descriptor, output.writer.descriptor]).toEqual([undefined, undefined]);
  expect(await output.reader.readToEnd()).toHaveLength(0);
  expect(made.isRunning).toBe(true);
});

test('a failure counts even if the next task is launched after it', async () => {
  const [{ plain }, pipe] = [stores(), await openPipe()];
  await fails(shell('echo half; exit 1', { standardOutput: pipe }).run(), 'EIO');
  await fails(task('cat', [], { standardInput: pipe, standardOutput: plain.locate('out') }).run(), 'EIO');
  expect(await plain.exists('out')).toBe(false);
});

test('a task that is given only the handle of the writing end is not part of the pipeline', async () => {
  const [{ plain }, pipe] = [stores(), await openPipe()];
  await fails(shell('echo found; exit 1', { standardOutput: pipe.writer }).run(), 'EIO');
  await pipe.writer.close();
  await task('cat', [], { standardInput: pipe, standardOutput: plain.locate('out') }).run();
  expect(await plain.readText('out')).toBe('found\n');
});

test('tasks in a ring do not wait for each other for ever', async () => {
  const [{ plain }, there, back] = [stores(), await openPipe(), await openPipe()];
  const streams = (standardInput, standardOutput, log) => ({
    standardInput,
    standardOutput,
    standardError: plain.locate(log),
  });
  await Promise.all([
    shell('echo ping; read word; echo $word >&2', streams(back, there, 'a')).run(),
    shell('read word; echo pong; echo $word >&2', streams(there, back, 'b')).run(),
  ]);
  expect([await plain.readText('a'), await plain.readText('b')]).toEqual(['pong\n', 'ping\n']);
});

test('a subprocess that outlives the program gets all of the input', async () => {
  const { root } = stores(
    reading(async function* () {
      yield Buffer.from('first ');
      yield await setTimeout(300, Buffer.from('second'));
    }),
  );
  expect(await outputOf(shell('exec 3<&0; cat <&3 &', { standardInput: root.locate('in') }))).toBe('first second');
});

test.runIf(linux)('a program that opens /dev/stdout by name reaches a location through a pipe', async () => {
  const [{ plain }, pipe] = [stores(), await openPipe()];
  await Promise.all([
    shell('echo named >/dev/stdout', { standardOutput: pipe }).run(),
    task('cat', [], { standardInput: pipe, standardOutput: plain.locate('out') }).run(),
  ]);
  expect(await plain.readText('out')).toBe('named\n');
});
