import type { FileInfo } from '@urlfs/core';
import { ifMissing } from './errors.js';
import { infoOf } from './info.js';
import type { System } from './system.js';

export function describe(system: System, path: string, { follow }: { follow: boolean }): Promise<FileInfo | undefined> {
  return system.call(follow ? 'stat' : 'lstat', path, { bigint: true }).then(infoOf, ifMissing);
}
