import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { digest, fails, MiB, noise, scratch } from '#support';
import { nullDevice, openDescriptor } from '@urlfs/backend-local';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BUILT, descriptors, expectPending, expectUnseekable, printed, script, start } from './channel-support.js';

const { O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = fs.constants;
const code = (expected) => expect.objectContaining({ name: 'StorageError', code: expected });

function borrow(path, flags) {
  const descriptor = fs.openSync(path, flags);
  onTestFinished(() => fs.closeSync(descriptor));
  return descriptor;
}

function fileWith(contents) {
  const path = `${scratch()}/file`;
  fs.writeFileSync(path, contents);
  return path;
}

function fifo() {
  const path = `${scratch()}/fifo`;
  execFileSync('mkfifo', [path]);
  return path;
}

function readDirectly(descriptor) {
  const bytes = Buffer.alloc(100);
  return bytes.toString('utf8', 0, fs.readSync(descriptor, bytes));
}

describe('a file', () => {
  test('that is borrowed is read no further than asked, and stays open', async () => {
    const descriptor = borrow(fileWith('one two three'), 'r');
    const handle = openDescriptor(descriptor);
    expect([handle.descriptor, String(await handle.read(4))]).toEqual([descriptor, 'one ']);
    await fails(handle.write('x'), 'EBADF');
    await expectUnseekable(handle);
    await handle.close();
    expect(readDirectly(descriptor)).toBe('two three');
  });

  test('that is owned is written at its own position, and closed', async () => {
    const path = fileWith('');
    const descriptor = fs.openSync(path, 'w');
    fs.writeSync(descriptor, 'head');
    const handle = openDescriptor(descriptor, { owned: true });
    expect([handle.readable, handle.writable]).toEqual([false, true]);
    await Promise.all([handle.write(noise(3 * MiB)), handle.sync(), handle.close()]);
    expect(() => fs.fstatSync(descriptor)).toThrow(/EBADF/);
    expect(digest(fs.readFileSync(path))).toBe(digest(Buffer.concat([Buffer.from('head'), noise(3 * MiB)])));
  });

  test('on a full device fails with ENOSPC', async () => {
    await fails(openDescriptor(borrow('/dev/full', 'w')).write('x'), 'ENOSPC');
  });
});

describe.each([
  ['blocking', 0],
  ['non-blocking', O_NONBLOCK],
])('a borrowed %s pipe', (_, flag) => {
  test('is read no further than asked, also after a wait', async () => {
    const descriptor = borrow(fifo(), O_RDWR | flag);
    await using handle = openDescriptor(descriptor);
    const reading = handle.read(4);
    await expectPending(reading);
    fs.writeSync(descriptor, 'one two three');
    expect([await reading, await handle.read(4)].map(String)).toEqual(['one ', 'two ']);
    const single = handle.read(6);
    await expectPending(single);
    fs.writeSync(descriptor, '!?');
    expect([String(await single), readDirectly(descriptor)]).toEqual(['three!', '?']);
  });

  test('keeps its flags and later bytes when the handle closes with a read pending', async () => {
    const descriptor = borrow(fifo(), O_RDWR | flag);
    const flags = () => /flags:.*/.exec(fs.readFileSync(`/proc/self/fdinfo/${descriptor}`, 'utf8'))![0];
    await openDescriptor(descriptor).close();
    const before = [flags(), descriptors()];
    const handle = openDescriptor(descriptor);
    const reading = fails(handle.read(1), 'EBADF');
    await expectPending(reading);
    await Promise.all([handle.close(), reading]);
    expect([flags(), descriptors()]).toEqual(before);
    fs.writeSync(descriptor, 'later');
    expect(readDirectly(descriptor)).toBe('later');
  });
});

test('a named pipe whose writer left before the handle was made still ends', async () => {
  const path = fifo();
  const descriptor = borrow(path, O_RDONLY | O_NONBLOCK);
  fs.writeFileSync(path, 'left');
  await using handle = openDescriptor(descriptor);
  expect(String(await handle.readToEnd())).toBe('left');
});

test('a pipe whose reader left before the handle was made refuses writes', async () => {
  const path = fifo();
  const reading = fs.openSync(path, O_RDONLY | O_NONBLOCK);
  const writing = borrow(path, O_WRONLY);
  fs.closeSync(reading);
  await fails(openDescriptor(writing).write('x'), 'ECONNECTION');
});

describe('an inherited socket', () => {
  const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];

  test.each([true, false])('carries bytes both ways when owned is %s', async (owned) => {
    const { child, ended } = script(
      `const handle = local.openDescriptor(3, { owned: ${owned} });
       await handle.write(await handle.readToEnd());
       await handle.close();`,
      { stdio },
    );
    child.stdio[3].end(noise(4 * MiB));
    expect(digest(await buffer(child.stdio[3]))).toBe(digest(noise(4 * MiB)));
    expect(await ended).toEqual(printed(''));
  });

  test.each([
    ['owned', 'const owned = true'],
    [
      'borrowed and non-blocking',
      `const owned = false; new (await import('node:net')).Socket({ fd: 3, readable: false })`,
    ],
  ])('that is %s lets the process end after a close with a read pending', async (_, setUp) => {
    const { ended } = script(
      `${setUp};
       const handle = local.openDescriptor(3, { owned });
       setTimeout(() => handle.close(), 100);
       console.log(await handle.read(1).catch((error) => error.code));`,
      { stdio },
    );
    expect(await ended).toEqual(printed('EBADF\n'));
  });

  test('that is owned is not read before it is passed on to a child', async () => {
    const { child, ended } = script(
      `const { descriptor } = local.openDescriptor(3, { owned: true });
       await new Promise((resolve) => setTimeout(resolve, 100));
       (await import('node:child_process')).spawn('cat', { stdio: [descriptor, 1, 2] });`,
      { stdio },
    );
    child.stdio[3].end('hello');
    expect(await ended).toEqual(printed('hello'));
  });

  test('that is borrowed and blocking settles a pending read on close', async () => {
    const { child, ended } = script(
      `const handle = local.openDescriptor(3);
       const reading = handle.read(1).catch((error) => error.code);
       await new Promise((resolve) => setTimeout(resolve, 100));
       await handle.close();
       await local.openDescriptor(3).write(await reading);`,
      { stdio },
    );
    expect(String(await once(child.stdio[3], 'data'))).toBe('EBADF');
    child.stdio[3].end();
    expect(await ended).toEqual(printed(''));
  });
});

