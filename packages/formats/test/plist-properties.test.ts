import { fails } from '#support';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damagedCopies, unlessRefused } from './damage.js';
import { fixture, plistFile } from './plist-support.js';

function values(text, date) {
  const large = fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n).filter((value) => !Number.isSafeInteger(Number(value)));
  const data = fc.uint8Array().map((bytes) => Buffer.from(bytes));
  const key = fc.oneof(text, fc.constantFrom('__proto__', 'UID', 'CF$UID'));
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, date, data, large, fc.maxSafeInteger(), fc.nat(), fc.double(), fc.boolean()),
      fc.array(tie('value')),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  })).value;
}

const anyText = fc.string({
  unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...'<&>\r\n\t ]')),
});
const seconds = fc.integer({ min: -62167219200, max: 253402300799 });
const VALUES = {
  xml: values(
    anyText.map((text) => text.replace(/[^\t\n\r -\ufffd]/g, '')),
    seconds.map((time) => new Date(time * 1000)),
  ),
  binary: values(
    anyText,
    fc.tuple(seconds, fc.nat(999)).map(([time, rest]) => new Date(time * 1000 + rest)),
  ),
};

test.for(['xml', 'binary'])('any value comes back from %s as it was', async (format) => {
  const { build, parse } = plistFile();
  const property = fc.asyncProperty(VALUES[format], async (value) => {
    expect(await parse(await build(value, format))).toEqual(value);
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});

const FIXTURES = ['plistlib-xml', 'plistlib-binary', 'gnustep-text', 'gnustep-openstep'];
const SYNTAX = [...'"\'\\<>(){};=&', '/*', '//', '\\U', '<*', '<!--', '<![CDATA[', '&#x110000;', '<key/>', '</dict>'];

test.for(FIXTURES)('damage to %s gives a clear error, or a value that can be written', async (name) => {
  const { build, parse } = plistFile();
  let refused = 0;
  const property = fc.asyncProperty(damagedCopies(fixture(name), SYNTAX), async (bytes) => {
    const value = await unlessRefused(parse(bytes), ['EFORMAT', 'EILSEQ', 'EFBIG']);
    if (value === undefined) refused++;
    else expect(await parse(await build(value, 'binary'))).toEqual(value);
  });
  await fc.assert(property, { seed: 6, numRuns: 600 });
  expect(refused).toBeGreaterThan(200);
});

test.for(FIXTURES)('%s is refused wherever it is cut off', async (name) => {
  const { parse } = plistFile();
  const bytes = fixture(name);
  const end = bytes.length - (bytes.at(-1) === 0x0a ? 1 : 0);
  // Up to "bplist", a binary file is also a word of text.
  for (let length = name.endsWith('binary') ? 7 : 0; length < end; length++) {
    await fails(parse(bytes.subarray(0, length), { encoding: 'latin1' }), 'EFORMAT');
  }
});
