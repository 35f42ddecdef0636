import { tmpdir } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { access } from './attributes/access.js';
import { fileSystemAttributes } from './attributes/file-system.js';
import { type AttributeChanges, setAttributes } from './attributes/set-attributes.js';
import type { Backend } from './backend/backend.js';
import { type Capabilities, capabilitiesOf } from './backend/capabilities.js';
import type { AccessKind, FileInfo, FileSystemAttributes } from './backend/file-info.js';
import { Registry } from './backend/registry.js';
import type { DelegateOptions, FileManagerDelegate } from './calls/delegate.js';
import { Item } from './calls/item.js';
import { type CallOptions, Operation, Operations } from './calls/operation.js';
import type { Session } from './calls/session.js';
import { complete, type CompleteOptions, type Completion, splitPartial } from './directories/complete.js';
import type { GlobOptions } from './directories/glob.js';
import { type Entry, list, type Walk, walk, type WalkOptions } from './directories/list.js';
import { mkdir, type MkdirOptions } from './directories/mkdir.js';
import { remove, type RemoveOptions } from './directories/remove.js';
import type { TemporaryDirectoryOptions } from './directories/temporary-directory.js';
import type { Node } from './directories/traverse.js';
import { append } from './files/append.js';
import { checksum } from './files/checksum.js';
import { withData, type WriteData } from './files/data.js';
import type { ChecksumAlgorithm } from './files/digest.js';
import { link, type LinkOptions } from './files/hard-link.js';
import { read, readChunks, type ReadOptions, readText, type ReadTextOptions } from './files/read.js';
import { realpath } from './files/realpath.js';
import { exists, stat, type StatOptions } from './files/stat.js';
import { readStream, writeStream } from './files/streams.js';
import { readlink, symlink } from './files/symlink.js';
import { write } from './files/write.js';
import type { AppendOptions, WriteOptions } from './files/write-options.js';
import type { FileHandle } from './handles/file-handle.js';
import type { OpenMode } from './handles/modes.js';
import { open, type OpenOptions } from './handles/open.js';
import { type Location, locationOf, type PathLike } from './locations/location.js';
import { Locator } from './locations/locator.js';
import { DEFAULT_POLICY, refinePolicy } from './locations/settings.js';
import type { FileManagerOptions, RootOptions } from './options.js';
import type { CleanOptions, Leftover } from './resume/clean.js';
import type { SyncOptions } from './sync/plan.js';
import type { SyncSummary } from './sync/report.js';
import { contentsEqual } from './transfers/compare.js';
import { copy } from './transfers/copy.js';
import { download, type DownloadDecision, type DownloadOptions, type DownloadTarget } from './transfers/download.js';
import { move } from './transfers/move.js';
import type { CopyOptions, MoveOptions } from './transfers/transfer.js';
import { refuseListener, type Watcher, watcherOf, type WatchOptions } from './watch/watcher.js';
import type { RespondOptions } from './web/headers.js';
import type { SignedURLOptions } from './web/signed-url.js';

/** One file API for every registered backend. Each failure is a `StorageError`. */
export class FileManager implements AsyncDisposable {
  /** Steers `copy`, `move`, `link` and `remove`. A manager from `at()` starts with that of its parent. */
  delegate: FileManagerDelegate | undefined;
  #registry = new Registry();
  #operations = new Operations();
  #locator: Locator;
  /** Present for a temporary directory. */
  #dispose: (() => Promise<void>) | undefined;

  constructor({ backends = [], delegate, timeout, retries }: FileManagerOptions = {}) {
    this.delegate = delegate;
    this.#locator = new Locator(this.#registry, refinePolicy(DEFAULT_POLICY, { timeout, retries }));
    for (const backend of backends) this.register(backend);
  }

  /** Adds a backend. The most recently registered one that accepts a URL serves it. */
  register(backend: Backend): this {
    this.#registry.register(backend);
    return this;
  }

  /** A manager that cannot leave `root`. It does no I/O, and the root need not exist until it is written to. */
  at(root: PathLike, options: RootOptions = {}): FileManager {
    const confined = new FileManager({ delegate: this.delegate });
    confined.#locator = this.#locator.confine(root, { ...options });
    confined.#registry = this.#registry;
    confined.#operations = this.#operations;
    return confined;
  }

