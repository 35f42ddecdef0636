import { collect, fails, MiB } from '#support';
import { FileHandle } from '@urlfs/core';
import { TextFile } from '@urlfs/formats';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encoded, heldRoot, liveSocket, memoryRoot, trickle } from './support.js';

const FRENCH = ['Le cœur a ses raisons', '', 'Où est la fenêtre près de l’hôtel ?', 'Ça coûte 5 € à Noël'];
const JAPANESE = ['ファイルを表示します。', 'ポイントは十分です', '上の行をもう一度ご確認ください。'];
const RUSSIAN = ['Сегодня на реке стоит тихая погода.', 'Лодки остались на берегу до вечера.'];
const ASCII_PART = 'a line of plain text\n'.repeat(150_000);

async function fileWith(data, options, root = memoryRoot()) {
  await root.write('f', data);
  return TextFile.open(root.locate('f'), 'r', options);
}

describe('lines', () => {
  it.each([
    ['a\nb\r\nc\rd', ['a', 'b', 'c', 'd']],
    ['a\n', ['a']],
    ['a\r', ['a']],
    ['\n\r\n\r\r\n', ['', '', '', '']],
    ['', []],
    ['\ufeff', []],
    ['\ufeff\n\ufeffa', ['', '\ufeffa']],
  ])('of %j', async (text, lines) => {
    const file = await fileWith(text);
    expect(await file.readLines()).toEqual(lines);
    expect(await file.readLine()).toBeNull();
    await file.reset();
    expect(await collect(file)).toEqual(lines);
    expect(await new TextFile(trickle(Buffer.from(text), 1)).readLines()).toEqual(lines);
  });

  describe.each([
    ['utf-8', '', FRENCH],
    ['utf-8', '\ufeff', JAPANESE],
    ['utf-16le', '\ufeff', JAPANESE],
    ['utf-16be', '\ufeff', FRENCH],
    ['utf-32le', '\ufeff', JAPANESE],
    ['utf-16le', '', FRENCH],
    ['utf-16le', '', RUSSIAN],
    ['utf-16be', '', JAPANESE],
    ['windows-1252', '', FRENCH],
    ['shift_jis', '', JAPANESE],
  ])('in %s after the mark %j', (name, mark, lines) => {
    it.each(['\n', '\r\n', '\r'])('are detected, with %j between them', async (newline) => {
      const file = await fileWith(await encoded(mark + lines.join(newline), name));
      expect([await file.readLines(), file.encoding]).toEqual([lines, name]);
    });

    it('may arrive in any pieces', async () => {
      const bytes = await encoded(`${mark}${lines.join('\r\n')}\r\n`, name);
      const options = name === 'windows-1252' ? { fallbackEncoding: name } : {};
      for (const size of [1, 2, 3, 5, 7])
        expect(await new TextFile(trickle(bytes, size), options).readLines()).toEqual(lines);
    });
  });

  it('keeps a CRLF whole at the edge of the buffer', async () => {
    const file = await fileWith(`${'a'.repeat(65_535)}\r\nb`, { encoding: 'utf-8' });
    expect([(await file.readLine()).length, file.offset, await file.readLine()]).toEqual([65_535, 65_537, 'b']);
  });

  it('go by the declared charset', async () => {
    const root = memoryRoot();
    await root.write('f', 'č\n', { encoding: 'iso-8859-2', contentType: 'text/plain; charset=ISO-8859-2' });
    expect(await (await TextFile.open(root.locate('f'))).readLines()).toEqual(['č']);
  });

  it('come up to the bad bytes, whose offset is named', async () => {
    const file = await fileWith(Buffer.concat([Buffer.from('é è à ü\nab'), Buffer.of(0xff), Buffer.from('\n')]));
    expect(await file.readLine()).toBe('é è à ü');
    const error = await fails(file.readLine(), 'EILSEQ');
    expect(error).toMatchObject({
      operation: 'readLine',
      url: 'test://store/f',
      reason: expect.stringContaining('offset 14'),
    });
    expect(file.offset).toBe(12);
  });
});

