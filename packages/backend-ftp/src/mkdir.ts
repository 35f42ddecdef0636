import { temporaryName } from '@urlfs/core';
import { childPath, lastName } from '@urlfs/core/internal';
import { isPrivate, setMode } from './attributes.js';
import type { Wire } from './charset.js';
import { creating } from './diagnosis.js';
import { ignoreRefusal, type Reply, succeeded } from './errors.js';
import { parentOf } from './paths.js';
import { canEnter } from './probes.js';
import { rename } from './rename.js';
import type { Session } from './session.js';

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
  const name = lastName(path);
  if (!name.includes('*')) return session.ask(`MKD ./${name}`);
  const temporary = temporaryName();
  const made = await session.ask(`MKD ${temporary}`);
  if (!succeeded(made)) return made;
  const staged = childPath(parentOf(path), temporary);
  try {
    await rename(session, staged, path, { replace: false, staged: false });
    return made;
  } catch (error) {
    await session.ask(`RMD ${staged}`);
    throw error;
  }
}
