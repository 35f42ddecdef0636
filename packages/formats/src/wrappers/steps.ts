import type { CallOptions, FileInfo, FileManager, Location } from '@urlfs/core';
import { hasCode } from '@urlfs/core/internal';

const CONCURRENCY = 8;

/** Stops at the first failure, and leaves nothing running when it settles. */
export async function inParallel<T>(items: readonly T[], task: (item: T) => Promise<unknown>): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < items.length && failures.length === 0) {
      await task(items[next++] as T).catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: Math.min(CONCURRENCY, items.length) }, work));
  if (failures.length > 0) throw failures[0];
}

/** Describes a link itself, except that a root stands for the directory behind it. */
export function describe(files: FileManager, location: Location, { signal }: CallOptions = {}): Promise<FileInfo> {
  return files.stat(location, { signal, followLinks: !location.parent });
}

export function unlessMissing(error: unknown): undefined {
  if (!hasCode(error, 'ENOENT', 'ENOTDIR')) throw error;
}

/** By spelling alone. */
export function isWithin(location: Location, root: Location): boolean {
  const bare = ({ url }: Location): string => url.replace(/\/?(\?.*)?$/, '/');
  return bare(location).startsWith(bare(root));
}
