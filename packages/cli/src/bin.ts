#!/usr/bin/env node
// The command of this package alone. It knows the backends that are installed beside it.
import { type Backend, FileManager } from '@urlfs/core';
import { main } from './main.js';

const NAMES = ['local', 'memory', 's3', 'sftp', 'ftp', 'http'];

const backends = await Promise.all(NAMES.filter(isInstalled).map(load));
process.exitCode = await main(process.argv.slice(2), (options) => new FileManager({ ...options, backends }));

/** Asked apart from loading, so that a broken backend is reported instead of being left out. */
function isInstalled(name: string): boolean {
  try {
    import.meta.resolve(`@urlfs/backend-${name}`);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_MODULE_NOT_FOUND') return false;
    throw error;
  }
}

async function load<Name extends string>(name: Name): Promise<Backend> {
  const exported = (await import(`@urlfs/backend-${name}`)) as Record<`${Name}Backend`, (options?: object) => Backend>;
  return exported[`${name}Backend`](name === 'local' ? { blocking: true } : undefined);
}
