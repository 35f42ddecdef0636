import { linkSync, lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { FileWrapper } from '@urlfs/formats';
import { AWKWARD, clientProgram, fails, scratch, snapshot } from '#support';
import fc from 'fast-check';
import { packTar } from 'modern-tar';
import { beforeAll, describe, expect, test } from 'vitest';
import { damagedCopies, unlessRefused } from './damage.js';
import { memoryRoot } from './support.js';
import { described, directory, file, localRoot, LONG_NAME, sampleWrapper, symlink } from './wrapper-support.js';

const { deserialize } = FileWrapper;
const VERSION_1 = gunzipSync(readFileSync(new URL('fixtures/wrappers/version-1.tar.gz', import.meta.url)));

/** Each entry is a name, or a header. */
const archiveOf = (...entries) =>
  packTar(entries.map((entry) => ({ header: { size: 0, ...(entry.name === undefined ? { name: entry } : entry) } })));

test('opens format version 1', async () => {
  expect(await described(await deserialize(VERSION_1))).toStrictEqual(await described(sampleWrapper()));
});

test('asks for an upgrade when the version is a later one', async () => {
  const later = Buffer.from(VERSION_1.toString('latin1').replace('"version":1', '"version":2'), 'latin1');
  expect((await fails(deserialize(later), 'EFORMAT')).message).toMatch(/version 2.*upgrade/);
});

test('any wrapper comes back as it was', async () => {
  const unit = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 1 }),
    fc.constantFrom(...'\ufeff\n =.\\', 'x'.repeat(49)),
  );
  const text = fc.string({ unit }).map((some) => some.replaceAll('\0', '') || 'a');
  const name = text.map((some) => some.replace(/\/|^\.\.?$/g, '_'));
  const modified = fc.date({ min: new Date(-1e14), max: new Date(1e14), noInvalidDate: true });
  const attributes = fc.record({ mode: fc.nat(0o7777), modified }, { requiredKeys: [] });
  const { wrapper } = fc.letrec((tie) => ({
    wrapper: fc.tuple(tie('bare'), attributes).map(([made, attributes]) => Object.assign(made, { attributes })),
    bare: fc.oneof(
      { maxDepth: 3 },
      fc.uint8Array().map((bytes) => file(bytes)),
      text.map(symlink),
      fc.array(fc.tuple(tie('wrapper'), name), { maxLength: 5 }).map((children) => {
        const parent = directory();
        for (const [child, preferred] of children) parent.add(child, preferred);
        return parent;
      }),
    ),
  }));
  const property = fc.asyncProperty(wrapper, fc.option(name), async (root, preferredName) => {
    if (preferredName) root.preferredName = preferredName;
    expect(await described(await deserialize(await root.serialize()))).toStrictEqual(await described(root));
  });
  await fc.assert(property, { seed: 6, numRuns: 300, endOnFailure: true });
});

describe('against tar', () => {
  let tar;
  beforeAll(async () => void (tar = await clientProgram('tar', '/bin/tar')));

  test('tar extracts the tree that write makes', async () => {
    const path = scratch();
    const wrapper = sampleWrapper();
    for (const name of AWKWARD) wrapper.add(directory({ [name]: file(name), link: symlink(LONG_NAME) }), name);
    writeFileSync(join(path, 'a.tar'), await wrapper.serialize());
    await tar(['-xpf', 'a.tar'], { cwd: path });
    const root = localRoot(path);
    await wrapper.write(root.locate('written'));
    expect(await root.contentsEqual('Café.bundle', 'written')).toBe(true);
    for (const [name, mode] of [
      ['', 0o750],
      ['note.txt', 0o600],
      ['media/empty', 0o700],
    ]) {
      const stats = lstatSync(join(path, 'Café.bundle', name));
      expect([stats.mode & 0o7777, stats.mtime]).toEqual([mode, wrapper.attributes.modified]);
    }
  });

  test.for(['pax', 'gnu', 'ustar'])('opens what tar makes in the format %s', async (format) => {
    const path = scratch();
    const root = localRoot(path);
    const long = format === 'ustar' ? `${'d'.repeat(90)}/${'é'.repeat(40)}` : `x${'é'.repeat(90)}`;
    for (const name of [...AWKWARD, long]) await root.write(name, name, { mode: 0o640, modified: new Date(1e12) });
    await root.mkdir('empty');
    await root.symlink(format === 'ustar' ? '/nowhere' : long, 'link');
    await root.write('first name', 'twice');
    linkSync(join(path, 'first name'), join(path, 'second name'));
    const wrapper = await deserialize(await tar([`--format=${format}`, '-cf', '-', '.'], { cwd: path }));
    expect(wrapper.children.get(AWKWARD[0]).attributes).toEqual({ mode: 0o640, modified: new Date(1e12) });
    const copy = memoryRoot();
    await wrapper.write(copy.locate('doc'));
    expect(await snapshot(copy, 'doc')).toEqual(await snapshot(root));
  });

  test.for(['pax', 'gnu'])('refuses a name that is not UTF-8 in the format %s', async (format) => {
    const path = scratch();
    writeFileSync(Buffer.concat([Buffer.from(join(path, 'caf')), Buffer.of(0xe9)]), '');
    const archive = await tar([`--format=${format}`, '-cf', '-', '.'], { cwd: path });
    expect((await fails(deserialize(archive), 'EFORMAT')).message).toContain('not UTF-8');
  });
});

