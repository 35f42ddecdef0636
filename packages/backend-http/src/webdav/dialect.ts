import { isSuccess, type Reply } from '../network/message.js';

/** Where a WebDAV server departs from the standard, for better or worse. */
export interface Dialect {
  /** MOVE replaces a file in one step, and never a directory. By the standard it first deletes whatever is there. */
  readonly replacesAtomically: boolean;
  /** DELETE refuses a directory that is named without its slash. */
  readonly guardsDirectories: boolean;
  /** Listings leave out every name that starts with a dot. */
  readonly hidesDotNames: boolean;
}

const STANDARD: Dialect = { replacesAtomically: false, guardsDirectories: false, hidesDotNames: false };
const APACHE: Dialect = { ...STANDARD, guardsDirectories: true };
const NGINX: Dialect = { replacesAtomically: true, guardsDirectories: true, hidesDotNames: true };

/** The fixed list that nginx's dav_ext module sends for every path. */
const NGINX_METHODS = 'GET,HEAD,PUT,DELETE,MKCOL,COPY,MOVE,PROPFIND,OPTIONS';
const APACHE_CLASS = '<http://apache.org/dav/propset/fs/1>';

/**
 * Reads a reply to OPTIONS, and gives `undefined` unless it offers WebDAV. No harmless request would show these
 * traits, so they go by the marks of the module that answers. The Server header may name a proxy in front of it.
 */
export function dialectOf(reply: Reply): Dialect | undefined {
  const classes = (reply.header('dav') ?? '').split(',').map((name) => name.trim());
  if (!isSuccess(reply) || !classes.some((name) => /^[123]$/.test(name))) return undefined;
  if (classes.includes(APACHE_CLASS)) return APACHE;
  return reply.header('allow')?.startsWith(NGINX_METHODS) ? NGINX : STANDARD;
}
