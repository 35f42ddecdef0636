import { type FileAttributes, StorageError } from '@urlfs/core';
import type { Wire } from './charset.js';
import { causeOf, refusal, succeeded } from './errors.js';
import { formatTime } from './listing-lines.js';
import type { Session } from './session.js';

/** SITE splits its argument into words and joins them again, so it would change `a` when told `a `. */
const MANGLED_BY_SITE = /[\t\v\f]| $| {2}/;

export async function setAttributes(session: Session, path: Wire, { mode, modified }: FileAttributes): Promise<void> {
  const steps: Promise<void>[] = [];
  if (mode !== undefined) steps.push(setMode(session, path, mode));
  if (modified) steps.push(run(session, `MFMT ${formatTime(modified)}`, path));
  // The session must not pass to another call while a reply is due.
  for (const step of await Promise.allSettled(steps)) if (step.status === 'rejected') throw step.reason;
}

export async function setMode(session: Session, path: Wire, mode: number): Promise<void> {
  const octal = mode.toString(8).padStart(3, '0');
  if (!MANGLED_BY_SITE.test(path)) return run(session, `SITE CHMOD ${octal}`, path);
  if (session.features.mffMode) return run(session, `MFF UNIX.mode=0${octal};`, path);
  throw new StorageError('ENOTSUP', 'this server cannot set the mode of a path with tabs, or double or final spaces');
}

/** Whether a mode keeps from others what the usual umask would let them read. */
export function isPrivate(mode: number | undefined): mode is number {
  return mode !== undefined && (mode & 0o044) !== 0o044;
}

async function run(session: Session, command: Wire, path: Wire): Promise<void> {
  const reply = await session.ask(`${command} ${path}`);
  if (!succeeded(reply)) throw refusal(reply, causeOf(reply, path));
}
