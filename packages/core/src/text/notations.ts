import type { Codec } from './codec.js';

/** Encodings of bytes as text, as `node:fs` takes them. White space between the digits is allowed. */
export const NOTATIONS = {
  hex: notation('hex', (digits) => digits.length % 2 === 0 && !/[^\da-f]/i.test(digits)),
  base64: notation('base64', isBase64),
  base64url: notation('base64url', isBase64),
};

/** Splits a piece of a stream into the groups of digits that are whole, and the rest. */
export function wholeGroups(name: string, text: string): [whole: string, rest: string] {
  const digits = text.replace(/\s/g, '');
  const end = digits.length - (digits.length % (name === 'hex' ? 2 : 4));
  return [digits.slice(0, end), digits.slice(end)];
}

function notation(name: BufferEncoding, isValid: (digits: string) => boolean): Codec {
  return {
    name,
    kind: 'notation',
    decode: (bytes, start, end) => bytes.toString(name, start, end),
    findFault: (bytes) => bytes.length,
    encode(text) {
      // Node stops at the first padding, which would drop all but the first of several values in a row.
      const values = text.replace(/\s/g, '').split(/(?<==)(?!=)/);
      return values.every(isValid) ? Buffer.concat(values.map((value) => Buffer.from(value, name))) : undefined;
    },
    align: (_bytes, _start, index) => index,
  };
}

function isBase64(value: string): boolean {
  const padding = value.endsWith('==') ? 2 : Number(value.endsWith('='));
  const digits = value.slice(0, value.length - padding);
  return !/[^\w+/-]/.test(digits) && (padding > 0 ? value.length % 4 === 0 : value.length % 4 !== 1);
}
