import { forChanging, forReading } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { CallOptions, Operation } from '../calls/operation.js';
import { existing } from '../files/stat.js';
import { planWrite } from '../files/write-options.js';
import { type FileHandle, handleOf } from './file-handle.js';
import { openHeld } from './held-file.js';
import type { RandomAccess } from './medium.js';
import { parseMode } from './modes.js';
import { openNative } from './native-file.js';

export interface OpenOptions extends CallOptions {
  /** Permission bits for a file that this creates. */
  mode?: number;
  /** For a file that this publishes, on a store that keeps one. */
  contentType?: string;
}

/** Opens a handle, which lives as long as its operation. It calls `ended` when it has released everything. */
export async function open(
  named: Item,
  operation: Operation,
  mode: unknown,
  options: OpenOptions,
  ended: () => void,
): Promise<FileHandle> {
  const flags = parseMode(mode);
  if (!flags) throw named.error('EINVAL', 'the mode must be one of r, r+, w, w+, wx, wx+, a, a+, ax and ax+');
  if (named.place.directory && !flags.create && named.traits.directories === 'real')
    await existing(named, { follow: true });
  const writing = { mode: options.mode, contentType: options.contentType, overwrite: !flags.exclusive };
  if (flags.write) planWrite(named, writing);
  const item = await (flags.write ? forChanging : forReading)(named, { follow: true });
  if (flags.write && !item.store.open) item.method('write');
  const request = { ...flags, mode: options.mode };
  const file = await (item.store.open
    ? openNative(item, request)
    : openHeld(item, request, flags.write ? planWrite(item, writing) : undefined));

  return handleOf({
    ...untilCancelled(file, operation, flags.write, ended),
    url: item.url,
    readable: flags.read,
    writable: flags.write,
    seekable: true,
    distant: !!item.store.open && !item.traits.local,
    begin: (call) => void (operation.name = call),
    error: (code, reason) => item.error(code, reason),
  });
}

/** Cancelling aborts the file. Later calls fail, and so does closing a file for writing, since changes may be lost. */
function untilCancelled(file: RandomAccess, operation: Operation, writable: boolean, ended: () => void): RandomAccess {
  let running: Promise<unknown> = Promise.resolve();
  let ending: Promise<void> | undefined;
  const step = async <T>(work: () => Promise<T>): Promise<T> => {
    operation.throwIfCancelled();
    return (running = work());
  };
  const abort = (): Promise<void> =>
    (ending ??= Promise.allSettled([running])
      .then(() => file.abort())
      .finally(ended)).catch(() => undefined);
  const reported = (error: unknown): never => {
    operation.conclude(error);
    throw error;
  };
  operation.listen(() => void abort());
  return {
    read: (position, length) => step(() => file.read(position, length)),
    write: (position, bytes) => step(() => file.write(position, bytes)),
    size: () => step(() => file.size()),
    truncate: (size) => step(() => file.truncate(size)),
    sync: () => step(() => file.sync()),
    async close() {
      if (!operation.reason) return (ending = file.close().catch(reported).finally(ended));
      await abort();
      if (writable) operation.throwIfCancelled();
    },
    abort,
  };
}
