import type { Connection } from './connection.js';
import { ifRefused } from './errors.js';
import { RemoteFile } from './remote-file.js';

export async function flushEntry(connection: Connection, path: string): Promise<void> {
  // Only OpenSSH opens a directory as a file, and no server opens what the user may not read.
  const file = await RemoteFile.openOn(connection, path, 'r').catch(ifRefused);
  await file?.flush().finally(() => void file.close());
}
