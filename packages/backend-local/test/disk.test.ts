import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { collect, fails, MiB, noise, pathsOf, scratch, snapshot } from '#support';
import { localBackend } from '@urlfs/backend-local';
import { FileManager } from '@urlfs/core';
import { describe, expect, test } from 'vitest';
import { ifMissing } from '../src/errors.js';

const files = new FileManager({ backends: [localBackend()] });
const descriptors = () => fs.readdirSync('/proc/self/fd').length;

describe('between two file systems', () => {
  async function twoDevices() {
    const [here, there] = [scratch(), scratch('/dev/shm')];
    expect(fs.statSync(here).dev).not.toBe(fs.statSync(there).dev);
    for (let i = 0; i < 30; i++) await files.write(join(here, `d/sub/${i}`), `${i}`, { mode: 0o640 });
    fs.symlinkSync('sub/1', join(here, 'd/link'));
    fs.utimesSync(join(here, 'd/sub/1'), 1e9, 1e9);
    fs.utimesSync(join(here, 'd/sub'), 1e9, 1e9);
    fs.chmodSync(join(here, 'd/sub'), 0o750);
    return { here, there, tree: await snapshot(files.at(here), 'd') };
  }

  test('a tree is moved with its links, modes and times, and appears all at once', async () => {
    const { here, there, tree } = await twoDevices();
    const seen = new Set();
    await files.move(join(here, 'd'), join(there, 'd'), {
      onProgress: () => seen.add(fs.existsSync(join(there, 'd'))),
    });
    expect([...seen]).toEqual([false]);
    expect(await snapshot(files.at(there), 'd')).toEqual(tree);
    expect(await files.stat(join(there, 'd/sub/1'))).toMatchObject({ mode: 0o640, modified: new Date(1e12) });
    expect(await files.stat(join(there, 'd/sub'))).toMatchObject({ mode: 0o750, modified: new Date(1e12) });
    expect([fs.readdirSync(here), fs.readdirSync(there)]).toEqual([[], ['d']]);
  });

  test('a move that fails midway keeps the source whole and leaves nothing at the target', async () => {
    const { here, there, tree } = await twoDevices();
    const error = new Error('midway');
    const onProgress = ({ files: done }) => {
      if (done === 10) throw error;
    };
    await expect(files.move(join(here, 'd'), join(there, 'd'), { onProgress })).rejects.toBe(error);
    expect(await snapshot(files.at(here), 'd')).toEqual(tree);
    expect(fs.readdirSync(there)).toEqual([]);
  });
});

describe('identity', () => {
  test('names that differ in case are two files here', async () => {
    const root = files.at(scratch());
    await root.write('t.bin', 'data');
    await root.move('t.bin', 'T.BIN');
    expect(await snapshot(root)).toEqual({ 'T.BIN': 'data' });
  });

  test('two names of one inode are one file, as on a disk that ignores case', async () => {
    const directory = scratch();
    fs.writeFileSync(join(directory, 't.bin'), 'data');
    fs.linkSync(join(directory, 't.bin'), join(directory, 'T.BIN'));
    for (const method of ['copy', 'move']) {
      await fails(files.at(directory, { atomic: false })[method]('t.bin', 'T.BIN', { overwrite: true }), 'EINVAL');
    }
    expect(await snapshot(files.at(directory))).toEqual({ 't.bin': 'data', 'T.BIN': 'data' });
  });

  test('a followed link to the destination does not make a copy feed on itself', async () => {
    const root = files.at(scratch());
    await root.symlink('../out', 'd/link');
    await fails(root.copy('d', 'out', { followLinks: true }), 'EINVAL');
  });
});

test('names that are not UTF-8 are reported, never merged or skipped', async () => {
  const directory = scratch();
  const root = files.at(directory);
  await root.write('d/f\ufffd', 'real');
  for (const byte of [0xe9, 0xe8]) fs.writeFileSync(Buffer.from([...Buffer.from(`${directory}/d/f`), byte]), 'latin');
  const names = [];
  const listing = (async () => {
    for await (const { name } of root.list('d')) names.push(name);
  })();
  expect((await fails(listing, 'EILSEQ')).message).toMatch(/bytes 66e[89].*and 1 more/);
  expect(names).toEqual(['f\ufffd']);
  await fails(root.copy('d', 'e'), 'EILSEQ');
  expect(await snapshot(root, 'e')).toEqual({ 'f\ufffd': 'real' });
  await fails(files.move(root.locate('d'), join(scratch('/dev/shm'), 'd')), 'EILSEQ');
  expect(fs.readdirSync(join(directory, 'd'))).toHaveLength(3);
  await fails(root.remove('d', { recursive: true }), 'EILSEQ');
});

