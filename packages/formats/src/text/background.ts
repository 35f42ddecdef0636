import { type FileHandle, type FileManager, type Location, TextEncoding } from '@urlfs/core';
import { ignoring } from '@urlfs/core/internal';
import { type Background, namedEncoding } from './file-encoding.js';
import type { TextFileOpenOptions, TextFileOptions } from './options.js';

export async function checkEncodings(options: TextFileOptions): Promise<void> {
  (await namedEncoding(options)).preamble(options);
  if (options.fallbackEncoding !== undefined) await TextEncoding.named(options.fallbackEncoding);
}

/** A location tells more than its handle: the declared charset, and the bytes of a file that is open for appending. */
export async function backgroundOf(
  files: FileManager,
  location: Location,
  handle: FileHandle,
  { encoding, signal }: TextFileOpenOptions,
): Promise<Background> {
  // The file may not have been published yet, or lie in a drop box.
  const unseen = ignoring('ENOENT', 'EACCES');
  const info = encoding === undefined ? await files.stat(location, { signal }).catch(unseen) : undefined;
  const readAt: Background['readAt'] = async (offset, length) =>
    handle.readable
      ? handle.readAt(offset, length)
      : ((await files.read(location, { offset, length, signal }).catch(unseen)) ?? Buffer.alloc(0));
  return { contentType: info?.contentType, readAt };
}
