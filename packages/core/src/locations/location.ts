import type { Mount } from '../backend/mount.js';
import type { Lifetime } from '../calls/lifetime.js';
import { StorageError } from '../errors/storage-error.js';
import { translate } from '../errors/translate.js';
import type { Address } from './address.js';
import { checkLength, checkText, endsInDots, type Names, resolveNames } from './names.js';
import type { Policy, Settings } from './settings.js';

/** What the locations that stem from one URL or one `at()` have in common. */
export interface Scope {
  readonly mount: Mount;
  readonly address: Address;
  readonly policy: Policy;
  /** The start and the end of `Location.url`. */
  readonly origin: string;
  readonly query: string;
  /** The URL's query where that belongs to the server, and may hold a signature. Otherwise it is empty. */
  readonly serverQuery: string;
  /** The roots that confine these locations, outermost first. */
  readonly roots: readonly Root[];
  /** Gives the same scope with further options. */
  readonly reopen: (options: Settings) => Scope;
}

export interface Root {
  readonly names: readonly string[];
  /** The root with links resolved, when last looked at. */
  realPath?: string;
  /** That of a temporary directory, which outlives no call that works in it. */
  lifetime?: Lifetime;
}

/** What a location knows. Users see only the {@link Location} around it. */
export interface Place extends Names {
  readonly scope: Scope;
  /** It was spelled with `.` or `..` at the end, which is no way to name something that is to go. */
  readonly dotted?: boolean;
}

/** On a manager from `at()`, a string is a literal relative path. Otherwise it is a URL or a literal local path. */
export type PathLike = string | URL | Location;

export let placeOf: (location: Location) => Place;
export let locationOf: (place: Place) => Location;

/** An immutable address of a file or directory. It remembers the credentials and the confinement of its root. */
export class Location {
  readonly #place: Place;

  static {
    placeOf = (location) => location.#place;
    locationOf = (place) => new Location(place);
  }

  private constructor(place: Place) {
    this.#place = place;
  }

  /** Percent-encoded and free of secrets. It ends in a slash if the location can only be a directory. */
  get url(): string {
    return urlOf(this.#place);
  }

  /** The decoded path within the store, such as `/uploads/a b.txt`. */
  get path(): string {
    return this.#place.scope.address.plainPath(this.#place.names);
  }

  /** The last component of the path. Empty at the top of a store. */
  get name(): string {
    return this.#place.names.at(-1) ?? '';
  }

  /** The directory above. `undefined` at the top of a store, and at the root of `at()`. */
  get parent(): Location | undefined {
    const { scope, names } = this.#place;
    return names.length > floorOf(scope)
      ? new Location({ scope, names: names.slice(0, -1), directory: true })
      : undefined;
  }

  /** Appends literal relative paths. Leaving the root by `..` is `EACCES`. */
  join(...paths: string[]): Location {
    try {
      return new Location(paths.reduce(joinPlace, this.#place));
    } catch (error) {
      throw translate(error, { operation: 'join', url: this.url });
    }
  }

  /** Whether both reach the same path in the same way: by one manager, with the same credentials, settings and roots. */
  equals(other: Location): boolean {
    if (!(other instanceof Location)) return false;
    const [a, b] = [this.#place.scope, other.#place.scope];
    const traitsOf = ({ serverQuery, policy, roots }: Scope): string =>
      JSON.stringify([serverQuery, policy, roots.map(({ names }) => names)]);
    return this.url === other.url && a.mount.hasEndpointOf(b.mount) && traitsOf(a) === traitsOf(b);
  }

  toString(): string {
    return this.url;
  }

  toJSON(): string {
    return this.url;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Location(${this.url})`;
  }
}

export function urlOf(place: Place): string {
  const { origin, address, query } = place.scope;
  return origin + address.urlPath(place) + query;
}

export function joinPlace(place: Place, path: string): Place {
  try {
    checkText(path);
    checkLength(path.length);
    if (path === '' || path === '/') return place;
    return {
      scope: place.scope,
      dotted: endsInDots(path),
      ...resolveNames(place.names, path.split('/'), floorOf(place.scope)),
    };
  } catch (error) {
    const { code, reason } = error as StorageError;
    throw new StorageError(code, reason, { url: urlOf(place) });
  }
}

/** Whether the place is the root of an `at()`. */
export function isRoot({ scope, names }: Place): boolean {
  return scope.roots.length > 0 && names.length === floorOf(scope);
}

function floorOf(scope: Scope): number {
  return scope.roots.at(-1)?.names.length ?? 0;
}
