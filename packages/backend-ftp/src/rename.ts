import { StorageError } from '@urlfs/core';
import type { Wire } from './charset.js';
import { creating, refusalToChange } from './diagnosis.js';
import type { Reply } from './errors.js';
import { askFacts, askSize } from './probes.js';
import type { Session } from './session.js';

interface RenameOptions {
  readonly replace: boolean;
  readonly staged: boolean;
}

export async function rename(session: Session, from: Wire, to: Wire, options: RenameOptions): Promise<boolean> {
  const { replace } = options;
  const attempt = async (): Promise<Reply> => {
    const reply = await beginRename(session, from, to, options);
    if (reply.code !== 350) throw await refusalToChange(session, from, reply, 'EACCES');
    return session.ask(`RNTO ${to}`);
  };
  try {
    await creating(session, to, attempt, replace ? 'EISDIR' : 'EEXIST');
    return true;
  } catch (error) {
    if (!replace || !(error instanceof StorageError) || error.code !== 'EEXIST') throw error;
    session.features.renameReplaces = false;
    const advice = 'try again, and the old file will be moved aside first';
    throw new StorageError('EIO', `this server cannot rename over a file; ${advice}`, { cause: error });
  }
}

/** Gives the reply to RNFR. The name for a staged file is rarely taken, so there RNFR does not wait for the look. */
async function beginRename(session: Session, from: Wire, to: Wire, { replace, staged }: RenameOptions): Promise<Reply> {
  const begin = (): Promise<Reply> => session.ask(`RNFR ${from}`);
  if (replace) return begin();
  const [taken, early] = await Promise.all([isTaken(session, to), staged && session.pipelines ? begin() : undefined]);
  if (!taken) return early ?? begin();
  // ProFTPD now takes nothing but RNTO.
  if (early?.code === 350) session.destroy();
  throw new StorageError('EEXIST');
}

/** One round trip, since it comes before most renames. Core has looked more closely where it matters. */
async function isTaken(session: Session, path: Wire): Promise<boolean> {
  if (session.features.mlst) return (await askFacts(session, path)) !== undefined;
  return typeof (await askSize(session, path)) === 'number';
}
