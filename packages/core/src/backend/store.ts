import type { StorageError } from '../errors/storage-error.js';
import type { ChecksumAlgorithm } from '../files/digest.js';
import type { Exchange } from './exchange.js';
import type {
  AccessKind,
  ContentAttributes,
  FileAttributes,
  FileInfo,
  FileSystemAttributes,
  FileType,
} from './file-info.js';
import type { OpenFile, OpenRequest } from './open-file.js';
import type { Traits } from './traits.js';

/**
 * The protocol calls of one server. Only `stat` and `read` are required: the presence of any other method is its
 * capability, and core emulates or refuses what is absent.
 *
 * Paths are literal, separated by `/`, start with one of the backend's anchors and hold no NUL. They end in a slash
 * only at the top of the store, and in `stat` and `read` with `implicit` directories, to mean the directory alone.
 *
 * Core supplies deadlines, retries, staging, parent directories and confinement. A method makes one attempt and may
 * throw anything. Where the protocol is vague, `ENOENT` or `EIO` will do: core looks at the path and sharpens them to
 * `EEXIST`, `EISDIR`, `ENOTDIR` or `ENOTEMPTY`.
 */
export interface Store {
  readonly traits?: Partial<Traits>;

  /** Follows links. Gives `undefined` for "not there", and throws for all else, a missing bucket included. */
  stat(path: string, call: Call): Promise<FileInfo | undefined>;

  /** Opens a file for one pass. The range is never empty; the part of it that lies past the end yields nothing. */
  read(path: string, range: ReadRequest, call: Call): Promise<Reader>;

  /** The entries of a directory, in any order, without `.` and `..`. Links are described, not followed. */
  list?(path: string, call: Call): AsyncIterable<ListingPart>;

  /**
   * All that lies below a directory, where that takes fewer requests than a `list` of each. Names are relative paths,
   * and everything below one directory comes in one run. Directories with contents may be left out.
   */
  listDeep?(path: string, call: Call): AsyncIterable<ListingPart>;

  /** Creates or truncates a file. Rejects with `ENOENT`, before it takes any byte, if the parent is missing. */
  write?(path: string, request: WriteRequest, call: Call): Promise<Writer>;

  /** Like `write`, but after the file's last byte. Its `abort` takes the new bytes back if it safely can. */
  append?(path: string, request: WriteRequest, call: Call): Promise<Writer>;

  /**
   * Like `write`, but keeps the bytes below a checkpoint of an earlier writer, perhaps of another process, and goes on
   * from there. `request.size` counts them too. Core has checked them, and starts over if this is refused.
   */
  resume?(path: string, from: Checkpoint, request: WriteRequest, call: Call): Promise<Writer>;

  /** With `atomicCommit`, `resume` needs this: the unbroken run of parts with which an unfinished upload begins. */
  listParts?(path: string, token: string, call: Call): Promise<readonly UploadedPart[]>;

  /** The unfinished uploads below a directory that this backend began, and never those of other programs. */
  listUploads?(path: string, call: Call): AsyncIterable<Upload>;

  /** Drops an unfinished upload. One that is gone is no error. */
  abortUpload?(path: string, token: string, call: Call): Promise<void>;

  /** Opens a file, never a directory, for random access in place. Without it, core holds a handle's changes. */
  open?(path: string, request: OpenRequest, call: Call): Promise<OpenFile>;

  /**
   * Does what `write` would with the bytes of `source`, on the server. Declines by giving `undefined`, as it must if it
   * cannot reach `source.host`, which may not be its own. The copy keeps the source's headers and metadata:
   * `request.content` is empty. With `request.exclusive` it never replaces a file, even one that has only just come.
   */
  copy?(source: CopySource, path: string, request: WriteRequest, call: Call): Promise<FileInfo | undefined>;

  /**
   * Renames a file, link or directory. Declines by giving false, as between devices. Without `replace` an existing
   * target is `EEXIST`, as surely as `traits.createOnly` says. Core asks for `replace` only with `renameReplaces`.
   * With `staged`, `from` is a temporary name of core's, which nobody else touches.
   */
  rename?(from: string, to: string, options: { replace: boolean; staged: boolean }, call: Call): Promise<boolean>;

  /** Removes a file or a link. */
  delete?(path: string, call: Call): Promise<void>;

  /** Makes one directory. Fails if the parent is missing or the name is taken, unless directories are `implicit`. */
  mkdir?(path: string, options: { mode?: number }, call: Call): Promise<void>;

  /** Removes an empty directory, and never one with contents. */
  rmdir?(path: string, call: Call): Promise<void>;

