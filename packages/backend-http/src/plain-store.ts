import { type Call, type FileInfo, StorageError, type Store } from '@urlfs/core';
import { classify, isMissing, statusError } from './errors.js';
import { defined, versionOf } from './info.js';
import type { Reply } from './network/message.js';
import { openReader } from './reader.js';
import type { Site } from './site.js';
import { stat } from './stat.js';
import { type PutTarget, PutWriter } from './writer.js';

/** What any web server may do: GET, HEAD and perhaps PUT. */
export function plainStore(site: Site): Store {
  const { connections } = site.session.settings;
  return {
    traits: {
      // To a web server, `dir/` and `dir` are two names.
      directories: 'implicit',
      atomicCommit: 'best-effort',
      concurrency: connections,
      exclusiveTransfers: connections === 1,
    },
    stat: (path, call) => stat(site, path, call),
    read: (path, range, call) => openReader(site, path, range, call),
    write: async (path, request, call) => new PutWriter(site.session, putTarget(site, path), request, call),
    classify,
  };
}

function putTarget(site: Site, path: string): PutTarget {
  const url = site.url(path);
  return {
    url,
    rehearsal: { method: 'OPTIONS', url },
    refusal(reply) {
      if (!isMissing(reply)) return statusError(reply);
      return new StorageError('ENOTSUP', `the server takes no upload at this URL (HTTP ${reply.status} to PUT)`);
    },
    stored: (reply, size, call) => stored(site, path, reply, size, call),
  };
}

/** A server that takes a file need not show it, so its word counts where there is no way to look. */
async function stored(site: Site, path: string, reply: Reply, size: number, call: Call): Promise<FileInfo> {
  const version = versionOf(reply.header('etag'));
  const look = version === undefined && !site.hasQuery;
  const seen = look ? await call.retry((step) => stat(site, path, step)).catch(() => undefined) : undefined;
  return seen ?? defined({ type: 'file', size, version });
}
