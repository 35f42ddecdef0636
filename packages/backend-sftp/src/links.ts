// Only OpenSSH is taken at its word. ProFTPD's LSTAT follows links and its READLINK rewrites them, other servers
// resolve no link in REALPATH, and they disagree about the order of SYMLINK's arguments.
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type FileInfo, StorageError, temporaryName } from '@urlfs/core';
import type { Connection } from './connection.js';
import { failedWith, ifMissing, ifRefused, notText } from './errors.js';
import { infoOf, type Stats } from './info.js';
import { checkLength } from './paths.js';
import { stat } from './stat.js';

/** What ssh2 puts in place of bytes that are not UTF-8. A name may also really contain it. */
export const REPLACEMENT = '\uFFFD';

/** Whether a server takes SYMLINK's arguments the other way round than ssh2 expects. */
const reversed = new WeakMap<Connection, boolean>();

export async function lstat(connection: Connection, path: string): Promise<FileInfo | undefined> {
  const [info, hiddenLink] = await Promise.all([
    connection.request<Stats>((sftp, reply) => sftp.lstat(path, reply)).then(infoOf, ifMissing),
    !connection.features.openSSH && isLink(connection, path),
  ]);
  return hiddenLink && info?.type !== 'symlink' ? { type: 'symlink', size: 0 } : info;
}

export async function isLink(connection: Connection, path: string): Promise<boolean> {
  const text = await askLink(connection, path).catch(ifRefused);
  return !!text;
}

export async function readlink(connection: Connection, path: string): Promise<string> {
  const text = await (connection.features.openSSH ? askLink(connection, path) : unrewritten(connection, path));
  if (!text.includes(REPLACEMENT)) return text;
  // The text is intact if it leads where the link does.
  const paths = [path, text.startsWith('/') ? text : `${posix.dirname(path)}/${text}`];
  const [real, spelled] = await Promise.all(paths.map((each) => stat(connection, each)));
  if (!real || !isDeepStrictEqual(real, spelled)) throw notText('the link text', text);
  return text;
}

/** An answer that cannot be relied on counts as `ENOENT`, on which core resolves the path name by name. */
export async function realpath(connection: Connection, path: string): Promise<string> {
  const real = await askPath(connection, path);
  const reliable =
    connection.features.openSSH || (!path.split('/').includes('..') && (await isResolved(connection, real)));
  if (!reliable || real.includes(REPLACEMENT)) throw new StorageError('ENOENT');
  return real;
}

export async function symlink(connection: Connection, text: string, path: string): Promise<void> {
  checkLength(text);
  const reverse = !connection.features.openSSH && (reversed.get(connection) ?? (await probeOrder(connection, path)));
  await sendLink(connection, text, path, reverse);
}

/** Links a temporary name to `.`. Read the wrong way round, that request fails and makes nothing. */
async function probeOrder(connection: Connection, beside: string): Promise<boolean> {
  const path = `${posix.dirname(beside)}/${temporaryName()}`;
  const reverse = await sendLink(connection, '.', path, false).then(
    () => false,
    async (error: unknown) => {
      await sendLink(connection, '.', path, true).catch((second: unknown) => {
        // One of the two only says that `.` is taken.
        throw failedWith(error, 'EIO', 'EEXIST') ? second : error;
      });
      return true;
    },
  );
  reversed.set(connection, reverse);
  await connection.request((sftp, reply) => sftp.unlink(path, reply));
  return reverse;
}

function sendLink(connection: Connection, text: string, path: string, reverse: boolean): Promise<void> {
  const [first, second] = reverse ? [path, text] : [text, path];
  return connection.request((sftp, reply) => sftp.symlink(first, second, reply));
}

/** A server that joins a relative text to the path that it was asked about gives two answers for two spellings. */
async function unrewritten(connection: Connection, path: string): Promise<string> {
  const [home, parent] = await Promise.all([askPath(connection, '.'), askPath(connection, posix.dirname(path))]);
  const absolute = posix.join(parent, posix.basename(path));
  const [first, second] = await Promise.all([
    askLink(connection, absolute),
    askLink(connection, `./${posix.relative(home, absolute)}`).catch(ifRefused),
  ]);
  return first === (second ?? first) ? first : posix.relative(parent, first) || '.';
}

async function isResolved(connection: Connection, path: string): Promise<boolean> {
  const names = path.split('/');
  const steps = names.slice(1).map((_, index) => names.slice(0, index + 2).join('/'));
  return !(await Promise.all(steps.map((step) => isLink(connection, step)))).includes(true);
}

function askLink(connection: Connection, path: string): Promise<string> {
  return connection.request((sftp, reply) => sftp.readlink(path, reply));
}

function askPath(connection: Connection, path: string): Promise<string> {
  return connection.request((sftp, reply) => sftp.realpath(path, reply));
}
