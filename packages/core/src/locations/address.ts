import type { Backend } from '../backend/backend.js';
import { type Names, resolveNames, startsWithNames } from './names.js';
import { percentDecode, percentEncode } from './percent.js';
import { decode, malformed } from './url-syntax.js';

/** Translates between the paths of URLs and those of a store, for the anchor that one URL starts at. */
export class Address {
  /** The path that the URL named. */
  readonly start: Names;
  /** Whether the URL spells its path in a way that encoding its names would not give back. */
  readonly unusual: boolean;
  readonly #backend: Backend;
  readonly #urlAnchor: string;
  readonly #storeAnchor: string;
  readonly #otherAnchors: readonly string[];
  /** With verbatim URLs: how each name of `start` was written. */
  readonly #spellings: readonly string[] = [];

  constructor(urlPath: string, backend: Backend, url: string) {
    this.#backend = backend;
    const anchors = Object.entries(backend.anchors ?? {}).sort(([a], [b]) => b.length - a.length);
    const matches = (anchor: string): boolean =>
      urlPath.startsWith(anchor) || anchor === urlPath.replace(/[^/]$/, '$&/');
    [this.#urlAnchor, this.#storeAnchor] = anchors.find(([anchor]) => matches(anchor)) ?? ['/', '/'];
    this.#otherAnchors = anchors.map(([anchor]) => anchor).filter((anchor) => anchor.length > this.#urlAnchor.length);
    const rest = urlPath.slice(this.#urlAnchor.length);
    if (backend.verbatimURLs) {
      this.#spellings = `/${rest}`.match(/\/+[^/]+/g)?.map((part) => part.slice(1)) ?? [];
      this.start = { names: this.#spellings.map(verbatimName), directory: urlPath.endsWith('/') };
    } else {
      this.start = literalNames(rest, url);
    }
    this.unusual = this.#spellings.some((spelling, index) => spelling !== percentEncode(this.start.names[index] ?? ''));
  }

  storePath(names: readonly string[]): string {
    return this.#storeAnchor + names.join('/');
  }

  /** The decoded path, as a person would read it in the URL. */
  plainPath(names: readonly string[]): string {
    return this.#urlAnchor + names.join('/');
  }

  urlPath({ names, directory }: Names): string {
    const spelled = names.map((name, index) => {
      const typed = index < this.#spellings.length && startsWithNames(this.start.names, names.slice(0, index + 1));
      return typed ? this.#spellings[index] : percentEncode(name);
    });
    const rest = spelled.join('/') + (directory && names.length > 0 ? '/' : '');
    // A name that looks like an anchor, as a directory called ~ does, is told from it by an escape.
    const ambiguous = names.length > 0 && this.#otherAnchors.some((it) => `${this.#urlAnchor}${rest}/`.startsWith(it));
    return this.#urlAnchor + (ambiguous ? `%${rest.charCodeAt(0).toString(16).toUpperCase()}${rest.slice(1)}` : rest);
  }

  urlPathOf(storePath: string): string {
    return this.urlPath({ names: this.namesOf(storePath), directory: storePath.endsWith('/') });
  }

  /** The address for a store path, which may start at another of the backend's anchors. */
  anchoring(storePath: string): Address {
    if (storePath.startsWith(this.#storeAnchor)) return this;
    const [path = '/'] =
      Object.entries(this.#backend.anchors ?? {}).find(([, anchor]) => storePath.startsWith(anchor)) ?? [];
    return new Address(path, this.#backend, path);
  }

  namesOf(storePath: string): readonly string[] {
    return resolveNames([], storePath.slice(this.#storeAnchor.length).split('/'), 0).names;
  }

  sharesAnchorWith(other: Address): boolean {
    return this.#storeAnchor === other.#storeAnchor;
  }
}

function literalNames(path: string, url: string): Names {
  const parts = path.split('/').map((part) => decode(part, url));
  if (parts.some((part) => part.includes('/'))) {
    throw malformed(url, 'a name cannot contain %2F; write / between names, and a literal % as %25');
  }
  return resolveNames([], parts, 0);
}

/** A web server's name need not be a valid file name. One that is not stays encoded. */
function verbatimName(spelling: string): string {
  const encoded = spelling.replace(/^\/+/, '');
  const decoded = percentDecode(encoded);
  return decoded === undefined || /[/\0]/.test(decoded) ? encoded : decoded;
}
