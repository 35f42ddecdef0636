import { type Call, type CopySource, type FileInfo, StorageError } from '@urlfs/core';
import { isOverloaded, statusError } from '../errors.js';
import { isSuccess, type Reply } from '../network/message.js';
import { asDirectory, commonParent, parentOf } from '../paths.js';
import type { Site } from '../site.js';
import { stat } from '../stat.js';
import { change, checkParent } from './change.js';
import { describe } from './properties.js';

/** The server does not move or copy, or not to that place. */
const DECLINED = new Set([405, 501, 502]);

/** `replace` is for servers that never replace a directory: see the dialect. */
export async function move(site: Site, from: string, to: string, replace: boolean, call: Call): Promise<boolean> {
  if (!(await inOneShare(site, from, to, call))) return false;
  const reply = await transfer(site, 'MOVE', { from, to, replace }, call);
  if (isSuccess(reply)) return true;
  if (DECLINED.has(reply.status)) return false;
  if (reply.status === 412) throw new StorageError('EEXIST');
  if (reply.status === 401 || isOverloaded(reply)) throw statusError(reply);

  // For all other obstacles each server has a status of its own.
  const [source, target] = [await describe(site, from, call), await describe(site, to, call)];
  if (!source) throw new StorageError('ENOENT');
  if (target && !replace) throw new StorageError('EEXIST');
  if (target?.type === 'directory') throw new StorageError('EISDIR');
  if (source.type === 'directory' && !from.endsWith('/')) {
    return move(site, asDirectory(from), asDirectory(to), false, call);
  }
  await checkParent(site, parentOf(to), call);
  throw statusError(reply);
}

/** Copies only to a free name, since COPY would delete what is there, even a directory. Otherwise core streams. */
export async function copy(site: Site, source: CopySource, to: string, call: Call): Promise<FileInfo | undefined> {
  if (source.host !== site.host || !(await inOneShare(site, source.path, to, call))) return undefined;
  const reply = await transfer(site, 'COPY', { from: source.path, to, replace: false }, call);
  if (isSuccess(reply)) return stored(site, to, call);
  if (isOverloaded(reply) && !DECLINED.has(reply.status)) throw statusError(reply);
  await checkParent(site, parentOf(to), call);
  return undefined;
}

/** Describes a file that the server has just said it made. */
export async function stored(site: Site, path: string, call: Call): Promise<FileInfo> {
  const info = await stat(site, path, call);
  if (info?.type !== 'file') throw new StorageError('EINTEGRITY', 'the server accepted the file, but does not have it');
  return info;
}

function transfer(
  site: Site,
  method: 'COPY' | 'MOVE',
  { from, to, replace }: { from: string; to: string; replace: boolean },
  call: Call,
): Promise<Reply> {
  const { origin, pathname } = site.url(to);
  const headers = {
    destination: origin + pathname,
    overwrite: replace ? 'T' : 'F',
    depth: method === 'COPY' ? '0' : undefined,
  };
  return change(site, { method, url: site.url(from), headers }, call);
}

/** nginx looks for the destination under the source's root, so between two shares it would misplace the file. */
async function inOneShare(site: Site, from: string, to: string, call: Call): Promise<boolean> {
  return (await site.discovery.dialectOf(commonParent(from, to), call)) !== undefined;
}
