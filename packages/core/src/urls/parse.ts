import { StorageError } from '../errors/storage-error.js';
import { Location } from '../locations/location.js';
import { malformed } from '../locations/url-syntax.js';
import { escapeHighBytes } from './escapes.js';

/** A string is read as `new URL()` reads it. */
export type URLLike = URL | Location | string;

/** Gives a new object, so that the caller's is never changed. */
export function parse(url: URLLike): URL {
  const text = spellingOf(url);
  const parsed = URL.parse(text);
  if (!parsed) throw malformed(text, 'the URL is not valid; it must start with a scheme, such as file: or https:');
  return parsed;
}

/** Resolves a reference as a browser resolves a link. To add a literal name, use `appendingComponent`. */
export function resolve(reference: URLLike, base: URLLike): URL {
  const against = parse(base);
  const resolved = URL.parse(spellingOf(reference), against.href);
  if (!resolved) throw malformed(against.href, 'the reference is not valid, or this base has no path to start from');
  return resolved;
}

/** Reads a URL from its bytes. Those outside ASCII become escapes, so a legacy encoding is kept as it is. */
export function fromBytes(bytes: Uint8Array, base?: URLLike): URL {
  if (!(bytes instanceof Uint8Array)) throw new StorageError('EINVAL', 'fromBytes takes a Uint8Array');
  const text = escapeHighBytes(Buffer.from(bytes).toString('latin1'));
  return base === undefined ? parse(text) : resolve(text, base);
}

/** Whether the URL has a path of components, which one such as `mailto:a@b` has not. */
export function canBeDecomposed(url: URLLike): boolean {
  const { href, protocol } = parse(url);
  return href[protocol.length] === '/';
}

function spellingOf(url: URLLike): string {
  if (typeof url === 'string' || url instanceof URL || url instanceof Location) return url.toString();
  throw new StorageError('EINVAL', 'a URL must be a URL object, a Location or a string');
}
