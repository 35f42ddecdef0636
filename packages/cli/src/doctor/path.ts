import { type Entry, type FileInfo, type Location, StorageError } from '@urlfs/core';
import { asValue, failed, type Finding, type Findings, ok, skipped } from './finding.js';
import type { Subject } from './subject.js';

const MOST_ENTRIES = 1000;

/** A missing key is concluded from a listing that has worked, so its error has no refusal for a cause. */
export function isMissingBucket({ protocol }: Subject, { code, cause }: StorageError): boolean {
  return protocol === 's3' && code === 'ENOENT' && cause !== undefined;
}

export function describePath({ type, size }: FileInfo): Finding {
  return ok(type === 'file' ? `a file of ${size} bytes` : type === 'directory' ? 'a directory' : 'a special file');
}

/** What to do about a failure on a server that has let the client in. */
export function adviceFor(subject: Subject, error: StorageError, action: string): string | undefined {
  const { protocol } = subject;
  if (isMissingBucket(subject, error)) return "check that the endpoint is the bucket's S3 store";
  if (error.code === 'EACCES') {
    const where = protocol === 's3' ? 'the policies of the account and the bucket' : 'its mode, and those above it';
    return `this account may not ${action}; check ${protocol === 'http' ? "the server's access rules" : where}`;
  }
  if (protocol === 'ftp' && (error.code === 'ECONNECTION' || error.code === 'ETIMEDOUT')) {
    return "FTP needs further connections for data; check that the server's passive ports can be reached";
  }
  if (error.code === 'ENOTDIR') return 'a name in the path is that of a file; check the spelling';
  return undefined;
}

export function adviceForMissing({ protocol }: Subject): string {
  const hints: Partial<Record<typeof protocol, string>> = {
    sftp: ' (a path starts at the top, and at the home with /~/)',
    ftp: ' (a path starts at the login directory, and at the top with //)',
  };
  return `check the spelling${hints[protocol] ?? ''}; if it is a root that is yet to be written to, try --write`;
}

/** Lists a directory and reads from one of its files, or reads from the file that was named. */
export async function checkAccess(subject: Subject, { type }: FileInfo, canList: boolean): Promise<Findings> {
  if (type !== 'directory') {
    // Opening a pipe or a device may wait for ever, and reading takes its bytes away.
    const read = type === 'file' ? await checkRead(subject, subject.location) : skipped('it is no regular file');
    return { list: skipped('it is no directory'), read };
  }
  if (!canList) return { list: skipped('this store has no listings'), read: skipped('name a file to check this') };
  const entries = await firstEntries(subject).catch(asValue);
  if (entries instanceof StorageError) return { list: failed(entries, adviceFor(subject, entries, 'list it')) };
  const { length } = entries;
  const files = entries.filter((entry) => entry.type === 'file');
  const sample = files.find(({ size }) => size !== 0) ?? files[0];
  return {
    list: ok(`${length === MOST_ENTRIES ? 'at least ' : ''}${length} ${length === 1 ? 'entry' : 'entries'}`),
    read: sample ? await checkRead(subject, sample.location) : skipped('no file was listed; name one to check this'),
  };
}

async function firstEntries({ files, location, signal }: Subject): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of files.list(location, { signal })) if (entries.push(entry) === MOST_ENTRIES) break;
  return entries;
}

async function checkRead(subject: Subject, file: Location): Promise<Finding> {
  const bytes = await subject.files.read(file, { length: 1, signal: subject.signal }).catch(asValue);
  if (bytes instanceof StorageError) return failed(bytes, adviceFor(subject, bytes, 'read it'), file.path);
  return ok(`read the start of ${file.path}`);
}
