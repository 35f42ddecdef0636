import { constants, open } from 'node:fs/promises';
import { type OpenFile, type OpenRequest, StorageError } from '@urlfs/core';
import { bulkMemory, filledPart } from '@urlfs/core/internal';
import { failedWith } from './errors.js';

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND, O_NONBLOCK } = constants;
/** The most that Node moves in one call. */
const LARGEST_CALL = 2 ** 30;

export async function openFile(path: string, request: OpenRequest): Promise<OpenFile> {
  const file = await open(path, flagsOf(request), request.mode).catch((error: unknown) => {
    throw failedWith(error, 'ENXIO') ? notSeekable() : error;
  });
  try {
    const stats = await file.stat();
    if (stats.isDirectory()) throw new StorageError('EISDIR');
    if (stats.isFIFO()) throw notSeekable();
  } catch (error) {
    await file.close();
    throw error;
  }
  const size = async (): Promise<number> => (await file.stat()).size;
  return {
    async read(position, length) {
      const bytes = bulkMemory(length);
      let done = 0;
      for (let last = -1; done < length && last !== 0; done += last) {
        last = (await file.read(bytes, done, Math.min(length - done, LARGEST_CALL), position + done)).bytesRead;
      }
      return filledPart(bytes, done);
    },
    async write(position, bytes) {
      for (let done = 0; done < bytes.length;) {
        const at = request.append ? null : position + done;
        done += (await file.write(bytes, done, Math.min(bytes.length - done, LARGEST_CALL), at)).bytesWritten;
      }
      return request.append ? size() : position + bytes.length;
    },
    size,
    truncate: (length) => file.truncate(length),
    sync: () => file.sync(),
    close: () => file.close(),
  };
}

function flagsOf({ read, write, create, exclusive, truncate, append }: OpenRequest): number {
  const direction = read && write ? O_RDWR : write ? O_WRONLY : O_RDONLY;
  // Without O_NONBLOCK, opening a pipe would wait for its other end, only to be refused then.
  return (
    direction |
    O_NONBLOCK |
    (create ? O_CREAT : 0) |
    (exclusive ? O_EXCL : 0) |
    (truncate ? O_TRUNC : 0) |
    (append ? O_APPEND : 0)
  );
}

function notSeekable(): StorageError {
  return new StorageError('ESPIPE', 'a pipe or socket has no positions; use read, write or a stream');
}
