import { FileHandle, Location, StorageError } from '@urlfs/core';

export function checkHandle(handle: unknown, operation: string): void {
  if (handle instanceof FileHandle) return;
  throw new StorageError('EINVAL', 'a FileHandle is needed, such as `await files.open(path)` gives', { operation });
}

export function checkLocation(location: unknown, operation: string): void {
  if (location instanceof Location) return;
  throw new StorageError('EINVAL', 'a Location is needed, such as `files.locate(path)` gives', { operation });
}

export function checkOptions(options: unknown, operation: string): void {
  if (typeof options === 'object' && options !== null) return;
  throw new StorageError('EINVAL', 'the options must be an object', { operation });
}
