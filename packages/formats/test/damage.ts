import { StorageError } from '@urlfs/core';
import fc from 'fast-check';
import { expect } from 'vitest';

/** `bytes` after a few changes, each of which overwrites, drops, repeats or inserts something. */
export function damagedCopies(bytes, insertions = ['\0']) {
  const change = fc.tuple(
    fc.noBias(fc.nat(bytes.length - 1)),
    fc.constantFrom('overwrite', 'overwrite', 'drop', 'repeat', 'insert'),
    fc.nat(255),
  );
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) =>
    changes.reduce((result, [at, kind, number]) => {
      const [middle, skipped] = {
        overwrite: [Buffer.of(number), 1],
        drop: [Buffer.of(), 1 + (number % 16)],
        repeat: [result.subarray(at, at + number), 0],
        insert: [Buffer.from(insertions[number % insertions.length]), 0],
      }[kind];
      return Buffer.concat([result.subarray(0, at), middle, result.subarray(at + skipped)]);
    }, bytes),
  );
}

/** The value, or `undefined` after a clear error. */
export function unlessRefused(reading, codes) {
  return reading.catch((error) => {
    expect(error).toBeInstanceOf(StorageError);
    expect(codes, error.message).toContain(error.code);
  });
}
