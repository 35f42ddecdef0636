import fc from 'fast-check';
import { expect, test } from 'vitest';
import { suggestedName } from '../src/download/names.js';

const suggest = (name: string) =>
  suggestedName({ contentDisposition: `attachment; filename*=UTF-8''${encodeURIComponent(name)}` }, undefined, '');

test.for([
  ['report 2026.tar.gz', 'report 2026.tar.gz'],
  ['C:\\Windows\\x.dll', 'x.dll'],
  ['.bashrc', 'bashrc'],
  ['--help', 'help'],
  ['a\x1b[2J\n.txt', 'a_[2J_.txt'],
  ['photo\u202egpj.exe', 'photo_gpj.exe'],
  ['x.txt:stream. ', 'x.txt_stream'],
  ['NUL.txt', '_NUL.txt'],
  [`${'合'.repeat(200)}.doc`, `${'合'.repeat(78)}.doc`],
  ['dir/', 'download'],
])('%j is suggested as %j', async ([name, safe]) => {
  expect(await suggest(name!)).toBe(safe);
});

test('any header gives one safe component', async () => {
  const parts = fc.constantFrom(
    'filename=',
    "filename*=UTF-8''",
    '; ',
    '"',
    '\\',
    '/',
    '..',
    '%2F',
    '%00',
    '%',
    ' ',
    'é'.repeat(99),
  );
  const headers = fc.array(fc.oneof(parts, fc.string({ unit: 'binary', maxLength: 4 }))).map((all) => all.join(''));
  const property = fc.asyncProperty(headers, headers, async (header, asked) => {
    const name = await suggestedName({ contentDisposition: `attachment; filename=${header}` }, undefined, asked);
    expect(name).toMatch(/^(?![-.])[^/\\\p{Cc}]+(?<![. ])$/u);
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(245);
  });
  await fc.assert(property, { seed: 6, numRuns: 1000 });
});
