import { isUtf8 } from 'node:buffer';
import { opendir } from 'node:fs/promises';
import { join } from 'node:path';
import type { StorageError, StoreEntry } from '@urlfs/core';
import { notText } from './paths.js';
import { describe } from './stat.js';
import type { System } from './system.js';

const BATCH = 64;

export async function* listDirectory(system: System, path: string): AsyncGenerator<StoreEntry | StorageError, void> {
  // As Latin-1 a name keeps its bytes, so one that is not UTF-8 can be told from one that holds U+FFFD.
  const directory = await opendir(path, { encoding: 'latin1', bufferSize: BATCH });
  const names: Buffer[] = [];
  for await (const { name } of directory) {
    if (names.push(Buffer.from(name, 'latin1')) === BATCH) yield* await describeAll(system, path, names.splice(0));
  }
  yield* await describeAll(system, path, names);
}

/** Entries that are gone by now are left out. */
async function describeAll(system: System, directory: string, names: Buffer[]): Promise<(StoreEntry | StorageError)[]> {
  const entries = await Promise.all(names.map((name) => entryOf(system, directory, name)));
  return entries.filter((entry) => entry !== undefined);
}

async function entryOf(
  system: System,
  directory: string,
  bytes: Buffer,
): Promise<StoreEntry | StorageError | undefined> {
  if (!isUtf8(bytes)) return notText(bytes);
  const name = bytes.toString();
  const info = await describe(system, join(directory, name), { follow: false });
  if (!info) return undefined;
  // A transfer holds thousands of these, so they leave out what only `stat` shows.
  const { type, size, modified, version, mode, fileId } = info;
  return { name, type, size, modified, version, mode, fileId };
}
