import { StorageError } from '@urlfs/core';
import { quoted } from '../errors.js';
import { type Allowance, checkDepth } from './limits.js';
import { parseBase64, parseDate, parseInteger, parseReal } from './scalars.js';
import { type Dictionary, type PropertyListValue, put } from './values.js';

interface Element {
  readonly name: string;
  text: string;
  readonly children: PropertyListValue[];
}

type Scalar = [parse: (text: string) => PropertyListValue | undefined, expected: string];

const CONTAINERS = new Set(['plist', 'array', 'dict']);
const SCALARS = new Map<string, Scalar>([
  ['integer', [parseInteger, 'a whole number of at most 64 bits']],
  ['real', [parseReal, 'a number such as 1234.5']],
  ['date', [parseDate, 'a date such as 2001-12-31T23:59:00Z']],
  ['data', [parseBase64, 'Base64']],
  ['true', [(text) => (text === '' ? true : undefined), 'nothing']],
  ['false', [(text) => (text === '' ? false : undefined), 'nothing']],
]);

/**
 * GNUstep writes emoji and control characters as `\UD83D\UDE00` and `\U0001`, which to every other program is plain
 * text. Only its layout gives it away: it indents by four spaces, where Apple, plistlib and urlfs put a tab.
 */
const GNUSTEP_START = /<plist version="[\d.]+">\s*<(?:dict|array)>[\r\n]+ {4}</;
const GNUSTEP_ESCAPE = /\\UD[89AB][\dA-F]{2}\\UD[C-F][\dA-F]{2}|\\U00(?:0[0-8BCEF]|1[\dA-F])|\\UFFF[EF]/g;

/** It fetches no DTD and expands no entity but XML's own five. */
export async function readXml(text: string, allowance: Allowance): Promise<PropertyListValue> {
  const { default: sax } = await import('sax');
  const options = { position: true, strictEntities: true };
  const parser = sax.parser(true, options);
  const fail = (problem: string): never => {
    throw new StorageError('EFORMAT', `line ${parser.line + 1} of the XML property list: ${problem}`);
  };
  const byGnustep = GNUSTEP_START.test(text.slice(0, 1000));
  const builder = new Builder(allowance, fail);
  parser.onerror = ({ message }) => fail(`the XML is damaged or cut off (${message.split('\n')[0]?.slice(0, 80)})`);
  parser.onopentag = ({ name }) => builder.open(name);
  parser.ontext = parser.oncdata = (piece) => builder.addText(byGnustep ? unescaped(piece) : piece);
  parser.onclosetag = () => builder.close();
  // XML asks for this, and sax leaves it out.
  parser.write(text.replace(/\r\n?/g, '\n')).close();
  return builder.result ?? fail('there is no <plist> element');
}

function unescaped(text: string): string {
  const codesIn = (escapes: string): number[] =>
    escapes
      .split('\\U')
      .slice(1)
      .map((hex) => parseInt(hex, 16));
  return text.replace(GNUSTEP_ESCAPE, (escapes) => String.fromCharCode(...codesIn(escapes)));
}

class Builder {
  result: PropertyListValue | undefined;
  readonly #open: Element[] = [];
  readonly #allowance: Allowance;
  readonly #fail: (problem: string) => never;

  constructor(allowance: Allowance, fail: (problem: string) => never) {
    this.#allowance = allowance;
    this.#fail = fail;
  }

  open(name: string): void {
    const parent = this.#open.at(-1);
    if (this.result !== undefined) this.#fail('there is more after the end of the property list');
    if (!(CONTAINERS.has(name) || SCALARS.has(name) || name === 'key' || name === 'string')) {
      this.#fail(`property lists have no element ${quoted(name)}`);
    }
    if (parent && (name === 'plist' || !CONTAINERS.has(parent.name))) {
      this.#fail(`<${name}> cannot be inside <${parent.name}>`);
    }
    const keyIsDue = parent?.name === 'dict' && parent.children.length % 2 === 0;
    if (keyIsDue !== (name === 'key')) this.#fail(`a ${keyIsDue ? '<key>' : 'value'} is needed here, not <${name}>`);
    this.#allowance.countValue();
    this.#open.push({ name, text: '', children: [] });
    if (CONTAINERS.has(name)) checkDepth(this.#open.length - (this.#open[0]?.name === 'plist' ? 1 : 0));
  }

  addText(text: string): void {
    const element = this.#open.at(-1);
    if (element && !CONTAINERS.has(element.name)) element.text += text;
    else if (text.trim() !== '') this.#fail(`the text ${quoted(text.trim())} is outside any value`);
  }

  close(): void {
    const value = this.#valueOf(this.#open.pop() as Element);
    const parent = this.#open.at(-1);
    if (parent) parent.children.push(value);
    else this.result = value;
  }

  #valueOf({ name, text, children }: Element): PropertyListValue {
    if (name === 'array') return children;
    if (name === 'dict') return this.#dictionaryOf(children);
    if (name === 'plist') {
      if (children.length !== 1) this.#fail(`<plist> must hold one value, not ${children.length}`);
      return children[0] as PropertyListValue;
    }
    const scalar = SCALARS.get(name);
    if (!scalar) return text;
    const [parse, expected] = scalar;
    return parse(text.trim()) ?? this.#fail(`<${name}> must hold ${expected}, not ${quoted(text.trim())}`);
  }

  #dictionaryOf(keysAndValues: PropertyListValue[]): Dictionary {
    const dictionary: Dictionary = {};
    for (let index = 0; index < keysAndValues.length; index += 2) {
      const key = keysAndValues[index] as string;
      put(dictionary, key, keysAndValues[index + 1] ?? this.#fail(`the key ${quoted(key)} has no value`));
    }
    return dictionary;
  }
}
