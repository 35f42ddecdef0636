import { ftpBackend } from '@urlfs/backend-ftp';
import { httpBackend } from '@urlfs/backend-http';
import { localBackend } from '@urlfs/backend-local';
import { memoryBackend } from '@urlfs/backend-memory';
import { s3Backend } from '@urlfs/backend-s3';
import { sftpBackend } from '@urlfs/backend-sftp';
import { FileManager, type FileManagerOptions } from '@urlfs/core';

/** A file manager with every built-in backend. Those in `options.backends` are registered after them, and so win. */
export function createFileManager(options: FileManagerOptions = {}): FileManager {
  const builtIn = [localBackend(), memoryBackend(), s3Backend(), sftpBackend(), ftpBackend(), httpBackend()];
  return new FileManager({ ...options, backends: [...builtIn, ...(options.backends ?? [])] });
}
