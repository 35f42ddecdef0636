import { MiB } from '#support';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Budget } from '../src/budget.js';
import { Part } from '../src/part.js';
import { partSize } from '../src/part-sizes.js';

const GiB = 1024 * MiB;
const TiB = 1024 * GiB;

describe('part sizes', () => {
  test('fit a stream of 7.8 TiB in 10,000 parts, and keep its first 2,000 small', () => {
    const sizes = Array.from({ length: 10_000 }, (_, index) => partSize(index + 1, undefined));
    expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(7.8 * TiB);
    expect([sizes[0], sizes[1999], Math.min(...sizes), Math.max(...sizes)]).toEqual([
      5 * MiB,
      5 * MiB,
      5 * MiB,
      5 * GiB,
    ]);
    expect(() => partSize(10_001, undefined)).toThrow(/EFBIG.*size option/);
  });

  test.each([1, 50_000 * MiB, 50_000 * MiB + 1, 5 * TiB, 50_000 * GiB])('fit %i bytes in equal parts', (size) => {
    const part = partSize(1, size);
    expect(partSize(10_000, size)).toBe(part);
    expect(part * 10_000).toBeGreaterThanOrEqual(size);
    expect(part).toBeGreaterThanOrEqual(5 * MiB);
    expect(part).toBeLessThanOrEqual(Math.min(5 * GiB, Math.max(5 * MiB, size / 10_000 + MiB)));
  });

  test('refuse what S3 cannot hold', () => {
    expect(() => partSize(1, 50_000 * GiB + 1)).toThrow(/EFBIG/);
  });
});

describe('the budget', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  function queue(...sizes: number[]) {
    const budget = new Budget();
    const parts = sizes.map((size) => new Part(size * MiB, budget, 'md5'));
    const admitted: number[] = [];
    parts.forEach((part, index) => void budget.admit(part).then(() => admitted.push(index)));
    return { parts, admitted };
  }

  test('admits parts in order, as those before them are sent', async () => {
    const { parts, admitted } = queue(20, 15, 100, 1);
    for (const part of parts) part.seal();
    await vi.advanceTimersByTimeAsync(60_000);
    expect(admitted).toEqual([0, 1]);
    for (const part of parts.slice(0, 2)) part.release();
    await vi.advanceTimersByTimeAsync(60_000);
    expect(admitted).toEqual([0, 1, 2]);
  });

  test('waits for a part that fills briskly, and not for one that trickles', async () => {
    const { parts, admitted } = queue(40, 5);
    const feed = async (bytes: number) => {
      for (let i = 0; i < 20; i++) {
        parts[0]!.fill(Buffer.alloc(bytes));
        await vi.advanceTimersByTimeAsync(100);
      }
    };
    await feed(100_000);
    expect(admitted).toEqual([0]);
    await feed(1_000);
    expect(admitted).toEqual([0, 1]);
  });

  test('gives a part memory only as it fills, and uses that memory again', () => {
    const { parts } = queue(5, 5);
    const [first, second] = parts.map((part) => {
      part.fill(Buffer.alloc(10));
      const memory = part.seal().blocks.map(({ buffer }) => buffer);
      part.release();
      return memory;
    });
    expect(first?.map(({ byteLength }) => byteLength)).toEqual([64 * 1024]);
    expect(second?.[0]).toBe(first?.[0]);
  });
});