  /** Removes a directory with its contents, without following links. At the top of the store it only empties. */
  deleteTree?(path: string, call: Call): Promise<void>;

  /** Follows links. It is given only what the traits declare, and a failure to set any of that is an error. */
  setAttributes?(path: string, attributes: FileAttributes, call: Call): Promise<void>;

  /** Forces a file, or the names in a directory, onto stable storage. */
  flush?(path: string, call: Call): Promise<void>;

  /** Like `stat`, but describes a link itself. It comes together with `readlink`. */
  lstat?(path: string, call: Call): Promise<FileInfo | undefined>;

  readlink?(path: string, call: Call): Promise<string>;

  /**
   * The path from `/` with every link resolved. It may reject with `ENOENT` if any part is missing. Only with it does
   * core keep links from leading out of a root.
   */
  realpath?(path: string, call: Call): Promise<string>;

  symlink?(text: string, path: string, call: Call): Promise<void>;

  /** Gives a file a second name. Fails if that is taken. */
  link?(existing: string, path: string, call: Call): Promise<void>;

  /** Whether the account may do that to something that exists. Without it, core finds out by trying. */
  access?(path: string, kind: AccessKind, call: Call): Promise<boolean>;

  fileSystemAttributes?(path: string, call: Call): Promise<FileSystemAttributes>;

  /** A URL that lets anyone make this one kind of request, without credentials. The file need not exist. */
  signedURL?(path: string, request: SignRequest, call: Call): Promise<string>;

  /**
   * Calls `hint` with the name of each entry of one directory that may have changed, and without a name if it is not
   * known, or the directory itself has gone. Core then looks, so a needless hint does no harm. `lstat` and `list` must
   * describe a file alike. The subscription must not keep the process alive. Without this, core polls.
   */
  watch?(path: string, hint: (name?: string) => void, call: Call): Promise<Subscription>;

  /**
   * For abilities that depend on the server: asks it, and gives the store with the methods and traits that hold at
   * this path. Core calls it at the start of all but `stat` and reads, so remember the answer. The traits declared
   * before are the best case: write options that they rule out are refused without asking.
   */
  negotiate?(path: string, call: Call): Promise<Store>;

  /** Names the protocol's own errors. Core understands those of Node's file system, network and TLS layers. */
  classify?(error: unknown): StorageError | undefined;

  /** Drops all connections. */
  close?(): Promise<void>;
}

/** Accompanies a method, and the reader, writer or listing that it returns. */
export interface Call {
  /**
   * Fires when the user cancels, or with an `ETIMEDOUT` reason when the peer has gone silent. Stop as soon as that
   * leaves nothing behind: core waits a moment for a cancelled step, and honours its result.
   */
  readonly signal: AbortSignal;

  /** The idle time that the call is allowed, in milliseconds. */
  readonly timeout: number;

  /** Present if the user takes part in the requests for this very file. */
  readonly exchange?: Exchange;

  /** Waits for the user, such as for an answer of the `exchange`. That time does not count as silence. */
  untimed<T>(wait: () => Promise<T> | T): Promise<T>;

  /**
   * Gives a number that changes while the peer works, such as a socket's byte count. A step times out once it has
   * neither settled nor changed that number for `timeout`. While core waits for a step it keeps the process alive,
   * so sockets can stay unreferenced.
   */
  watch(progress: () => number): void;

  /**
   * Runs one part of a long call, such as a page or an upload part, with a deadline of its own, and repeats it after
   * a retryable error. It rejects with a classified error, which core does not retry again. Mark a step as
   * `conditional` if its own earlier success, with the reply lost, would make it fail with `EEXIST` or `ECHANGED`.
   */
  retry<T>(step: (call: Call) => Promise<T>, options?: { conditional?: boolean }): Promise<T>;
}

export interface Range {
  readonly offset: number;
  /** Absent for "to the end". */
  readonly length?: number;
}

export interface ReadRequest extends Range {
  /** The caller is done with each chunk when it asks for the next or closes, so the reader may fill that memory again. */
  readonly borrows?: boolean;
  /** Fail with `ELOOP` if the last name is a link. Given only to stores with `readsWithoutFollowing`. */
  readonly noFollow?: boolean;
  /** What a listing or `stat` said of the file a moment ago. It may spare a question, but may be out of date. */
  readonly expected?: Partial<FileInfo>;
}

export interface Reader {
  /** Describes the whole file as it was opened. If `size` is there, core checks the bytes against it. */
  readonly info: Partial<FileInfo>;
  /** The caller keeps each chunk, unless it `borrows`. Those in an array it keeps in any case. */
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** What the store has on record for the whole file. Core checks a read of all of it against this. */
  readonly checksum?: Checksum;
  /** For files that can change while open: asked after the last chunk, and compared with `info.version`. */
  currentVersion?(): Promise<string | undefined>;
  /** Called once, however far the chunks were read. */
  close?(): Promise<void> | void;
}

