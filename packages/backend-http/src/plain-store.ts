import { type Call, type FileInfo, StorageError, type Store, type WriteRequest } from '@urlfs/core';
import { withoutUndefined } from '@urlfs/core/internal';
import { classify, isMissing, statusError } from './errors.js';
import { versionOf } from './info.js';
import { outlineOf } from './outline.js';
import { openReader } from './reader.js';
import type { Site } from './site.js';
import { stat } from './stat.js';
import { type PutTarget, PutWriter } from './writer.js';

/** What any web server may do: GET, HEAD and perhaps PUT. */
export function plainStore(site: Site): Store {
  return {
    traits: outlineOf(site.session.settings).traits,
    stat: (path, call) => stat(site, path, call),
    read: (path, range, call) => openReader(site, path, range, call),
    write: async (path, request, call) => new PutWriter(site.session, putTarget(site, path, request), request, call),
    classify,
  };
}

function putTarget(site: Site, path: string, { flush }: WriteRequest): PutTarget {
  const url = site.url(path);
  return {
    url,
    rehearsal: { method: 'OPTIONS', url },
    refusal(reply) {
      if (!isMissing(reply)) return statusError(reply);
      return new StorageError('ENOTSUP', `the server takes no upload at this URL (HTTP ${reply.status} to PUT)`);
    },
    stored: (reply, size, call) => stored(site, path, { size, version: versionOf(reply.header('etag')) }, flush, call),
  };
}

/**
 * A server that takes a file need not show it, so its word counts, unless the write is `vital` because a move is about
 * to delete the source: a login page answers 200 too. A signed URL allows no look, so there the ETag must do.
 */
async function stored(
  site: Site,
  path: string,
  said: Pick<FileInfo, 'size' | 'version'>,
  vital: boolean,
  call: Call,
): Promise<FileInfo> {
  const look = !site.hasQuery && (vital || said.version === undefined);
  const seen = look ? await call.retry((step) => stat(site, path, step)).catch(() => undefined) : undefined;
  if (vital && !seen && (look || said.version === undefined)) {
    throw new StorageError('EINTEGRITY', 'the server accepted the upload but does not show it, so the source is kept');
  }
  return seen ?? withoutUndefined({ type: 'file', ...said });
}
