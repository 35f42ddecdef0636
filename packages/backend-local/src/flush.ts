import { open } from 'node:fs/promises';
import { failedWith } from './errors.js';

export async function flushEntry(path: string): Promise<void> {
  try {
    await using entry = await open(path, 'r');
    await entry.sync();
  } catch (error) {
    // Windows flushes no directory, some file systems refuse to, and a write-only directory cannot be opened.
    if (!failedWith(error, 'EACCES', 'EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP')) throw error;
  }
}
