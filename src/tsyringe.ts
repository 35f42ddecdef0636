import * as bare from '@urlfs/tsyringe';
import type { DependencyContainer } from 'tsyringe';
import { createFileManager } from './create-file-manager.js';

export * from '@urlfs/tsyringe';

/**
 * Registers each root under its token, or throws an `EINVAL` that names all that are missing or malformed. Unless it
 * is given `files`, it makes a manager with every built-in backend, which closes with the container.
 */
export function registerRoots(
  container: DependencyContainer,
  roots: readonly bare.Root[],
  { files = createFileManager, environment }: Partial<bare.RegisterOptions> = {},
): DependencyContainer {
  return bare.registerRoots(container, roots, { files, environment });
}
