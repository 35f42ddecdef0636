import { type Call, StorageError, temporaryName } from '@urlfs/core';
import { timerDelay } from '@urlfs/core/internal';
import { instead, isMissing, statusError } from '../errors.js';
import { withSignal } from '../network/call.js';
import { isSuccess } from '../network/message.js';
import { asDirectory, nameOf, parentOf } from '../paths.js';
import type { Site } from '../site.js';
import { change } from './change.js';
import type { Dialect } from './dialect.js';
import { listDirectory } from './lister.js';
import { describe } from './properties.js';
import { move } from './transfer.js';

// WebDAV has one DELETE, which takes a directory with all that is in it.

export async function deleteFile(site: Site, dialect: Dialect, path: string, call: Call): Promise<void> {
  const refuseDirectory = async (): Promise<void> => {
    if ((await describe(site, path, call))?.type === 'directory') throw new StorageError('EISDIR');
  };
  if (!dialect.guardsDirectories) await refuseDirectory();
  const headers = dialect.guardsDirectories ? { depth: '0' } : {};
  const reply = await change(site, { method: 'DELETE', url: site.url(path), headers }, call);
  if (isSuccess(reply)) return;
  if (!isMissing(reply)) await refuseDirectory();
  throw statusError(reply);
}

export async function deleteTree(site: Site, dialect: Dialect, path: string, call: Call): Promise<void> {
  if (path === '/') return emptyTop(site, dialect, call);
  const reply = await change(site, { method: 'DELETE', url: site.url(asDirectory(path)) }, call);
  if (!isSuccess(reply) && !isMissing(reply)) throw statusError(reply);
}

/** A file could arrive between the look and the DELETE, so the directory first gets a name that nobody writes to. */
export async function removeEmpty(site: Site, dialect: Dialect, path: string, call: Call): Promise<void> {
  const directory = asDirectory(path);
  await checkEmpty(site, directory, call);
  const aside = `${parentOf(path)}${temporaryName('old')}/`;
  const steady = uncancellable(call);
  const moved = await move(site, directory, aside, false, steady).catch(instead(false, 'EACCES'));
  if (dialect.hidesDotNames) {
    // Nothing can show that it is empty, so it is never deleted. Under its new name no listing shows it either.
    if (moved) return;
    throw new StorageError('ENOTSUP', 'the server cannot show that the directory is empty; remove it with recursive');
  }
  if (!moved) return deleteTree(site, dialect, directory, call);
  try {
    await checkEmpty(site, aside, steady);
    await deleteTree(site, dialect, aside, steady);
  } catch (error) {
    if (await move(site, aside, directory, false, steady).catch(() => false)) throw error;
    throw new StorageError('EIO', `the directory could not be removed, and is kept beside it as ${nameOf(aside)}`, {
      cause: error,
    });
  }
}

async function checkEmpty(site: Site, directory: string, call: Call): Promise<void> {
  if ((await listDirectory(site, directory, call)).length > 0) throw new StorageError('ENOTEMPTY');
}

async function emptyTop(site: Site, dialect: Dialect, call: Call): Promise<void> {
  for (const entry of await listDirectory(site, '/', call)) {
    if (entry instanceof StorageError) throw entry;
    await (entry.type === 'directory' ? deleteTree : deleteFile)(site, dialect, `/${entry.name}`, call);
  }
}

/** For steps that must not stop halfway. After a cancellation they still have the call's timeout to finish in. */
function uncancellable(call: Call): Call {
  const controller = new AbortController();
  const { signal, timeout } = call;
  signal.throwIfAborted();
  signal.addEventListener('abort', () =>
    setTimeout(() => controller.abort(signal.reason), timerDelay(timeout)).unref(),
  );
  return withSignal(call, controller.signal);
}
