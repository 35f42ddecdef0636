// Questions about one path that need no data connection.
import type { FileInfo } from '@urlfs/core';
import { childPath, lastName } from '@urlfs/core/internal';
import type { Wire } from './charset.js';
import { isUnimplemented, type Reply, succeeded } from './errors.js';
import { type Line, parseFacts, parseListed, parseTime, versionOf } from './listing-lines.js';
import { parentOf, quotedPath } from './paths.js';
import type { Session } from './session.js';

export async function askFacts(session: Session, path: Wire): Promise<Line | undefined> {
  if (!session.features.mlst) return undefined;
  const reply = await session.ask(`MLST ${path}`);
  if (isUnimplemented(reply)) session.features.mlst = false;
  return succeeded(reply) ? parseFacts(reply.text.split('\n')[1]?.replace(/^(250-)? */, '') ?? '') : undefined;
}

/** For a link, ProFTPD's MLST gives the type of its target with the size, time and mode of the link itself. */
export function mayBeLink({ info: { type, mode = 0, size = 0 } }: Line): boolean {
  return type === 'symlink' || mode === 0o777 || ((mode & 0o111) === 0o111 && size > 0 && size < 512);
}

export async function askSize(session: Session, path: Wire): Promise<number | Reply> {
  const reply = await session.ask(`SIZE ${path}`);
  const size = /^213 +(\d+)/.exec(reply.text)?.[1];
  return size === undefined ? reply : Number(size);
}

export function askTime(session: Session, path: Wire): Promise<Reply> {
  return session.ask(`MDTM ${path}`);
}

export function describeFile(size: number, time: Reply): FileInfo {
  const modified = parseTime(/^213 +(\S+)/.exec(time.text)?.[1]);
  return { type: 'file', size, modified, version: versionOf(size, modified) };
}

export async function canEnter(session: Session, path: Wire): Promise<boolean> {
  return succeeded(await session.ask(`CWD ${path}`));
}

/** The line of LIST for a file or link. Servers match patterns here, and badly, so getting none proves nothing. */
export async function askLine(session: Session, path: Wire): Promise<Line | undefined> {
  if (/[*?[{\\]/.test(path)) return undefined;
  const reply = await session.ask(`STAT ${path}`);
  const [, text = '', ...rest] = reply.text.split('\n');
  const line = succeeded(reply) && rest.length === 1 ? parseListed(text.replace(/^(21\d-)? */, '')) : undefined;
  return line?.name === lastName(path) || line?.name === path ? line : undefined;
}

/**
 * vsftpd gives no reason when SIZE or CWD fails, but answers RNFR, which alone changes nothing, in these words only
 * if it cannot stat the path. In a directory that can be entered that means "not there", without a listing.
 */
export async function vsftpdMisses(session: Session, path: Wire, sizeReply: Reply): Promise<boolean> {
  if (sizeReply.text !== '550 Could not get file size.') return false;
  return (await session.ask(`RNFR ${path}`)).text === '550 RNFR command failed.';
}

/** Whether entering a directory leads somewhere else than its name says. */
export async function leadsElsewhere(session: Session, path: Wire): Promise<boolean> {
  const whereIs = async (directory: Wire): Promise<Wire | undefined> =>
    (await canEnter(session, directory)) ? quotedPath((await session.ask('PWD')).text) : undefined;
  const [parent, real] = [await whereIs(parentOf(path)), await whereIs(path)];
  return !!parent && !!real && childPath(parent, lastName(path)).toLowerCase() !== real.toLowerCase();
}
