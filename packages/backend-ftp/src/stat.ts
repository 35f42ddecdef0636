import { type FileInfo, StorageError } from '@urlfs/core';
import { childPath, lastName } from '@urlfs/core/internal';
import type { Wire } from './charset.js';
import { causeOf, refusal, type Reply } from './errors.js';
import { fetchListing, omittedLinks } from './listing.js';
import type { Line } from './listing-lines.js';
import { parentOf } from './paths.js';
import { askFacts, askSize, askTime, canEnter, describeFile, mayBeLink, vsftpdMisses } from './probes.js';
import type { Session } from './session.js';

/** What a path leads to, or the link that it is where only the parent's listing had an answer. */
export interface Sighting {
  readonly info: FileInfo;
  /** The description may be that of a link's target. */
  readonly followed: boolean;
  readonly target?: Wire;
}

/** Counts the links followed for one path, also those on the way to the directory that holds it. */
interface Trail {
  links: number;
}

const MOST_LINKS = 40;
const DIRECTORY: Sighting = { info: { type: 'directory', size: 0 }, followed: true };

/** Follows links. */
export function stat(session: Session, path: Wire): Promise<FileInfo | undefined> {
  return follow(session, path, { links: 0 });
}

async function follow(session: Session, path: Wire, trail: Trail): Promise<FileInfo | undefined> {
  do {
    const { info, target } = (await look(session, path, trail)) ?? {};
    if (info?.type !== 'symlink') return info && { ...info };
    if (target === undefined) return undefined;
    path = (target.startsWith('/') ? target : childPath(parentOf(path), target)).replace(/(.)\/+$/, '$1');
  } while (++trail.links <= MOST_LINKS);
  throw new StorageError('ELOOP', `the path leads through more than ${MOST_LINKS} symbolic links`);
}

/** It lists the parent only when MLST, SIZE and CWD have all failed without saying why. */
export async function look(session: Session, path: Wire, trail: Trail = { links: 0 }): Promise<Sighting | undefined> {
  const facts = await askFacts(session, path);
  if (facts && isWhole(facts)) return { info: infoOf(facts), followed: false };
  const top = path === '/' || path === session.features.home;
  if (facts?.info.type === 'directory') return { info: infoOf(facts), followed: !top };
  if (top) return { ...DIRECTORY, followed: false };

  // Where MLST has said nothing, it is most likely no file, and has no time to ask for.
  const both = session.pipelines && (facts !== undefined || !session.features.mlst);
  const [size, time] = await Promise.all([askSize(session, path), both ? askTime(session, path) : undefined]);
  if (typeof size === 'number') {
    const info = describeFile(size, time ?? (await askTime(session, path)));
    const agree = facts?.info.size === size && Number(facts.info.modified) === Number(info.modified);
    return { info: agree && facts.info.type === 'file' ? infoOf(facts) : info, followed: true };
  }
  const cause = causeOf(size, path);
  if (cause === 'ENAMETOOLONG' || cause === 'ELOOP') throw refusal(size, cause);
  // SIZE may also say "no such file" of a directory, which MLST would have described.
  const missing = cause === 'ENOENT' || cause === 'ENOTDIR';
  if (missing && session.features.mlst && !facts) return undefined;
  if (await canEnter(session, path)) return DIRECTORY;
  return missing ? undefined : lookInParent(session, path, size, trail);
}

export async function findInParent(
  session: Session,
  path: Wire,
  options?: { withTargets: true },
): Promise<Line | undefined> {
  if (!(await enterParent(session, path))) return undefined;
  const name = lastName(path);
  const { lines, parse, omitsLinks } = await fetchListing(session, options);
  const whole = omitsLinks ? lines.concat(await omittedLinks(session, lines)) : lines;
  const candidates = whole.filter((text) => text.includes(name)).map(parse);
  const line = candidates.find((candidate) => candidate?.name === name);
  if (line || !candidates.includes(undefined)) return line;
  throw new StorageError('EFORMAT', "it is unknown whether the path exists: the parent's listing has an unknown form");
}

async function lookInParent(
  session: Session,
  path: Wire,
  sizeReply: Reply,
  trail: Trail,
): Promise<Sighting | undefined> {
  if (!(await enterParent(session, path, trail)) || (await vsftpdMisses(session, path, sizeReply))) return undefined;
  const line = await findInParent(session, path);
  if (!line) return undefined;
  const info = infoOf(line);
  // The version of a line of LIST cannot be compared with any other.
  const exact =
    info.type === 'file' && !info.modified ? describeFile(info.size, await askTime(session, path)) : undefined;
  return { info: { ...info, ...exact }, followed: false, target: line.target };
}

/** Gives false if the parent is missing, or is no directory. */
async function enterParent(session: Session, path: Wire, trail: Trail = { links: 0 }): Promise<boolean> {
  const parent = parentOf(path);
  if (await canEnter(session, parent)) return true;
  if ((await follow(session, parent, trail))?.type !== 'directory') return false;
  // It may have been made just now.
  if (await canEnter(session, parent)) return true;
  throw new StorageError('EACCES', 'permission denied: a directory on the way cannot be entered');
}

function isWhole(facts: Line): boolean {
  return !mayBeLink(facts) && (facts.info.type !== 'file' || facts.info.size !== undefined);
}

function infoOf({ info }: Line): FileInfo {
  return { ...info, size: info.type === 'directory' ? 0 : (info.size ?? 0) };
}
