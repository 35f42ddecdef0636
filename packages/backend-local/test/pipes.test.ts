import { fstatSync, readdirSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { digest, fails, MiB, noise, scratch } from '#support';
import { Pipe } from '@urlfs/backend-local';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BUILT, descriptors, expectPending, expectUnseekable, printed, script, start } from './channel-support.js';

/** Opens a pipe in the way that a platform would. */
async function openOn(platform) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform')!;
  Object.defineProperty(process, 'platform', { value: platform });
  const pipe = await Pipe.open().finally(() => Object.defineProperty(process, 'platform', real));
  onTestFinished(() => pipe.close());
  return pipe;
}

describe.each([
  ['a true pipe', 'linux', 'isFIFO'],
  ['a pair of sockets', 'darwin', 'isSocket'],
])('%s', (_, platform, isKind) => {
  const open = () => openOn(platform);

  test('carries bytes one way, and ends when the writer closes', async () => {
    const { reader, writer } = await open();
    expect([reader, writer].map((end) => fstatSync(end.descriptor)[isKind]())).toEqual([true, true]);
    await fails(reader.write('x'), 'EBADF');
    await fails(writer.read(1), 'EBADF');
    await expectUnseekable(reader);
    await expectUnseekable(writer);
    await Promise.all([writer.write('hello'), writer.sync(), writer.close()]);
    expect(String(await reader.read(2))).toBe('he');
    expect(String(await reader.readToEnd())).toBe('llo');
    expect(await reader.waitForData()).toBe(false);
  });

  test('holds the writer back until the reader catches up', async () => {
    const { reader, writer } = await open();
    const bytes = noise(16 * MiB);
    const written = writer.write(bytes);
    const room = writer.waitForRoom();
    const first = await reader.read(10);
    await expectPending(room);
    const [rest] = await Promise.all([reader.readToEnd(), written, room, writer.close()]);
    expect(digest(Buffer.concat([first, rest]))).toBe(digest(bytes));
  });

  test('a reader waits for data, and a cancelled wait loses none', async () => {
    const { reader, writer } = await open();
    await fails(reader.waitForData({ signal: AbortSignal.timeout(20) }), 'ABORT_ERR');
    for (const message of ['a', 'bcd', 'e']) {
      const waiting = reader.waitForData();
      await expectPending(waiting);
      await writer.write(message);
      expect([await waiting, String(await reader.readAvailable())]).toEqual([true, message]);
    }
    const last = reader.read(1);
    await expectPending(last);
    await writer.close();
    expect(await last).toHaveLength(0);
  });

  test('writing fails once the reader has gone', async () => {
    const { reader, writer } = await open();
    const blocked = fails(writer.write(noise(16 * MiB)), 'ECONNECTION');
    await expectPending(blocked);
    await reader.close();
    await blocked;
    await fails(writer.write('x'), 'ECONNECTION');
  });

  test('waiting calls hold no thread, and closing settles them and frees every descriptor', async () => {
    await (await open()).close();
    const before = descriptors();
    const pipes = await Promise.all(Array.from({ length: 12 }, open));
    const calls = pipes.map(({ reader, writer }, index) =>
      fails(index % 2 ? reader.read(1) : writer.write(noise(4 * MiB)), 'EBADF'),
    );
    await expectPending(Promise.race(calls));
    expect((await stat('/')).isDirectory()).toBe(true);
    await Promise.all([...pipes.map((pipe) => pipe.close()), ...calls]);
    expect(descriptors()).toBe(before);
  });

  test('a child reads one and writes another', async () => {
    const [input, output] = [await open(), await open()];
    const bytes = noise(8 * MiB);
    await input.writer.write(bytes.subarray(0, 100));
    const { ended } = start('cat', [], { stdio: [input.reader.descriptor, output.writer.descriptor, 'pipe'] });
    await Promise.all([input.reader.close(), output.writer.close()]);
    const [copy] = await Promise.all([
      output.reader.readToEnd(),
      input.writer.write(bytes.subarray(100)),
      input.writer.close(),
    ]);
    expect(digest(copy)).toBe(digest(bytes));
    expect(await ended).toEqual(printed(''));
  });

  test('joins two children', async () => {
    const pipe = await open();
    const counter = start('wc', ['-c'], { stdio: [pipe.reader.descriptor, 'pipe', 'pipe'] });
    start('head', ['-c', '3000000', '/dev/zero'], { stdio: ['ignore', pipe.writer.descriptor, 'ignore'] });
    await pipe.close();
    expect(await counter.ended).toEqual(printed('3000000\n'));
  });

  test('keeps the process alive only while a call waits', async () => {
    const { ended } = script(`
      Object.defineProperty(process, 'platform', { value: '${platform}' });
      const { reader, writer } = await local.Pipe.open();
      setTimeout(() => writer.write('late'), 100).unref();
      console.log(String(await reader.read(4)));`);
    expect(await ended).toEqual(printed('late\n'));
  });
});

test('a child can open a true pipe as /dev/stdin after the writer has finished', async () => {
  const { reader, writer } = await openOn('linux');
  await Promise.all([writer.write('hello'), writer.close()]);
  const { ended } = start('cat', ['/dev/stdin'], { stdio: [reader.descriptor, 'pipe', 'pipe'] });
  expect(await ended).toEqual(printed('hello'));
});

test('a pair of sockets leaves nothing in the temporary directory, and needs one', async () => {
  const directory = scratch();
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('TMPDIR', directory);
  await openOn('darwin');
  expect(readdirSync(directory)).toEqual([]);
  vi.stubEnv('TMPDIR', `${directory}/missing`);
  await fails(openOn('darwin'), 'ENOENT');
});

test('opening works or fails, and never hangs, however few descriptors are left', async () => {
  const code = `
    import { closeSync, openSync } from 'node:fs';
    import { Pipe } from '${BUILT}';
    await (await Pipe.open()).close();
    const [hoard, outcomes] = [[], new Set()];
    try { for (;;) hoard.push(openSync('/dev/null')); } catch {}
    for (const descriptor of hoard.slice(0, 16)) {
      outcomes.add(await Pipe.open().then((pipe) => pipe.close().then(() => 'opened'), (error) => error.reason));
      closeSync(descriptor);
    }
    console.log([...outcomes].join());`;
  const { ended } = start('sh', [
    '-c',
    'ulimit -n 200 && exec "$0" --input-type=module -e "$1"',
    process.execPath,
    code,
  ]);
  expect(await ended).toEqual(printed('too many open files,opened\n'));
});

test('abort cuts short a close that waits for a reader', async () => {
  const { reader, writer } = await Pipe.open();
  const calls = Promise.allSettled([writer.write(Buffer.alloc(1e6)), writer.close()]);
  await writer.abort();
  expect((await calls)[0]).toMatchObject({ reason: { code: 'EBADF' } });
  await reader.close();
});
