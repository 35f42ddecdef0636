import { StorageError, temporaryName } from '@urlfs/core';
import { isPrivate, setMode } from './attributes.js';
import type { Wire } from './charset.js';
import { causeOf, ignoreRefusal, refusal, type Reply, succeeded } from './errors.js';
import { childOf, LONGEST_NAME, nameOf, parentOf } from './paths.js';
import { askFacts, askSize, canEnter } from './probes.js';
import type { Session } from './session.js';
import { stat } from './stat.js';

interface RenameOptions {
  readonly replace: boolean;
  readonly staged: boolean;
}

/** Runs a command that creates `path`, and finds out why if it is refused without a reason. */
export async function creating<T extends object>(
  session: Session,
  path: Wire,
  attempt: () => Promise<T | Reply>,
  whenTaken: 'EEXIST' | 'EISDIR',
): Promise<T | Reply> {
  const refused = (result: T | Reply): result is Reply => 'code' in result && !succeeded(result);
  let result = await attempt();
  if (refused(result) && isVague(result, path)) {
    const parent = await stat(session, parentOf(path)).then((info) => info?.type ?? 'missing', ignoreRefusal);
    if (parent && parent !== 'directory') throw refusal(result, 'ENOENT');
    // Another call may have made the parent meanwhile.
    result = await attempt();
  }
  if (!refused(result)) return result;
  if (!isVague(result, path)) throw refusal(result, causeOf(result, path));
  if (nameOf(path).length > LONGEST_NAME) throw refusal(result, 'ENAMETOOLONG');
  const old = await stat(session, path).catch(ignoreRefusal);
  const taken = whenTaken === 'EEXIST' ? old !== undefined : old?.type === 'directory';
  throw refusal(result, taken ? whenTaken : 'EACCES');
}

export async function makeDirectory(session: Session, path: Wire, mode: number | undefined): Promise<void> {
  const attempt = async (): Promise<Reply> => {
    const reply = await session.ask(`MKD ${path}`);
    return !succeeded(reply) && path.includes('*') ? makeStarred(session, path, reply) : reply;
  };
  await creating(session, path, attempt, 'EEXIST');
  if (isPrivate(mode)) await setMode(session, path, mode).catch(ignoreRefusal);
}

/** ProFTPD serves directories with a star in their path, but its MKD takes no argument that holds one. */
async function makeStarred(session: Session, path: Wire, refused: Reply): Promise<Reply> {
  if (!/invalid directory name/i.test(refused.text) || !(await canEnter(session, parentOf(path)))) return refused;
  const name = nameOf(path);
  if (!name.includes('*')) return session.ask(`MKD ./${name}`);
  const temporary = temporaryName();
  const made = await session.ask(`MKD ${temporary}`);
  if (!succeeded(made)) return made;
  const staged = childOf(parentOf(path), temporary);
  try {
    await rename(session, staged, path, { replace: false, staged: false });
    return made;
  } catch (error) {
    await session.ask(`RMD ${staged}`);
    throw error;
  }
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

export async function deleteFile(session: Session, path: Wire): Promise<void> {
  const reply = await session.ask(`DELE ${path}`);
  if (!succeeded(reply)) throw await refusalToChange(session, path, reply, 'EACCES');
}

/** Core finds out whether the directory has contents. */
export async function removeDirectory(session: Session, path: Wire): Promise<void> {
  const reply = await session.ask(`RMD ${path}`);
  if (!succeeded(reply)) throw await refusalToChange(session, path, reply, undefined);
}

async function refusalToChange(
  session: Session,
  path: Wire,
  reply: Reply,
  ifThere: 'EACCES' | undefined,
): Promise<StorageError> {
  if (!isVague(reply, path)) return refusal(reply, causeOf(reply, path));
  return refusal(reply, (await stat(session, path)) ? ifThere : 'ENOENT');
}

/** One round trip, since it comes before most renames. Core has looked more closely where it matters. */
async function isTaken(session: Session, path: Wire): Promise<boolean> {
  if (session.features.mlst) return (await askFacts(session, path)) !== undefined;
  return typeof (await askSize(session, path)) === 'number';
}

function isVague(reply: Reply, path: Wire): boolean {
  return [450, 451, 521, 550, 553].includes(reply.code) && causeOf(reply, path) === undefined;
}
