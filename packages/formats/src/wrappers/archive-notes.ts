// What tar has no field for rides in each entry's pax `comment`, which every tar ignores. This is a stored format:
// docs/file-wrapper.md describes it, and every later release must read it.
import { createHash } from 'node:crypto';
import { StorageError } from '@urlfs/core';
import { isName } from './names.js';

export const FORMAT_VERSION = 1;
const PREFIX = 'urlfs.FileWrapper ';

export interface Notes {
  /** On the root, which is the first entry. */
  version?: number;
  /** Where it is not the entry's own name. `null` is a root without one. */
  preferredName?: string | null;
  /** Attributes that the wrapper lacks, so that tar's fields hold only defaults. */
  unset?: string[];
  /** Of a file's contents, which tar does not check. */
  sha256?: string;
}

export function commentOf(notes: Notes): string {
  return PREFIX + JSON.stringify(notes);
}

/** Gives nothing for a comment that is another program's. Unknown keys are passed over. */
export function notesIn(comment: string | undefined): Notes | undefined {
  if (!comment?.startsWith(PREFIX)) return undefined;
  let notes: Notes;
  try {
    notes = { ...(JSON.parse(comment.slice(PREFIX.length)) as Notes) };
  } catch {
    throw damaged('the notes on an entry are not JSON');
  }
  const { version = FORMAT_VERSION, preferredName, unset = [] } = notes;
  if (Number.isInteger(version) && version > FORMAT_VERSION) {
    const problem = `the wrapper has format version ${version}, and this release reads up to ${FORMAT_VERSION}`;
    throw new StorageError('EFORMAT', `${problem}; upgrade urlfs`);
  }
  if (version !== FORMAT_VERSION || !isName(preferredName ?? 'name') || !Array.isArray(unset)) {
    throw damaged('the notes on an entry are malformed');
  }
  return notes;
}

export function sha256(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export function damaged(problem: string): StorageError {
  return new StorageError('EFORMAT', `the archive is damaged: ${problem}`);
}
