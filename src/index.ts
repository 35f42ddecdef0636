export * from '@urlfs/core';
export * from '@urlfs/backend-local';
export * from '@urlfs/backend-memory';
export * from '@urlfs/backend-s3';
export * from '@urlfs/backend-sftp';
export * from '@urlfs/backend-ftp';
export * from '@urlfs/backend-http';
export * from '@urlfs/formats';
export { createFileManager } from './create-file-manager.js';
