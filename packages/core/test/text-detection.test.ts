import { fails, noise } from '#support';
import { TextEncoding } from '@urlfs/core';
import { describe, expect, it } from 'vitest';
import { manager } from './managers.js';
import { FRAGMENTS, SAMPLES } from './text-samples.js';

const encoded = async (text, name) => (await TextEncoding.named(name)).encode(text);

/** The text of a file with these bytes, and the encoding that was used. */
async function read(bytes, { contentType, ...options } = {}) {
  const root = manager().at('mem://text/');
  await root.write('f', bytes, { contentType });
  let used;
  return [await root.readText('f', { ...options, onEncoding: (name) => (used = name) }), used];
}

const refusal = async (bytes, options) => (await fails(read(bytes, options), 'EILSEQ')).message;
const [GERMAN] = SAMPLES.German;

describe('the order of detection', () => {
  const declaring = (charset) => ({ contentType: `text/plain; charset=${charset}` });

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
    'puts the mark of %s first, and drops it',
    async (name) => {
      const options = { ...declaring('koi8-r'), fallbackEncoding: 'cp850' };
      expect(await read(await encoded('\ufeffé😀', name), options)).toEqual(['é😀', name]);
      expect(await read(await encoded('\ufeff', name))).toEqual(['', name]);
    },
  );

  it('then takes a declared charset', async () => {
    expect(await read(Buffer.of(0xd0, 0xb0), { ...declaring('"KOI8-R"'), fallbackEncoding: 'cp850' })).toEqual([
      'п╟',
      'koi8-r',
    ]);
    expect(await read(Buffer.of(0x80), declaring('ISO-8859-1'))).toEqual(['€', 'windows-1252']);
    expect(await read(await encoded('big end', 'utf-16be'), declaring('utf-16'))).toEqual(['big end', 'utf-16be']);
    expect(await refusal(await encoded(GERMAN, 'windows-1252'), declaring('utf-8'))).toMatch(
      /offset 0 .*not valid utf-8/,
    );
  });

  it('passes over a declared charset that is unknown, and names it if nothing else helps', async () => {
    for (const charset of ['utf8mb4', 'hex']) expect(await read('é', declaring(charset))).toEqual(['é', 'utf-8']);
    expect(await refusal(Buffer.of(0xe8, 0x20), declaring('x-odd'))).toContain('declared charset "x-odd"');
  });

  it('prefers UTF-16 and UTF-8 to the fallback, and the fallback to a guess', async () => {
    const options = { fallbackEncoding: 'windows-1251' };
    for (const name of ['utf-16le', 'utf-8'])
      expect(await read(await encoded(GERMAN, name), options)).toEqual([GERMAN, name]);
    expect((await read(await encoded(GERMAN, 'windows-1252'), options))[1]).toBe('windows-1251');
    await fails(read('ascii', { fallbackEncoding: 'klingon' }), 'EINVAL');
  });
});

describe.each(Object.entries(SAMPLES))('%s', (_, [text, ...codePages]) => {
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', ...codePages])('is recognised in %s', async (name) => {
    expect((await read(await encoded(text, name)))[0]).toBe(text);
  });

  it('is never taken for a code page when its UTF-8 is damaged or cut off', async () => {
    const bytes = Buffer.from(text);
    const at = bytes.findLastIndex((byte) => byte >= 0xc0);
    expect(await refusal(bytes.subarray(0, at + 1))).toMatch(new RegExp(`offset ${at} .*cut off`));
    expect(await refusal(bytes.with(at + 1, 0x41))).toMatch(new RegExp(`offset ${at} .*damaged`));
  });
});

describe('doubt', () => {
  const codePages = [...new Set(Object.values(SAMPLES).flatMap(([, ...names]) => names)), 'windows-1257'];

  it.each(FRAGMENTS)('never ends in a misreading of %s', async (fragment) => {
    for (const name of codePages) {
      const encoding = await TextEncoding.named(name);
      for (const text of [
        fragment,
        `The report was sent to ${fragment} on the first of May, and then it was filed.\n`,
      ]) {
        const bytes = encoding.encode(text, { lossy: true });
        // Alphabets are in the East Asian code pages too, but nobody saves them so.
        const unusual = /jis|euc|gb|big5/.test(name) && !/[\u3000-\uffff]/.test(text);
        if (bytes.includes('?') || unusual) continue;
        expect([text, 'EILSEQ'], name).toContain(
          await read(bytes).then(
            ([found]) => found,
            ({ code }) => code,
          ),
        );
      }
    }
  });

  it('names the offset, the likely encodings and the way out', async () => {
    const message = await refusal(await encoded('Send it to Kovač and Perič.', 'windows-1250'));
    expect(message).toMatch(/offset 15 .*likely windows-1252 or windows-1250.*fallbackEncoding/);
  });

  it('tells Windows from Mac Cyrillic by the capitals', async () => {
    const text = 'Заметки о встрече\nЗавтра мы обсудим новый план работы отдела.\n';
    expect(await read(await encoded(text, 'windows-1251'))).toEqual([text, 'windows-1251']);
  });

  it.each(['gbk', 'euc-kr', 'shift_jis'])('does not take Russian in %s for Chinese', async (name) => {
    const text = `${SAMPLES.Russian[0]} 山田`;
    const outcome = await read(await encoded(text, name)).then(
      ([found]) => found,
      ({ code }) => code,
    );
    expect([text, 'EILSEQ']).toContain(outcome);
  });

  it('hangs on no single byte', async () => {
    expect(await refusal(await encoded('a café in town', 'windows-1252'))).toMatch(
      /windows-1252.*utf-8 that is damaged/,
    );
  });

  it('finds the one letter that decides, far into a file', async () => {
    const text = `${'Müller, Köln\n'.repeat(20_000)}Wałęsa, Łódź\nMichał, Białystok\n${'Müller, Köln\n'.repeat(20_000)}`;
    expect((await read(await encoded(text, 'windows-1250')))[1]).toBe('windows-1250');
  });

  it('refuses a code page with some UTF-8 in it', async () => {
    const bytes = Buffer.concat([
      await encoded(`${GERMAN}\n${SAMPLES.French[0]}\n`, 'windows-1252'),
      Buffer.from('Zürich\n'),
    ]);
    expect(await refusal(bytes)).toContain('mixed');
  });

  it('does not use the fallback for damaged UTF-8', async () => {
    expect(await refusal(Buffer.from(GERMAN).with(3, 0xff), { fallbackEncoding: 'windows-1252' })).toContain(
      'offset 3',
    );
  });

  it('refuses binary data, ISO-2022-JP and UTF-16 that is cut off', async () => {
    expect(await refusal(noise(5000))).toContain('binary data');
    expect(await refusal('\x1b$B$3$s$K$A$O\x1b(B')).toContain('iso-2022-jp');
    expect(await refusal((await encoded(GERMAN, 'utf-16le')).subarray(0, 21))).toMatch(/offset 20 .*cut off/);
  });

  it.each([
    '',
    'a',
    './a.txt\0./dir/b.txt\0',
    '\x1b[31mred\x1b[0m\x07',
    'id\x01name\x01city\n1\x01Ann\x01York\n',
    '\0\0\0\0\0\0\0\0',
    'log\n\0\0\0\0\0\0more\n',
    '\ufffd',
  ])('leaves the UTF-8 %j alone', async (text) => expect(await read(text)).toEqual([text, 'utf-8']));
});
