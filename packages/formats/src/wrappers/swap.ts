import { type Location, StorageError, temporaryName } from '@urlfs/core';
import { hasCode } from '@urlfs/core/internal';
import type { Job } from './fill.js';
import { describe, unlessMissing } from './steps.js';

export type Move = readonly [from: Location, to: Location];

export interface Workplace {
  /** Where the new tree is built. */
  readonly staged: Location;
  /** Where the old tree waits until the new one is in place. */
  readonly aside: Location;
}

/** Listings show both names and nothing cleans them up, since after a crash they may hold the only copy. */
export function workplaceIn(directory: Location, { can }: Job): Workplace {
  const name = temporaryName('old').slice(can.dotNames ? 0 : 1);
  return { staged: directory.join(name.replace(/old$/, 'new')), aside: directory.join(name) };
}

/**
 * Moves what is old aside and what is new into place, or else puts everything back. Where the store cannot rename, a
 * move is a copy and then a delete, so each old file is whole under at least one of its two names at every moment.
 * It cannot be cancelled.
 */
export async function swap(job: Job, outgoing: Move[], incoming: Move[], aside: Location): Promise<void> {
  const { files, can } = job;
  const renames = can.nativeMove && can.atomicWrite !== 'unsupported';
  const undoing: (() => Promise<unknown>)[] = [];
  try {
    for (const [from, to] of outgoing) {
      // A move that failed may have left a part on either side, which is merged. One that succeeded has left nothing.
      let moved = false;
      undoing.push(async () => {
        const begun = moved || (await describe(files, to).catch(unlessMissing));
        if (begun) await files.move(to, from, { overwrite: !moved });
      });
      await files.move(from, to);
      moved = true;
    }
    for (const [from, to] of incoming) {
      let taken = false;
      undoing.push(async () => {
        // If the name was taken, or a rename has not happened, whatever is there is another writer's.
        const notOurs = taken || (renames && (await describe(files, from).catch(unlessMissing)));
        if (!notOurs) await discard(job, to);
      });
      await files.move(from, to).catch((error: unknown) => {
        taken = hasCode(error, 'EEXIST');
        throw error;
      });
    }
  } catch (error) {
    try {
      for (const undo of undoing.reverse()) await undo();
    } catch (failure) {
      throw outgoing.length > 0 ? new StrandedError(error, failure, aside) : error;
    }
    await discard(job, aside).catch(() => undefined);
    throw error;
  }
  // The write has succeeded, whether or not the old tree can be removed.
  if (outgoing.length > 0) await discard(job, aside).catch(() => undefined);
}

/** Removes a tree, also if the modes of its directories forbid emptying them. */
export async function discard({ files, can }: Job, location: Location): Promise<void> {
  const remove = (): Promise<void> => files.remove(location, { recursive: true, force: true });
  const unlock = async (directory: Location): Promise<void> => {
    await files.setAttributes(directory, { mode: 0o700 });
    const below: Location[] = [];
    for await (const entry of files.list(directory)) if (entry.type === 'directory') below.push(entry.location);
    for (const next of below) await unlock(next);
  };
  await remove().catch(async (error: unknown) => {
    if (!hasCode(error, 'EACCES') || !can.modes || (await describe(files, location)).type !== 'directory') throw error;
    await unlock(location);
    await remove();
  });
}

/** The old tree is safe, but not where it was. */
export class StrandedError extends StorageError {
  constructor(error: unknown, failure: unknown, aside: Location) {
    const [why, whyNot] = [error, failure].map((one) => (one instanceof StorageError ? one.reason : String(one)));
    const problem = `the write failed (${why}), and the old tree could not be moved back (${whyNot})`;
    super('EIO', `${problem}; whatever of it is not in place is kept at ${aside.url}`);
  }
}
