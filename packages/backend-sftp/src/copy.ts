import { type Call, type CopySource, type FileInfo, StorageError, type WriteRequest } from '@urlfs/core';
import type { Connection } from './connection.js';
import { explainStorage } from './diagnosis.js';
import { failedWith, ifRefused } from './errors.js';
import { infoOf } from './info.js';
import { copyData } from './library/requests.js';
import { RemoteFile } from './remote-file.js';
import { creationMode, SftpWriter } from './writer.js';

/** The server is silent while it copies, so each request must be short against the timeout. */
const PART = 16 * 1024 * 1024;

/** Copies with the `copy-data` extension. Declines what a stream would do better, or explain better. */
export async function copyOnServer(
  connection: Connection,
  source: CopySource,
  path: string,
  request: WriteRequest,
  call: Call,
): Promise<FileInfo | undefined> {
  // A size of 0 may be that of a file in /proc.
  if (source.size === 0) return undefined;
  const from = await RemoteFile.openOn(connection, source.path, 'r').catch(ifRefused);
  if (!from) return undefined;
  try {
    const describe = async (): Promise<FileInfo> => infoOf((await from.stats()) ?? {});
    const before = await describe();
    if (before.type !== 'file' || before.size !== source.size) return undefined;
    call.signal.throwIfAborted();
    const to = await RemoteFile.openOn(connection, path, request.exclusive ? 'wx' : 'w', creationMode(request));
    try {
      for (let done = 0; done < source.size; done += PART) {
        call.signal.throwIfAborted();
        const length = Math.min(PART, source.size - done);
        await to.request((sftp, reply) => copyData(sftp, from.handle, done, length, to.handle, done, reply));
      }
      if ((await describe()).version !== before.version) {
        throw new StorageError('ECHANGED', 'the file changed while it was being copied; copy it again');
      }
      return await new SftpWriter(to, request, source.size).commit();
    } catch (error) {
      const explained = await explainStorage(connection, error, path);
      await to.close().catch(ifRefused);
      // Core removes a temporary file, but cannot know of one under its final name.
      if (request.exclusive) await connection.request((sftp, reply) => sftp.unlink(path, reply)).catch(ifRefused);
      if (failedWith(error, 'EACCES', 'ENOTSUP')) return undefined;
      throw explained;
    }
  } finally {
    void from.close();
  }
}
