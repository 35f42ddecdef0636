import { readPropertyList } from '@urlfs/formats';
import { fails } from '#support';
import { describe, expect, test } from 'vitest';
import { arrayOf, binaryOf, fixture, plistFile, SAMPLE } from './plist-support.js';
import { encoded } from './support.js';

const xml = (body) => `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">${body}</plist>`;
const reads = async ([text, value]) => expect(await plistFile().parse(text)).toStrictEqual(value);
const refuses = async ([data, message]) =>
  expect((await fails(plistFile().parse(data), 'EFORMAT')).message).toContain(message);

describe('encodings', () => {
  const marks = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'].map((name) => [name, '\ufeff']);
  test.for([...marks, ['utf-16le', ''], ['utf-16be', '']])('reads %s with the mark %j', async ([name, mark]) => {
    for (const source of ['plistlib-xml', 'gnustep-xml', 'gnustep-text']) {
      const text = mark + String(fixture(source)).replace(/\n(?=[\t ]*<[a-z/]| {4})/g, '\r\n');
      expect(await plistFile().parse(await encoded(text, name))).toStrictEqual(SAMPLE);
    }
  });

  test('follows a declared encoding, unless the bytes show that the file was converted', async () => {
    const { parse } = plistFile();
    const declaring = (name) => xml('<string>é€</string>').replace('UTF-8', name);
    expect(await parse(await encoded(declaring('windows-1252'), 'windows-1252'))).toBe('é€');
    expect(await parse(declaring('UTF-16'))).toBe('é€');
    expect(await parse(`\ufeff${declaring('windows-1252')}`)).toBe('é€');
    expect((await fails(parse(declaring('klingon')), 'EILSEQ')).message).toContain('"klingon"');
  });

  test('refuses bad bytes until an encoding is named', async () => {
    const { parse } = plistFile();
    const bytes = await encoded(xml('<string>é</string>'), 'windows-1252');
    await fails(parse(bytes), 'EILSEQ');
    expect(await parse(bytes, { encoding: 'windows-1252' })).toBe('é');
    expect(await parse(bytes, { fallbackEncoding: 'windows-1252' })).toBe('é');
  });
});

describe('XML', () => {
  test.for([
    [xml('<dict><key>a<!-- c -->b</key><string>x<![CDATA[<&>]]>&#x1F600;</string></dict>'), { ab: 'x<&>😀' }],
    [xml('<array><integer> 0x1F </integer><integer>+7</integer><real>1E3</real></array>'), [31, 7, 1000]],
    [xml('<array><array/></array>'), [[]]],
    [xml('<string>a\r\nb\rc&#13;</string>'), 'a\nb\nc\r'],
    [xml('<string>\\UD83D\\UDE00</string>'), '\\UD83D\\UDE00'],
    [xml('<array>\n\t<string>\\U0001</string></array>'), ['\\U0001']],
    [xml('<array>\n    <string>\\U0001\\U0041</string></array>'), ['\x01\\U0041']],
    [xml('<date>2020-01-02 03:04:05 +0130</date>'), new Date('2020-01-02T01:34:05Z')],
    [xml('<date>2020-01-02T03:04:05.25Z</date>'), new Date('2020-01-02T03:04:05.250Z')],
    [xml('<dict><key>a</key><true/><key>a</key><false></false></dict>'), { a: false }],
    ['\n<!-- first -->\n<plist><false/></plist>', false],
    ['<dict><key>bare</key><string/></dict>', { bare: '' }],
  ])('reads %j', reads);

  test.for([
    [xml('<dict>\n<key>a</key></dict>'), 'line 3 of the XML property list: the key "a" has no value'],
    [xml('<dict><string>a</string></dict>'), 'a <key> is needed'],
    [xml('<array><key>a</key></array>'), 'a value is needed'],
    [xml('<array>stray</array>'), '"stray" is outside any value'],
    [xml('<string>a<true/></string>'), 'cannot be inside <string>'],
    [xml('<integer>1.5</integer>'), 'not "1.5"'],
    [xml('<integer>18446744073709551616</integer>'), '64 bits'],
    [xml('<real>1,5</real>'), 'not "1,5"'],
    [xml('<real/>'), 'not ""'],
    [xml('<date>2023-02-30T00:00:00Z</date>'), 'a date such as'],
    [xml('<date>2023-02-03T00:00:00</date>'), 'a date such as'],
    [xml('<data>ab!d</data>'), 'Base64'],
    [xml('<true>no</true>'), 'must hold nothing'],
    [xml(''), 'one value, not 0'],
    [xml('<true/><true/>'), 'one value, not 2'],
    [`${xml('<true/>')}<plist><false/></plist>`, 'more after the end'],
    [xml('<string>&nbsp;</string>'), 'entity'],
    ['<!DOCTYPE plist [<!ENTITY a "b">]><plist><string>&a;</string></plist>', 'entity'],
    ['<html><body>Not found</body></html>', 'no element "html"'],
  ])('refuses %j', refuses);
});

