import { StorageError } from '@urlfs/core';

export const DEFAULT_MAX_SIZE = 16 * 1024 * 1024;
const MAX_DEPTH = 512;
const VALUE_COST = 16;

/** `depth` counts the arrays and dictionaries that are open. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new StorageError('EFBIG', `the property list is nested more than ${MAX_DEPTH} deep`);
}

export function tooLarge(what: string, maxSize: number): StorageError {
  return new StorageError('EFBIG', `${what} more than ${maxSize} bytes; if that is expected, raise maxSize`);
}

/** Bounds what a file unfolds to. A few hundred bytes of binary can name billions of values. */
export class Allowance {
  readonly #maxSize: number;
  #spent = 0;

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  countValue(): void {
    this.countBytes(VALUE_COST);
  }

  countBytes(count: number): void {
    this.#spent += count;
    if (this.#spent > this.#maxSize) throw tooLarge('the values of the property list take', this.#maxSize);
  }
}
