import { StorageError } from '../errors/storage-error.js';
import { checkText, isPlainName } from '../locations/names.js';
import { checkExtension } from '../paths/checks.js';
import * as path from '../paths/index.js';
import { decode, encodeName } from './escapes.js';
import { canBeDecomposed, parse, type URLLike } from './parse.js';

/** Adds one literal name, whatever characters it has. `directory` adds a trailing slash. */
export function appendingComponent(url: URLLike, name: string, { directory = false } = {}): URL {
  checkText(name);
  if (!isPlainName(name)) {
    throw new StorageError('EINVAL', `${JSON.stringify(name)} is not one name; append each, or use url.resolve`);
  }
  return withPath(url, (old) => `${old.replace(/\/$/, '')}/${encodeName(name)}${directory ? '/' : ''}`);
}

/** The directory above, with its trailing slash. The root is its own. */
export function deletingLastComponent(url: URLLike): URL {
  return withPath(url, (old) => split(old).before || '/');
}

/** `extension` is literal, and given without its dot. A trailing slash stays, unless `directory` says otherwise. */
export function appendingExtension(url: URLLike, extension: string, options: { directory?: boolean } = {}): URL {
  checkExtension(extension);
  return withPath(url, (old) => {
    const { before, name, after } = split(old);
    if (name === '') throw new StorageError('EINVAL', 'the URL does not end in a name that could take an extension');
    const directory = options.directory ?? after !== '';
    return before + path.appendingExtension(name, encodeName(extension)) + (directory ? '/' : '');
  });
}

export function deletingExtension(url: URLLike): URL {
  return withPath(url, (old) => {
    const { before, name, after } = split(old);
    return before + path.deletingExtension(name) + after;
  });
}

/** Decoded. `/` at the root, and empty if the URL has no path of components. */
export function lastComponent(url: URLLike): string {
  return canBeDecomposed(url) ? decode(path.lastComponent(parse(url).pathname)) : '';
}

/** Decoded, and without its dot. */
export function extension(url: URLLike): string {
  return canBeDecomposed(url) ? decode(path.extension(split(parse(url).pathname).name)) : '';
}

/** Whether the path ends in a slash. */
export function hasDirectoryPath(url: URLLike): boolean {
  return canBeDecomposed(url) && parse(url).pathname.endsWith('/');
}

/** Paths are changed in their encoded form, so that all the rest keeps its spelling. */
function withPath(url: URLLike, change: (encoded: string) => string): URL {
  const result = parse(url);
  if (!canBeDecomposed(result)) throw new StorageError('EINVAL', `this ${result.protocol} URL has no path to change`);
  result.pathname = change(result.pathname);
  return result;
}

/** Cuts an encoded path around its last name, in which an escaped dot is a dot. */
function split(encoded: string): { before: string; name: string; after: string } {
  const name = path.lastComponent(encoded).replace('/', '');
  const start = encoded.lastIndexOf(name);
  return {
    before: encoded.slice(0, start),
    name: name.replace(/%2e/gi, '.'),
    after: encoded.slice(start + name.length),
  };
}
