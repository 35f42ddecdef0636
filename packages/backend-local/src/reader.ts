import { type FileHandle, open } from 'node:fs/promises';
import { type Range, type Reader, StorageError } from '@urlfs/core';
import { infoOf } from './info.js';

/** A tree copy holds one of these for each file that waits for a remote store. */
const CHUNK = 256 * 1024;
const PAGE = 4096;

export async function openReader(path: string, range: Range): Promise<Reader> {
  const file = await open(path, 'r');
  const close = (): Promise<void> => file.close();
  try {
    const stats = await file.stat({ bigint: true });
    const info = infoOf(stats);
    if (info.type === 'directory') throw new StorageError('EISDIR');
    // The sizes of devices, and of the files in /proc and /sys, say nothing about their contents.
    const sized = info.type === 'file' && (stats.blocks > 0n || info.size > PAGE);
    const length = Math.min(range.length ?? Infinity, sized ? info.size - range.offset : Infinity);
    return {
      info: sized ? info : { ...info, size: undefined },
      chunks: chunksOf(file, range.offset, length),
      currentVersion: info.type === 'file' ? async () => infoOf(await file.stat({ bigint: true })).version : undefined,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

async function* chunksOf(file: FileHandle, offset: number, length: number): AsyncGenerator<Uint8Array, void> {
  for (let done = 0; done < length;) {
    const buffer = Buffer.allocUnsafeSlow(length === Infinity ? 16 * PAGE : Math.min(CHUNK, length - done));
    // A pipe has no positions, and needs none to be read from its start.
    const { bytesRead } = await file.read(buffer, 0, buffer.length, offset === 0 ? null : offset + done);
    if (bytesRead === 0) return;
    done += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}
