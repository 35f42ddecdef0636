import { pipeline } from 'node:stream/promises';
import { fails, scratch } from '#support';
import { describe, expect, it } from 'vitest';
import { manager, misbehaving } from './managers.js';

const memory = () => manager().at('mem://text/');
const hexOf = async (root) => (await root.read('f')).toString('hex');

async function rootWith(hex) {
  const root = memory();
  await root.write('f', Buffer.from(hex, 'hex'));
  return root;
}

describe('a named encoding', () => {
  it.each([
    ['windows-1252', '€“é”Ÿ', '8093e9949f'],
    ['latin1', '\x80ÿ', '80ff'],
    ['Shift_JIS', '表ｱ', '955cb1'],
    ['euc-jp', '丂あ', '8fb0a1a4a2'],
    ['gb18030', '\ufffd😀', '8431a4379439fc36'],
    ['UTF16LE', '\ufffd😀', 'fdff3dd800de'],
    ['utf-16be', 'a😀', '0061d83dde00'],
    ['utf-32be', 'a😀', '000000610001f600'],
    ['hex', 'feff', 'feff'],
    ['base64', '/v8=', 'feff'],
    ['base64url', '_v8', 'feff'],
  ])('%s goes both ways', async (encoding, text, hex) => {
    const root = memory();
    await root.write('f', text, { encoding });
    expect([await hexOf(root), await root.readText('f', { encoding })]).toEqual([hex, text]);
  });

  it.each([
    ['utf-8', '61efbfbdc3a9ff', 6],
    ['utf-8', '61eda080', 1],
    ['utf-8', 'efbbbfe282', 3],
    ['ascii', '6162e9', 2],
    ['windows-1252', '61e99d', 2],
    ['shift_jis', `${'955c'.repeat(3000)}8120`, 6000],
    ['shift_jis', '879061e0', 3],
    ['euc-jp', '8fb0a1a4', 3],
    ['gb18030', '8431a437ff', 4],
    ['utf-16le', '610000d86100', 2],
    ['utf-16be', '006100', 2],
    ['utf-32le', '6100000000001100', 4],
  ])('%s names the offset of bad bytes (%#)', async (encoding, hex, offset) => {
    const error = await fails((await rootWith(hex)).readText('f', { encoding }), 'EILSEQ');
    expect(error).toMatchObject({ operation: 'readText', url: 'mem://text/f' });
    expect(error.message).toContain(`offset ${offset} `);
  });

  it('counts from the start of the file in a range, where no mark is dropped', async () => {
    const root = await rootWith('61efbbbf62ff');
    expect(await root.readText('f', { offset: 1, length: 4 })).toBe('\ufeffb');
    expect((await fails(root.readText('f', { offset: 4, encoding: 'utf-8' }), 'EILSEQ')).message).toContain(
      'offset 5 ',
    );
  });

  it('follows a mark that it leaves open, and refuses one that contradicts it', async () => {
    const root = await rootWith('feff0061');
    expect(await root.readText('f', { encoding: 'utf-16' })).toBe('a');
    for (const encoding of ['utf-16le', 'windows-1252']) {
      expect((await fails(root.readText('f', { encoding }), 'EILSEQ')).message).toContain('mark of utf-16be');
    }
  });

  it.each(['klingon', 'utf-7', '', 'constructor', 5])('%j is EINVAL', async (encoding) => {
    const root = await rootWith('61');
    await fails(root.readText('f', { encoding }), 'EINVAL');
    await fails(root.write('f', 'b', { encoding }), 'EINVAL');
  });
});

