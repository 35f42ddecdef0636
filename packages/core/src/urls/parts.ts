import { decode } from './escapes.js';
import { canBeDecomposed, parse, type URLLike } from './parse.js';

// Each of these gives `undefined` for a part that the URL does not have.

/** Decoded. */
export function user(url: URLLike): string | undefined {
  return decode(parse(url).username) || undefined;
}

/** Decoded. */
export function password(url: URLLike): string | undefined {
  return decode(parse(url).password) || undefined;
}

/** Decoded, but for the characters in `leaveEscaped`. A `+` stays a `+`. */
export function query(url: URLLike, leaveEscaped = ''): string | undefined {
  return decodePart(/^[^?#]*\?([^#]*)/.exec(parse(url).href)?.[1], leaveEscaped);
}

/** Decoded, but for the characters in `leaveEscaped`. */
export function fragment(url: URLLike, leaveEscaped = ''): string | undefined {
  return decodePart(/#(.*)/.exec(parse(url).href)?.[1], leaveEscaped);
}

/** What follows the first `;` of the last component. Decoded, but for the characters in `leaveEscaped`. */
export function parameterString(url: URLLike, leaveEscaped = ''): string | undefined {
  return decodePart(parametersOf(url)?.slice(1), leaveEscaped);
}

/** `user:password@host:port`, or as much of it as there is, still encoded. */
export function netLocation(url: URLLike): string | undefined {
  return /^[^:]*:\/\/([^/?#]+)/.exec(parse(url).href)?.[1];
}

/** All from the parameter string on, still encoded. If the URL cannot be decomposed, all that follows the scheme. */
export function resourceSpecifier(url: URLLike): string | undefined {
  const { href, protocol } = parse(url);
  if (!canBeDecomposed(url)) return href.slice(protocol.length) || undefined;
  return (parametersOf(url) ?? '') + (/[?#].*/.exec(href)?.[0] ?? '') || undefined;
}

function parametersOf(url: URLLike): string | undefined {
  const { pathname } = parse(url);
  return canBeDecomposed(url) ? /;.*/.exec(pathname.slice(pathname.lastIndexOf('/')))?.[0] : undefined;
}

function decodePart(part: string | undefined, leaveEscaped: string): string | undefined {
  return part === undefined ? undefined : decode(part, leaveEscaped);
}
