import { isUtf8 } from 'node:buffer';
import type { Dir } from 'node:fs';
import { opendir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { ListingPart, StorageError, StoreEntry } from '@urlfs/core';
import { ifMissing } from './errors.js';
import { listedAs } from './info.js';
import { notText } from './paths.js';
import type { System } from './system.js';

const BATCH = 64;
const BEYOND_ASCII = /[\x80-\xff]/;

export async function* listDirectory(system: System, path: string): AsyncGenerator<ListingPart, void> {
  // As Latin-1 a name keeps its bytes, so one that is not UTF-8 can be told from one that holds U+FFFD.
  const directory = await opendir(path, { encoding: 'latin1', bufferSize: BATCH });
  const prefix = join(path, sep);
  try {
    for (let names = await nextNames(system, directory); names.length > 0; names = await nextNames(system, directory)) {
      const entries = await Promise.all(names.map((name) => entryOf(system, prefix, name)));
      yield entries.filter((entry) => entry !== undefined);
    }
  } finally {
    await directory.close();
  }
}

async function nextNames(system: System, directory: Dir): Promise<string[]> {
  const names: string[] = [];
  // The first fetches the batch in the thread pool. Only the look past the last entry makes a call of its own.
  const { blocks } = system;
  for (let entry = await directory.read(); entry; entry = blocks ? directory.readSync() : await directory.read()) {
    if (names.push(entry.name) === BATCH) break;
  }
  return names;
}

/** Gives `undefined` for an entry that is gone by now. */
async function entryOf(system: System, prefix: string, raw: string): Promise<StoreEntry | StorageError | undefined> {
  const bytes = BEYOND_ASCII.test(raw) ? Buffer.from(raw, 'latin1') : undefined;
  if (bytes && !isUtf8(bytes)) return notText(bytes);
  const name = bytes?.toString() ?? raw;
  try {
    return listedAs(name, await system.call('lstat', prefix + name, { bigint: true }));
  } catch (error) {
    return ifMissing(error);
  }
}
