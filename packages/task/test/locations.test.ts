import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { digest, fails, MiB, noise, scratch } from '#support';
import { StorageError } from '@urlfs/core';
import { expect, test } from 'vitest';
import { eventually, expectDead, launched, linux, reading, shell, stores, task } from './support.js';
import { untilCancelled, writing } from './support.js';

const ALTERNATING = 'i=0; while [ $i -lt 500 ]; do echo o$i; echo e$i >&2; i=$((i+1)); done';

test.each([0, 1, 5 * MiB + 1])('%i bytes go from a location through a program to another backend', async (size) => {
  const { files, plain } = stores();
  const standardOutput = files.locate(join(scratch(), 'new/out'));
  await plain.write('in', noise(size));
  await task('cat', [], { standardInput: plain.locate('in'), standardOutput }).run();
  expect(digest(await files.read(standardOutput))).toBe(digest(noise(size)));
});

test('a file can be filtered in place, with the options of a write', async () => {
  const { files } = stores();
  const location = files.locate(join(scratch(), 'names'));
  await files.write(location, 'b\na\n');
  await task('sort', [], { standardInput: location, standardOutput: { location, mode: 0o600 } }).run();
  expect(await files.readText(location)).toBe('a\nb\n');
  expect(statSync(location.path).mode & 0o777).toBe(0o600);
});

test.each([
  ['fails', 'exit 1', 1],
  ['is killed', 'kill -9 $$', 137],
  ['closes its output, and fails later', 'exec >&- 2>&-; sleep 0.2; exit 2', 2],
])('the old files stay, without litter, when the program %s', async (_, ending, status) => {
  const directory = scratch();
  // Even a root that writes in place does not do so for a task.
  const root = stores().files.at(directory, { atomic: false });
  await root.write('out', 'old');
  const made = shell(`head -c 3000000 /dev/zero; echo e >&2; ${ending}`, {
    standardOutput: root.locate('out'),
    standardError: root.locate('log'),
  });
  await made.launch();
  expect(await made.waitUntilExit()).toBe(status);
  await eventually(() => readdirSync(directory)).toEqual(['out']);
  expect(await root.readText('out')).toBe('old');
});

test('the output includes what subprocesses write after the program has exited', async () => {
  const { plain } = stores();
  await shell('(sleep 0.2; echo late) & echo early', { standardOutput: plain.locate('out') }).run();
  expect((await plain.readText('out')).split('\n').sort()).toEqual(['', 'early', 'late']);
});

test('output and errors go to two locations, or in their order to one', async () => {
  const { plain } = stores();
  const lines = (...marks) => Array.from({ length: 500 }, (_, i) => marks.map((m) => `${m}${i}\n`).join('')).join('');
  await shell(ALTERNATING, { standardOutput: plain.locate('out'), standardError: plain.locate('err') }).run();
  expect([await plain.readText('out'), await plain.readText('err')]).toEqual([lines('o'), lines('e')]);
  const both = { standardOutput: plain.locate('both'), standardError: plain.locate('both') };
  await shell(ALTERNATING, both).run();
  await fails(shell('echo new; exit 1', both).run(), 'EIO');
  expect(await plain.readText('both')).toBe(lines('o', 'e'));
});

test('two stores with one URL are not taken for one', async () => {
  const [standardOutput, standardError] = [stores().plain.locate('a'), stores().plain.locate('a')];
  expect((await fails(task('true', [], { standardOutput, standardError }).run(), 'EINVAL')).message).toMatch(/one URL/);
});

test('the program never starts if its input is missing or its output is refused', async () => {
  const { files, plain } = stores();
  await plain.write('taken', 'old');
  for (const [options, code] of [
    [{ standardInput: plain.locate('missing'), standardOutput: plain.locate('taken') }, 'ENOENT'],
    [{ standardOutput: files.at('mem://store/', { readOnly: true }).locate('out') }, 'EROFS'],
    [{ standardError: { location: plain.locate('taken'), overwrite: false } }, 'EEXIST'],
    [{ standardOutput: plain.locate('directory/') }, 'EISDIR'],
  ]) {
    const made = task('true', [], options);
    await fails(made.launch(), code);
    expect(made.processIdentifier).toBeUndefined();
  }
  expect(await plain.readText('taken')).toBe('old');
});

