import { type FileInfo, StorageError } from '@urlfs/core';
import type { Wire } from './charset.js';
import { causeOf, isRefusal, refusal, type Reply } from './errors.js';
import type { Line } from './formats.js';
import { fetchListing } from './listing.js';
import { childOf, nameOf, parentOf } from './paths.js';
import {
  askFacts,
  askLine,
  askSize,
  canEnter,
  describeFile,
  leadsElsewhere,
  mayBeLink,
  vsftpdMisses,
} from './probes.js';
import type { Session } from './session.js';

const MOST_LINKS = 40;

/** Follows links. It lists the parent only when MLST, SIZE and CWD have all failed without saying why. */
export async function stat(session: Session, path: Wire): Promise<FileInfo | undefined> {
  return follow(session, path, await askFacts(session, path), 0);
}

export async function lstat(session: Session, path: Wire): Promise<FileInfo | undefined> {
  const facts = await askFacts(session, path);
  if (facts?.info.type === 'symlink' || (facts && isWhole(facts))) return complete(facts);
  const found = await probe(session, path, facts);
  if (found && !('type' in found)) return found.line && describeListed(session, path, found.line);
  if (!found || !session.features.unix || isTop(session, path)) return found;
  let line: Line | undefined;
  try {
    line = found.type === 'file' && !facts ? await askLine(session, path) : undefined;
    line ??= await findInParent(session, path);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return found.type === 'directory' && (await leadsElsewhere(session, path)) ? { type: 'symlink', size: 0 } : found;
  }
  return line?.info.type === 'symlink' ? complete(line) : { ...found, mode: line?.info.mode };
}

export async function readlink(session: Session, path: Wire): Promise<string> {
  const line = await askFacts(session, path);
  const target = line?.target ?? (await findInParent(session, path, { withTargets: true }))?.target;
  if (target === undefined) {
    const info = await lstat(session, path);
    if (info?.type === 'symlink') throw new StorageError('ENOTSUP', 'the server does not tell where this link leads');
    throw info ? new StorageError('EINVAL', 'it is not a symbolic link') : new StorageError('ENOENT');
  }
  const text = session.charset.decode(target);
  if (text === undefined) throw new StorageError('EILSEQ', 'the text of the link needs another encoding option');
  return text;
}

async function follow(
  session: Session,
  path: Wire,
  facts: Line | undefined,
  links: number,
): Promise<FileInfo | undefined> {
  if (facts && isWhole(facts)) return complete(facts);
  const found = await probe(session, path, facts);
  if (!found || 'type' in found) return found;
  const { line } = found;
  if (line?.info.type !== 'symlink') return line && describeListed(session, path, line);
  if (line.target === undefined) return undefined;
  if (links === MOST_LINKS) throw new StorageError('ELOOP');
  const target = line.target.startsWith('/') ? line.target : childOf(parentOf(path), line.target);
  const trimmed = target.replace(/(.)\/+$/, '$1');
  return follow(session, trimmed, await askFacts(session, trimmed), links + 1);
}

/** Describes what a path leads to. Where only the parent's listing can tell, it gives the line from there. */
async function probe(
  session: Session,
  path: Wire,
  facts: Line | undefined,
): Promise<FileInfo | { line: Line | undefined } | undefined> {
  if (facts?.info.type === 'directory') return complete(facts);
  if (isTop(session, path)) return { type: 'directory', size: 0 };
  const size = await askSize(session, path);
  if (typeof size === 'number') {
    const file = await describeFile(session, path, size);
    const unlinked = facts?.info.type === 'file' && facts.info.size === size;
    return unlinked && Number(facts.info.modified) === Number(file.modified) ? complete(facts) : file;
  }
  const cause = causeOf(size, path);
  if (cause === 'ENAMETOOLONG' || cause === 'ELOOP') throw refusal(size, cause);
  // A server without MLST may also say "no such file" of a directory.
  const missing = cause === 'ENOENT' || cause === 'ENOTDIR';
  if (missing && session.features.mlst) return undefined;
  if (await canEnter(session, path)) return { type: 'directory', size: 0 };
  return missing ? undefined : { line: await resolveRefusal(session, path, size) };
}

async function resolveRefusal(session: Session, path: Wire, reply: Reply): Promise<Line | undefined> {
  const parent = parentOf(path);
  if (!(await canEnter(session, parent))) {
    if ((await stat(session, parent))?.type !== 'directory') return undefined;
    // It may have been made just now.
    if (!(await canEnter(session, parent))) throw refusal(reply, 'EACCES');
  }
  return (await vsftpdMisses(session, path, reply)) ? undefined : findInParent(session, path);
}

async function findInParent(session: Session, path: Wire, options?: { withTargets: true }): Promise<Line | undefined> {
  if (!(await canEnter(session, parentOf(path)))) {
    if ((await stat(session, parentOf(path)))?.type !== 'directory') return undefined;
    throw new StorageError('EACCES', 'the parent directory cannot be entered');
  }
  const name = nameOf(path);
  const { lines, parse } = await fetchListing(session, options);
  const candidates = lines.filter((text) => text.includes(name)).map(parse);
  const line = candidates.find((candidate) => candidate?.name === name);
  if (line || !candidates.includes(undefined)) return line;
  throw new StorageError('EFORMAT', "it is unknown whether the path exists: the parent's listing has an unknown form");
}

/** The version must be the one that SIZE and MDTM give, should they answer next time. */
async function describeListed(session: Session, path: Wire, line: Line): Promise<FileInfo> {
  const info = complete(line);
  if (info.type !== 'file' || info.modified) return info;
  return { ...(await describeFile(session, path, info.size)), mode: info.mode };
}

function isWhole(facts: Line): boolean {
  return !mayBeLink(facts) && (facts.info.type !== 'file' || facts.info.size !== undefined);
}

function complete({ info }: Line): FileInfo {
  return { ...info, size: info.type === 'directory' ? 0 : (info.size ?? 0) };
}

function isTop({ features }: Session, path: Wire): boolean {
  return path === '/' || path === features.home;
}
