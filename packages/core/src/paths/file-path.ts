import { StorageError } from '../errors/storage-error.js';
import { checkText } from '../locations/names.js';
import { textOf } from './representation.js';

export type PathStyle = 'posix' | 'windows';

/** `\\?\UNC\server\share`, `\\server\share` (which covers `\\?\C:` and `\\.\device`), `C:` or `\`. */
const WINDOWS_ROOT = /^(?:\\\\[?.]\\+UNC(?:\\+[^\\]+){2}\\?|\\\\[^\\]+(?:\\+[^\\]+)?\\?|[a-z]:\\?|\\)/i;

export function nativeStyle(): PathStyle {
  return process.platform === 'win32' ? 'windows' : 'posix';
}

/**
 * An immutable path whose separators are normalised: of one kind, single, and none at the end. `.` and `..` stay.
 * It is made of bytes, so it can hold a name that is not UTF-8. It never touches the file system.
 */
export class FilePath {
  readonly style: PathStyle;
  // These hold one byte in each character.
  readonly #root: string;
  readonly #names: readonly string[];

  constructor(path: string | Uint8Array = '', style: PathStyle = nativeStyle()) {
    if (style !== 'posix' && style !== 'windows')
      throw new StorageError('EINVAL', 'the style must be posix or windows');
    this.style = style;
    const raw = style === 'windows' ? rawOf(path).replaceAll('/', '\\') : rawOf(path);
    const root = (style === 'windows' ? WINDOWS_ROOT : /^\//).exec(raw)?.[0] ?? '';
    this.#root = root.replace(/(?<=[^\\])\\+/g, '\\');
    // A share is a root with or without its last separator. A device is not: `\\.\C:` is the disk, not its files.
    if (/^\\\\(?![?.]\\(?!UNC\\))/i.test(this.#root)) this.#root = this.#root.replace(/\\?$/, '\\');
    this.#names = raw
      .slice(root.length)
      .split(this.#separator)
      .filter((name) => name !== '');
    Object.freeze(this);
  }

  /** A copy, without a NUL at the end. */
  get bytes(): Buffer {
    return bytesOf(this.#spell(this.#names));
  }

  /** Such as `/`, `C:\` or `\\server\share\`. Empty if there is none. */
  get root(): string {
    return textOf(bytesOf(this.#root));
  }

  /** The names after the root. */
  get components(): string[] {
    return this.#names.map((name) => textOf(bytesOf(name)));
  }

  /** On Windows, `\a` and `C:a` have a root and are still relative, to the current drive or directory. */
  get isAbsolute(): boolean {
    return this.style === 'posix' ? this.#root !== '' : this.#root.length > 2;
  }

  /** The path without its last name. `undefined` if it has no names. */
  get parent(): FilePath | undefined {
    return this.#names.length > 0 ? this.#with(this.#names.slice(0, -1)) : undefined;
  }

  /** Adds names. A separator that leads `path` does not make it absolute. */
  appending(path: string | Uint8Array): FilePath {
    const names = rawOf(path).split(this.style === 'windows' ? /[\\/]/ : '/');
    return this.#with([...this.#names, ...names.filter((name) => name !== '')]);
  }

  /** By bytes: case and Unicode normalisation count. */
  equals(other: FilePath): boolean {
    return other instanceof FilePath && this.compare(other) === 0;
  }

  /** Orders by bytes, for `sort`. */
  compare(other: FilePath): number {
    if (!(other instanceof FilePath)) throw new StorageError('EINVAL', 'a FilePath is compared with another FilePath');
    return this.bytes.compare(other.bytes);
  }

  /** `EILSEQ` if the path is not UTF-8. */
  toString(): string {
    return textOf(this.bytes);
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `FilePath(${this.bytes.toString()})`;
  }

  get #separator(): string {
    return this.style === 'windows' ? '\\' : '/';
  }

  #spell(names: readonly string[]): string {
    const bareDevice = this.#root.length > 2 && !this.#root.endsWith('\\');
    return this.#root + (bareDevice && names.length > 0 ? '\\' : '') + names.join(this.#separator);
  }

  #with(names: readonly string[]): FilePath {
    return new FilePath(bytesOf(this.#spell(names)), this.style);
  }
}

function rawOf(path: string | Uint8Array): string {
  if (!(path instanceof Uint8Array)) checkText(path);
  const raw = Buffer.from(path).toString('latin1');
  checkText(raw);
  return raw;
}

function bytesOf(raw: string): Buffer {
  return Buffer.from(raw, 'latin1');
}
