import type { Call, ListingPart, StorageError, StoreEntry } from '@urlfs/core';
import { childPath } from '@urlfs/core/internal';
import type { FileEntry } from 'ssh2';
import type { Connection } from './connection.js';
import { ifRefused, inBackground, notText, Status, statusOf } from './errors.js';
import { infoOf } from './info.js';
import { lstat, REPLACEMENT } from './links.js';
import { ListingGuard } from './listing-guard.js';
import { type Connections, RemoteFile } from './remote-file.js';

/** A directory that proves long is asked for further ahead. */
const PAGES_AHEAD = { first: 4, most: 32 };

export async function* listDirectory(pool: Connections, path: string, call: Call): AsyncGenerator<ListingPart, void> {
  const directory = await RemoteFile.open(pool, call, path, 'directory');
  const { connection } = directory;
  // Core does not close a listing that it has given up on before the first entry.
  const close = (): void => void directory.close();
  call.signal.addEventListener('abort', close);
  try {
    const doubtful: string[] = [];
    let empty = true;
    for await (const page of pagesOf(directory)) {
      const entries: StoreEntry[] = [];
      for (const { filename: name, attrs } of page) {
        empty = false;
        if (name.includes(REPLACEMENT)) doubtful.push(name);
        else if (attrs.mode !== undefined || name.includes('/')) entries.push({ ...infoOf(attrs), name });
        else entries.push({ ...((await lstat(connection, childPath(path, name))) ?? infoOf(attrs)), name });
      }
      if (entries.length > 0) yield entries;
    }
    yield* sortOut(connection, path, doubtful);
    // OpenSSH leaves out what it cannot describe. Without search permission that is everything.
    if (empty && connection.features.openSSH) await lstat(connection, childPath(path, '.'));
  } finally {
    call.signal.removeEventListener('abort', close);
    close();
  }
}

async function* pagesOf(directory: RemoteFile): AsyncGenerator<FileEntry[], void> {
  const ask = (): Promise<FileEntry[] | undefined> =>
    inBackground(
      directory
        .request<FileEntry[]>((sftp, reply) => sftp.readdir(directory.handle, reply))
        .catch((error: unknown) => {
          if (statusOf(error) !== Status.EOF) throw error;
          return undefined;
        }),
    );
  const guard = new ListingGuard();
  const pages = Array.from({ length: PAGES_AHEAD.first }, ask);
  for (let seen = 1, page = await pages.shift(); page; seen++, page = await pages.shift()) {
    guard.check(page);
    yield page;
    while (pages.length < Math.min(2 * seen + 1, PAGES_AHEAD.most)) pages.push(ask());
  }
}

/** Several names can decode to one text with U+FFFD in it. At most one is really called so, and the server can tell. */
async function* sortOut(
  connection: Connection,
  directory: string,
  names: string[],
): AsyncGenerator<StoreEntry | StorageError, void> {
  const seen = new Set<string>();
  for (const name of names) {
    const ask = !seen.has(name) && !name.includes('/');
    seen.add(name);
    const info = ask && (await lstat(connection, childPath(directory, name)).catch(ifRefused));
    yield info ? { ...info, name } : notText('the name', name);
  }
}
