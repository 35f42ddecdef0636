import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { clientProgram, scratch } from '#support';
import { beforeAll, expect, test } from 'vitest';
import { fixture, fixturePath, plistFile, SAMPLE } from './plist-support.js';

let python, pldes;
beforeAll(async () => {
  python = await clientProgram('python3', '/usr/bin/python3');
  pldes = await clientProgram('gnustep-base-runtime', '/usr/bin/pldes');
});

function onDisk(bytes) {
  const path = join(scratch(), 'a.plist');
  writeFileSync(path, bytes);
  return path;
}

/** The value as Python spells it, which shows each type. */
async function seenByPython(path) {
  const program = 'import plistlib, pprint, sys; pprint.pprint(plistlib.load(open(sys.argv[1], "rb")))';
  return String(await python(['-Bc', program, path]));
}

async function writtenByPython(expression, format) {
  const dump = `sys.stdout.buffer.write(dumps(${expression}, fmt=FMT_${format.toUpperCase()}))`;
  return python(['-Bc', `import sys; from datetime import datetime; from plistlib import *; ${dump}`]);
}

test.for(['plistlib-xml', 'plistlib-binary', 'gnustep-xml', 'gnustep-binary', 'gnustep-text'])(
  'reads the fixture %s',
  async (name) => expect(await plistFile().parse(fixture(name))).toStrictEqual(SAMPLE),
);

test("reads GNUstep's OpenStep text, which has only strings and data", async () => {
  expect(await plistFile().parse(fixture('gnustep-openstep'))).toStrictEqual({
    ...SAMPLE,
    integers: SAMPLE.integers.map(String),
    reals: ['0.1', '-2.5', '1e+300'],
    booleans: ['1', '0'],
    date: '2020-01-02 03:04:05 +0000',
    account: { UID: '501' },
  });
});

test.for(['xml', 'binary'])(
  'plistlib and GNUstep find in our %s what they find in that of plistlib',
  async (format) => {
    const ours = onDisk(await plistFile().build(SAMPLE, format));
    expect(await seenByPython(ours)).toBe(await seenByPython(fixturePath('plistlib-binary')));
    const described = String(await pldes([ours]));
    expect(described).toContain('9223372036854775807');
    expect(described).toBe(String(await pldes([fixturePath(`plistlib-${format}`)])));
  },
);

const EDGES = [
  ['2**64 - 1, 2**63', [2n ** 64n - 1n, 2n ** 63n]],
  ['1e20, 1e18, -0.0, 5e-324', [1e20, 1e18, -0, 5e-324]],
  ['float("inf"), float("-inf"), float("nan")', [Infinity, -Infinity, NaN]],
  ['datetime(1, 1, 1), datetime(9999, 12, 31)', [new Date('0001-01-01T00:00Z'), new Date('9999-12-31T00:00Z')]],
  ['{"__proto__": "x", "": "]]>"}, " ", "\\u2028\\x85"', [{ ['__proto__']: 'x', '': ']]>' }, ' ', '\u2028\x85']],
  ['list(range(70000)), "é" * 300', [Array.from({ length: 70_000 }, (_, index) => index), 'é'.repeat(300)]],
];

test.for(['xml', 'binary'])('agrees with plistlib on extreme values in %s, both ways', async (format) => {
  const { parse, build } = plistFile();
  const values = EDGES.flatMap(([, some]) => some);
  const theirs = await writtenByPython(`[${EDGES.map(([spelled]) => spelled).join()}]`, format);
  expect(await parse(theirs)).toStrictEqual(values);
  expect(await seenByPython(onDisk(await build(values, format)))).toBe(await seenByPython(onDisk(theirs)));
});

test('keeps UIDs, milliseconds and control characters in binary, as plistlib does', async () => {
  const { parse, build } = plistFile();
  const theirs = await writtenByPython('[UID(7), UID(70000), datetime(2001, 1, 1, 0, 0, 1, 5000), "\\0\\r"]', 'binary');
  const values = [{ CF$UID: 7 }, { CF$UID: 70_000 }, new Date('2001-01-01T00:00:01.005Z'), '\0\r'];
  expect(await parse(theirs)).toStrictEqual(values);
  expect(await seenByPython(onDisk(await build(values, 'binary')))).toBe(await seenByPython(onDisk(theirs)));
});

test('reads a UTF-16 strings file with comments and escapes as GNUstep does', async () => {
  const { parse } = plistFile();
  const text = '\ufeff/* a */ { "caf\\U00e9" = "合同\\n\\101"; // b\n list = (one, "t w o", <0fBD 7a>); }';
  const bytes = Buffer.from(text, 'utf16le');
  const value = { café: '合同\nA', list: ['one', 't w o', Buffer.from('0fbd7a', 'hex')] };
  expect(await parse(bytes)).toStrictEqual(value);
  // GNUstep's tool takes no UTF-16, so it gets the same text as UTF-8.
  expect(await parse(await pldes([onDisk(text.slice(1))]))).toStrictEqual(value);
});
