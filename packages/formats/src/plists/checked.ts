import { types } from 'node:util';
import { StorageError } from '@urlfs/core';
import { isPlainObject } from '@urlfs/core/internal';
import { quoted } from '../errors.js';
import { checkDepth } from './limits.js';
import { fitsInteger } from './values.js';

/** A value that can be written. Every integer is a `bigint`, so a `number` is a real. */
export type Checked = string | number | bigint | boolean | Date | Buffer | Checked[] | Map<string, Checked>;

/** Tells what a format has against a string or date, if anything. */
export type Objection = (value: string | Date) => string | undefined;

/** Refuses whatever would not be read back as it is, and says where in `root` it lies. */
export function checked(root: unknown, objection?: Objection): Checked {
  const path: (string | number)[] = [];
  const open = new Set<unknown>();

  function refuse(problem: string): never {
    const steps = path.map((step) => `[${typeof step === 'string' ? quoted(step) : step}]`);
    throw new StorageError('EINVAL', `value${steps.join('')} ${problem}`);
  }

  function accepted<T extends string | Date>(value: T): T {
    if (typeof value === 'string' && !value.isWellFormed()) refuse('holds half of a UTF-16 surrogate pair');
    const problem = objection?.(value);
    return problem === undefined ? value : refuse(problem);
  }

  function below(step: string | number, value: unknown): Checked {
    path.push(step);
    if (typeof step === 'string') accepted(step);
    const result = visit(value);
    path.pop();
    return result;
  }

  function visit(value: unknown): Checked {
    if (typeof value === 'string') return accepted(value);
    if (typeof value === 'boolean') return value;
    if (typeof value === 'number') return Number.isSafeInteger(value) && !Object.is(value, -0) ? BigInt(value) : value;
    if (typeof value === 'bigint') return fitsInteger(value) ? value : refuse('does not fit in 64 bits');
    if (types.isDate(value)) return Number.isNaN(+value) ? refuse('is an invalid Date') : accepted(new Date(+value));
    if (types.isUint8Array(value)) return Buffer.from(value.buffer, value.byteOffset, value.length);
    if (!Array.isArray(value) && !isPlainObject(value)) {
      const allowed = 'strings, numbers, bigints, booleans, Dates, Uint8Arrays, arrays and plain objects';
      refuse(`is ${describe(value)}; a property list holds only ${allowed}`);
    }
    if (open.has(value)) refuse('contains itself');
    checkDepth(open.add(value).size);
    const result = Array.isArray(value)
      ? Array.from(value, (item, index) => below(index, item))
      : new Map(Object.entries(value).map(([key, item]) => [key, below(key, item)]));
    open.delete(value);
    return result;
  }

  return visit(root);
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === 'object' ? `an instance of ${value.constructor?.name || 'a class'}` : `a ${typeof value}`;
}
