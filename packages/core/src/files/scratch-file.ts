import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Item } from '../calls/item.js';
import { translate } from '../errors/translate.js';
import { temporaryName } from './temporary.js';

/** A private local file, made by the first write. It has no name, so that not even a crash leaves it behind. */
export class ScratchFile {
  readonly #item: Item;
  #file: FileHandle | undefined;

  /** `item` is what the bytes are meant for, and what errors speak of. */
  constructor(item: Item) {
    this.#item = item;
  }

  async write(position: number, bytes: Uint8Array): Promise<void> {
    try {
      const file = (this.#file ??= await namelessFile());
      for (let done = 0; done < bytes.length;) {
        done += (await file.write(bytes, done, Math.min(bytes.length - done, 2 ** 30), position + done)).bytesWritten;
      }
    } catch (error) {
      throw this.#explained(error);
    }
  }

  /** What lies past the end of the file is left as it is in `target`. */
  async readInto(target: Uint8Array, position: number): Promise<void> {
    try {
      for (let done = 0; this.#file && done < target.length;) {
        const { bytesRead } = await this.#file.read(target, done, target.length - done, position + done);
        if (bytesRead === 0) return;
        done += bytesRead;
      }
    } catch (error) {
      throw this.#explained(error);
    }
  }

  /** Drops the contents. */
  async close(): Promise<void> {
    const file = this.#file;
    this.#file = undefined;
    await file?.close().catch(() => undefined);
  }

  #explained(error: unknown): Error {
    const { code, reason } = translate(error, { operation: '' });
    return this.#item.error(code === 'ENOSPC' ? code : 'EIO', `cannot hold the data in ${tmpdir()}: ${reason}`, error);
  }
}

async function namelessFile(): Promise<FileHandle> {
  const path = join(tmpdir(), temporaryName());
  const file = await open(path, 'wx+', 0o600);
  await unlink(path).catch(() => undefined);
  return file;
}
