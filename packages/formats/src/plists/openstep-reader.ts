import { StorageError } from '@urlfs/core';
import { quoted } from '../errors.js';
import { type Allowance, checkDepth } from './limits.js';
import { parseBase64, parseDate, parseHex, parseInteger, parseReal } from './scalars.js';
import { type Dictionary, type PropertyListValue, put } from './values.js';

const SPACE = /\s+|\/\/.*|\/\*[^]*?\*\//y;
/** What GNUstep leaves without quotes, which is more than Apple does. */
const WORD = /[\w!#$%&*+./:?@^|~-]+/y;
const UNESCAPED = { '"': /[^"\\]+/y, "'": /[^'\\]+/y };
const ESCAPE = /\\(?:[Uu][\da-fA-F]{1,4}|[0-7]{1,3}|[^Uu])/y;
const BRACKETED = /<[^>]*>/y;
const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** GNUstep's typed values, such as `<*I5>`. */
const TYPED: Record<string, (text: string) => PropertyListValue | undefined> = {
  I: parseInteger,
  R: parseReal,
  D: parseDate,
  B: (text) => (text === 'Y' || text === 'N' ? text === 'Y' : undefined),
};

/** Reads OpenStep text, GNUstep's additions to it, and strings files, which are dictionaries without braces. */
export function readOpenStep(text: string, allowance: Allowance): PropertyListValue {
  return new Parser(text, allowance).document();
}

class Parser {
  readonly #text: string;
  readonly #allowance: Allowance;
  #at = 0;

  constructor(text: string, allowance: Allowance) {
    this.#text = text;
    this.#allowance = allowance;
  }

  document(): PropertyListValue {
    if (this.#peek() === '') return {};
    const value = this.#value(0);
    if (this.#peek() === '') return value;
    if (typeof value !== 'string') this.#expected('the end of the file');
    this.#at = 0;
    return this.#entries('', 1);
  }

  #value(depth: number): PropertyListValue {
    this.#allowance.countValue();
    if (this.#take('{')) return this.#entries('}', depth + 1);
    if (this.#take('(')) return this.#elements(depth + 1);
    return this.#peek() === '<' ? this.#bracketed() : this.#string('a value');
  }

  #entries(end: '}' | '', depth: number): Dictionary {
    checkDepth(depth);
    const dictionary: Dictionary = {};
    while (!this.#take(end)) {
      this.#allowance.countValue();
      const key = this.#string(end ? 'a key or "}"' : 'a key');
      const standsForItself = this.#peek() === ';';
      if (!standsForItself && !this.#take('=')) this.#expected(`"=" after the key ${quoted(key)}`);
      put(dictionary, key, standsForItself ? key : this.#value(depth));
      if (!this.#take(';') && this.#peek() !== '}') this.#expected(`";" after the value of ${quoted(key)}`);
    }
    return dictionary;
  }

  #elements(depth: number): PropertyListValue[] {
    checkDepth(depth);
    const array: PropertyListValue[] = [];
    while (!this.#take(')')) {
      array.push(this.#value(depth));
      if (!this.#take(',') && this.#peek() !== ')') this.#expected('"," or ")"');
    }
    return array;
  }

  #bracketed(): PropertyListValue {
    const whole = this.#match(BRACKETED) ?? this.#fail('the "<" here is never closed');
    const inner = whole.slice(1, -1);
    let value: PropertyListValue | undefined;
    if (inner.startsWith('*')) value = TYPED[inner.charAt(1)]?.(inner.slice(2).replace(/^"(.*)"$/, '$1'));
    else value = inner.startsWith('[') && inner.endsWith(']') ? parseBase64(inner.slice(1, -1)) : parseHex(inner);
    return value ?? this.#fail(`${quoted(whole)} is neither pairs of hexadecimal digits nor a typed value`);
  }

  #string(what: string): string {
    const quote = this.#peek();
    if (quote !== '"' && quote !== "'") return this.#match(WORD) ?? this.#expected(what);
    const start = this.#at++;
    let text = '';
    for (;;) {
      text += this.#match(UNESCAPED[quote]) ?? '';
      if (this.#text[this.#at] === quote) break;
      if (this.#at >= this.#text.length - 1) this.#fail('the string that starts here is never closed', start);
      text += this.#escape();
    }
    this.#at++;
    return text.isWellFormed() ? text : this.#fail('the string holds half of a UTF-16 surrogate pair', start);
  }

  #escape(): string {
    const body =
      this.#match(ESCAPE)?.slice(1) ?? this.#fail('\\U needs hexadecimal digits; a backslash is written \\\\');
    if (/^u/i.test(body)) return String.fromCharCode(parseInt(body.slice(1), 16));
    if (!/^[0-7]/.test(body)) return CONTROLS[body] ?? body;
    const code = parseInt(body, 8);
    if (code > 0x7f) this.#fail(`\\${body} is one character to Apple and another to GNUstep; write it as \\Uxxxx`);
    return String.fromCharCode(code);
  }

  /** Passes white space and comments, and gives the next character, or '' at the end. */
  #peek(): string {
    while (this.#match(SPACE) !== undefined);
    if (this.#text.startsWith('/*', this.#at)) this.#fail('the comment that starts here is never closed');
    return this.#text.charAt(this.#at);
  }

  #take(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#at += character.length;
    return true;
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  #expected(what: string): never {
    const [found] = this.#text.slice(this.#at, this.#at + 2);
    const json = /^\s*(\[|\{\s*"[^"]*"\s*:)/.test(this.#text.slice(0, 1000)) ? '; this looks like JSON' : '';
    this.#fail(`${what} is needed, but ${found ? `there is ${quoted(found)}` : 'the file ends'}${json}`);
  }

  #fail(problem: string, at = this.#at): never {
    let line = 1;
    for (const breaks = /\r\n?|\n/g; breaks.test(this.#text) && breaks.lastIndex <= at;) line++;
    throw new StorageError('EFORMAT', `line ${line} of the text property list: ${problem}`);
  }
}