describe('a separator', () => {
  it.each([
    ['shift_jis', '|', ['ポ', 'ポポ', 'a']],
    ['shift_jis', '\\', ['表示', 'ソ']],
    ['euc-jp', 'い', ['イあ', 'イん']],
    ['gb18030', '0', ['😀\x80', 'é']],
    ['utf-16le', '\n', ['\u0a15\u4e00', '上']],
    ['utf-16be', ',', ['\u4e00\u2c00', 'x']],
    ['utf-8', '¶—', ['a¶', '—b\nc']],
    ['windows-1252', '合', ['a?b']],
  ])('in %s, %j, matches whole characters only', async (encoding, separator, lines) => {
    const bytes = await encoded(lines.join(separator), encoding);
    for (const size of [1, 3, 100])
      expect(await new TextFile(trickle(bytes, size), { encoding }).readLines(separator)).toEqual(lines);
  });

  it('is found in an encoding that is yet to be detected', async () => {
    const japanese = await fileWith(await encoded(`id|${JAPANESE.join('|')}`, 'shift_jis'));
    expect(await collect(japanese.lines('|'))).toEqual(['id', ...JAPANESE]);
    const western = await fileWith(await encoded('a§b§c', 'windows-1252'), { fallbackEncoding: 'windows-1252' });
    expect(await western.readLines('§')).toEqual(['a', 'b', 'c']);
  });

  it('may be NUL, may change from call to call, and may not be empty', async () => {
    const file = await fileWith('./one\0./two\0key: value\nrest');
    const lines = await Promise.all(['\0', '\0', ': ', undefined, '--'].map((each) => file.readLine(each)));
    expect(lines).toEqual(['./one', './two', 'key', 'value', 'rest']);
    await fails(file.readLine(''), 'EINVAL');
  });

  it('splits any text as String.split does', async () => {
    const text = (minLength, maxLength) =>
      fc.string({ unit: fc.constantFrom(...'ab|\\\n\rポ表上'), minLength, maxLength, size: 'max' });
    const names = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32be', 'shift_jis', 'euc-jp', 'gb18030');
    const property = fc.asyncProperty(
      text(0, 60),
      fc.option(text(1, 3), { nil: undefined }),
      names,
      fc.integer({ min: 1, max: 9 }),
      async (whole, separator, encoding, size) => {
        const expected = whole.split(separator ?? /\r\n|\r|\n/);
        if (expected.at(-1) === '') expected.pop();
        const file = new TextFile(trickle(await encoded(whole, encoding), size), { encoding });
        expect(await file.readLines(separator)).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 600 });
  });
});

describe('a file that is ASCII for megabytes', () => {
  it.each([
    ['windows-1252', FRENCH],
    ['shift_jis', JAPANESE],
    ['utf-8', RUSSIAN],
  ])('may turn out to be %s', async (name, lines) => {
    const heard = [];
    const file = await fileWith(await encoded(ASCII_PART + lines.join('\n'), name), {
      onEncoding: (each) => heard.push(each),
    });
    expect((await file.readLines()).slice(150_000)).toEqual(lines);
    expect(heard).toEqual([...new Set(['utf-8', name])]);
  });

  it('fails at the line that leaves doubt', async () => {
    const file = await fileWith(await encoded(`${ASCII_PART}Kovač\n`, 'windows-1250'));
    expect((await fails(file.readLines(), 'EILSEQ')).message).toMatch(`offset ${ASCII_PART.length + 4}`);
    await fails(collect(file), 'EILSEQ');
    expect(file.offset).toBe(ASCII_PART.length);
  });

  it('gives up a guess for a better one that agrees so far', async () => {
    const late = ['Paweł Wałęsa', 'Michał Kośla, Łódź'];
    const file = await fileWith(
      await encoded(`José Müller\nRené Köhler\n${ASCII_PART}${late.join('\n')}`, 'windows-1250'),
    );
    const lines = await file.readLines();
    expect([lines[0], ...lines.slice(-2), file.encoding]).toEqual(['José Müller', ...late, 'windows-1250']);
  });

  it.each([
    ['windows-1252', 'utf-8'],
    ['utf-8', 'windows-1252'],
    ['windows-1252', 'utf-16le'],
  ])('fails if %s is followed by %s', async (first, second) => {
    const text = `${FRENCH.join('\n')}\n`;
    const file = await fileWith(Buffer.concat([await encoded(text + ASCII_PART, first), await encoded(text, second)]));
    await fails(file.readLines(), 'EILSEQ');
  });
});

describe('a line that is too long', () => {
  it('is EFBIG past the limit, and not at it', async () => {
    for (const file of [
      await fileWith('abcd\r\nabcde\n', { maxLineLength: 4 }),
      new TextFile(trickle(Buffer.from('abcd\r\nabcde'), 1), { maxLineLength: 4 }),
    ]) {
      expect(await file.readLine()).toBe('abcd');
      expect((await fails(file.readLine(), 'EFBIG')).message).toMatch(/offset 6 .*maxLineLength/);
    }
  });

  // In pieces this small, looking at the line from its start each time would outlast the test.
  it.each([undefined, '--'])('stops an endless pipe at 64 MiB, with the separator %s', async (separator) => {
    const piece = Buffer.alloc(1024, 'a');
    let sent = 0;
    const read = async () => ((sent += piece.length), piece);
    const file = new TextFile(FileHandle.from({ name: 'endless', read, close: async () => {} }));
    await fails(file.readLine(separator), 'EFBIG');
    expect(sent).toBe(64 * MiB + piece.length);
  });
});

