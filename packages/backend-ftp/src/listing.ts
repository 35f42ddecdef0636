import { StorageError } from '@urlfs/core';
import type { Wire } from './charset.js';
import { causeOf, ignoreRefusal, isUnimplemented, refusal, type Reply } from './errors.js';
import { type Line, parseFacts, parseListed } from './listing-lines.js';
import type { Session } from './session.js';
import { Transfer } from './transfer.js';

export interface Listing {
  readonly lines: readonly Wire[];
  readonly parse: (line: Wire) => Line | undefined;
  /** It is whole only with {@link omittedLinks}. */
  readonly omitsLinks?: boolean;
}

const LARGEST_LISTING = 128 * 1024 * 1024;
/** Real lines reach the size first. Very short ones would make more strings than an array can hold. */
const MOST_LINES = 5_000_000;
/** How some servers answer for an empty directory. */
const NO_FILES = /no files found|directory is empty/i;

/**
 * Fetches the working directory. A path as the argument of LIST would be taken for a pattern.
 * Only LIST is sure to give the targets of links.
 */
export async function fetchListing(session: Session, options?: { withTargets: true }): Promise<Listing> {
  const { features } = session;
  if (features.mlsd && !options?.withTargets) {
    const facts = await download(session, 'MLSD');
    if (Array.isArray(facts)) return { lines: facts, parse: parseFacts, omitsLinks: features.omitsDanglingLinks };
    if (!isUnimplemented(facts)) throw refusalToList(facts);
    features.mlsd = false;
  }
  return { lines: await list(session), parse: parseListed };
}

/** Lines in the form of MLSD for the links that only LIST shows. Without them a directory could never be emptied. */
export async function omittedLinks(session: Session, facts: readonly Wire[]): Promise<Wire[]> {
  const listed = (await list(session).catch(ignoreRefusal)) ?? [];
  const links = listed.filter((text) => text.startsWith('l')).flatMap((text) => parseListed(text) ?? []);
  const known = new Set(links.length > 0 ? facts.map((text) => parseFacts(text)?.name) : []);
  return links.filter(({ name }) => !known.has(name)).map(({ name }) => `type=OS.unix=symlink; ${name}`);
}

async function list(session: Session): Promise<Wire[]> {
  const { features } = session;
  const all = await download(session, 'LIST -a');
  if (Array.isArray(all) && all.length > 0) {
    features.listsDots ||= all.some((line) => line.endsWith(' .') && parseListed(line)?.name === '.');
    return all;
  }
  // Only a server that takes -a for a name, or refuses it, gets a command that may leave dot files out.
  if (!Array.isArray(all) && (features.listsDots || (all.code < 500 && causeOf(all) !== 'ENOENT'))) {
    throw refusalToList(all);
  }
  const visible = await download(session, 'LIST');
  if (!Array.isArray(visible)) throw refusalToList(visible);
  if (visible.length === 0 && features.listsDots) {
    throw new StorageError(
      'EACCES',
      'the server sent an empty listing, as it does for a directory that it cannot read',
    );
  }
  return visible;
}

async function download(session: Session, command: Wire): Promise<Wire[] | Reply> {
  const transfer = await session.transfer(command);
  if (!(transfer instanceof Transfer)) return NO_FILES.test(transfer.text) ? [] : transfer;
  let text = '';
  for await (const chunk of transfer.chunks()) {
    text += chunk.toString('latin1');
    if (text.length > LARGEST_LISTING) {
      session.destroy();
      throw new StorageError(
        'EFBIG',
        `the listing is larger than ${LARGEST_LISTING / 2 ** 20} MiB; split the directory`,
      );
    }
  }
  session.dialAhead();
  const reply = await transfer.finish();
  // vsftpd reports this under the code for success.
  if (reply.text.includes('failed to open directory')) throw refusal(reply, 'EACCES');
  // Where lines end in CR LF, a bare LF is part of a name.
  const lines = text.split(text.includes('\r\n') ? '\r\n' : '\n', MOST_LINES + 1);
  if (lines.length > MOST_LINES) {
    throw new StorageError('EFBIG', `the listing has ${MOST_LINES / 1e6} million lines or more; split the directory`);
  }
  return lines.filter((line) => !/^(total \d+\w?)?$/.test(line));
}

function refusalToList(reply: Reply): StorageError {
  // The reply may hold a path that the server has spelled in its own way.
  return refusal(reply, causeOf(reply, /\/.*(?=: )/s.exec(reply.text)?.[0]));
}
