import { type FileInfo, StorageError } from '@urlfs/core';
import type { Wire } from './charset.js';
import { ignoreRefusal, isRefusal } from './errors.js';
import { askFacts, askLine, leadsElsewhere } from './probes.js';
import type { Session } from './session.js';
import { findInParent, look } from './stat.js';

/** SIZE, MDTM and CWD all follow links, so it takes a line of a listing to tell one. That line also has the mode. */
export async function lstat(session: Session, path: Wire): Promise<FileInfo | undefined> {
  const link: FileInfo = { type: 'symlink', size: 0 };
  const seen = await look(session, path);
  if (seen?.info.type === 'symlink') return link;
  if (!session.features.unix || seen?.followed === false) return seen && { ...seen.info };
  // No question about one path shows ProFTPD's dangling links, and a listing for each new file would cost too much.
  if (!seen && session.features.omitsDanglingLinks) return undefined;
  const directory = seen?.info.type === 'directory';
  let line = directory ? undefined : await askLine(session, path);
  try {
    if (seen) line ??= await findInParent(session, path);
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  if (line ? line.info.type === 'symlink' : directory && (await leadsElsewhere(session, path))) return link;
  return seen && { ...seen.info, mode: line?.info.mode ?? seen.info.mode };
}

export async function readlink(session: Session, path: Wire): Promise<string> {
  const target =
    (await askFacts(session, path))?.target ??
    (await findInParent(session, path, { withTargets: true }).catch(ignoreRefusal))?.target;
  if (target === undefined) {
    const info = await lstat(session, path);
    if (info?.type === 'symlink') throw new StorageError('ENOTSUP', 'the server does not tell where this link leads');
    throw info ? new StorageError('EINVAL', 'it is not a symbolic link') : new StorageError('ENOENT');
  }
  const text = session.charset.decode(target);
  if (text === undefined) throw new StorageError('EILSEQ', 'the text of the link needs another encoding option');
  return text;
}