describe('a full disk', () => {
  test('is ENOSPC on a device that is always full', async () => {
    await fails(files.write('/dev/full', 'x'), 'ENOSPC');
    expect(fs.statSync('/dev/full').isCharacterDevice()).toBe(true);
  });

  test('keeps the old file through a write, an append and a move, and leaves no litter', () => {
    const [small, other] = [scratch(), scratch()];
    const program = `
      import { readdirSync } from 'node:fs';
      import { createFileManager } from 'urlfs';
      const [small, other] = process.argv.slice(1);
      const files = createFileManager();
      const big = Buffer.alloc(3 << 20, 1);
      await files.write(small + '/f', 'old');
      await files.write(other + '/big', big);
      const calls = [
        () => files.write(small + '/f', big),
        () => files.append(small + '/f', big),
        () => files.append(small + '/new', big),
        () => files.write(small + '/new', big, { atomic: false }),
        () => files.move(other + '/big', small + '/f', { overwrite: true }),
      ];
      const codes = [];
      for (const call of calls) await call().catch((error) => codes.push(error.code));
      console.log(JSON.stringify([codes, readdirSync(small), await files.readText(small + '/f'), readdirSync(other)]));`;
    // A mount namespace of its own lets any user have a file system of one megabyte.
    const shell = 'mount -t tmpfs -o size=1m tmpfs "$2" && exec "$0" --input-type=module -e "$1" "$2" "$3"';
    const output = execFileSync('unshare', [
      '--map-root-user',
      '--mount',
      'sh',
      '-c',
      shell,
      process.execPath,
      program,
      small,
      other,
    ]);
    expect(JSON.parse(output)).toEqual([Array(5).fill('ENOSPC'), ['f'], 'old', ['big']]);
  });
});

describe('special files', () => {
  test('a pipe is written to and read from, not replaced', async () => {
    const pipe = join(scratch(), 'pipe');
    execFileSync('mkfifo', [pipe]);
    const [text] = await Promise.all([files.readText(pipe), files.write(pipe, 'through')]);
    expect(text).toBe('through');
    expect((await files.stat(pipe)).type).toBe('other');
  });

  test('a pipe in a tree is reported instead of blocking the copy', async () => {
    const directory = scratch();
    execFileSync('mkfifo', [join(directory, 'pipe')]);
    await fails(files.copy(directory, join(scratch(), 'out')), 'ENOTSUP');
  });

  test('a file whose size says nothing is read whole', async () => {
    expect(await files.readText('/proc/version')).toBe(fs.readFileSync('/proc/version', 'utf8'));
    await using handle = await files.open('/proc/version');
    expect(await handle.readToEnd()).toEqual(fs.readFileSync('/proc/version'));
    const copy = join(scratch(), 'version');
    await files.copy('/proc/version', copy);
    expect(await files.contentsEqual('/proc/version', copy)).toBe(true);
  });
});

test('a file that is changed in place under its reader is ECHANGED', async () => {
  const path = join(scratch(), 'f');
  fs.writeFileSync(path, noise(4 * MiB));
  fs.utimesSync(path, 1e9, 1e9);
  const stream = files.createReadStream(path);
  await once(stream, 'readable');
  fs.writeFileSync(path, noise(4 * MiB, 1), { flag: 'r+' });
  await fails(buffer(stream), 'ECHANGED');
});

test('a new file follows the umask, and a private one is never staged more openly', async () => {
  const directory = scratch();
  fs.writeFileSync(join(directory, 'reference'), '');
  expect((await files.write(join(directory, 'f'), 'x')).mode).toBe(
    fs.statSync(join(directory, 'reference')).mode & 0o777,
  );
  fs.chmodSync(join(directory, 'f'), 0o600);
  const modes = new Set();
  const staged = () => fs.readdirSync(directory).filter((name) => name.startsWith('.urlfs-'));
  await files.write(join(directory, 'f'), 'secret', {
    onProgress: () => staged().forEach((name) => modes.add(fs.statSync(join(directory, name)).mode & 0o777)),
  });
  expect([...modes]).toEqual([0o600]);
});

test('a leftover temporary file is hidden, and goes with its directory', async () => {
  const directory = scratch();
  fs.writeFileSync(join(directory, '.urlfs-0123456789abcdef.tmp'), '');
  expect(await collect(files.list(directory))).toEqual([]);
  await files.remove(directory, { recursive: true });
  expect(fs.existsSync(directory)).toBe(false);
});

test('a deep and wide tree is copied with few descriptors, and none stays open', async () => {
  const root = files.at(scratch());
  for (let depth = 1; depth <= 100; depth++) await root.write(`${'d/'.repeat(depth)}f`, 'x');
  for (let i = 0; i < 300; i++) await root.write(`d/${i}`, 'x');
  const before = descriptors();
  let most = 0;
  await root.copy('d', 'e', { onProgress: () => (most = Math.max(most, descriptors())) });
  expect(most - before).toBeLessThan(40);
  expect(descriptors()).toBe(before);
  expect(await pathsOf(root.walk('e'))).toEqual(await pathsOf(root.walk('d')));
});

