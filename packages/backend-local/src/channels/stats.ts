import { type BigIntStats, fstatSync } from 'node:fs';

/**
 * As numbers, the stats would stay in an array that Node 20's module loader shares. If they are those of a pipe or a
 * socket, it stops resolving links, and the next `import()` from a linked package fails.
 */
export function statsOf(descriptor: number): BigIntStats {
  return fstatSync(descriptor, { bigint: true });
}
