import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';
import { digest, fails, MiB, noise } from './checks.js';
import { type Cases, type Need, TREES } from './fixture.js';

const HELD: Need[] = ['write', '!nativeHandles'];

export function handleCases(it: Cases): void {
  it('reads, seeks and stops at the end', [], async ({ root, given }) => {
    await given({ f: '0123456789' });
    await using handle = await root.open('f');
    expect(String(await handle.read(3))).toBe('012');
    expect(String(await handle.readAt(8, 5))).toBe('89');
    expect(handle.offset).toBe(3);
    expect(String(await handle.readAvailable())).toBe('3456789');
    expect(await handle.read(1)).toHaveLength(0);
    await handle.seek(7);
    expect(String(await handle.read(2 ** 40))).toBe('789');
    await handle.seek(2 ** 33);
    expect(await handle.readToEnd()).toHaveLength(0);
    expect(await handle.seekToEnd()).toBe(10);
  });

  it('reads a large file in order, at random and by iteration', [], async ({ root, given }) => {
    const bytes = noise(11 * MiB + 5);
    await given({ f: bytes });
    await using handle = await root.open('f');
    for (const at of [9 * MiB, 0, 10_000, 20_000, 11 * MiB, 5 * MiB + 1]) {
      expect(digest(await handle.readAt(at, 50_000))).toBe(digest(bytes.subarray(at, at + 50_000)));
    }
    expect(digest(await handle.read(9 * MiB))).toBe(digest(bytes.subarray(0, 9 * MiB)));
    await handle.seek(1);
    expect(digest(await buffer(handle))).toBe(digest(bytes.subarray(1)));
  });

  it('needs the file for r, and refuses an unknown mode', [], async ({ root }) => {
    await fails(root.open('missing', 'r'), 'ENOENT');
    await fails(root.open('f', 'rw' as never), 'EINVAL');
  });

  it('refuses to open for writing', ['!write'], async ({ root, given, refusal }) => {
    await given({ f: 'x' });
    for (const mode of ['r+', 'w', 'a'] as const) await fails(root.open('f', mode), refusal);
  });

  it('refuses a directory, a missing file for r+ and a taken name for wx', TREES, async ({ root, given }) => {
    await given({ 'd/f': 'kept' });
    for (const mode of ['r', 'r+', 'w', 'a'] as const) await fails(root.open('d', mode), 'EISDIR');
    await fails(root.open('d/f/'), 'ENOTDIR');
    await fails(root.open('missing', 'r+'), 'ENOENT');
    await fails(root.open('d/f', 'wx'), 'EEXIST');
    expect(await root.readText('d/f')).toBe('kept');
  });

  it('overwrites at the offset and never inserts', ['write'], async ({ root, given, expectNoLitter }) => {
    await given({ f: 'The quick brown fox jumped over the lazy dog' });
    const handle = await root.open('f', 'r+');
    await handle.seek(10);
    await handle.write('black dog');
    expect(String(await handle.read(7))).toBe(' jumped');
    expect(String(await handle.readAt(4, 15))).toBe('quick black dog');
    await handle.close();
    expect(await root.readText('f')).toBe('The quick black dog jumped over the lazy dog');
    await expectNoLitter();
  });

  it('cuts, extends and fills gaps with zeros', ['write'], async ({ root, given }) => {
    await given({ f: 'abcdef' });
    const handle = await root.open('f', 'r+');
    await handle.truncate(2);
    await handle.truncate(4);
    expect(handle.offset).toBe(4);
    await handle.write('x');
    await handle.writeAt(7, 'y');
    expect(String(await handle.readAt(0, 100))).toBe('ab\0\0x\0\0y');
    await handle.close();
    expect(await root.readText('f')).toBe('ab\0\0x\0\0y');
  });

  it('creates, empties or appends as its mode says', ['write'], async ({ root }) => {
    const steps = [
      ['wx', 'one', 'one'],
      ['a', '!', 'one!'],
      ['a+', '?', 'one!?'],
      ['w+', 'x', 'x'],
      ['w', '', ''],
    ] as const;
    for (const [mode, text, expected] of steps) {
      const handle = await root.open('a/b/f', mode);
      await handle.seek(0);
      await handle.write(text);
      expect(handle.offset).toBe(expected.length);
      await handle.close();
      expect(await root.readText('a/b/f')).toBe(expected);
    }
    await (await root.open('empty', 'a')).close();
    expect((await root.stat('empty')).size).toBe(0);
  });

  it('is EBADF against its mode and after closing', ['write'], async ({ root }) => {
    const writing = await root.open('f', 'w');
    await fails(writing.read(1), 'EBADF');
    await fails(writing.seek(-1), 'EINVAL');
    await writing.close();
    await writing.close();
    expect(await fails(writing.write('x'), 'EBADF')).toMatchObject({ operation: 'write', url: root.locate('f').url });
    await using reading = await root.open('f', 'r');
    await fails(reading.write('x'), 'EBADF');
    await fails(reading.truncate(0), 'EBADF');
  });

  it('runs overlapping calls in the order in which they were made', ['write'], async ({ root }) => {
    const handle = await root.open('f', 'w+');
    const results = await Promise.all([
      ...[handle.write(noise(MiB)), handle.truncate(0), handle.write('abc'), handle.write('def'), handle.seek(2)],
      ...[handle.read(2), handle.write('X'), handle.readAt(0, 9), handle.close()],
    ]);
    expect(results.filter((result) => result instanceof Buffer).map(String)).toEqual(['cd', 'abcdXf']);
    expect(await root.readText('f')).toBe('abcdXf');
  });

  it('publishes on sync, and goes on from there', ['write'], async ({ root }) => {
    const expected = noise(7 * MiB);
    await root.write('f', expected);
    await using handle = await root.open('f', 'r+');
    for (const at of [6 * MiB, 10]) {
      await handle.writeAt(at, 'patch');
      await handle.sync();
      expected.write('patch', at);
      expect(digest(await root.read('f'))).toBe(digest(expected));
    }
    expect(digest(await handle.readToEnd())).toBe(digest(expected));
  });

  it('takes more changes than it keeps in memory', ['write'], async ({ root }) => {
    const expected = noise(20 * MiB);
    const handle = await root.open('f', 'w+');
    await handle.write(expected.subarray(0, 9 * MiB));
    for (let at = 9 * MiB; at < expected.length; at += MiB) await handle.write(expected.subarray(at, at + MiB));
    for (let at = 0; at < expected.length; at += 19_000)
      await handle.writeAt(at, expected.subarray(at, at + 3).fill(at));
    expect(digest(await handle.readAt(0, expected.length))).toBe(digest(expected));
    await handle.close();
    expect(digest(await root.read('f'))).toBe(digest(expected));
  });

  it('works past 4 GiB', ['write'], async ({ root }) => {
    const far = 5 * 2 ** 30;
    const handle = await root.open('f', 'w+');
    await handle.writeAt(far, 'far');
    expect(String(await handle.readAt(far - 1, 9))).toBe('\0far');
    expect(String(await handle.readAt(far - 2 ** 32, 3))).toBe('\0\0\0');
    expect(await handle.seekToEnd()).toBe(far + 3);
    await handle.seek(0);
    await fails(handle.readToEnd(), 'EFBIG');
    await handle.truncate(1);
    await handle.close();
    expect((await root.stat('f')).size).toBe(1);
  });

  it('never mixes two versions of a file that is replaced', ['atomicWrite'], async ({ root, given }) => {
    await given({ f: noise(MiB, 1) });
    await using handle = await root.open('f');
    await handle.read(10);
    await root.write('f', noise(MiB + 1, 2));
    const outcome = await handle.readToEnd().then(digest, (error: { code: string }) => error.code);
    expect([digest(noise(MiB, 1).subarray(10)), 'ECHANGED']).toContain(outcome);
  });

  it('ends with its signal', ['write'], async ({ root }) => {
    const controller = new AbortController();
    const handle = await root.open('f', 'w', { signal: controller.signal });
    controller.abort();
    await fails(handle.write('x'), 'ABORT_ERR');
    await fails(handle.close(), 'ABORT_ERR');
  });

  it('writes in place, for others to see at once', ['write', 'nativeHandles'], async ({ root, given }) => {
    await given({ f: 'old' });
    const handle = await root.open('f', 'r+');
    await handle.write('n');
    expect(await root.readText('f')).toBe('nld');
    await root.append('f', '!');
    expect(String(await handle.readToEnd())).toBe('ld!');
    await handle.abort();
    expect(await root.readText('f')).toBe('nld!');
  });

  it('holds its changes, and drops them on abort', HELD, async ({ root, given, expectNoLitter }) => {
    await given({ f: 'old' });
    for (const [path, mode] of [
      ['f', 'r+'],
      ['f', 'w'],
      ['new', 'w'],
    ] as const) {
      const handle = await root.open(path, mode);
      await handle.write('changed');
      expect(await root.readText('f')).toBe('old');
      await handle.abort();
      await handle.close();
    }
    expect([await root.readText('f'), await root.exists('new')]).toEqual(['old', false]);
    await expectNoLitter();
  });

  it("does not publish over someone else's change", HELD, async ({ root, given, expectNoLitter }) => {
    await given({ f: 'old' });
    for (const [path, mode, code] of [
      ['f', 'r+', 'ECHANGED'],
      ['g', 'w', 'ECHANGED'],
      ['h', 'wx', 'EEXIST'],
    ] as const) {
      const handle = await root.open(path, mode);
      await handle.write('all mine');
      await root.write(path, 'theirs');
      await fails(handle.sync(), code);
      await fails(handle.close(), code);
      expect(await root.readText(path)).toBe('theirs');
    }
    await expectNoLitter();
  });

  it('keeps the mode of the file that it changes', ['write', 'modes'], async ({ root }) => {
    await (await root.open('f', 'w', { mode: 0o600 })).close();
    const handle = await root.open('f', 'a', { mode: 0o666 });
    await Promise.all([handle.write('x'), handle.close()]);
    expect(await root.stat('f')).toMatchObject({ size: 1, mode: 0o600 });
  });

  it('keeps the metadata of the file that it changes', ['write', 'metadata'], async ({ root }) => {
    const attributes = { contentType: 'text/x-log', metadata: { a: 'b' } };
    await root.write('f', 'one', attributes);
    await using handle = await root.open('f', 'a');
    for (const text of ['two', 'three']) await Promise.all([handle.write(text), handle.sync()]);
    expect(await root.stat('f')).toMatchObject({ ...attributes, size: 11 });
  });
}
