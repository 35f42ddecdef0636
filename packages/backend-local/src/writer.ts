import { constants, fchmod, fchown, fsync, ftruncate } from 'node:fs';
import type { Checkpoint, FileInfo, WriteRequest, Writer } from '@urlfs/core';
import { SMALL_FILE } from '@urlfs/core/internal';
import { exactly } from './attributes.js';
import { infoOf } from './info.js';
import { type System, THREAD_POOL } from './system.js';
import { SystemFile } from './system-file.js';
import { WriteBehind } from './write-behind.js';

export async function openWriter(
  system: System,
  path: string,
  flag: 'w' | 'a',
  request: WriteRequest,
): Promise<Writer> {
  // Created with its final mode, the file is never readable to more people than it should be.
  const mode = request.mode ?? request.preserve.mode ?? 0o666;
  // Only a temporary file is known to be no pipe.
  const file = await SystemFile.open(
    request.staged ? system : THREAD_POOL,
    path,
    request.exclusive ? `${flag}x` : flag,
    mode,
  );
  return new LocalWriter(file, request, flag === 'a');
}

/** Never follows a link, which anyone who may write to the directory could have put in the partial file's place. */
export async function resumeWriter(path: string, offset: number, request: WriteRequest): Promise<Writer> {
  const file = await SystemFile.open(THREAD_POOL, path, constants.O_WRONLY | constants.O_NOFOLLOW);
  try {
    await truncate(file, offset);
    return new LocalWriter(file, request, false, offset);
  } catch (error) {
    await file.close();
    throw error;
  }
}

class LocalWriter implements Writer {
  readonly #file: SystemFile;
  readonly #request: WriteRequest;
  readonly #appending: boolean;
  readonly #start: number;
  readonly #bytes: WriteBehind;
  #writing: Promise<void> | undefined;
  #sizeBefore: number | undefined;

  constructor(file: SystemFile, request: WriteRequest, appending: boolean, start?: number) {
    this.#file = file;
    this.#request = request;
    this.#appending = appending;
    this.#start = start ?? 0;
    this.#bytes = new WriteBehind(file, start, !!request.staged);
  }

  async write(chunk: Uint8Array): Promise<void> {
    if (this.#appending) this.#sizeBefore ??= (await this.#describe()).size;
    await (this.#writing = this.#bytes.write(chunk));
  }

  checkpoint(): Checkpoint {
    return { offset: this.#start + this.#bytes.written };
  }

  async commit(): Promise<FileInfo> {
    await this.#bytes.drain();
    const { flush, preserve } = this.#request;
    // A temporary file is a plain one, so its time can be set unasked.
    const early = this.#request.staged && preserve.modified;
    if (early) await this.#setTime();
    let info = await this.#describe();
    if (info.type === 'file') {
      const timed = !early && (await this.#setTime());
      if ((await this.#applyAccess(info)) || timed) info = await this.#describe();
      if (flush) await this.#file.use(fsync);
    }
    // A file that has been emptied in place is flushed as it closes.
    await this.#file.close(!!this.#request.staged && info.size <= SMALL_FILE);
    return info;
  }

  async suspend(): Promise<void> {
    // Core may have given up on a write that is still under way.
    await Promise.resolve(this.#writing)
      .then(() => this.#bytes.drain())
      .catch(ignore);
    await this.#file.close();
  }

  async abort(): Promise<void> {
    try {
      if (this.#sizeBefore === undefined) return;
      const onlyOurs = (await this.#describe()).size === this.#sizeBefore + this.#bytes.written;
      if (onlyOurs) await truncate(this.#file, this.#sizeBefore);
    } finally {
      await this.#file.close();
    }
  }

  async #describe(): Promise<FileInfo> {
    return infoOf(await this.#file.stats());
  }

  /** Gives whether there was a time to set. */
  async #setTime(): Promise<boolean> {
    const { modified } = this.#request.preserve;
    try {
      if (modified) await this.#file.setTimes(new Date(), exactly(modified));
    } catch {
      // Carrying the time over is a courtesy.
    }
    return modified !== undefined;
  }

  /** Gives whether anything had to change. */
  async #applyAccess(now: FileInfo): Promise<boolean> {
    const { mode: demanded, preserve } = this.#request;
    const { uid = now.uid, gid = now.gid } = preserve;
    const mode = demanded ?? preserve.mode ?? now.mode;
    const chown = (owner = -1): Promise<void> =>
      this.#file.use((descriptor, done) => fchown(descriptor, owner, gid ?? -1, done));
    const newOwner = uid !== now.uid || gid !== now.gid;
    if (newOwner) await chown(uid).catch(() => chown().catch(ignore));
    if (mode !== undefined && mode !== now.mode) {
      await this.#file
        .use((descriptor, done) => fchmod(descriptor, mode, done))
        .catch(demanded === undefined ? ignore : undefined);
    }
    return newOwner || mode !== now.mode;
  }
}

function truncate(file: SystemFile, size: number): Promise<void> {
  return file.use((descriptor, done) => ftruncate(descriptor, size, done));
}

function ignore(): undefined {
  return undefined;
}
