import { isAscii } from 'node:buffer';
import { StorageError } from '@urlfs/core';
import { quoted } from '../errors.js';
import { EPOCH, FALSE, KIND, LONG, MAGIC, TRAILER, TRAILER_SIZE, TRUE } from './binary-format.js';
import { type Allowance, checkDepth } from './limits.js';
import { type Dictionary, fitsInteger, LARGEST_UID, narrowed, type PropertyListValue, put, UID_KEY } from './values.js';

/** High, so that a file made to unfold without end is refused soon. */
const REPEAT_COST = 240;

/** An object that the file names twice is read twice, so that changing one place in the result changes no other. */
export function readBinary(bytes: Buffer, allowance: Allowance): PropertyListValue {
  const magic = bytes.toString('latin1', 0, MAGIC.length);
  if (bytes.length <= MAGIC.length + TRAILER_SIZE) throw damaged('it is cut off');
  if (magic !== MAGIC) throw new StorageError('EFORMAT', `only ${MAGIC} can be read, not ${quoted(magic)}`);
  const trailer = bytes.subarray(-TRAILER_SIZE);
  const [offsetWidth, referenceWidth] = [
    trailer.readUInt8(TRAILER.offsetWidth),
    trailer.readUInt8(TRAILER.referenceWidth),
  ];
  const field = (at: number): number => unsigned(trailer, at, 8);
  const tableStart = field(TRAILER.table);
  const tableEnd = tableStart + field(TRAILER.count) * offsetWidth;
  if ([offsetWidth, referenceWidth].some((width) => width < 1 || width > 8) || tableEnd > bytes.length - TRAILER_SIZE) {
    throw damaged('its last bytes are no trailer, so it may be cut off');
  }
  const layout = {
    objects: bytes.subarray(0, tableStart),
    table: bytes.subarray(tableStart, tableEnd),
    offsetWidth,
    referenceWidth,
  };
  return new Parser(layout, allowance).object(field(TRAILER.top));
}

interface Layout {
  readonly objects: Buffer;
  readonly table: Buffer;
  readonly offsetWidth: number;
  readonly referenceWidth: number;
}

class Parser {
  readonly #layout: Layout;
  readonly #allowance: Allowance;
  /** Both are by offset. */
  readonly #strings = new Map<number, string>();
  readonly #open = new Set<number>();
  #values = 0;

  constructor(layout: Layout, allowance: Allowance) {
    this.#layout = layout;
    this.#allowance = allowance;
  }

