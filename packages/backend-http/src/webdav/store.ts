import { type Call, type FileInfo, StorageError, type Store, type Writer, type WriteRequest } from '@urlfs/core';
import { instead, isMissing, isOverloaded, statusError } from '../errors.js';
import { isSuccess } from '../network/message.js';
import { asDirectory, parentOf } from '../paths.js';
import type { Site } from '../site.js';
import { stat } from '../stat.js';
import { type PutTarget, PutWriter } from '../writer.js';
import { change, checkParent } from './change.js';
import type { Dialect } from './dialect.js';
import { listDirectory } from './lister.js';
import { blamingLongName, checkListable } from './names.js';
import { describe } from './properties.js';
import { deleteFile, deleteTree, removeEmpty } from './remove.js';
import { copy, move, stored } from './transfer.js';

/** The store where a server has WebDAV. It reads as the plain one does. */
export function webDavStore(site: Site, dialect: Dialect, plain: Store): Store {
  const creating = async <T>(path: string, step: () => Promise<T>): Promise<T> => {
    checkListable(path, dialect);
    return step().catch(blamingLongName(path));
  };
  return {
    ...plain,
    traits: {
      ...plain.traits,
      directories: 'real',
      dotNames: !dialect.hidesDotNames,
      atomicCommit: 'unsupported',
      renameReplaces: dialect.replacesAtomically,
    },
    stat: (path, call) => statByProperties(site, path, call).catch(blamingLongName(path)),
    async *list(path, call) {
      yield await listDirectory(site, path, call);
    },
    write: (path, request, call) => creating(path, () => openWriter(site, path, request, call)),
    copy: (source, path, _request, call) => creating(path, () => copy(site, source, path, call)),
    rename: (from, to, { replace }, call) => creating(to, () => move(site, from, to, replace, call)),
    mkdir: (path, _options, call) => creating(path, () => makeDirectory(site, path, call)),
    delete: (path, call) => deleteFile(site, dialect, path, call),
    rmdir: (path, call) => removeEmpty(site, dialect, path, call),
    deleteTree: (path, call) => deleteTree(site, dialect, path, call),
  };
}

/** One PROPFIND tells a file, a directory and nothing apart. Only what it leaves out of a file costs a HEAD. */
async function statByProperties(site: Site, path: string, call: Call): Promise<FileInfo | undefined> {
  const info = await describe(site, path, call);
  if (!info) return undefined;
  const { size, type, version } = info;
  return size !== undefined && (type === 'directory' || version) ? { ...info, size } : stat(site, path, call);
}

async function openWriter(site: Site, path: string, request: WriteRequest, call: Call): Promise<Writer> {
  const parent = parentOf(path);
  if (!request.parentExists) await checkParent(site, parent, call);
  const target: PutTarget = {
    url: site.url(path),
    // Many servers ask for a login only for changes. This one changes nothing, as the directory exists.
    rehearsal: { method: 'MKCOL', url: site.url(parent) },
    refusal: (reply) => statusError(reply),
    // A drop box takes files, and does not show them.
    stored: (_reply, size, commit) =>
      commit.retry((step) => stored(site, path, step)).catch(instead({ type: 'file', size }, 'EACCES')),
  };
  return new PutWriter(site.session, target, request, call);
}

async function makeDirectory(site: Site, path: string, call: Call): Promise<void> {
  const reply = await change(site, { method: 'MKCOL', url: site.url(asDirectory(path)) }, call);
  if (isSuccess(reply)) return;
  if (reply.status === 401 || isOverloaded(reply)) throw statusError(reply);
  // The status for a name that is taken varies, and 405 may as well mean that MKCOL is switched off.
  const taken = reply.status !== 409 && (await describe(site, path, call).catch(instead(false, 'EACCES', 'ENOTSUP')));
  if (taken) throw new StorageError('EEXIST');
  if (reply.status === 409 || isMissing(reply)) throw new StorageError('ENOENT', 'the parent directory is missing');
  throw statusError(reply);
}
