import { type Call, type FileInfo, StorageError } from '@urlfs/core';
import { withoutUndefined } from '@urlfs/core/internal';
import { isMissing, statusError } from '../errors.js';
import { countOf, dateOf, versionOf } from '../info.js';
import { isSuccess, type Reply } from '../network/message.js';
import { addsSlash } from '../network/redirects.js';
import { asDirectory, parentOf } from '../paths.js';
import type { Site } from '../site.js';
import { type Outcome, parseMultistatus } from './multistatus.js';

export type Description = Partial<FileInfo> & Pick<FileInfo, 'type'>;

/** For a reply about one path. */
export const SHORT_REPLY = 2 ** 20;

const QUESTION = Buffer.from(
  '<?xml version="1.0" encoding="utf-8"?><propfind xmlns="DAV:"><prop>' +
    '<resourcetype/><getcontentlength/><getlastmodified/><getetag/></prop></propfind>',
);

export async function propfind(site: Site, path: string, depth: 0 | 1, call: Call): Promise<Reply> {
  const headers = { depth: String(depth), 'content-type': 'application/xml; charset=utf-8' };
  const request = { method: 'PROPFIND', url: site.url(path), headers, body: QUESTION } as const;
  const lacksSlash = (reply: Reply): boolean => !path.endsWith('/') && addsSlash(reply);
  const reply = await site.session.send(request, call, lacksSlash);
  if (reply.status !== 207) await reply.discard();
  // The redirect's own URL is not used, since behind a proxy its origin is often wrong.
  return lacksSlash(reply) ? propfind(site, asDirectory(path), depth, call) : reply;
}

/** What PROPFIND says about a path, or `undefined` if nothing is there. */
export async function describe(site: Site, path: string, call: Call): Promise<Description | undefined> {
  const reply = await propfind(site, path, 0, call);
  if (reply.status !== 207) {
    if (isMissing(reply)) return undefined;
    // Older Apaches answer 400 for a path that passes through a file.
    if (reply.status === 400 && (await isBelowFile(site, path, call))) return undefined;
    throw statusError(reply);
  }
  let first: Outcome | undefined;
  for await (const outcome of parseMultistatus(reply, SHORT_REPLY)) first ??= outcome;
  if (!first) throw new StorageError('EFORMAT', "the server's XML reply describes nothing");
  if (isSuccess(first)) return descriptionOf(first);
  if (first.status === 404) return undefined;
  throw statusError(reply, first.status);
}

async function isBelowFile(site: Site, path: string, call: Call): Promise<boolean> {
  const above = (path.endsWith('/') ? path : parentOf(path)).replace(/\/$/, '');
  return above !== '' && (await describe(site, above, call))?.type !== 'directory';
}

export function descriptionOf({ properties }: Outcome): Description {
  const modified = dateOf(properties.get('getlastmodified'));
  if (properties.has('collection')) return withoutUndefined({ type: 'directory', size: 0, modified });
  const size = countOf(properties.get('getcontentlength'));
  // Only a tag gives the version: nginx has none here, yet sends one with the file.
  return withoutUndefined({ type: 'file', size, modified, version: versionOf(properties.get('getetag')) });
}
