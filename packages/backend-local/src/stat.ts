import type { FileInfo } from '@urlfs/core';
import { ifMissing } from './errors.js';
import { infoOf } from './info.js';
import type { System } from './system.js';

export async function describe(
  system: System,
  path: string,
  { follow }: { follow: boolean },
): Promise<FileInfo | undefined> {
  try {
    return infoOf(await system.call(follow ? 'stat' : 'lstat', path, { bigint: true }));
  } catch (error) {
    return ifMissing(error);
  }
}