test('a program may leave its input unread, even if that is endless or has stalled', async () => {
  async function* endless() {
    for (;;) yield Buffer.alloc(MiB, 'y');
  }
  async function* stalled(call) {
    yield Buffer.from('yyy');
    await untilCancelled(call);
  }
  for (const produce of [endless, stalled]) {
    const { root, plain } = stores(reading(produce));
    await task('head', ['-c', '3'], { standardInput: root.locate('in'), standardOutput: plain.locate('out') }).run();
    expect(await plain.readText('out')).toBe('yyy');
  }
});

test('a program whose input fails never sees an end of it, and its output is discarded', async () => {
  const currentDirectory = scratch();
  const { root, plain } = stores(
    reading(async function* () {
      // More than the channel holds, so the trap is set by the time that this is taken.
      for (let count = 0; count < 8; count++) yield noise(MiB);
      throw new StorageError('EIO', 'the disk broke');
    }),
  );
  await plain.write('out', 'old');
  const streams = { standardInput: root.locate('in'), standardOutput: plain.locate('out') };
  const made = shell(`trap '' TERM; cat; : >ended`, { ...streams, currentDirectory, killAfter: 200 });
  const error = await fails(made.run(), 'EIO');
  expect(error.message).toBe('EIO: read odd://store/in: the disk broke');
  expect(() => made.terminationStatus).toThrow(error);
  expect(existsSync(join(currentDirectory, 'ended'))).toBe(false);
  expect(await plain.readText('out')).toBe('old');
});

test.runIf(linux)('a failing store stops the program and its subprocesses', async () => {
  const { root } = stores(writing(() => ({ write: () => Promise.reject(new StorageError('ENOSPC')) })));
  const script = 'sleep 600 & echo $! >&2; echo data; wait';
  const { task, line } = await launched(script, { standardOutput: root.locate('out') });
  await fails(task.waitUntilExit(), 'ENOSPC');
  await expectDead(line);
});

test('the output is not replaced if the errors cannot be committed', async () => {
  const { root, plain } = stores(writing(() => ({ commit: () => Promise.reject(new StorageError('ENOSPC')) })));
  const made = shell('echo o; echo e >&2', { standardOutput: plain.locate('out'), standardError: root.locate('log') });
  await fails(made.run(), 'ENOSPC');
  expect(await plain.exists('out')).toBe(false);
});

test('a location of a closed file manager is refused', async () => {
  const { files, plain } = stores();
  const made = task('true', [], { standardOutput: plain.locate('out') });
  await files.close();
  await fails(made.launch(), 'EBADF');
});

test.runIf(linux)('closing the manager of its output cancels a task, and the old file stays', async () => {
  const [{ files }, directory] = [stores(), scratch()];
  const standardOutput = files.locate(join(directory, 'out'));
  await files.write(standardOutput, 'old');
  const { task, line } = await launched('echo new; sleep 600 & echo $! >&2; wait', { standardOutput });
  await files.close();
  expect((await fails(task.waitUntilExit(), 'ABORT_ERR')).message).toMatch(/manager was closed/);
  await expectDead(line);
  expect(readFileSync(join(directory, 'out'), 'utf8')).toBe('old');
  await eventually(() => readdirSync(directory)).toEqual(['out']);
});

test('closing the manager of its input cancels a task that reads on, and nothing is committed', async () => {
  const { files, root } = stores(
    reading(async function* (call) {
      yield Buffer.from('half');
      await untilCancelled(call);
    }),
  );
  const { plain } = stores();
  const made = task('cat', [], { standardInput: root.locate('in'), standardOutput: plain.locate('out') });
  await made.launch();
  await files.close();
  await fails(made.waitUntilExit(), 'ABORT_ERR');
  expect(await plain.exists('out')).toBe(false);
});

test('a slow store holds the program back, and the program its input', async () => {
  const total = 64 * MiB;
  let [read, written, lead] = [0, 0, 0];
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  const source = stores(
    reading(async function* () {
      for (; read < total; read += MiB / 4) {
        lead = Math.max(lead, read - written);
        yield Buffer.alloc(MiB / 4);
      }
    }),
  );
  const sink = stores(
    writing((writer) => ({ write: (chunk) => gate.then(() => ((written += chunk.length), writer.write(chunk))) })),
  );
  const streams = { standardInput: source.root.locate('in'), standardOutput: sink.root.locate('out') };
  const running = task('cat', [], streams).run();
  await eventually(() => read).toBeGreaterThan(0);
  // Time in which the bytes could run ahead. A slow machine only makes them run less far.
  await setTimeout(300);
  open();
  await running;
  expect((await sink.root.stat('out')).size).toBe(total);
  expect(lead).toBeLessThan(16 * MiB);
});
