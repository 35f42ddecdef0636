import { StorageError } from '@urlfs/core';

const MiB = 1024 * 1024;

// The limits of S3.
export const MOST_PARTS = 10_000;
export const SMALLEST_PART = 5 * MiB;
export const LARGEST_PART = 5 * 1024 * MiB;

/** Some stores want parts of one size, so a stream's parts stay alike for the first 9.7 GiB. */
const STEADY_PARTS = 2000;
const PARTS_PER_DOUBLING = 800;

/** The size of a part, counted from 1, of an object whose size may be unknown. */
export function partSize(number: number, objectSize: number | undefined): number {
  if (objectSize !== undefined) {
    const size = Math.max(SMALLEST_PART, Math.ceil(objectSize / MOST_PARTS / MiB) * MiB);
    if (size > LARGEST_PART) throw new StorageError('EFBIG', 'an object can have at most 10,000 parts of 5 GiB');
    return size;
  }
  if (number > MOST_PARTS) throw new StorageError('EFBIG', 'a stream this long needs the size option');
  const doublings = Math.max(0, Math.ceil((number - STEADY_PARTS) / PARTS_PER_DOUBLING));
  return Math.min(SMALLEST_PART * 2 ** doublings, LARGEST_PART);
}
