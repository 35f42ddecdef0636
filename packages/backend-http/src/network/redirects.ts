import { StorageError } from '@urlfs/core';
import { unescaped } from '../paths.js';
import { isReplayable, isSafe, type Reply, type Request } from './message.js';

const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/**
 * The request that follows from a reply, if that is a redirect that may be followed. Messages name only the origin of
 * a redirect's URL, since the rest may be a secret.
 */
export function redirected(reply: Reply, redirectsSoFar: number): Request | undefined {
  const { request } = reply;
  const location = locationIn(reply);
  if (location === undefined || !mayFollow(reply)) return undefined;
  const url = URL.parse(location, request.url.href);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new StorageError('EACCES', 'the server redirects to something that is not an http: or https: URL');
  }
  if (request.url.protocol === 'https:' && url.protocol === 'http:') {
    throw new StorageError('EACCES', `the server redirects to ${url.origin}, which is not encrypted`);
  }
  if (redirectsSoFar >= MOST_REDIRECTS) {
    throw new StorageError('ELOOP', `the server redirects more than ${MOST_REDIRECTS} times`);
  }
  url.username = url.password = url.hash = '';
  return { ...request, url };
}

/** Whether the server adds a slash to the path, as it does for a directory. Behind a proxy it may mistake its origin. */
export function addsSlash(reply: Reply): boolean {
  const { url } = reply.request;
  const location = locationIn(reply);
  const next = location === undefined ? null : URL.parse(location, url.href);
  return next !== null && unescaped(next.pathname) === `${unescaped(url.pathname)}/`;
}

function locationIn(reply: Reply): string | undefined {
  // Headers arrive as Latin-1, and some servers send a path's UTF-8 unescaped.
  const location = REDIRECTS.has(reply.status) ? reply.header('location') : undefined;
  return location?.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A redirect must never turn the removal of a file into that of a directory, so of the changes only PUT follows one. */
function mayFollow({ request, status }: Reply): boolean {
  if (isSafe(request)) return true;
  return request.method === 'PUT' && (status === 307 || status === 308) && isReplayable(request);
}
