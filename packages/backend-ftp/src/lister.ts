import { type Call, type ListingPart, StorageError, type StoreEntry } from '@urlfs/core';
import { stopOf } from '@urlfs/core/internal';
import type { Charset, Wire } from './charset.js';
import { causeOf, refusal, succeeded } from './errors.js';
import { fetchListing, type Listing, omittedLinks } from './listing.js';
import type { Session } from './session.js';
import type { Hold, Sessions } from './sessions.js';
import { stat } from './stat.js';

type Page = (StoreEntry | StorageError)[];

/** A long listing is parsed no faster than it is used. */
const PAGE = 128;

/** No session waits for the caller. Work on the entries can begin while omitted links are looked for. */
export async function* listDirectory(sessions: Sessions, path: string, call: Call): AsyncGenerator<ListingPart, void> {
  const hold = await holdInside(sessions, path, call);
  const { charset } = hold.session;
  const listing = await fetchListing(hold.session).catch((error: unknown) => {
    hold.release();
    throw error;
  });
  if (!listing.omitsLinks) {
    hold.release();
    return yield* pagesOf(listing, charset);
  }
  const omitted = findOmitted(hold, listing, call, (step) => holdInside(sessions, path, step));
  // The caller may leave before the end.
  omitted.catch(() => undefined);
  // Links come last: one that the caller renamed during the search would be found under its new name too.
  const links: Page = [];
  for (const page of pagesOf(listing, charset)) {
    links.push(...page.filter(isLink));
    yield page.filter((entry) => !isLink(entry));
  }
  const lines = await omitted;
  yield links;
  yield* pagesOf({ ...listing, lines }, charset);
}

async function holdInside(sessions: Sessions, path: string, call: Call): Promise<Hold> {
  const hold = await sessions.hold([path], call);
  try {
    hold.session.dial();
    await enter(hold.session, ...hold.paths);
    return hold;
  } catch (error) {
    hold.release();
    throw error;
  }
}

/** Takes over the hold, under a deadline of its own. Only a further attempt needs `another`. */
function findOmitted(
  first: Hold,
  { lines }: Listing,
  call: Call,
  another: (step: Call) => Promise<Hold>,
): Promise<Wire[]> {
  let attempts = 0;
  const search = async (step: Call): Promise<Wire[]> => {
    const { session, release, abandon } = attempts++ === 0 ? first : await another(step);
    step.watch(() => session.progress);
    stopOf(step).listen(() => abandon(step));
    return omittedLinks(session, lines).finally(release);
  };
  return call.retry((step) => search(step).catch(noneIfGone)).finally(first.release);
}

/** The caller may have moved or removed the directory meanwhile. */
function noneIfGone(error: unknown): Wire[] {
  if (error instanceof StorageError && error.code === 'ENOENT') return [];
  throw error;
}

function* pagesOf(listing: Listing, charset: Charset): Generator<Page, void> {
  for (let start = 0; start < listing.lines.length; start += PAGE) {
    yield listing.lines.slice(start, start + PAGE).flatMap((line) => entryOf(line, listing, charset) ?? []);
  }
}

function isLink(entry: StoreEntry | StorageError): boolean {
  return !(entry instanceof StorageError) && entry.type === 'symlink';
}

async function enter(session: Session, directory: Wire): Promise<void> {
  const reply = await session.ask(`CWD ${directory}`);
  if (succeeded(reply)) return;
  const cause = causeOf(reply, directory);
  if (cause) throw refusal(reply, cause);
  const info = await stat(session, directory);
  if (info?.type !== 'directory') throw refusal(reply, info ? 'ENOTDIR' : 'ENOENT');
  // It may have been made just now.
  if (!succeeded(await session.ask(`CWD ${directory}`))) throw refusal(reply, 'EACCES');
}

function entryOf(text: Wire, { parse }: Listing, charset: Charset): StoreEntry | StorageError | undefined {
  const quoted = (wire: Wire): string => JSON.stringify(charset.show(wire.slice(0, 300)));
  const line = parse(text);
  if (!line) return new StorageError('EFORMAT', `the listing holds a line of an unknown form: ${quoted(text)}`);
  const { info } = line;
  const name = charset.decode(line.name);
  if (name === undefined) {
    const bytes = Buffer.from(line.name, 'latin1').toString('hex');
    return new StorageError('EILSEQ', `the name ${quoted(line.name)} (bytes ${bytes}) needs another encoding option`);
  }
  if (/[\r\n]/.test(name)) {
    return new StorageError('EINVAL', `the name ${quoted(line.name)} holds a line break, which FTP cannot send`);
  }
  if (name === '.' || name === '..') return undefined;
  // What servers say about a link depends on whether its target is there, and a move would take that for a change.
  if (info.type === 'symlink') return { name, type: 'symlink' };
  return { ...info, name, size: info.type === 'directory' ? 0 : info.size };
}
