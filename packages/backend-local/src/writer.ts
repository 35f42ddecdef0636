import { constants, type FileHandle, open } from 'node:fs/promises';
import type { FileInfo, WriteRequest, Writer } from '@urlfs/core';
import { exactly } from './attributes.js';
import { infoOf } from './info.js';

export async function openWriter(path: string, flag: 'w' | 'a', request: WriteRequest): Promise<Writer> {
  // Created with its final mode, the file is never readable to more people than it should be.
  const file = await open(path, request.exclusive ? `${flag}x` : flag, request.mode ?? request.preserve.mode ?? 0o666);
  return new LocalWriter(file, request, flag === 'a');
}

/** Never follows a link, which anyone who may write to the directory could have put in the partial file's place. */
export async function resumeWriter(path: string, offset: number, request: WriteRequest): Promise<Writer> {
  const file = await open(path, constants.O_WRONLY | constants.O_NOFOLLOW);
  try {
    await file.truncate(offset);
    return new LocalWriter(file, request, false, offset);
  } catch (error) {
    await file.close();
    throw error;
  }
}

class LocalWriter implements Writer {
  readonly #file: FileHandle;
  readonly #request: WriteRequest;
  readonly #appending: boolean;
  /** Absent for the descriptor's own position, which is all that a pipe has. */
  readonly #start: number | undefined;
  #sizeBefore: number | undefined;
  #written = 0;

  constructor(file: FileHandle, request: WriteRequest, appending: boolean, start?: number) {
    this.#start = start;
    this.#file = file;
    this.#request = request;
    this.#appending = appending;
  }

  async write(chunk: Uint8Array): Promise<void> {
    if (this.#appending) this.#sizeBefore ??= (await this.#file.stat()).size;
    for (let done = 0; done < chunk.length;) {
      const position = this.#start === undefined ? null : this.#start + this.#written;
      const { bytesWritten } = await this.#file.write(chunk, done, chunk.length - done, position);
      done += bytesWritten;
      this.#written += bytesWritten;
    }
  }

  async commit(): Promise<FileInfo> {
    let info = await this.#describe();
    if (info.type === 'file') {
      if (await this.#applyAttributes(info)) info = await this.#describe();
      if (this.#request.flush) await this.#file.sync();
    }
    await this.#file.close();
    return info;
  }

  async abort(): Promise<void> {
    try {
      if (this.#sizeBefore === undefined) return;
      const onlyOurs = (await this.#file.stat()).size === this.#sizeBefore + this.#written;
      if (onlyOurs) await this.#file.truncate(this.#sizeBefore);
    } finally {
      await this.#file.close();
    }
  }

  async #describe(): Promise<FileInfo> {
    return infoOf(await this.#file.stat({ bigint: true }));
  }

  /** Gives whether anything had to change. */
  async #applyAttributes(now: FileInfo): Promise<boolean> {
    const { mode: demanded, preserve } = this.#request;
    const { uid = now.uid, gid = now.gid, modified } = preserve;
    const mode = demanded ?? preserve.mode ?? now.mode;
    const file = this.#file;
    const ignore = (): undefined => undefined;
    const newOwner = uid !== now.uid || gid !== now.gid;
    if (newOwner) await file.chown(uid ?? -1, gid ?? -1).catch(() => file.chown(-1, gid ?? -1).catch(ignore));
    if (mode !== undefined && mode !== now.mode)
      await file.chmod(mode).catch(demanded === undefined ? ignore : undefined);
    if (modified) await file.utimes(new Date(), exactly(modified)).catch(ignore);
    return newOwner || mode !== now.mode || modified !== undefined;
  }
}