describe('writing', () => {
  it.each([
    ['windows-1252', 'a😀', '613f'],
    ['windows-1252', 'a\ufffd', '613f'],
    ['shift_jis', 'é表', '3f955c'],
    ['utf-8', 'a\ud800', '613f'],
    ['utf-16le', '\udc00', '3f00'],
  ])('refuses what %s lacks in %j, unless lossy', async (encoding, text, hex) => {
    const root = await rootWith('00');
    for (const data of [text, text.split('')]) {
      expect((await fails(root.write('f', data, { encoding }), 'EILSEQ')).message).toContain('lossy');
      expect(await hexOf(root)).toBe('00');
    }
    for (const data of [text, text.split('')]) {
      await root.write('f', data, { encoding, lossy: true });
      expect(await hexOf(root)).toBe(hex);
    }
  });

  it('adds one mark on request, which is no part of the size or the progress', async () => {
    const root = memory();
    let progress;
    await root.write('f', ['a', 'b'], { byteOrderMark: true, size: 2, onProgress: (now) => (progress = now) });
    expect([await hexOf(root), progress.bytes, progress.totalBytes]).toEqual(['efbbbf6162', 2, 2]);
    await pipeline(['a\ud83d', '\ude00'], root.createWriteStream('f', { encoding: 'utf-16be', byteOrderMark: true }));
    expect(await hexOf(root)).toBe('feff0061d83dde00');
    await root.write('f', ['a', 'b'], { encoding: 'utf-16' });
    expect(await hexOf(root)).toBe('fffe61006200');
    await fails(root.write('f', 'a', { encoding: 'latin1', byteOrderMark: true }), 'EINVAL');
  });

  it.each([
    ['in memory', memory],
    ['on disk', () => manager().at(scratch())],
    ['by rewriting', () => misbehaving(() => ({ append: undefined })).root],
  ])('appends a mark to a missing or empty file only, %s', async (_, rootOf) => {
    const root = rootOf();
    const options = { encoding: 'utf-16le', byteOrderMark: true };
    await Promise.all([root.append('f', 'a', options), root.append('f', 'a', options)]);
    expect(await hexOf(root)).toBe('fffe61006100');
    await root.write('f', '');
    await root.append('f', ['b'], { ...options, atomic: false });
    expect(await hexOf(root)).toBe('fffe6200');
  });

  it.each([
    ['hex', '00ff 10\n7F', '00ff107f'],
    ['base64', 'AP8Q\r\nfw==', '00ff107f'],
    ['base64', 'AA==/xA=fw', '00ff107f'],
  ])('takes the %s %j cut at any place', async (encoding, text, hex) => {
    const root = memory();
    for (let at = 0; at <= text.length; at++) {
      await pipeline([text.slice(0, at), text.slice(at)], root.createWriteStream('f', { encoding }));
      expect(await hexOf(root)).toBe(hex);
    }
  });

  it.each([
    ['hex', 'abc'],
    ['hex', 'zz'],
    ['base64', 'AAAAA'],
    ['base64', 'A*AA'],
    ['base64', 'A=AA'],
  ])('refuses the %s %j, even if lossy', async (encoding, text) => {
    for (const data of [text, [...text]]) await fails(memory().write('f', data, { encoding, lossy: true }), 'EILSEQ');
  });
});

describe('text that could be misread', () => {
  it('keeps digits between Ctrl-A separators as they are', async () => {
    const root = memory();
    for (const text of ['1\x012\x013\n4\x015\x016\n', '1\x012\x013\n'.repeat(2000)]) {
      await root.write('f', text);
      expect(await root.readText('f')).toBe(text);
    }
  });

  it.each(['14043004', '65e5672c8a9e'])('refuses %s, which is too short to prove UTF-16', async (hex) => {
    await fails((await rootWith(hex)).readText('f'), 'EILSEQ');
  });

  it("takes a range's encoding from the mark of its file", async () => {
    const root = memory();
    await root.write('f', '你好世界', { encoding: 'utf-16be', byteOrderMark: true });
    for (const encoding of [undefined, 'utf-16'])
      expect(await root.readText('f', { offset: 4, length: 4, encoding })).toBe('好世');
    await fails(root.readText('f', { offset: 3, length: 4 }), 'EILSEQ');
  });

  it('appends utf-16 in the byte order of the file', async () => {
    const root = await rootWith('feff0078');
    await root.append('f', 'a', { encoding: 'utf-16' });
    expect(await hexOf(root)).toBe('feff00780061');
  });

  it('writes in the charset that the content type declares', async () => {
    const root = memory();
    await root.write('f', 'é', { contentType: 'text/plain; charset=windows-1252' });
    expect([await hexOf(root), await root.readText('f')]).toEqual(['e9', 'é']);
  });
});