test('a terminal is read and written, and a pending read does not outlive the handle', async () => {
  const program = `${scratch()}/main.mjs`;
  fs.writeFileSync(
    program,
    `import { openDescriptor } from '${BUILT}';
     const terminal = openDescriptor(0);
     await terminal.write('tty=' + process.stdout.isTTY + ' got=' + (await terminal.read(3)) + ' ');
     await terminal.write('rest=' + (await terminal.readAvailable()));
     setTimeout(() => terminal.close(), 100);
     console.log(await terminal.read(1).catch((error) => error.code));`,
  );
  const env = { PATH: process.env.PATH, NODE: process.execPath, PROGRAM: program };
  const { child, ended } = start('script', ['-qec', '"$NODE" "$PROGRAM"', '/dev/null'], { env });
  child.stdin.write('abcdef\n');
  expect(await ended).toEqual(printed(expect.stringContaining('tty=true got=abc rest=def\r\nEBADF\r\n')));
});

test('what is no open descriptor is refused', () => {
  for (const bad of [-1, 1.5, '1', undefined]) expect(() => openDescriptor(bad)).toThrow(code('EINVAL'));
  expect(() => openDescriptor(1, { owned: 'no' })).toThrow(code('EINVAL'));
  expect(() => openDescriptor(2 ** 30)).toThrow(code('EBADF'));
  expect(() => openDescriptor(borrow(scratch(), 'r'))).toThrow(code('EISDIR'));
});

test('the null device is empty, takes anything, and has a descriptor for a child', async () => {
  const handle = nullDevice();
  await handle.write('gone');
  expect([(await handle.readToEnd()).length, await handle.waitForData()]).toEqual([0, false]);
  await expectUnseekable(handle);
  const { descriptor } = handle;
  const { ended } = start('sh', ['-c', 'cat && echo gone'], { stdio: [descriptor, descriptor, 'pipe'] });
  expect(await ended).toEqual(printed(''));
  await handle.close();
  expect(() => fs.fstatSync(descriptor)).toThrow(/EBADF/);
});
