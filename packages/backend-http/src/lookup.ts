import type { Call, FileInfo } from '@urlfs/core';
import { instead, isMissing } from './errors.js';
import { isSuccess, type Reply, type Request } from './network/message.js';
import { addsSlash } from './network/redirects.js';
import { parentOf } from './paths.js';
import type { Site } from './site.js';
import { describe } from './webdav/properties.js';

export type Found = { readonly reply: Reply; readonly directory?: undefined } | { readonly directory: FileInfo };

/**
 * Sends a GET or HEAD, and tells a WebDAV directory from a file. The reply for a plain file is taken as it comes.
 * Only one that a directory could have caused costs further questions.
 */
export async function lookUp(site: Site, path: string, request: Omit<Request, 'url'>, call: Call): Promise<Found> {
  const { session } = site;
  const addressed = { ...request, url: site.url(path) };
  const reply = await session.send(addressed, call, addsSlash);
  if (!mayBeDirectory(site, reply)) return { reply };

  // A page is kept open meanwhile, unless it holds the only connection.
  const keep = isSuccess(reply) && request.method === 'GET' && session.settings.connections > 1;
  if (!keep) await reply.discard();
  try {
    const directory = await webDavDirectory(site, path, reply, call);
    if (directory) {
      reply.close();
      return { directory };
    }
  } catch (error) {
    reply.close();
    throw error;
  }
  const again = addsSlash(reply) || (isSuccess(reply) && request.method === 'GET' && !keep);
  return { reply: again ? await session.send(addressed, call) : reply };
}

function mayBeDirectory(site: Site, reply: Reply): boolean {
  const { status, request } = reply;
  if (addsSlash(reply)) return true;
  // Apache without mod_dir answers 404 for a directory. After a read that fails, core looks with `stat` anyway.
  if (isMissing(reply)) return request.method === 'HEAD' && !site.hasQuery;
  if (!isSuccess(reply)) return status === 403 || status === 405;
  const type = reply.header('content-type') ?? '';
  const generated = reply.header('etag') === undefined && reply.header('last-modified') === undefined;
  return request.url.pathname.endsWith('/') || type.startsWith('httpd/') || (generated && type.startsWith('text/html'));
}

async function webDavDirectory(site: Site, path: string, reply: Reply, call: Call): Promise<FileInfo | undefined> {
  // Missing files are common, so they share the one question for their parent.
  const candidates = isMissing(reply) && !path.endsWith('/') ? [parentOf(path)] : [parentOf(path), path];
  if (!(await site.discovery.isWebDav(candidates, call))) return undefined;
  // Apache refuses PROPFIND for a directory that has an index page.
  const slashed = addsSlash(reply) || (isSuccess(reply) && path.endsWith('/'));
  const info = await describe(site, path, call)
    .catch(instead(slashed ? { type: 'directory' } : undefined, 'ENOTSUP'))
    .catch(instead(undefined, 'EACCES', 'EAUTH'));
  return info?.type === 'directory' ? { ...info, type: 'directory', size: 0 } : undefined;
}
