import { createCipheriv, createHash } from 'node:crypto';
import { type ErrorCode, type FileManager, StorageError } from '@urlfs/core';
import { expect } from 'vitest';

export const MiB = 1024 * 1024;

export async function collect<T>(values: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const value of values) all.push(value);
  return all;
}

export async function pathsOf(entries: AsyncIterable<{ path: string; type: string }>): Promise<string[]> {
  return (await collect(entries)).map(({ path, type }) => (type === 'directory' ? `${path}/` : path)).sort();
}

/** What a directory holds, in the form that `given` takes. A link shows as an arrow and its text. */
export async function snapshot(root: FileManager, directory = ''): Promise<Record<string, string>> {
  const tree: Record<string, string> = {};
  for (const { path, type, location } of await collect(root.walk(directory))) {
    if (type === 'directory') tree[`${path}/`] = '';
    else tree[path] = type === 'symlink' ? `-> ${await root.readlink(location)}` : await root.readText(location);
  }
  return tree;
}

/** Checks that a call fails with a `StorageError` of the given code, and gives that error. */
export async function fails(call: Promise<unknown>, code: ErrorCode): Promise<StorageError> {
  const outcome = await call.then(
    () => 'success',
    (error: unknown) => error,
  );
  expect(outcome, `the call must fail with ${code}`).toBeInstanceOf(StorageError);
  const error = outcome as StorageError;
  expect(error.code, error.message).toBe(code);
  return error;
}

/** Checks that all but one of some calls fail with `EEXIST`, and gives the index of that one. */
export async function soleWinner(attempts: Promise<unknown>[]): Promise<number> {
  const outcomes = (await Promise.allSettled(attempts)).map((outcome) =>
    outcome.status === 'fulfilled' ? 'won' : (outcome.reason as StorageError).code,
  );
  expect(outcomes.toSorted()).toEqual([...Array<string>(attempts.length - 1).fill('EEXIST'), 'won']);
  return outcomes.indexOf('won');
}

/** Bytes without a pattern, the same for the same seed. */
export function noise(size: number, seed = 0): Buffer {
  return createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16)).update(Buffer.alloc(size));
}

/** Comparing digests keeps a failure's report short. */
export function digest(bytes: Uint8Array): string {
  return `${bytes.length} bytes, ${createHash('sha1').update(bytes).digest('hex')}`;
}

export async function* inChunks(bytes: Uint8Array, size: number): AsyncGenerator<Uint8Array, void> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

/** A producer that gets some megabytes out and then throws. */
export async function* failingWith(error: Error): AsyncGenerator<Uint8Array, void> {
  yield* inChunks(noise(3 * MiB), 100_000);
  throw error;
}