describe('bad archives', () => {
  const link = (name, linkname, type = 'symlink') => ({ name, linkname, type });
  const marked = { name: 'root/', type: 'directory', pax: { comment: 'urlfs.FileWrapper {"version":1}' } };

  test.for([
    ['would leave the root', ['../x']],
    ['would leave the root', ['a/../../x']],
    ['would leave the root', ['/x']],
    ['would leave the root', [{ name: 'x', pax: { path: '../x' } }]],
    ['would leave the root', [link('a', '../x', 'link')]],
    ['behind a link', [link('a', '..'), 'a/x']],
    ['both as a directory', ['a/x', link('a', '..')]],
    ['both as a directory', [link('a', '..'), { name: 'a/', type: 'directory' }]],
    ['both as a directory', [link('.', '..')]],
    ['no earlier file', [link('a', 'b', 'link'), link('b', 'a', 'link')]],
    ['no earlier file', ['x', link('a', '.'), link('b', 'a/x', 'link')]],
    ['below a file', ['a', 'a/x']],
    ['no usable name', [{ name: 'x', pax: { path: 'a\0b' } }]],
    ['outside the root', [marked, 'other']],
    ['device, pipe', [{ name: 'a', type: 'fifo' }]],
    ['sparse file', [{ name: 'a', pax: { 'GNU.sparse.major': '1' } }]],
    ['no valid time', [{ name: 'a', pax: { mtime: '1e99' } }]],
  ])('refuses with "%s": %j', async ([message, entries]) => {
    expect((await fails(deserialize(await archiveOf(...entries)), 'EFORMAT')).message).toContain(message);
  });

  test('says what other data is', async () => {
    expect((await fails(deserialize(gzipSync(VERSION_1)), 'EFORMAT')).message).toContain('gunzip');
    expect((await fails(deserialize(Buffer.alloc(2000, 'text')), 'EFORMAT')).message).toContain('not a tar archive');
    await fails(deserialize('a.tar'), 'EINVAL');
  });

  test('refuses pax records that overlap', async () => {
    const body = Buffer.from(`${'2a'.repeat(2 ** 21)} `);
    const bytes = await packTar([{ header: { name: 'x', type: 'pax-header', size: body.length }, body }]);
    expect((await fails(deserialize(bytes), 'EFORMAT')).message).toContain('pax header');
  });

  test('refuses hard links that stand for too much', async () => {
    const links = Array.from({ length: 1100 }, (_, n) => ({ header: { ...link(`${n}`, 'a', 'link'), size: 0 } }));
    const large = { header: { name: 'a', size: 2 ** 20 }, body: Buffer.alloc(2 ** 20) };
    await fails(deserialize(await packTar([large, ...links])), 'EFBIG');
  });

  test('a tree may be 256 deep and no deeper', async () => {
    let wrapper = file('');
    for (let depth = 0; depth < 256; depth++) wrapper = directory({ d: wrapper });
    expect(await described(await deserialize(await wrapper.serialize()))).toEqual(await described(wrapper));
    await fails(directory({ d: wrapper }).serialize(), 'EFBIG');
    for (const depth of [257, 100_000]) await fails(deserialize(await archiveOf('d/'.repeat(depth))), 'EFBIG');
  });

  test('an archive is refused wherever it is cut off', async () => {
    for (let length = 0; length < VERSION_1.length; length += 64)
      await fails(deserialize(VERSION_1.subarray(0, length)), 'EFORMAT');
  });

  test('a changed byte in a file is noticed', async () => {
    const bytes = Buffer.from(VERSION_1);
    bytes[bytes.indexOf('second')] ^= 1;
    expect((await fails(deserialize(bytes), 'EFORMAT')).message).toContain('checksum');
  });

  /** Makes damaged headers pass their checksums, so that the damage reaches further. */
  function resealed(bytes) {
    for (let at = 0; at + 512 <= bytes.length; at += 512) {
      const header = bytes.subarray(at, at + 512);
      if (header.toString('latin1', 257, 262) !== 'ustar') continue;
      const sum = header.fill(' ', 148, 156).reduce((total, byte) => total + byte, 0);
      header.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
    }
    return bytes;
  }

  test('damage gives a clear error, or a wrapper that can be serialised again', async () => {
    const used = [...VERSION_1.keys()].filter((at) => VERSION_1[at] !== 0);
    const change = fc.tuple(fc.noBias(fc.nat(used.length - 1)), fc.constantFrom(...Buffer.from('\0/.0125 9xgLK"é-')));
    const overwritten = fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
      const bytes = Buffer.from(VERSION_1);
      for (const [index, byte] of changes) bytes[used[index]] = byte;
      return resealed(bytes);
    });
    const outcomes = { opened: 0, refused: 0 };
    const property = fc.asyncProperty(fc.oneof(overwritten, damagedCopies(VERSION_1)), async (bytes) => {
      const wrapper = await unlessRefused(deserialize(bytes), ['EFORMAT', 'EFBIG']);
      outcomes[wrapper ? 'opened' : 'refused']++;
      if (wrapper)
        expect(await described(await deserialize(await wrapper.serialize()))).toEqual(await described(wrapper));
    });
    await fc.assert(property, { seed: 6, numRuns: 1000 });
    expect(Math.min(outcomes.opened, outcomes.refused)).toBeGreaterThan(100);
  });
});
