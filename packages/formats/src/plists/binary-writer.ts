import { EPOCH, FALSE, KIND, LONG, MAGIC, TRAILER, TRAILER_SIZE, TRUE } from './binary-format.js';
import { type Checked, checked } from './checked.js';
import { LARGEST_UID, UID_KEY } from './values.js';

/** How wide references are is known only once all objects are counted. */
interface Pending {
  readonly bytes: Buffer;
  references: readonly number[];
}

export function writeBinary(value: unknown): Buffer {
  const objects = flatten(checked(value));
  const referenceWidth = widthOf(objects.length);
  const parts: Buffer[] = [Buffer.from(MAGIC)];
  const offsets: number[] = [];
  let end = MAGIC.length;
  for (const { bytes, references } of objects) {
    offsets.push(end);
    parts.push(bytes);
    if (references.length > 0) parts.push(packed(references, referenceWidth));
    end += bytes.length + references.length * referenceWidth;
  }
  const trailer = Buffer.alloc(TRAILER_SIZE);
  trailer.writeUInt8(widthOf(end), TRAILER.offsetWidth);
  trailer.writeUInt8(referenceWidth, TRAILER.referenceWidth);
  trailer.writeBigUInt64BE(BigInt(objects.length), TRAILER.count);
  trailer.writeBigUInt64BE(BigInt(end), TRAILER.table);
  return Buffer.concat([...parts, packed(offsets, widthOf(end)), trailer]);
}

/** The root comes first. Equal strings, integers and booleans are stored once. */
function flatten(root: Checked): Pending[] {
  const objects: Pending[] = [];
  const shared = new Map<Checked, number>();

  function add(value: Checked): number {
    const known = shared.get(value);
    if (known !== undefined) return known;
    const object: Pending = { bytes: encode(value), references: [] };
    const reference = objects.push(object) - 1;
    if (Array.isArray(value)) object.references = value.map(add);
    else if (isDictionary(value)) object.references = [...value.keys(), ...value.values()].map(add);
    else if (typeof value !== 'object' && typeof value !== 'number') shared.set(value, reference);
    return reference;
  }

  add(root);
  return objects;
}

function isDictionary(value: Checked): value is Map<string, Checked> {
  return value instanceof Map && uidOf(value) === undefined;
}

function uidOf(dictionary: Map<string, Checked>): number | undefined {
  const uid = dictionary.size === 1 ? dictionary.get(UID_KEY) : undefined;
  return typeof uid === 'bigint' && uid >= 0 && uid <= LARGEST_UID ? Number(uid) : undefined;
}

function encode(value: Checked): Buffer {
  if (typeof value === 'boolean') return Buffer.of(value ? TRUE : FALSE);
  if (typeof value === 'bigint') return integer(value);
  if (typeof value === 'number') return double(KIND.real, value);
  if (typeof value === 'string') {
    return Buffer.byteLength(value) === value.length
      ? sized(KIND.ascii, value.length, Buffer.from(value))
      : sized(KIND.utf16, value.length, Buffer.from(value, 'utf16le').swap16());
  }
  if (value instanceof Date) return double(KIND.date, (value.getTime() - EPOCH) / 1000);
  if (Array.isArray(value)) return sized(KIND.array, value.length);
  if (!(value instanceof Map)) return sized(KIND.data, value.length, value);
  const uid = uidOf(value);
  if (uid === undefined) return sized(KIND.dictionary, value.size);
  return Buffer.of(KIND.uid + widthOf(uid) - 1, ...packed([uid], widthOf(uid)));
}

/** Eight bytes have a sign, so the integers from 2^63 on take sixteen. */
function integer(value: bigint): Buffer {
  const width = value >= 2n ** 63n ? 16 : value < 0 || value >= 2 ** 32 ? 8 : widthOf(Number(value));
  const digits = BigInt.asUintN(64, value).toString(16);
  return Buffer.from((KIND.integer + Math.log2(width)).toString(16) + digits.padStart(2 * width, '0'), 'hex');
}

function double(kind: number, value: number): Buffer {
  const bytes = Buffer.alloc(9, kind + 3);
  bytes.writeDoubleBE(value, 1);
  return bytes;
}

function sized(kind: number, size: number, ...payload: Buffer[]): Buffer {
  const head = size < LONG ? [Buffer.of(kind + size)] : [Buffer.of(kind + LONG), integer(BigInt(size))];
  return Buffer.concat([...head, ...payload]);
}

function packed(numbers: readonly number[], width: number): Buffer {
  const bytes = Buffer.alloc(numbers.length * width);
  numbers.forEach((number, index) => bytes.writeUIntBE(number, index * width, width));
  return bytes;
}

function widthOf(largest: number): number {
  return largest < 2 ** 8 ? 1 : largest < 2 ** 16 ? 2 : 4;
}
