import { FileManager, StorageError } from '@urlfs/core';
import type { DependencyContainer } from 'tsyringe';
import { type Environment, openRoots, type Root } from './root.js';

export interface RegisterOptions {
  /** A function makes a manager that closes with the container. A manager itself stays yours to close. */
  files: FileManager | (() => FileManager);
  /** Where variables are looked up. The default is `process.env`. */
  environment?: Environment;
}

/**
 * Registers each root under its token, and the unconfined manager as `FileManager` unless the container or a parent
 * has one. It does no I/O. If any root is missing or malformed, it registers nothing and throws an `EINVAL` that names
 * them all.
 */
export function registerRoots(
  container: DependencyContainer,
  roots: readonly Root[],
  options: RegisterOptions,
): DependencyContainer {
  const { files: given, environment = process.env } = { ...options };
  const files = typeof given === 'function' ? given() : given;
  if (!(files instanceof FileManager) || isConfined(files)) {
    throw new StorageError('EINVAL', 'files must be a FileManager that is not from at(), or a function that makes one');
  }
  const managers = openRoots(files, roots, environment);
  if (!container.isRegistered(FileManager, true)) managers.set(FileManager, files);
  // Unlike a value, a factory survives `clearInstances()`.
  for (const [token, manager] of managers) container.register(token, { useFactory: () => manager });
  if (files !== given) closeAfter(container, files);
  return container;
}

/** A confined manager would take each URL for a relative path. It alone accepts the empty one. */
function isConfined(files: FileManager): boolean {
  try {
    files.locate('');
    return true;
  } catch {
    return false;
  }
}

/**
 * tsyringe disposes of what it has constructed all at once. As one of those, the manager would cancel what the
 * services write in their own `dispose()`, so it waits for them instead.
 */
function closeAfter(container: DependencyContainer, files: FileManager): void {
  const disposeServices = container.dispose.bind(container);
  container.dispose = async () => {
    try {
      await disposeServices();
    } finally {
      await files.close();
    }
  };
}
