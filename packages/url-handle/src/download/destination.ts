import { type FileManager, type Location, StorageError } from '@urlfs/core';
import { ignoring } from '@urlfs/core/internal';
import { numbered } from './names.js';

/** A drop box answers no questions, so there the write has the last word. */
const UNKNOWN = ['ENOENT', 'EACCES', 'ENOTSUP'] as const;

const MOST_NUMBERS = 1000;

export interface DestinationOptions {
  /** Replaces a file of that name. Otherwise a number is added to the name. */
  allowOverwrite?: boolean;
}

/** The names that this process's downloads are heading for, which no store can show yet. */
const claimed = new Set<string>();

/** Whether it ends in a slash, or is a directory already. */
export async function meansDirectory(files: FileManager, location: Location, signal: AbortSignal): Promise<boolean> {
  if (/^[^?]*\/(\?|$)/.test(location.url)) return true;
  return (await files.stat(location, { signal }).catch(ignoring(...UNKNOWN)))?.type === 'directory';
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
  return (await files.stat(location, { followLinks: false, signal }).catch(ignoring(...UNKNOWN))) !== undefined;
}

/** Where the encoded bytes of a resumable download gather. A later download of the same thing gets the same name. */
export function encodedBeside(destination: Location, source: Location): Location {
  const { createHash } = process.getBuiltinModule('node:crypto');
  const hash = createHash('sha256').update(JSON.stringify([source.url, destination.name]));
  return (destination.parent ?? destination).join(`.urlfs-${hash.digest('hex').slice(0, 16)}.encoded`);
}