  /** The address of a path, with this root's settings. The unconfined manager takes it, so data can cross roots. */
  locate(path: PathLike = this.#locator.here): Location {
    return locationOf(this.#locator.locate(path, 'locate'));
  }

  /** What the store at `path` can do and promise. It may ask the server. */
  capabilities(path: PathLike = this.#locator.here, options: CallOptions = {}): Promise<Capabilities> {
    return this.#run('capabilities', path, options, async (item) => capabilitiesOf(await item.negotiated()));
  }

  /** False only for "not there": a store that is unreachable, or denies the look, throws. */
  exists(path: PathLike, options: StatOptions = {}): Promise<boolean> {
    return this.#run('exists', path, options, (item) => exists(item, options));
  }

  stat(path: PathLike, options: StatOptions = {}): Promise<FileInfo> {
    return this.#run('stat', path, options, (item) => stat(item, options));
  }

  /** One version of the file or range, whole. */
  read(path: PathLike, options: ReadOptions = {}): Promise<Buffer> {
    return this.#run('read', path, options, (item) => read(item, options));
  }

  /** Decodes strictly: bytes that are not text are `EILSEQ`. */
  readText(path: PathLike, options: ReadTextOptions = {}): Promise<string> {
    return this.#run('readText', path, options, (item) => readText(item, options));
  }

  /** Requests nothing until it is read. Every failure, a bad path included, comes as the stream's error. */
  createReadStream(path: PathLike, options: ReadOptions = {}): Readable {
    const operation = new Operation('read');
    return readStream(
      operation,
      options,
      this.#iterate(operation, path, options, (item) => readChunks(item, options)),
    );
  }

  /** Creates or atomically replaces a file, and makes its parents. If the data's producer fails, its error is raised. */
  write(path: PathLike, data: WriteData, options: WriteOptions = {}): Promise<FileInfo> {
    return withData(data, (guarded) => this.#run('write', path, options, (item) => write(item, guarded, options)));
  }

  /** Adds to the end of a file, which is created if it is missing. */
  append(path: PathLike, data: WriteData, options: AppendOptions = {}): Promise<FileInfo> {
    return withData(data, (guarded) => this.#run('append', path, options, (item) => append(item, guarded, options)));
  }

  /** `write` as a stream. The file is published when the stream finishes, and not at all if it is destroyed. */
  createWriteStream(path: PathLike, options: WriteOptions = {}): Writable {
    const operation = new Operation('write');
    return writeStream(operation, options, (data) =>
      this.#run(operation, path, options, (item) => write(item, data, options)),
    );
  }

  /** Opens a file for seeking, reading and writing. A mode that creates makes parents. The signal aborts the handle. */
  async open(path: PathLike, mode: OpenMode = 'r', options: OpenOptions = {}): Promise<FileHandle> {
    const operation = new Operation('open');
    const item = this.#item(operation, path);
    const end = this.#operations.begin(operation, options);
    return open(item, operation, mode, options, end).catch((error: unknown) => {
      operation.conclude(error);
      end();
      throw error;
    });
  }

  /** The entries of a directory, lazily and in no set order. Complete, or it throws. */
  list(path: PathLike = this.#locator.here, options: CallOptions = {}): AsyncGenerator<Entry, void> {
    return this.#iterate(new Operation('list'), path, options, list);
  }

  /** Everything below a directory, lazily, each directory before its contents. Complete, or it throws. */
  walk(path: PathLike = this.#locator.here, options: WalkOptions = {}): Walk {
    let last: Node | undefined;
    const entries = this.#iterate(new Operation('walk'), path, options, (item) =>
      walk(item, options, (node) => (last = node)),
    );
    return Object.assign(entries, { skipDescendants: () => void (last && (last.pruned = true)) });
  }

  /** The entries that match a pattern, lazily. It lists only directories in which a match can lie. */
  glob(pattern: string, options: GlobOptions = {}): AsyncGenerator<Entry, void> {
    const directory = options?.directory ?? (String(pattern).startsWith('/') ? '/' : this.#locator.here);
    return this.#iterate(new Operation('glob'), directory, options, async function* (item) {
      yield* (await import('./directories/glob.js')).glob(item, pattern, options);
    });
  }

  /** Completes the last name of a path or URL that someone has begun to type. */
  complete(partial: string, options: CompleteOptions = {}): Promise<Completion> {
    const parts = splitPartial(String(partial), !!this.#locator.root);
    return this.#run('complete', parts.before + parts.after || this.#locator.here, options, (item) =>
      complete(item, parts, options),
    );
  }

  /** Makes a directory and its parents. An existing directory is no error. */
  mkdir(path: PathLike, options: MkdirOptions = {}): Promise<void> {
    return this.#run('mkdir', path, options, (item) => mkdir(item, options));
  }

  /** Removes a file, link or directory. It never follows a link. */
  remove(path: PathLike, options: RemoveOptions = {}): Promise<void> {
    return this.#run('remove', path, options, (item) => remove(item, this.#delegated(options)));
  }

  /** Copies a file, link or tree, within or across backends. `destination` is the exact final name. */
  copy(source: PathLike, destination: PathLike, options: CopyOptions = {}): Promise<void> {
    const operation = new Operation('copy');
    return this.#run(operation, source, options, (item) =>
      copy(item, this.#item(operation, destination), this.#delegated(options)),
    );
  }

  /** Like `copy`, but renames where it can. Otherwise it deletes a source only after its copy is committed. */
  move(source: PathLike, destination: PathLike, options: MoveOptions = {}): Promise<void> {
    const operation = new Operation('move');
    return this.#run(operation, source, options, (item) =>
      move(item, this.#item(operation, destination), this.#delegated(options)),
    );
  }

  /** Makes a directory a mirror of another. It goes on past failures, and then rejects with a `SyncError`. */
  sync(source: PathLike, destination: PathLike, options: SyncOptions = {}): Promise<SyncSummary> {
    const operation = new Operation('sync');
    return this.#run(operation, source, options, async (item) => {
      const target = this.#item(operation, destination);
      return (await import('./sync/sync.js')).sync(item, target, options);
    });
  }

  /** Removes the old temporary files, partial files and unfinished uploads of urlfs below a directory. */
  clean(path: PathLike = this.#locator.here, options: CleanOptions = {}): Promise<Leftover[]> {
    return this.#run('clean', path, options, async (item) => (await import('./resume/clean.js')).clean(item, options));
  }

  /** Copies one file to a target that can be chosen once the source has answered. `URLDownload` is built on it. */
  download(
    source: PathLike,
    target: DownloadTarget | DownloadDecision,
    options: DownloadOptions = {},
  ): Promise<FileInfo> {
    const operation = new Operation('download');
    return this.#run(operation, source, options, (item) =>
      download(item, target, (path) => this.#item(operation, path), options),
    );
  }

  /** Compares two files by their bytes, links by their text, and directories by all that they hold. */
  contentsEqual(first: PathLike, second: PathLike, options: CallOptions = {}): Promise<boolean> {
    const operation = new Operation('contentsEqual');
    return this.#run(operation, first, options, (item) => contentsEqual(item, this.#item(operation, second)));
  }

  /** Reads the file or range, and gives its digest in hexadecimal. */
  checksum(path: PathLike, algorithm: ChecksumAlgorithm = 'sha256', options: ReadOptions = {}): Promise<string> {
    return this.#run('checksum', path, options, (item) => checksum(item, algorithm, options));
  }

  /** Gives a file a second name, on the same file system. */
  link(existing: PathLike, path: PathLike, options: LinkOptions = {}): Promise<void> {
    const operation = new Operation('link');
    return this.#run(operation, existing, options, (item) =>
      link(item, this.#item(operation, path), this.#delegated(options)),
    );
  }

  /** Makes a symbolic link at `path`. Its `target` is stored as it is. */
  symlink(target: string, path: PathLike, options: CallOptions = {}): Promise<void> {
    return this.#run('symlink', path, options, (item) => symlink(target, item));
  }

  readlink(path: PathLike, options: CallOptions = {}): Promise<string> {
    return this.#run('readlink', path, options, readlink);
  }

  /** The location of something that exists, with every link resolved. */
  realpath(path: PathLike, options: CallOptions = {}): Promise<Location> {
    return this.#run('realpath', path, options, realpath);
  }

  /** Whether that is allowed. Unlike `fs.access` it answers no with false, also for a missing path. */
  access(path: PathLike, kind: AccessKind = 'read', options: CallOptions = {}): Promise<boolean> {
    return this.#run('access', path, options, (item) => access(item, kind));
  }

  /** Follows links. What the store cannot keep is `ENOTSUP`, before anything is changed. */
  setAttributes(path: PathLike, attributes: AttributeChanges, options: CallOptions = {}): Promise<void> {
    return this.#run('setAttributes', path, options, (item) => setAttributes(item, { ...attributes }));
  }

  /** The size of the file system that holds `path`, and how much of it is free. */
  fileSystemAttributes(path: PathLike = this.#locator.here, options: CallOptions = {}): Promise<FileSystemAttributes> {
    return this.#run('fileSystemAttributes', path, options, fileSystemAttributes);
  }

  /** Answers a GET or HEAD with a file, its ranges and conditions included. A bad name is a 4xx; a failing store throws. */
  async respond(path: PathLike, request: Request, options: RespondOptions = {}): Promise<Response> {
    const { respond } = await import('./web/respond.js');
    return respond(() => this.#begin('respond', path, options), request, options);
  }

  /** A URL with which anyone can download or upload one file for a while, straight at the store. */
  signedURL(path: PathLike, options: SignedURLOptions = {}): Promise<string> {
    return this.#run('signedURL', path, options, async (item) =>
      (await import('./web/signed-url.js')).signedURL(item, options),
    );
  }

  /** Reports the changes of a file, or in a directory, which need not exist yet. It starts at once. */
  watch(path: PathLike = this.#locator.here, options: WatchOptions = {}): Watcher {
    refuseListener(options);
    const operation = new Operation('watch');
    const batches = this.#iterate(operation, path, options, async function* (item) {
      yield* (await import('./watch/watch.js')).watch(item, options);
    });
    return watcherOf(operation, batches);
  }

  /** A manager that is confined to a fresh, private directory. Closing it, or this one, removes the directory. */
  async temporaryDirectory(options: TemporaryDirectoryOptions = {}): Promise<FileManager> {
    const { temporaryDirectory } = await import('./directories/temporary-directory.js');
    const parent = options?.directory ?? (this.#locator.root ? '' : tmpdir());
    const session = this.#begin('temporaryDirectory', parent, {});
    const { location, lifetime, dispose } = await temporaryDirectory(session, options);
    const temporary = this.at(location);
    temporary.#locator.endWith(lifetime);
    temporary.#dispose = dispose;
    return temporary;
  }

  /**
   * Cancels what is running and drops all connections. A manager from `at()` owns none, so closing it does nothing.
   * Idle connections never keep the process alive.
   */
  async close(): Promise<void> {
    if (this.#locator.root) return this.#dispose?.();
    await this.#operations.close();
    await this.#registry.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #run<T>(
    name: string | Operation,
    path: PathLike,
    options: CallOptions,
    task: (item: Item) => Promise<T>,
  ): Promise<T> {
    const operation = typeof name === 'string' ? new Operation(name) : name;
    const item = this.#item(operation, path);
    return this.#operations.run(operation, options, () => task(item));
  }

  async *#iterate<T>(
    operation: Operation,
    path: PathLike,
    options: CallOptions,
    produce: (item: Item) => AsyncGenerator<T, void>,
  ): AsyncGenerator<T, void> {
    const item = this.#item(operation, path);
    yield* this.#operations.iterate(operation, options, () => produce(item));
  }

  #begin(name: string, path: PathLike, options: CallOptions): Session {
    const operation = new Operation(name);
    const item = this.#item(operation, path);
    return { operation, item, end: this.#operations.begin(operation, options) };
  }

  #delegated<Options extends DelegateOptions>(options: Options): Options {
    return { ...options, delegate: options.delegate ?? this.delegate };
  }

  #item(operation: Operation, path: PathLike): Item {
    const place = this.#locator.locate(path, operation.name);
    operation.workOn(place);
    const item = Item.of(operation, place);
    const lifetimes = place.scope.roots.flatMap(({ lifetime }) => lifetime ?? []);
    if (lifetimes.some(({ reason }) => reason)) throw item.error('EBADF', 'the temporary directory is closed');
    for (const lifetime of lifetimes) operation.dependOn(lifetime, 'the temporary directory');
    if (!this.#registry.owns(item.mount)) operation.dependOn(item.mount.lifetime, 'the file manager');
    return item;
  }
}
