export { FileManager } from './file-manager.js';
export { FileHandle } from './handles/file-handle.js';
export { Location, type PathLike } from './locations/location.js';
export { type ErrorCode, StorageError, type StorageErrorOptions } from './errors/storage-error.js';
export { type DecodeOptions, type EncodeOptions, TextEncoding } from './text/text-encoding.js';
export type { EncodingHints } from './text/detect.js';
export type { FileManagerOptions, RootOptions } from './options.js';
export type { AttributeChanges } from './attributes/set-attributes.js';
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
export type { OperationEvent, RetryEvent } from './calls/diagnostics.js';
export type { CallOptions } from './calls/operation.js';
export type { CompleteOptions, Completion } from './directories/complete.js';
export type { GlobOptions } from './directories/glob.js';
export type { Entry, Walk, WalkOptions } from './directories/list.js';
export type { MkdirOptions } from './directories/mkdir.js';
export type { RemoveOptions } from './directories/remove.js';
export type { TemporaryDirectoryOptions } from './directories/temporary-directory.js';
export type { ChecksumAlgorithm } from './files/digest.js';
export type { LinkOptions } from './files/hard-link.js';
export type { WriteData } from './files/data.js';
export type { ReadOptions, ReadTextOptions } from './files/read.js';
export type { StatOptions } from './files/stat.js';
export type { AppendOptions, WriteOptions } from './files/write-options.js';
export type { Channel } from './handles/channel.js';
export type { ScanInput } from './handles/cursor.js';
export type { OpenMode } from './handles/modes.js';
export type { OpenOptions } from './handles/open.js';
export type { CleanOptions, Leftover } from './resume/clean.js';
export type { SyncOptions } from './sync/plan.js';
export { type SyncChange, SyncError, type SyncFailure, type SyncSummary } from './sync/report.js';
export type { DownloadDecision, DownloadOptions, DownloadTarget } from './transfers/download.js';
export type { TransferOptions } from './transfers/job.js';
export type { Progress } from './transfers/progress.js';
export type { CopyOptions, MoveOptions } from './transfers/transfer.js';
export type { RespondOptions } from './web/headers.js';
export type { SignedURLOptions } from './web/signed-url.js';
export type { Watcher, WatchEvent, WatchOptions } from './watch/watcher.js';
export * as path from './paths/index.js';
export { FilePath, type PathStyle } from './paths/file-path.js';
export * as url from './urls/index.js';
export type { URLLike } from './urls/parse.js';

// For authors of backends.
export { Authorities } from './backend/authorities.js';
export type { Backend, Endpoint, SettingKind } from './backend/backend.js';
export type * from './backend/exchange.js';
export type { OpenFile, OpenRequest } from './backend/open-file.js';
export { type Lease, Pool, type PoolOptions } from './backend/pool.js';
export type {
  Call,
  Checkpoint,
  Checksum,
  CopySource,
  ListingPart,
  Range,
  Reader,
  ReadRequest,
  SignRequest,
  Store,
  StoreEntry,
  Subscription,
  Upload,
  UploadedPart,
  WriteRequest,
  Writer,
} from './backend/store.js';
export type { Guarantee, Traits } from './backend/traits.js';
export { temporaryName } from './files/temporary.js';