describe('OpenStep text', () => {
  test.for([
    ['// !$*UTF8*$!\n{ path = a/b.m; list = (1, 2,); }', { path: 'a/b.m', list: ['1', '2'] }],
    ['/* c */ "a" = "1";\r"b" /* d */ = "2"; // e\rc;', { a: '1', b: '2', c: 'c' }],
    ['bplist_title = x;', { bplist_title: 'x' }],
    ['{ a = b }', { a: 'b' }],
    ['/* nothing is translated yet */', {}],
    [String.raw`"\U00e9\u00E9\UD83D\UDE00\t\"\\\101\q"`, 'éé😀\t"\\Aq'],
    [`('it"s', "// no comment")`, ['it"s', '// no comment']],
    ['<dead beef>', Buffer.from('deadbeef', 'hex')],
    ['{ __proto__ = { polluted = 1; }; }', { ['__proto__']: { polluted: '1' } }],
  ])('reads %j', reads);

  test.for([
    ['', 'empty'],
    ['{ a = 1;\n b = 2\n c = 3; }', 'line 3 of the text property list: ";" after the value of "b"'],
    ['"a" = "1"', 'the file ends'],
    ['a = 1; }', 'a key is needed'],
    ['a = "1;\n\n', 'line 1 of the text property list: the string that starts here is never closed'],
    ['a = 1; /* b = 2;', 'comment that starts here'],
    ['(a b)', '"," or ")"'],
    ['{} x', 'the end of the file'],
    ['<abc>', 'pairs of hexadecimal digits'],
    [String.raw`"C:\Users"`, 'a backslash is written'],
    [String.raw`"\351"`, 'write it as \\Uxxxx'],
    [String.raw`"\UD83D"`, 'surrogate'],
    ['{ "a": 1 }', 'looks like JSON'],
  ])('refuses %j', refuses);
});

describe('binary', () => {
  test('reads a real of four bytes', () => reads([binaryOf([[0x22, 0x3f, 0xc0, 0, 0]]), 1.5]));

  test('gives a separate value for each mention of an object', async () => {
    const [first, second] = await plistFile().parse(binaryOf([arrayOf(1, 1), arrayOf()]));
    first.push('changed');
    expect(second).toEqual([]);
  });

  test.for([
    ['contains itself', binaryOf([arrayOf(1), arrayOf(0)])],
    ['there is no object 9', binaryOf([arrayOf(9)])],
    ['null', binaryOf([[0]])],
    ['runs past the end', binaryOf([[0x4f, 0x13, 255, 255, 255, 255, 255, 255, 255, 255]])],
    ['not a string', binaryOf([[0xd1, 0, 1, 0, 1], [0x09]])],
    ['not valid text', binaryOf([[0x61, 0xd8, 0]])],
    ['only bplist00', Buffer.from(`bplist15${' '.repeat(40)}`)],
  ])('refuses a file with "%s"', ([message, bytes]) => refuses([bytes, message]));
});

describe('limits', () => {
  const nested = {
    xml: (depth) => xml('<array>'.repeat(depth) + '</array>'.repeat(depth)),
    text: (depth) => '('.repeat(depth) + ')'.repeat(depth),
    binary: (depth) => binaryOf(Array.from({ length: depth }, (_, n) => (n + 1 < depth ? arrayOf(n + 1) : arrayOf()))),
  };
  test.for(Object.keys(nested))('%s may be 512 deep and no deeper', async (format) => {
    const { parse } = plistFile();
    expect(JSON.stringify(await parse(nested[format](512)))).toHaveLength(1024);
    for (const depth of [513, 60_000]) await fails(parse(nested[format](depth)), 'EFBIG');
  });

  test('refuses a small file that unfolds to 2^100 values', async () => {
    const bomb = binaryOf([...Array.from({ length: 100 }, (_, n) => arrayOf(n + 1, n + 1)), [0x09]]);
    expect((await fails(plistFile().parse(bomb), 'EFBIG')).message).toContain('maxSize');
  });

  test('reads no more than maxSize', async () => {
    const { parse } = plistFile();
    expect(await parse('a'.repeat(100), { maxSize: 100 })).toHaveLength(100);
    await fails(parse('a'.repeat(101), { maxSize: 100 }), 'EFBIG');
    await fails(parse('a', { maxSize: '1 MB' }), 'EINVAL');
  });
});

test('errors name the call and the file', async () => {
  const { parse, location, root } = plistFile();
  expect(await fails(parse('('), 'EFORMAT')).toMatchObject({ operation: 'readPropertyList', url: location.url });
  await fails(readPropertyList(root.locate('missing')), 'ENOENT');
  await fails(readPropertyList(location, { signal: AbortSignal.abort() }), 'ABORT_ERR');
  expect((await fails(readPropertyList('a.plist'), 'EINVAL')).message).toContain('files.locate');
});
