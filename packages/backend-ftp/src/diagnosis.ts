import { StorageError } from '@urlfs/core';
import { lastName } from '@urlfs/core/internal';
import type { Wire } from './charset.js';
import { causeOf, ignoreRefusal, refusal, type Reply, succeeded } from './errors.js';
import { LONGEST_NAME, parentOf } from './paths.js';
import type { Session } from './session.js';
import { stat } from './stat.js';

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
  if (lastName(path).length > LONGEST_NAME) throw refusal(result, 'ENAMETOOLONG');
  const old = await stat(session, path).catch(ignoreRefusal);
  const taken = whenTaken === 'EEXIST' ? old !== undefined : old?.type === 'directory';
  throw refusal(result, taken ? whenTaken : 'EACCES');
}

export async function refusalToChange(
  session: Session,
  path: Wire,
  reply: Reply,
  ifThere: 'EACCES' | undefined,
): Promise<StorageError> {
  if (!isVague(reply, path)) return refusal(reply, causeOf(reply, path));
  return refusal(reply, (await stat(session, path)) ? ifThere : 'ENOENT');
}

function isVague(reply: Reply, path: Wire): boolean {
  return [450, 451, 521, 550, 553].includes(reply.code) && causeOf(reply, path) === undefined;
}
