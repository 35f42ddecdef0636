import { applyAttributes } from '../attributes/set-attributes.js';
import { forChanging } from '../calls/admission.js';
import { checkOptions } from '../calls/check-options.js';
import type { Item } from '../calls/item.js';
import { Lifetime } from '../calls/lifetime.js';
import type { CallOptions } from '../calls/operation.js';
import type { Session } from '../calls/session.js';
import { hasCode } from '../errors/storage-error.js';
import { translating } from '../errors/translating.js';
import { deleteFile } from '../files/delete.js';
import { checkNotTemporary, temporaryName } from '../files/temporary.js';
import { type Location, locationOf, type PathLike } from '../locations/location.js';
import { discardTree } from '../transfers/discard-tree.js';
import { makeDirectory, withParents } from './mkdir.js';
import { removeTree } from './remove.js';

export interface TemporaryDirectoryOptions extends CallOptions {
  /** Where to make it. The default is the root, or on the unconfined manager the system's temporary directory. */
  directory?: PathLike;
}

const PRIVATE = 0o700;

/**
 * The session lasts as long as the directory, so a manager that closes has it removed while it is still connected.
 * The calls that work in it hold its `lifetime`, and end before that. The signal cancels only its making.
 */
export async function temporaryDirectory(
  { operation, item: parent, end }: Session,
  options: CallOptions,
): Promise<{ location: Location; lifetime: Lifetime; dispose: () => Promise<void> }> {
  const stopFollowing = operation.follow(options?.signal);
  let item: Item;
  try {
    await translating(parent, () => checkOptions(options));
    item = await make(parent);
  } catch (error) {
    operation.conclude(error);
    end();
    throw error;
  } finally {
    stopFollowing();
  }
  const lifetime = new Lifetime();
  const endAndRemove = async (): Promise<void> => {
    try {
      await lifetime.end(new Error('closed'));
      await remove(item.uncancellable);
    } catch (error) {
      operation.conclude(error);
      throw error;
    } finally {
      end();
    }
  };
  let disposing: Promise<void> | undefined;
  const dispose = (): Promise<void> => (disposing ??= endAndRemove());
  operation.listen(() => void dispose().catch(() => undefined));
  if (operation.reason) await dispose();
  operation.throwIfCancelled();
  return { location: locationOf(item.place), lifetime, dispose };
}

/** Its name is one that listings hide, and that `clean` collects after a crash. */
async function make(named: Item): Promise<Item> {
  checkNotTemporary(named);
  const parent = await forChanging(named, { follow: true });
  for (const needed of ['mkdir', 'list', 'delete'] as const) parent.method(needed);
  const item = parent.child(temporaryName(), true);
  const mode = item.traits.modes ? PRIVATE : undefined;
  // Never one that is there already, whose owner could be anyone.
  await withParents(item, false, () => makeDirectory(item, mode));
  try {
    if (mode !== undefined) await applyAttributes(item, { mode });
  } catch (error) {
    await remove(item.forCleanup).catch(() => undefined);
    throw error;
  }
  return item;
}

/** One that has been moved away or removed is no error. */
async function remove(item: Item): Promise<void> {
  const info = await item.lstat();
  if (!info) return;
  if (info.type !== 'directory') return deleteFile(item);
  try {
    await removeTree(item);
  } catch (error) {
    if (!hasCode(error, 'EACCES')) throw error;
    // The failure has cancelled the first attempt's item.
    await discardTree(item.uncancellable);
  }
}