describe('a live pipe', () => {
  it('gives a line as soon as it is there', async () => {
    const { handle, send } = liveSocket();
    const file = new TextFile(handle);
    for (const line of ['', 'a', 'é']) {
      send(`${line}\n`);
      expect(await file.readLine()).toBe(line);
    }
  });

  it.each(['utf-8', 'utf-16le'])('neither waits after a CR nor takes its LF for a line, in %s', async (name) => {
    const { handle, send } = liveSocket();
    const file = new TextFile(handle);
    for (const [piece, line] of [
      ['one\r', 'one'],
      ['\ntwo\r', 'two'],
      ['three\r', 'three'],
      ['\n\n', ''],
      ['four\r', 'four'],
    ]) {
      send(await encoded(piece, name));
      expect(await file.readLine()).toBe(line);
    }
    send(await encoded('\n', name));
    send('');
    expect(await file.readLine()).toBeNull();
  });

  it('prints and closes while a read waits', async () => {
    const { handle, received } = liveSocket();
    const file = new TextFile(handle);
    const waiting = fails(file.readLine(), 'EBADF');
    await file.println('hello');
    expect(received().toString()).toBe('hello\n');
    await file.close();
    await waiting;
  });
});

describe.each([
  ['in place', memoryRoot],
  ['held', heldRoot],
])('mixing calls on a file that is %s', (_, rootOf) => {
  it('keeps the offset exact for seeks and for the handle', async () => {
    const root = rootOf();
    await root.write('f', '\ufeffé\r\nRAW:two\nthree\n');
    const handle = await root.open('f', 'r+');
    const file = new TextFile(handle);
    expect([await file.readLine(), handle.offset, String(await handle.read(4))]).toEqual(['é', 7, 'RAW:']);
    for await (const line of file) if (line === 'two') break;
    await file.print('THR');
    expect([await file.readLine(), String(await handle.readAt(15, 5))]).toEqual(['ee', 'THRee']);
    await handle.seek(11);
    expect(await file.readLine()).toBe('two');
  });

  it('knows the encoding when the first read is in the middle', async () => {
    const file = await fileWith(await encoded('\ufeff上\n下\n', 'utf-16le'), {}, rootOf());
    await file.seek(6);
    expect(await file.readLines()).toEqual(['下']);
  });

  it('reads text after a binary header', async () => {
    const root = rootOf();
    await root.write('f', [Buffer.of(0x89, 0, 0xff, 1), 'é\n']);
    const handle = await root.open('f');
    await handle.read(4);
    expect(await new TextFile(handle).readLines()).toEqual(['é']);
  });

  it('acts like a string with an offset, also when no call is waited for', async () => {
    const step = fc.oneof(
      fc.tuple(fc.constant('readLine')),
      fc.tuple(fc.constant('print'), fc.string({ unit: fc.constantFrom(...'ab\n\r'), maxLength: 6 })),
      fc.tuple(fc.constant('seek'), fc.nat(9)),
    );
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 25, size: 'max' }),
      fc.boolean(),
      async (steps, waits) => {
        const root = rootOf();
        let [text, offset] = ['one\ntwo\r\nthree', 0];
        await root.write('f', text);
        const file = await TextFile.open(root.locate('f'), 'r+');
        const [results, expected] = [[], []];
        for (const [call, argument] of steps) {
          results.push(file[call](argument));
          const [used, line] = call === 'readLine' ? /^([^\r\n]*)(?:\r\n|\r|\n|$)/.exec(text.slice(offset)) : [''];
          expected.push(call === 'readLine' && used === '' ? null : line);
          if (call === 'print') text = text.slice(0, offset) + argument + text.slice(offset + argument.length);
          offset = call === 'seek' ? argument : offset + (argument ?? used).length;
          if (waits) expect(await results.at(-1).then(() => file.offset)).toBe(offset);
        }
        await file.close();
        expect([await Promise.all(results), await root.readText('f')]).toEqual([expected, text]);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe('text that could be misread', () => {
  it('is not judged by a binary header before it', async () => {
    const header = Buffer.from(Array.from({ length: 20 }, (_, i) => [0, 40 + i]).flat());
    const file = await fileWith(Buffer.concat([header, Buffer.from('hello world\n')]));
    await file.seek(header.length);
    expect(await file.readLines()).toEqual(['hello world']);
  });

  it('is refused when a pipe turns out to be UTF-16 after its first line', async () => {
    const { handle, send } = liveSocket();
    const file = new TextFile(handle);
    send(Buffer.from('\n', 'utf16le'));
    await file.readLine();
    send(Buffer.from('hello\n', 'utf16le'));
    await fails(file.readLine(), 'EILSEQ');
  });

  it('can be read again from the start of a readLines that failed', async () => {
    const file = await fileWith(Buffer.from('a\nb\n\xff\n', 'latin1'), { encoding: 'utf-8' });
    await fails(file.readLines(), 'EILSEQ');
    expect(await file.readLine()).toBe('a');
  });

  it('is printed in the charset that its content type declares', async () => {
    const root = heldRoot();
    const file = await TextFile.open(root.locate('f'), 'w', { contentType: 'text/plain; charset=windows-1252' });
    await Promise.all([file.print('café'), file.close()]);
    expect([(await root.stat('f')).size, await root.readText('f')]).toEqual([4, 'café']);
  });
});
