export { FileManager, type PathLike } from './file-manager.js';
export { FileHandle } from './handles/file-handle.js';
export { Location } from './locations/location.js';
export { type ErrorCode, StorageError, type StorageErrorOptions } from './errors/storage-error.js';
export type { FileManagerOptions, RootOptions } from './options.js';
export type { Capabilities } from './backend/capabilities.js';
export type {
  AccessKind,
  ContentAttributes,
  FileAttributes,
  FileInfo,
  FileSystemAttributes,
  FileType,
} from './backend/file-info.js';
export type { DelegatedItem, FileManagerDelegate } from './calls/delegate.js';
export type { CallOptions } from './calls/operation.js';
export type { Entry, WalkOptions } from './directories/list.js';
export type { MkdirOptions } from './directories/mkdir.js';
export type { RemoveOptions } from './directories/remove.js';
export type { WriteData } from './files/data.js';
export type { ReadOptions, ReadTextOptions } from './files/read.js';
export type { StatOptions } from './files/stat.js';
export type { AppendOptions, WriteOptions } from './files/write-options.js';
export type { Channel } from './handles/channel.js';
export type { ScanInput } from './handles/cursor.js';
export type { OpenMode } from './handles/modes.js';
export type { OpenOptions } from './handles/open.js';
export type { Progress } from './transfers/progress.js';
export type { CopyOptions, MoveOptions } from './transfers/transfer.js';

// For authors of backends.
export type { Backend, Endpoint, SettingKind } from './backend/backend.js';
export type { OpenFile, OpenRequest } from './backend/open-file.js';
export { type Lease, Pool, type PoolOptions } from './backend/pool.js';
export type { Call, CopySource, Range, Reader, Store, StoreEntry, WriteRequest, Writer } from './backend/store.js';
export type { Guarantee, Traits } from './backend/traits.js';
