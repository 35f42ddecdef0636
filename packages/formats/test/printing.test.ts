import { fails } from '#support';
import { TextFile } from '@urlfs/formats';
import { describe, expect, it } from 'vitest';
import { encoded, heldRoot, liveSocket, memoryRoot } from './support.js';

const GERMAN = 'Grüße aus Köln, schöne Träume\n';

describe('opening', () => {
  it.each([
    ['<', 'old', 'EBADF', 'old\n'],
    ['>', 'EBADF', undefined, 'x'],
    ['>>', 'EBADF', undefined, 'old\nx'],
    ['<+', 'old', undefined, 'xld\n'],
    ['>+', null, undefined, 'x'],
    ['<<+', 'old', undefined, 'old\nx'],
  ])('takes the mode %s', async (mode, line, printed, contents) => {
    const root = memoryRoot();
    await root.write('f', 'old\n');
    const file = await TextFile.open(root.locate('f'), mode);
    expect(await file.readLine().catch(({ code }) => code)).toBe(line);
    await file.reset();
    expect(await file.print('x').catch(({ code }) => code)).toBe(printed);
    await file.close();
    expect(await root.readText('f')).toBe(contents);
  });

  it.each([
    ['+<', {}],
    ['rw', {}],
    ['w', { encoding: 'klingon' }],
    ['w', { encoding: 'hex' }],
    ['w', { fallbackEncoding: 'klingon' }],
    ['w', { encoding: 'latin1', byteOrderMark: true }],
    ['w', { maxLineLength: 0 }],
  ])('refuses %s with %j before it touches the file', async (mode, options) => {
    const root = memoryRoot();
    await root.write('f', 'old');
    await fails(TextFile.open(root.locate('f'), mode, options), 'EINVAL');
    expect(await root.readText('f')).toBe('old');
  });

  it('needs a location or a handle, and a file to read', async () => {
    expect((await fails(TextFile.open('notes.txt'), 'EINVAL')).message).toContain('files.locate');
    expect(() => new TextFile('notes.txt')).toThrow(/EINVAL.*files\.open/);
    await fails(TextFile.open(memoryRoot().locate('missing')), 'ENOENT');
  });
});

describe.each([
  ['in place', memoryRoot],
  ['held', heldRoot],
])('printing to a file that is %s', (_, rootOf) => {
  async function printed(old, mode, options, text) {
    const root = rootOf();
    if (old) await root.write('f', old);
    const file = await TextFile.open(root.locate('f'), mode, options);
    for (const line of text.split(/(?<=\n)/)) await file.print(line);
    await file.close();
    return root.read('f');
  }

  it.each([
    ['utf-16le', '\ufeffa\n'],
    ['utf-16be', 'no mark here\n'],
    ['utf-8', '\ufeffa\n'],
    ['utf-8', 'ascii\n'],
    ['windows-1252', GERMAN],
    ['windows-1252', 'plain\n'.repeat(400_000) + GERMAN],
  ])('continues in %s (%#)', async (name, old) => {
    for (const mode of ['a', 'a+']) {
      const bytes = await printed(await encoded(old, name), mode, {}, 'first\nÄrger €\n');
      expect(bytes.equals(await encoded(`${old}first\nÄrger €\n`, name))).toBe(true);
    }
  });

  it('adds only ASCII to a file whose code page is in doubt', async () => {
    const old = await encoded('Kovač\n', 'windows-1250');
    expect(await printed(old, 'a', {}, 'Smith')).toEqual(await encoded('Kovač\nSmith', 'windows-1250'));
    await fails(printed(old, 'a', {}, 'Müller'), 'EILSEQ');
  });

  it('puts a mark into an empty file only, and never overwrites one', async () => {
    const options = { byteOrderMark: true };
    expect(String(await printed(undefined, 'a', options, 'a\nb'))).toBe('\ufeffa\nb');
    expect(String(await printed('old\n', 'a', options, 'a'))).toBe('old\na');
    expect(String(await printed('\ufeffold', 'r+', {}, 'O'))).toBe('\ufeffOld');
    expect([...(await printed('old', 'w', { encoding: 'utf-16' }, 'a'))]).toEqual([0xff, 0xfe, 0x61, 0]);
  });

  it('refuses a character that the encoding lacks, unless lossy', async () => {
    await fails(printed(undefined, 'w', { encoding: 'latin1' }, 'a\n合'), 'EILSEQ');
    expect(String(await printed(undefined, 'w', { encoding: 'latin1', lossy: true }, 'a\n合'))).toBe('a\n?');
  });

  it('keeps the encoding and the mark when the file is emptied and written again', async () => {
    const root = rootOf();
    await root.write('f', 'old\n', { encoding: 'utf-16' });
    const file = await TextFile.open(root.locate('f'), 'r+');
    await Promise.all([file.readLines(), file.truncate(0), file.println('new'), file.close()]);
    expect(await root.read('f')).toEqual(await encoded('\ufeffnew\n', 'utf-16le'));
  });

  it('keeps the order of many calls, and shows them after sync', async () => {
    const root = rootOf();
    await using file = await TextFile.open(root.locate('f'), 'w+');
    const lines = Array.from({ length: 20_000 }, (_, index) => `Zeile ${index} für dich`);
    await Promise.all([...lines.map((line) => file.println(line)), file.sync()]);
    const expected = `${lines.join('\n')}\n`;
    expect([(await root.readText('f')) === expected, file.offset]).toEqual([true, Buffer.byteLength(expected)]);
  });

  it('is EBADF after close', async () => {
    const file = await TextFile.open(rootOf().locate('f'), 'w+');
    await file.println('a');
    await Promise.all([file.close(), file.close(), fails(file.print('b'), 'EBADF'), fails(file.readLine(), 'EBADF')]);
  });
});

it('drops held changes on abort, and leaves what was printed in place', async () => {
  for (const [root, left] of [
    [heldRoot(), 'old'],
    [memoryRoot(), 'new'],
  ]) {
    await root.write('f', 'old');
    const file = await TextFile.open(root.locate('f'), 'w');
    await file.print('new');
    await file.abort();
    expect(await root.readText('f')).toBe(left);
  }
});

it('writes through a wrapped handle, with one mark', async () => {
  const { handle, received } = liveSocket();
  const file = new TextFile(handle, { byteOrderMark: true });
  await file.print('a');
  await handle.write('b');
  await file.printf('%03d', 7);
  await file.println();
  await fails(file.print(5), 'EINVAL');
  expect(String(received())).toBe('\ufeffab007\n');
});