export interface Checksum {
  readonly algorithm: ChecksumAlgorithm;
  /** In lower-case hexadecimal. */
  readonly value: string;
  /** Goes into the message about a mismatch. */
  readonly advice?: string;
}

/** How far a write has come. */
export interface Checkpoint {
  /** The store has acknowledged every byte below this. */
  readonly offset: number;
  /** With `atomicCommit`, names the unfinished upload. It is stored, so it holds no secret and stays readable. */
  readonly token?: string;
}

export interface UploadedPart {
  readonly length: number;
  /** In lower-case hexadecimal, if the store has it. */
  readonly md5?: string;
}

export interface Upload {
  readonly path: string;
  readonly token: string;
  readonly size: number;
  /** When it last got bytes. */
  readonly modified: Date;
}

/** Core calls one method at a time, and ends with a successful `commit`, or with `abort` or `suspend`. */
export interface Writer {
  /** Resolves when there is room for more. The chunk's memory may be reused from then on. */
  write(chunk: Uint8Array): Promise<void>;
  /**
   * In place of a `write`: takes a range of the file that is being replaced, without sending it through the client.
   * If that file is no longer of this version, it fails with `ECHANGED`. Declines by giving false.
   */
  reuse?(range: Required<Range>, version: string): Promise<boolean>;
  /** Resolves once the store has acknowledged every byte, and describes the file. Core checks the size. */
  commit(): Promise<FileInfo>;
  /** Releases everything, also after a failed `commit`. It gets a fresh call, since the first may be cancelled. */
  abort(call: Call): Promise<void>;
  /** For a store that can `resume`. Without it, every byte counts as acknowledged once its `write` has resolved. */
  checkpoint?(): Checkpoint;
  /** Like `abort`, but keeps what is stored. Needed only where `abort` would drop it. */
  suspend?(call: Call): Promise<void>;
}

export interface WriteRequest {
  /** Fail with `EEXIST` if the name is taken, as surely as `traits.createOnly` says. */
  readonly exclusive: boolean;
  /** Fail with `ECHANGED` unless the file has this version. Given only to stores with `atomicCommit`. */
  readonly ifMatch?: string;
  /** The number of bytes to come, if known. */
  readonly size?: number;
  /** The bytes must be on stable storage when `commit` resolves, if the store offers that. */
  readonly flush: boolean;
  /** The path is a temporary name, which core renames after the commit. */
  readonly staged?: boolean;
  /**
   * Core can make the whole write again, and takes a new temporary name for that. Leave the repeating to it: a request
   * that was given up on may still arrive, and must not find the next attempt's file.
   */
  readonly replayable?: boolean;
  /** All the bytes of a small temporary file, if they are at hand. They also come through `write`, but may be sent ahead. */
  readonly whole?: Uint8Array;
  /** Core has just seen the parent directory, so a store that would have to check need not. */
  readonly parentExists: boolean;
  /** Permission bits that the user asked for. Failing to set them fails the write. */
  readonly mode?: number;
  /** Attributes to carry over where allowed. Failing is no error, but the mode is never wider than the one here. */
  readonly preserve: FileAttributes;
  readonly content: ContentAttributes;
}

export interface SignRequest {
  readonly method: 'GET' | 'PUT';
  readonly expiresInSeconds: number;
  /** For `PUT`, the only type that the store is to accept. For `GET`, the type that it is to send. */
  readonly contentType?: string;
  /** For `GET`, the header that the store is to send. */
  readonly contentDisposition?: string;
}

export interface Subscription {
  /** Called once. */
  close(): void;
}

/** A file on a store of the same backend, with the same credentials and settings. */
export interface CopySource {
  /** May differ from the target's, as two buckets do. */
  readonly host: string;
  readonly path: string;
  readonly size: number;
  /**
   * As core last saw it. A store that can compare it should fail with `ECHANGED` if the source has changed since. One
   * that does not may copy the newer file, but never a mixture of the two.
   */
  readonly version?: string;
}

export interface StoreEntry extends Partial<FileInfo> {
  name: string;
  type: FileType;
  /** What may be the file's MD5, in hexadecimal. A match spares a download, and a mismatch proves nothing. */
  probableMD5?: string;
}

/**
 * In place of an entry that it cannot name, a listing yields an error. Core raises it after the other entries. Entries
 * that are at hand together may come as an array, which is several times faster.
 */
export type ListingPart = StoreEntry | StorageError | (StoreEntry | StorageError)[];
