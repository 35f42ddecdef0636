import type { FileInfo, FileType } from '../backend/file-info.js';
import type { Subscription } from '../backend/store.js';
import { isTemporary } from '../files/temporary.js';

/** What a watcher remembers of a file or a directory. */
export interface Seen {
  readonly type: FileType;
  readonly size: number | undefined;
  readonly modified: Date | undefined;
  readonly version: string | undefined;
  /** Present for a directory that is looked into. */
  entries?: Entries;
  /** Its listing failed, so an entry that is missing may yet be there. */
  incomplete?: boolean;
  subscription?: Subscription;
}

/** By {@link keyOf}. */
export type Entries = Map<string, Seen>;

export function seenOf({ type, size, modified, version }: Partial<FileInfo> & { type: FileType }): Seen {
  return { type, size, modified, version };
}

/** A directory is never the same item as a file, with which on S3 it can even share a name. */
export function keyOf(name: string, type: FileType): string {
  return type === 'directory' ? `${name}/` : name;
}

export function nameOf(key: string): string {
  return key.replace(/\/$/, '');
}

/** A directory's time changes with its entries, which have events of their own. */
export function differs(old: Seen, now: Seen): boolean {
  const facts = ({ type, size, modified, version }: Seen): string => [type, size, modified?.getTime(), version].join();
  return now.type !== 'directory' && facts(old) !== facts(now);
}

/** The directory at a relative path. */
export function directoryAt(top: Seen | undefined, names: readonly string[]): Seen | undefined {
  return names.reduce((seen, name) => seen?.entries?.get(keyOf(name, 'directory')), top);
}

/** Also the name under which a replaced file is put aside for a moment, which listings show. */
export function isOwnName(name: string): boolean {
  return isTemporary(name.replace(/\.old$/, '.tmp'));
}
