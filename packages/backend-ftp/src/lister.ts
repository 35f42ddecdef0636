import { type Call, StorageError, type StoreEntry } from '@urlfs/core';
import type { Charset, Wire } from './charset.js';
import { causeOf, refusal, succeeded } from './errors.js';
import { fetchListing, type Listing, omittedLinks } from './listing.js';
import type { Session } from './session.js';
import type { Sessions } from './sessions.js';
import { stat } from './stat.js';

/** No session is held while an entry is yielded. Work on the entries can begin before omitted links are looked for. */
export async function* listDirectory(
  sessions: Sessions,
  path: string,
  call: Call,
): AsyncGenerator<StoreEntry | StorageError, void> {
  const inDirectory = <T>(step: Call, task: (session: Session) => Promise<T>): Promise<T> =>
    sessions.use([path], step, async (session, directory) => {
      session.dial(true);
      await enter(session, directory);
      return task(session);
    });
  const { charset, lines, parse, omitsLinks } = await inDirectory(call, async (session) => ({
    ...(await fetchListing(session)),
    charset: session.charset,
  }));
  yield* entriesOf({ lines, parse }, charset);
  if (!omitsLinks) return;
  const links = await call.retry((step) =>
    inDirectory(step, (session) => omittedLinks(session, lines)).catch(noneIfGone),
  );
  yield* entriesOf({ lines: links, parse }, charset);
}

/** The caller may have moved or removed the directory after its last entry. */
function noneIfGone(error: unknown): Wire[] {
  if (error instanceof StorageError && error.code === 'ENOENT') return [];
  throw error;
}

function* entriesOf(listing: Listing, charset: Charset): Generator<StoreEntry | StorageError, void> {
  for (const line of listing.lines) {
    const entry = entryOf(line, listing, charset);
    if (entry) yield entry;
  }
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
