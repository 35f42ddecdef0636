import { type FileManager, type Location, StorageError } from '@urlfs/core';
import { numbered } from './names.js';

const MOST_NUMBERS = 1000;

export interface DestinationOptions {
  /** Replaces a file of that name. Otherwise a number is added to the name. */
  allowOverwrite?: boolean;
}

/** The names that this process's downloads are heading for, which no store can show yet. */
const claimed = new Set<string>();

export function isSpelledAsDirectory({ url }: Location): boolean {
  return /^[^?]*\/(\?|$)/.test(url);
}

/** Reserves the name, or else the first free one with a number in it, until `release` is called. */
export async function claimFreeName(
  files: FileManager,
  wanted: Location,
  signal: AbortSignal,
): Promise<{ location: Location; release: () => void }> {
  for (let number = 0; number <= MOST_NUMBERS; number++) {
    const location = number === 0 ? wanted : wanted.parent?.join(numbered(wanted.name, number));
    if (!location) break;
    if (claimed.has(location.url) || (await isTaken(files, location, signal)) || claimed.has(location.url)) continue;
    claimed.add(location.url);
    return { location, release: () => void claimed.delete(location.url) };
  }
  const reason = 'the name is taken, and so are its numbered forms; choose another or allow overwriting';
  throw new StorageError('EEXIST', reason, { operation: 'download', url: wanted.url });
}

async function isTaken(files: FileManager, location: Location, signal: AbortSignal): Promise<boolean> {
  try {
    await files.stat(location, { followLinks: false, signal });
    return true;
  } catch (error) {
    // A drop box answers no questions, so there the write has the last word.
    if (error instanceof StorageError && ['ENOENT', 'EACCES', 'ENOTSUP'].includes(error.code)) return false;
    throw error;
  }
}
