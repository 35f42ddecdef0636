import { StorageError } from '../errors/storage-error.js';
import { checkText } from '../locations/names.js';

export function checkList(paths: readonly string[]): void {
  if (!Array.isArray(paths)) throw new StorageError('EINVAL', 'a list of paths or names must be an array');
  for (const path of paths) checkText(path);
}

export function checkExtension(extension: string): void {
  checkText(extension);
  if (extension.includes('/')) throw new StorageError('EINVAL', 'an extension cannot contain a slash');
}
