import { readFile } from 'node:fs/promises';
import { homedir, userInfo } from 'node:os';
import { StorageError } from '@urlfs/core';

export function expandHome(path: string): string {
  return path.replace(/^~(?=$|[\\/])/, homedir);
}

/** Containers often run under a user ID that has no name. */
export function localUser(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    return process.env.USER;
  }
}

/** Gives the text without a byte-order mark, or `undefined` if the file is missing. */
export async function readIfThere(path: string): Promise<string | undefined> {
  try {
    return new TextDecoder().decode(await readFile(path));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    // The system's own code would seem to speak of the remote file.
    throw new StorageError('EINVAL', `cannot read the local file ${path} (${code})`, { cause });
  }
}
