import { maskURL } from '../errors/secrets.js';
import { StorageError } from '../errors/storage-error.js';
import { replaceControls } from '../text/controls.js';
import { percentDecode } from './percent.js';

/** The parts of a URL. The path and the query are still encoded. */
export interface URLParts {
  readonly scheme: string;
  readonly host: string;
  readonly port: number | undefined;
  readonly username: string | undefined;
  readonly password: string | undefined;
  /** Starts with a slash. */
  readonly path: string;
  readonly query: string | undefined;
}

// A one-letter scheme would be a Windows drive.
const SCHEME = /^\s*([a-z][a-z0-9+.-]+):\/\//i;

/** The scheme of a string that is meant as a URL. */
export function schemeOf(text: string): string | undefined {
  return SCHEME.exec(text)?.[1]?.toLowerCase();
}

/** Takes a URL apart without the repairs of a browser, which would silently address another file. */
export function splitURL(text: string): URLParts {
  const [, authority = '', path = '', query] = /^[^/]*\/\/([^/?#]*)([^?#]*)(?:\?([^#]*))?/.exec(text) ?? [];
  const scheme = schemeOf(text) ?? '';
  const at = authority.lastIndexOf('@');
  const [, username, password] = /^([^:]+)?(?::(.*))?$/s.exec(authority.slice(0, Math.max(at, 0))) ?? [];
  // The made-up scheme keeps the parser from dropping a default port or changing the host's case.
  const address = URL.parse(`urlfs://${authority.slice(at + 1)}`);
  // An empty port is the sign of a password that begins with a slash.
  if (!address || authority.endsWith(':')) {
    throw malformed(text, 'the host or port is not valid; in a password, write / as %2F, ? as %3F and # as %23');
  }
  return {
    scheme,
    host: decode(address.hostname.replace(/^\[(.*)\]$/, '$1'), text),
    port: address.port === '' ? undefined : Number(address.port),
    username: username === undefined ? undefined : decode(username, text),
    password: password === undefined ? undefined : decode(password, text),
    path: path || '/',
    query,
  };
}

/** Refuses the characters that other URL parsers would drop, since it is unclear whether they are part of a name. */
export function checkSpelling(text: string): void {
  const dropped = /^\s+|[\t\n\r]|[^!-\uffff]+$/g;
  const shown = maskURL(text);
  if (text.search(dropped) >= 0) {
    const escaped = shown.trimStart().replace(dropped, encodeURIComponent);
    const trimmed = shown.replace(dropped, '');
    const spellings = escaped === trimmed ? trimmed : `${trimmed} or, if it is part of the name, ${escaped}`;
    throw malformed(text, `the URL holds white space that a URL parser would drop; write ${spellings}`);
  }
  if (text.includes('#')) throw malformed(text, `write # as %23: ${shown.replaceAll('#', '%23')}`);
}

/** What a browser would make of a URL: the form that a web server expects. */
export function normaliseWebURL(text: string): string {
  const url = URL.parse(text);
  if (!url) throw malformed(text, 'the URL is not valid');
  url.hash = '';
  return url.href;
}

/** The URL up to its path, without the password. */
export function originOf({ scheme, host, port }: URLParts, username?: string): string {
  const user = username === undefined ? '' : `${encodeURIComponent(username)}@`;
  const address = host.includes(':') && !/[^0-9a-f:.]/i.test(host) ? `[${host}]` : encodeURIComponent(host);
  return `${scheme}://${user}${address}${port === undefined ? '' : `:${port}`}`;
}

export function decode(part: string, url: string): string {
  const decoded = percentDecode(part);
  if (decoded === undefined) throw malformed(url, 'its percent escapes are not UTF-8; write a literal % as %25');
  if (decoded.includes('\0')) throw malformed(url, 'a URL cannot contain %00');
  return decoded;
}

export function malformed(url: string, reason: string): StorageError {
  return new StorageError('EINVAL', reason, { url: printableURL(url) });
}

export function printableURL(url: string): string {
  return replaceControls(maskURL(url.toWellFormed()), encodeURIComponent);
}
