import { type CallOptions, type FileInfo, type FileManager, type Location, StorageError } from '@urlfs/core';
import { hasCode } from '@urlfs/core/internal';
import { describe, unlessMissing } from './steps.js';

/** A file in a store, as it was when it held a body's bytes. */
export interface Stored {
  readonly location: Location;
  readonly info: FileInfo;
}

/** The bytes of a regular file, which never change, and where they are known to lie. */
export class Body {
  readonly size: number;
  /** Absent until they are needed, if there is a `source`. */
  bytes: Buffer | undefined;
  source: Stored | undefined;
  /** Where they were last written. */
  written: Stored | undefined;

  constructor(from: Buffer | Stored) {
    if (Buffer.isBuffer(from)) this.bytes = from;
    else this.source = from;
    this.size = Buffer.isBuffer(from) ? from.length : from.info.size;
  }

  /** The newer comes first. */
  get copies(): Stored[] {
    return [this.written, this.source].filter((stored) => stored !== undefined);
  }

  /** Saves reading again what `earlier` has read from, or written to, the very same file. */
  inherit(earlier: Body): void {
    const { location, info } = this.source as Stored;
    const same = earlier.copies.some((copy) => copy.location.url === location.url && isSameVersion(copy.info, info));
    if (same) this.bytes ??= earlier.bytes;
  }

  /** Does not keep what it reads. */
  async read(files: FileManager, { signal }: CallOptions): Promise<Buffer> {
    return this.bytes ?? this.fromSource(files, (location) => files.read(location, { signal }), { signal });
  }

  async load(files: FileManager, options: CallOptions): Promise<Buffer> {
    const bytes = await this.read(files, options);
    return (this.bytes = bytes);
  }

  /** Fails unless the source is still, after `use`, the file that was wrapped. */
  async fromSource<T>(files: FileManager, use: (from: Location) => Promise<T>, options: CallOptions): Promise<T> {
    await this.#followCopy(files, options);
    const source = this.source as Stored;
    const check = async (): Promise<void> => {
      if (await isIntact(files, source, options)) return;
      const reason =
        'the file was changed or removed since it was wrapped; call reread(), or read with immediate: true';
      throw new StorageError('ECHANGED', reason, { operation: 'read', url: source.location.url });
    };
    const result = await use(source.location).catch(async (error: unknown) => {
      if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EISDIR')) await check();
      throw error;
    });
    await check();
    return result;
  }

  /** After a save under a new name, the old file may be changed or removed. */
  async #followCopy(files: FileManager, options: CallOptions): Promise<void> {
    const { source, written } = this;
    if (!source || !written || written === source || (await isIntact(files, source, options))) return;
    if (await isIntact(files, written, options)) this.source = written;
  }
}

export async function isIntact(files: FileManager, { location, info }: Stored, options: CallOptions): Promise<boolean> {
  const now = await describe(files, location, options).catch(unlessMissing);
  return !!now && isSameVersion(info, now);
}

export function isSameVersion(a: FileInfo, b: FileInfo): boolean {
  const sameTime = a.modified?.getTime() === b.modified?.getTime();
  return a.type === b.type && a.size === b.size && a.version === b.version && sameTime;
}
