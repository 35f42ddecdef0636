import { type Call, StorageError } from '@urlfs/core';
import { unescaped } from '../paths.js';
import { isReplayable, isSafe, type Reply, type Request } from './message.js';

const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Whether a reply is a redirect that its request may follow. */
export function leadsOn(reply: Reply): boolean {
  return locationIn(reply) !== undefined && mayFollow(reply);
}

/** The request that follows from such a reply. Messages name only the origin of its URL: the rest may be a secret. */
export async function redirected(reply: Reply, redirectsSoFar: number, call: Call): Promise<Request> {
  const { request, status } = reply;
  if (redirectsSoFar >= MOST_REDIRECTS) {
    throw new StorageError('ELOOP', `the server redirects more than ${MOST_REDIRECTS} times`);
  }
  const offered = URL.parse(locationIn(reply) ?? '', request.url.href);
  const chosen = offered && request.conversation ? await request.conversation.review(reply, offered, call) : offered;
  if (!chosen || !/^https?:$/.test(chosen.protocol)) {
    throw new StorageError('EACCES', 'the server redirects to something that is not an http: or https: URL');
  }
  if (request.url.protocol === 'https:' && chosen.protocol === 'http:') {
    throw new StorageError('EACCES', `the server redirects to ${chosen.origin}, which is not encrypted`);
  }
  const url = new URL(chosen);
  url.username = url.password = url.hash = '';
  // After these the POST is done, and the redirect leads to its result.
  if (request.method === 'POST' && status <= 303) return { ...request, url, method: 'GET', body: undefined };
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

/** A redirect must never turn the removal of a file into that of a directory, so only PUT and POST follow one. */
function mayFollow({ request, status }: Reply): boolean {
  if (isSafe(request) || request.method === 'POST') return true;
  return request.method === 'PUT' && (status === 307 || status === 308) && isReplayable(request);
}
