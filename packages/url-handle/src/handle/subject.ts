import { type FileManager, Location, type PathLike, StorageError } from '@urlfs/core';

const URL_START = /^[a-z][a-z0-9+.-]+:\/\//i;

/** What a handle is for: a URL, and its location if a backend serves it. A subclass may serve a URL that none does. */
export class Subject {
  readonly files: FileManager;
  /** Free of secrets. */
  readonly shown: string;
  readonly #url: URL;
  readonly #located: Location | Error;

  constructor(given: PathLike, files: FileManager) {
    this.files = files;
    this.#located = locate(given, files);
    const typed = given instanceof URL || (typeof given === 'string' && URL_START.test(given) && !isConfined(files));
    const url = (typed ? URL.parse(String(given)) : null) ?? new URL(this.location.url);
    url.hash = '';
    this.#url = url;
    const shown = new URL(url);
    shown.username = shown.password = shown.search = '';
    this.shown = this.#located instanceof Location ? this.#located.url : shown.href;
  }

  /** A copy of the whole URL, with the secrets that were spelled out in it. */
  get url(): URL {
    return new URL(this.#url);
  }

  get isLocated(): boolean {
    return this.#located instanceof Location;
  }

  /** Throws if no backend serves the URL. */
  get location(): Location {
    if (this.#located instanceof Location) return this.#located;
    throw this.#located;
  }

  /** Whether both are the same thing, reached with the same credentials and rights. */
  equals(other: Subject): boolean {
    if (this.isLocated && other.isLocated) return this.location.equals(other.location);
    return !this.isLocated && !other.isLocated && this.files === other.files && this.#url.href === other.#url.href;
  }
}

function locate(given: PathLike, files: FileManager): Location | Error {
  // The manager would take `data:…` for a local path.
  if (given instanceof URL && !URL_START.test(given.href)) {
    return new StorageError('ENOTSUP', `no handle class is registered for ${given.protocol} URLs`);
  }
  try {
    return files.locate(given);
  } catch (error) {
    return error as Error;
  }
}

/** There a string is always a literal path, and the empty one is the root. */
function isConfined(files: FileManager): boolean {
  return locate('', files) instanceof Location;
}
