import { type Call, StorageError, type StoreEntry } from '@urlfs/core';
import type { Charset, Wire } from './charset.js';
import { causeOf, refusal, succeeded } from './errors.js';
import { fetchListing, type Listing } from './listing.js';
import type { Session } from './session.js';
import type { Sessions } from './sessions.js';
import { stat } from './stat.js';

/** The session is free again before the first entry is yielded. */
export async function* listDirectory(
  sessions: Sessions,
  path: string,
  call: Call,
): AsyncGenerator<StoreEntry | StorageError, void> {
  const { listing, charset } = await sessions.use([path], call, async (session, directory) => {
    await enter(session, directory);
    return { listing: await fetchListing(session), charset: session.charset };
  });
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
