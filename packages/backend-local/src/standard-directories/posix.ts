import { posix } from 'node:path';

/** A path from the environment counts only if it is absolute. */
export function absolute(path: string | undefined): string | undefined {
  return path?.startsWith('/') ? posix.resolve(path) : undefined;
}

export function below(base: string | undefined, path: string): string | undefined {
  return base && posix.join(base, path);
}