  object(reference: number): PropertyListValue {
    const { objects, table, offsetWidth } = this.#layout;
    if (reference * offsetWidth >= table.length) throw damaged(`there is no object ${reference}`);
    const at = unsigned(table, reference * offsetWidth, offsetWidth);
    if (at < MAGIC.length || at >= objects.length) throw damaged(`object ${reference} lies outside the file`);
    // Without repeats, each value takes a byte or more.
    if (++this.#values > objects.length) this.#allowance.countBytes(REPEAT_COST);
    this.#allowance.countValue();
    const marker = objects.readUInt8(at);
    const size = marker & 0x0f;
    if (marker === FALSE || marker === TRUE) return marker === TRUE;
    if (marker === KIND.real + 2) return this.#slice(at + 1, 4).readFloatBE();
    if (marker === KIND.real + 3) return this.#slice(at + 1, 8).readDoubleBE();
    if (marker === KIND.date + 3) return dateOf(this.#slice(at + 1, 8).readDoubleBE());
    switch (marker - size) {
      case KIND.integer:
        return integerOf(this.#slice(at + 1, 2 ** size));
      case KIND.uid:
        return uidOf(this.#slice(at + 1, size + 1));
      case KIND.data:
        return this.#copy(this.#payload(at, 1));
      case KIND.ascii:
      case KIND.utf16:
        return this.#strings.get(at) ?? this.#string(at, marker - size === KIND.utf16);
      case KIND.array:
      case KIND.dictionary:
        return this.#container(at, marker - size === KIND.dictionary);
    }
    const what = marker === 0 ? 'null' : `of the type 0x${marker.toString(16)}`;
    throw new StorageError('EFORMAT', `the object at offset ${at} is ${what}, which a property list cannot hold`);
  }

  #string(at: number, wide: boolean): string {
    const bytes = this.#copy(this.#payload(at, wide ? 2 : 1));
    const text = wide ? bytes.swap16().toString('utf16le') : bytes.toString('latin1');
    if (!(wide ? text.isWellFormed() : isAscii(bytes))) throw damaged(`the string at offset ${at} is not valid text`);
    this.#strings.set(at, text);
    return text;
  }

  #container(at: number, keyed: boolean): PropertyListValue {
    if (this.#open.has(at)) throw damaged(`the object at offset ${at} contains itself`);
    checkDepth(this.#open.add(at).size);
    const width = this.#layout.referenceWidth;
    const references = this.#payload(at, keyed ? 2 * width : width);
    const items: PropertyListValue[] = [];
    for (let next = 0; next < references.length; next += width)
      items.push(this.object(unsigned(references, next, width)));
    this.#open.delete(at);
    return keyed ? dictionaryOf(items) : items;
  }

  /** The bytes of an object whose size counts items of `width` bytes. */
  #payload(at: number, width: number): Buffer {
    const size = this.#layout.objects.readUInt8(at) & 0x0f;
    if (size !== LONG) return this.#slice(at + 1, size * width);
    const power = this.#slice(at + 1, 1).readUInt8() - KIND.integer;
    if (power < 0 || power > 3) throw damaged(`the object at offset ${at} has no size`);
    const count = unsigned(this.#slice(at + 2, 2 ** power), 0, 2 ** power);
    return this.#slice(at + 2 + 2 ** power, count * width);
  }

  #slice(start: number, length: number): Buffer {
    const { objects } = this.#layout;
    if (start + length > objects.length) throw damaged(`the value at offset ${start} runs past the end`);
    return objects.subarray(start, start + length);
  }

  #copy(bytes: Buffer): Buffer {
    this.#allowance.countBytes(bytes.length);
    return Buffer.from(bytes);
  }
}

/** Inexact beyond 2^53, which is out of range for every use of it. */
function unsigned(bytes: Buffer, start: number, width: number): number {
  let value = 0;
  for (let at = start; at < start + width; at++) value = value * 256 + (bytes[at] as number);
  return value;
}

/** Those of up to four bytes have no sign. */
function integerOf(bytes: Buffer): number | bigint {
  if (bytes.length <= 4) return unsigned(bytes, 0, bytes.length);
  const value = bytes.length <= 16 ? BigInt.asIntN(bytes.length * 8, BigInt(`0x${bytes.toString('hex')}`)) : undefined;
  if (value === undefined || !fitsInteger(value)) throw damaged('an integer has more than 64 bits');
  return narrowed(value);
}

function uidOf(bytes: Buffer): Dictionary {
  const uid = unsigned(bytes, 0, bytes.length);
  if (uid > LARGEST_UID) throw damaged('a UID has more than 32 bits');
  return { [UID_KEY]: uid };
}

function dateOf(seconds: number): Date {
  const date = new Date(Math.round(seconds * 1000) + EPOCH);
  if (Number.isNaN(date.getTime())) throw damaged(`a date is ${seconds} seconds from 2001, which is out of range`);
  return date;
}

function dictionaryOf(keysThenValues: PropertyListValue[]): Dictionary {
  const dictionary: Dictionary = {};
  const count = keysThenValues.length / 2;
  for (let index = 0; index < count; index++) {
    const key = keysThenValues[index];
    if (typeof key !== 'string') throw damaged('a dictionary has a key that is not a string');
    put(dictionary, key, keysThenValues[count + index] as PropertyListValue);
  }
  return dictionary;
}

function damaged(problem: string): StorageError {
  return new StorageError('EFORMAT', `the binary property list is damaged: ${problem}`);
}
