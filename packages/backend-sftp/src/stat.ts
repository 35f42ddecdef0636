import type { FileInfo } from '@urlfs/core';
import type { Connection } from './connection.js';
import { ifMissing } from './errors.js';
import { infoOf, type Stats } from './info.js';

export function stat(connection: Connection, path: string): Promise<FileInfo | undefined> {
  return connection.request<Stats>((sftp, reply) => sftp.stat(path, reply)).then(infoOf, ifMissing);
}
