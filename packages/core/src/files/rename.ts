import type { Item } from '../calls/item.js';
import { hasCode, ignoring, StorageError } from '../errors/storage-error.js';
import { discard } from './delete.js';
import { isTemporary, temporaryName } from './temporary.js';

/** Gives a staged file or tree its final name. */
export async function publish(staged: Item, target: Item, replace: boolean): Promise<void> {
  const advice = 'if the store forbids renaming, use atomic=false';
  try {
    if (!(await rename(staged, target, replace))) throw target.error('ENOTSUP', 'the store declined');
  } catch (error) {
    if (hasCode(error, 'ENOENT'))
      throw target.error('ENOENT', 'the temporary file, or its directory, was removed before it could be published');
    if (!hasCode(error, 'EACCES', 'ENOTSUP')) throw error;
    throw target.error(
      error.code,
      `cannot rename the finished file into place (${error.reason}); ${advice}`,
      error.cause,
    );
  }
}

/** Renames within one store. Gives false if the store declines. */
export async function rename(from: Item, to: Item, replace: boolean): Promise<boolean> {
  if (!replace || to.traits.renameReplaces) return renameOnce(from, to, replace);
  return to.mount.inTurn(`replace ${to.path}`, to.cancellation, async () => {
    const renamed = await renameOnce(from, to, false).catch(ignoring('EEXIST'));
    return renamed ?? replaceInSteps(from.uncancellable, to.uncancellable);
  });
}

/** The old file is moved aside, not deleted, so that at every moment one whole version exists. */
async function replaceInSteps(from: Item, to: Item): Promise<boolean> {
  const backup = to.sibling(temporaryName('old'));
  if (!(await renameOnce(to, backup, false))) return false;
  let renamed = false;
  try {
    renamed = await renameOnce(from, to, false);
    return renamed;
  } finally {
    if (renamed) await discard(backup);
    else await restore(backup, to);
  }
}

async function restore(backup: Item, to: Item): Promise<void> {
  try {
    await renameOnce(backup, to, false);
  } catch (error) {
    const reason = error instanceof StorageError ? error.reason : '';
    throw to.error('EIO', `the old file could not be moved back (${reason}); it is kept beside it as ${backup.name}`);
  }
}

async function renameOnce(from: Item, to: Item, replace: boolean): Promise<boolean> {
  const step = to.method('rename');
  try {
    return await to.retrying(async (attempt) => {
      // When the reply was lost, the rename may have happened.
      if (attempt > 0 && !(await from.lstat()) && (await to.lstat())) return true;
      return to.callOnce((call) => step(from.path, to.path, { replace, staged: isTemporary(from.path) }, call));
    });
  } catch (error) {
    const vague = hasCode(error, 'EIO', 'ENOTEMPTY') && !error.retryable;
    throw !replace && vague && (await to.lstat()) ? to.error('EEXIST') : error;
  }
}
