import type { Range } from '../backend/store.js';

/** The value of HTTP's `Range` header. A whole file needs none. */
export function rangeHeader({ offset, length }: Range): string | undefined {
  if (length === undefined) return offset === 0 ? undefined : `bytes=${offset}-`;
  return `bytes=${offset}-${offset + length - 1}`;
}