describe('races', () => {
  const outcomes = async (...calls) =>
    (await Promise.allSettled(calls)).filter(({ status }) => status === 'fulfilled').length;

  test('of two who claim a file by moving it, one wins', async () => {
    const root = files.at(scratch());
    for (let i = 0; i < 50; i++) {
      await root.write(`${i}/job`, 'x');
      expect(await outcomes(root.move(`${i}/job`, `${i}/a`), root.move(`${i}/job`, `${i}/b`))).toBe(1);
      expect(Object.keys(await snapshot(root, `${i}`)).join()).toMatch(/^[ab]$/);
    }
  });

  test('a move does not swallow a write to its source', async () => {
    const root = files.at(scratch());
    for (let i = 0; i < 200; i++) {
      await root.write(`${i}/f`, 'old');
      await Promise.all([root.write(`${i}/f`, 'new'), root.move(`${i}/f`, `${i}/g`)]);
      expect([{ f: 'new', g: 'old' }, { g: 'new' }]).toContainEqual(await snapshot(root, `${i}`));
    }
  });

  test('of a conditional write and append, one wins, also by two spellings', async () => {
    const root = files.at(scratch());
    await root.symlink('d', 'alias');
    for (let i = 0; i < 30; i++) {
      const { version: ifMatch } = await root.write('d/f', 'start');
      const calls = [
        root.write('d/f', 'a', { ifMatch }),
        root.write('alias/f', 'b', { ifMatch }),
        root.append('d/f', 'c', { ifMatch }),
      ];
      expect(await outcomes(...calls)).toBe(1);
    }
  });
});

test('a file is recognised as itself by another manager, and under another name in a tree', async () => {
  const directory = scratch();
  const inPlace = new FileManager({ backends: [localBackend()] }).at(directory, { atomic: false });
  await inPlace.write('d/f', 'kept');
  await inPlace.link('d/f', 'e/f');
  await inPlace.symlink('d/f', 'link');
  await fails(files.copy(join(directory, 'd/f'), inPlace.locate('d/f'), { overwrite: true }), 'EINVAL');
  await fails(files.move(join(directory, 'link'), inPlace.locate('d/f'), { overwrite: true }), 'EINVAL');
  await fails(inPlace.copy('d', 'e', { overwrite: true }), 'EINVAL');
  expect(await inPlace.readText('d/f')).toBe('kept');
});

test('stat names the owner, and a new one does not cost the mode', async () => {
  const path = join(scratch(), 'f');
  const { username, uid } = userInfo();
  await files.write(path, 'x', { owner: username, mode: 0o4755 });
  const { ino, dev } = fs.statSync(path);
  expect(await files.stat(path)).toMatchObject({
    owner: username,
    uid,
    mode: 0o4755,
    inode: ino,
    device: dev,
    linkCount: 1,
  });
  expect((await files.stat('/dev/null')).special).toBe('characterDevice');
  await fails(files.setAttributes(path, { owner: 'no such user' }), 'EINVAL');
});

test('permissions are told, and a failed move clears away its read-only directories', () => {
  const directory = scratch();
  const program = `
    import { readdirSync } from 'node:fs';
    import { createFileManager } from 'urlfs';
    if (process.getuid() === 0) process.setuid(65534);
    const files = createFileManager();
    const [disk, memory] = [files.at(process.argv[1]), files.at('mem://s')];
    await memory.write('d/a/f', 'x');
    await memory.setAttributes('d/a', { mode: 0o555 });
    for (let i = 0; i < 100; i++) await memory.write('d/z/' + i, 'x');
    const onProgress = ({ files }) => { if (files === 100) throw new Error('late'); };
    const failure = await files.move(memory.locate('d'), disk.locate('d'), { onProgress }).catch((error) => error.message);
    const left = readdirSync(process.argv[1]);
    await disk.write('f', 'x', { mode: 0o400 });
    const asked = [['f', 'read'], ['f', 'write'], ['f', 'delete']].map((args) => disk.access(...args));
    console.log(JSON.stringify([failure, left, await Promise.all(asked), await files.access('/etc/passwd', 'delete')]));`;
  fs.chmodSync(directory, 0o777);
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program, directory]);
  expect(JSON.parse(output)).toEqual(['late', [], [true, false, true], false]);
});

test("Node's errors are understood in another realm, as under Jest", () => {
  const foreign = runInNewContext("Object.assign(new Error('gone'), { code: 'ENOENT' })");
  expect(ifMissing(foreign)).toBeUndefined();
});
