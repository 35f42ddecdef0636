import { runInNewContext } from 'node:vm';
import { readPropertyList, writePropertyList } from '@urlfs/formats';
import { fails } from '#support';
import { expect, test } from 'vitest';
import { plistFile } from './plist-support.js';
import { localRoot } from './wrapper-support.js';

test('writes XML by default, laid out as Apple does', async () => {
  const bytes = await plistFile().build({ a: [1, 'x\r'], b: {}, c: new Date(-1) });
  expect(String(bytes).split('\n').slice(2)).toEqual([
    '<plist version="1.0">',
    '<dict>',
    '\t<key>a</key>',
    '\t<array>',
    '\t\t<integer>1</integer>',
    '\t\t<string>x&#13;</string>',
    '\t</array>',
    '\t<key>b</key>',
    '\t<dict/>',
    '\t<key>c</key>',
    '\t<date>1969-12-31T23:59:59Z</date>',
    '</dict>',
    '</plist>',
    '',
  ]);
});

const cyclic = { list: [] };
cyclic.list.push(cyclic);

test.for([
  ['value is undefined', undefined],
  ['value["a"][1] is null', { a: [1, null] }],
  ['value["a"] is undefined', { a: undefined }],
  ['value[0] is undefined', new Array(1)],
  ['value[0] is a function', [() => 1]],
  ['an instance of Map', new Map()],
  ['an instance of Float64Array', new Float64Array(1)],
  ['invalid Date', new Date(NaN)],
  ['64 bits', 2n ** 64n],
  ['64 bits', -(2n ** 63n) - 1n],
  ['surrogate', { '\ud800': 1 }],
  ['value["list"][0] contains itself', cyclic],
])('refuses before writing: %s', async ([message, value]) => {
  const { root, build } = plistFile();
  await root.write('a.plist', 'old');
  for (const format of ['xml', 'binary'])
    expect((await fails(build(value, format), 'EINVAL')).message).toContain(message);
  expect(await root.readText('a.plist')).toBe('old');
});

test.for([['a\x01'], [{ '\0': 1 }], ['\uffff'], [new Date('+010000-01-01')]])(
  'points to binary for %j, which XML cannot hold',
  async ([value]) => {
    const { build, parse } = plistFile();
    expect((await fails(build(value), 'EINVAL')).message).toContain("format: 'binary'");
    expect(await parse(await build(value, 'binary'))).toStrictEqual(value);
  },
);

test.for(['xml', 'binary'])('writes no %s that is too deep to read', async (format) => {
  const { build, parse } = plistFile();
  const deepest = JSON.parse('['.repeat(512) + ']'.repeat(512));
  expect(await parse(await build(deepest, format))).toEqual(deepest);
  await fails(build([deepest], format), 'EFBIG');
});

test('takes values from another realm, and one object in two places', async () => {
  const { build, parse } = plistFile();
  const value = runInNewContext('const a = { when: new Date(0), data: new Uint8Array([1, 2]).subarray(1) }; [a, a]');
  const one = { when: new Date(0), data: Buffer.of(2) };
  expect(await parse(await build(value, 'binary'))).toStrictEqual([one, one]);
});

test('takes the options of write', async () => {
  const { location, root } = plistFile();
  const { version } = await writePropertyList(location, 1, { mode: 0o600 });
  await fails(writePropertyList(location, 2, { overwrite: false }), 'EEXIST');
  await writePropertyList(location, 3, { ifMatch: version });
  await fails(writePropertyList(location, 4, { ifMatch: version }), 'ECHANGED');
  await fails(writePropertyList(location, 5, { format: 'openstep' }), 'EINVAL');
  expect([await readPropertyList(location), (await root.stat('a.plist')).mode]).toEqual([3, 0o600]);
});

test('keeps the old list when a write fails, even on a root that writes in place', async () => {
  const location = localRoot().at('', { atomic: false }).locate('list');
  await writePropertyList(location, 'old');
  const error = new Error('no');
  const onProgress = ({ bytes }) => {
    if (bytes > 0) throw error;
  };
  await expect(writePropertyList(location, 'new', { onProgress })).rejects.toThrow('no');
  expect(await readPropertyList(location)).toBe('old');
});
