import { expect, test } from 'vitest';
import { XmlParser } from '../src/protocols/xml.js';

const DOCUMENT = `<?xml version="1.0"?>
<!-- <no/> --><a xmlns="one" xmlns:p='t&#119;o' note=" xmlns='decoy' >">
<p:b xmlns:p="three">x &lt;&#xFC;<![CDATA[<&amp;>]]></p:b ><p:c/><d xmlns=""/></a>
`;

function parse(pieces: Iterable<string>): string {
  let heard = '';
  const parser = new XmlParser({
    open: (namespace, name) => (heard += `(${namespace}|${name} `),
    add: (text) => (heard += text),
    close: () => (heard += ')'),
  });
  for (const piece of pieces) parser.write(piece);
  parser.end();
  return heard;
}

test('reads a document alike wherever it is cut', () => {
  const expected = '(one|a \n(three|b x <ü<&amp;>)(two|c )(|d ))';
  expect(parse(DOCUMENT)).toBe(expected);
  for (let cut = 0; cut < DOCUMENT.length; cut++) {
    expect(parse([DOCUMENT.slice(0, cut), DOCUMENT.slice(cut)])).toBe(expected);
  }
});

test('refuses a document wherever it ends early', () => {
  for (let cut = 0; cut < DOCUMENT.trimEnd().length; cut++) {
    expect(() => parse([DOCUMENT.slice(0, cut)])).toThrow('not usable');
  }
});

test('refuses a comment without end before the document is over', () => {
  expect(() => parse(['<a><!--', ...Array<string>(4096).fill('x'.repeat(1024))])).toThrow('too long');
});
