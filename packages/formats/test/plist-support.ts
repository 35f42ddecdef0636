import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readPropertyList, writePropertyList } from '@urlfs/formats';
import { memoryRoot } from './support.js';

/** What fixtures/plists/generate.py stores. */
export const SAMPLE = {
  text: 'é😀 合同 <&> "q" C:\\Users\n\tsecond line ',
  empty: ['', Buffer.alloc(0), [], {}],
  integers: [0, -5, 255, 256, 65536, 2 ** 32, 2 ** 53 - 1, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)],
  reals: [0.1, -2.5, 1e300],
  booleans: [true, false],
  date: new Date('2020-01-02T03:04:05Z'),
  data: Buffer.from(Array.from({ length: 86 }, (_, index) => index * 3)),
  account: { UID: 501 },
};

export const fixturePath = (name) => fileURLToPath(new URL(`fixtures/plists/${name}.plist`, import.meta.url));
export const fixture = (name) => readFileSync(fixturePath(name));

/** Reading and writing through one file in memory. */
export function plistFile() {
  const root = memoryRoot();
  const location = root.locate('a.plist');
  return {
    root,
    location,
    async parse(data, options?) {
      await root.write('a.plist', data);
      return readPropertyList(location, options);
    },
    async build(value, format?) {
      await writePropertyList(location, value, { format });
      return root.read('a.plist');
    },
  };
}

/** A binary property list of the given objects, with references of two bytes. The first is the root. */
export function binaryOf(objects) {
  const parts = objects.map((object) => Buffer.from(object));
  const table = Buffer.alloc(4 * parts.length);
  let end = 8;
  parts.forEach((part, index) => {
    table.writeUInt32BE(end, 4 * index);
    end += part.length;
  });
  const trailer = Buffer.alloc(32);
  trailer.set([4, 2], 6);
  trailer.writeUInt32BE(parts.length, 12);
  trailer.writeUInt32BE(end, 28);
  return Buffer.concat([Buffer.from('bplist00'), ...parts, table, trailer]);
}

export const arrayOf = (...references) => [0xa0 + references.length, ...references.flatMap((n) => [n >> 8, n & 255])];
