import {
  type CallOptions,
  type FileInfo,
  FileManager,
  type PathLike,
  StorageError,
  type WriteData,
  type WriteOptions,
} from '@urlfs/core';
import { Cache } from './cache.js';
import { Clients, type Event, type URLHandleClient } from './clients.js';
import { checkNotAborted, Load, unlessAborted, type URLHandleStatus } from './load.js';
import { comesFromStat, Properties, type URLHandleProperties } from './properties.js';
import { type NextRequest, readInto } from './read.js';
import { Subject } from './subject.js';

export interface URLHandleOptions {
  /** Gives strings and URLs their meaning. A `Location` needs none. */
  files?: FileManager;
}

/** One run of {@link URLHandle.load}. What it is told after it has ended is ignored. */
export interface URLHandleLoad {
  /** The whole URL, with any secrets that were spelled out in it. */
  readonly url: URL;
  /** Fires when the load is cancelled. */
  readonly signal: AbortSignal;
  readonly didLoadBytes: (bytes: Uint8Array) => void;
  readonly didLoadProperties: (properties: URLHandleProperties) => void;
}

const classes: (typeof URLHandle)[] = [];
const cache = new Cache<URLHandle>();
let bareManager: FileManager | undefined;

/** The contents and the properties of one URL, loaded into memory. */
export class URLHandle {
  /** Free of secrets. */
  readonly url: string;
  readonly #subject: Subject;
  readonly #clients = new Clients();
  #load: Load | undefined;
  #described: Properties | undefined;
  #flushes = 0;
  #next: NextRequest | undefined;
  /** The present load had a request of its own, which `stat` says nothing about. */
  #customised = false;
  #loadWanted = false;
  #shared = false;
  /** The built-in `load` needs more of a run than a subclass is shown. */
  readonly #readers = new WeakMap<URLHandleLoad, () => Promise<void>>();

  /** The class that was registered last is asked first. Gives the way to take the registration back. */
  static registerURLHandleClass(handleClass: typeof URLHandle): () => void {
    if (!(handleClass?.prototype instanceof URLHandle)) {
      throw new StorageError('EINVAL', 'a handle class must extend URLHandle', { operation: 'register' });
    }
    const unregister = (): void =>
      void (classes.includes(handleClass) && classes.splice(classes.indexOf(handleClass), 1));
    unregister();
    classes.unshift(handleClass);
    return unregister;
  }

  /** A subclass overrides this to claim URLs. Those that none claims go to the backends. */
  static canInitWithURL(url: URL): boolean {
    return url instanceof URL;
  }

  /** `undefined` if neither a class nor a backend serves the URL. */
  static classForURL(
    url: PathLike,
    { files = this.defaultManager() }: URLHandleOptions = {},
  ): typeof URLHandle | undefined {
    const subject = new Subject(url, files);
    const claiming = classes.find((candidate) => candidate.canInitWithURL(subject.url));
    if (claiming || !subject.isLocated) return claiming;
    return this.canInitWithURL(subject.url) ? this : URLHandle;
  }

  /** With `cached`, all who ask for the same thing with the same credentials get one handle. It does no I/O. */
  static for(
    url: PathLike,
    { cached, files = this.defaultManager() }: URLHandleOptions & { cached?: boolean } = {},
  ): URLHandle {
    const known = cached && this.cachedHandleForURL(url, { files });
    if (known) return known;
    const handleClass = this.classForURL(url, { files });
    // Without a class, asking for the location raises the reason.
    const handle = handleClass ? new handleClass(url, { files }) : new URLHandle(new Subject(url, files).location);
    handle.#shared = cached === true;
    if (cached) cache.add(handle.#subject, handle);
    return handle;
  }

  static cachedHandleForURL(
    url: PathLike,
    { files = this.defaultManager() }: URLHandleOptions = {},
  ): URLHandle | undefined {
    const handleClass = this.classForURL(url, { files });
    return cache.find(new Subject(url, files), (handle) => handle.constructor === handleClass);
  }

  /** The most bytes that the cached handles hold together: 64 MiB at first. */
  static get cacheLimit(): number {
    return cache.limit;
  }

  static set cacheLimit(bytes: number) {
    cache.limit = bytes;
  }

  /** The manager for callers who give none. This one has no backend, and so serves only locations. */
  protected static defaultManager(): FileManager {
    return (bareManager ??= new FileManager());
  }

  /** A handle of this very class, outside the cache. */
  constructor(url: PathLike, { files }: URLHandleOptions = {}) {
    this.#subject = new Subject(url, files ?? new.target.defaultManager());
    this.url = this.#subject.shown;
  }

  get status(): URLHandleStatus {
    return this.#load?.status ?? 'notLoaded';
  }

  get failureReason(): Error | undefined {
    return this.status === 'failed' ? this.#load?.error : undefined;
  }

  /** What has arrived so far. It is empty after a failure. */
  get availableResourceData(): Buffer {
    return this.#load?.data ?? Buffer.alloc(0);
  }

  /** A client that comes during a load first hears what it has missed. Adding one twice changes nothing. */
  addClient(client: URLHandleClient): void {
    const arrived = this.#load?.status === 'loading' ? this.#load.chunks : undefined;
    const chunks = (arrived ?? []).map(
      (bytes): Event =>
        (late) =>
          late.didLoadBytes?.(Buffer.from(bytes), this),
    );
    this.#clients.add(client, arrived ? [(late) => late.didBeginLoading?.(this), ...chunks] : []);
  }

  removeClient(client: URLHandleClient): void {
    this.#clients.remove(client);
  }

  /** The contents, loaded if need be. With `revalidate`, data that is held serves only if its version is current. */
  async resourceData({ signal, revalidate }: CallOptions & { revalidate?: boolean } = {}): Promise<Buffer> {
    checkNotAborted(signal, this.url);
    const held = this.#load;
    if (held?.status !== 'succeeded') return this.loadInForeground({ signal });
    if (revalidate && !(await this.#isCurrent(held, signal)) && this.#load === held) this.flushCachedData();
    if (this.#load !== held) return this.resourceData({ signal });
    cache.use(this);
    return held.data;
  }

  /** Loads anew, or shares the load that is running. The signal cancels that only if nobody else wants it. */
  async loadInForeground({ signal }: CallOptions = {}): Promise<Buffer> {
    const load = await this.#loaded(signal);
    if (load.error) throw load.error;
    return load.data;
  }

  /** Like `loadInForeground`, but the outcome goes only to the clients and to `status`. */
  loadInBackground(): void {
    if (this.#load?.outdated) this.#loadWanted = true;
    else this.#running((load) => (load.inBackground = true));
  }

  /** Stops the load that is running, for everybody. */
  cancelLoadInBackground(): void {
    this.#loadWanted = false;
    this.#load?.cancel();
  }

  /** Forgets the data and the properties. A load that is running goes on for those who wait for it, and is not kept. */
  flushCachedData(): void {
    this.#described = undefined;
    this.#flushes++;
    if (this.#load?.status === 'loading') this.#load.outdated = true;
    else this.#load = undefined;
    cache.use(this, 0);
  }

  /** Stores the data, as `FileManager.write` does. Once a method has been written, it is the next load's body instead. */
  async writeData(data: WriteData, options?: WriteOptions): Promise<void> {
    if (this.#next?.method !== undefined) {
      if (typeof data !== 'string' && !(data instanceof Uint8Array))
        throw this.#invalid('writeData', 'the body of a request must be a string or bytes');
      this.#next.body = Buffer.from(data);
      return;
    }
    if (this.#next)
      throw this.#invalid(
        'writeData',
        'headers were written for the next load; to send this data with them, write the method first',
      );
    try {
      await this.#subject.files.write(this.#subject.location, data, options);
    } finally {
      // A write that fails may still have happened.
      for (const handle of [this, ...cache.at(this.url)]) handle.flushCachedData();
    }
  }

  /** Finds out what is not known yet: by `stat` what that tells, and anything else by loading. */
  async property<Key extends string>(key: Key, { signal }: CallOptions = {}): Promise<URLHandleProperties[Key]> {
    checkNotAborted(signal, this.url);
    const known = this.propertyIfAvailable(key);
    if (known !== undefined) return known;
    let properties = this.#load?.properties;
    if (comesFromStat(key) && this.#isPlain && !this.#next)
      properties = this.#described ?? (await this.#describe(signal));
    else if (this.status !== 'succeeded') {
      // Loading again would send a plain GET, and pass its reply off as that of the caller's own request.
      const failed = this.#customised && this.status === 'failed' ? this.#load : undefined;
      const load = failed ?? (await this.#loaded(signal));
      // A reply that reports a failure has a status and headers too.
      if (load.error && load.properties.get(key) === undefined) throw load.error;
      properties = load.properties;
    }
    return properties?.get(key);
  }

  /** Never does I/O. */
  propertyIfAvailable<Key extends string>(key: Key): URLHandleProperties[Key] {
    const loaded = this.#load?.outdated ? undefined : this.#load?.properties.get(key);
    return loaded ?? this.#described?.get(key);
  }

  /** For HTTP: sets the `method` of the next load or, with any other key, one of its headers. */
  writeProperty(key: string, value: string): void {
    if (!/^https?:/.test(this.url)) {
      throw new StorageError('ENOTSUP', 'only HTTP has properties to write', {
        operation: 'writeProperty',
        url: this.url,
      });
    }
    // The reply could be for one user's eyes, as after an Authorization header.
    if (this.#shared)
      throw this.#invalid('writeProperty', 'a cached handle is shared; use one without cached, or the headers of at()');
    if (typeof key !== 'string' || typeof value !== 'string')
      throw this.#invalid('writeProperty', 'the key and the value must be strings');
    const next = this.#next ?? {};
    this.#next =
      key === 'method'
        ? { ...next, method: value.toUpperCase() }
        : { ...next, headers: { ...next.headers, [key.toLowerCase()]: value } };
    this.flushCachedData();
  }

  /** What a subclass overrides: it reports the bytes, resolves when that was all, and throws to fail. */
  protected async load(load: URLHandleLoad): Promise<void> {
    const read = this.#readers.get(load);
    if (!read) throw this.#invalid('load', 'pass super.load() the very object that load() was given');
    await read();
  }

  /** Whether `stat` describes what a load gives. */
  get #isPlain(): boolean {
    return this.load === URLHandle.prototype.load && !(this.#load && this.#customised);
  }

  async #isCurrent(held: Load, signal: AbortSignal | undefined): Promise<boolean> {
    const version = held.properties.get('version');
    if (version === undefined || !this.#isPlain) return false;
    try {
      return (await this.#stat(signal)).version === version;
    } catch (error) {
      if (!signal?.aborted && this.#load === held) this.flushCachedData();
      throw error;
    }
  }

  async #describe(signal: AbortSignal | undefined): Promise<Properties> {
    const flushes = this.#flushes;
    const properties = new Properties().add(await this.#stat(signal));
    if (flushes === this.#flushes) this.#described = properties;
    return properties;
  }

  #stat(signal: AbortSignal | undefined): Promise<FileInfo> {
    return this.#subject.files.stat(this.#subject.location, { signal });
  }

  async #loaded(signal: AbortSignal | undefined): Promise<Load> {
    while (this.#load?.outdated) await unlessAborted(this.#load.ended, signal, this.url);
    checkNotAborted(signal, this.url);
    const load = this.#running();
    await load.join(signal);
    return load;
  }

  /** The load that is running, or a new one. */
  #running(prepare?: (load: Load) => void): Load {
    if (this.#load?.status === 'loading') {
      prepare?.(this.#load);
      return this.#load;
    }
    this.flushCachedData();
    const request = this.#next;
    const load: Load = new Load(this.url, new Properties(), {
      received: (bytes) => this.#clients.emit((client) => client.didLoadBytes?.(bytes, this)),
      ended: () => {
        // Another method than GET may have been a write.
        if (request?.method) for (const handle of cache.at(this.url)) handle.flushCachedData();
        this.#ended(load);
      },
    });
    [this.#load, this.#next, this.#customised] = [load, undefined, request !== undefined];
    prepare?.(load);
    const run: URLHandleLoad = {
      url: this.#subject.url,
      signal: load.signal,
      didLoadBytes: (bytes) => load.receive(bytes),
      didLoadProperties: (properties) => void (load.status === 'loading' && load.properties.add(properties)),
    };
    this.#readers.set(run, () => readInto(load, this.#subject, request));
    this.#clients.emit((client) => client.didBeginLoading?.(this));
    void load.run(() => this.load(run));
    return load;
  }

  #ended({ status, error, size, outdated }: Load): void {
    if (outdated || status === 'notLoaded') this.#load = undefined;
    else cache.use(this, size);
    const again = this.#loadWanted;
    this.#loadWanted = false;
    this.#clients.emit((client) => {
      if (!error) return client.didFinishLoading?.(this);
      return status === 'failed' ? client.didFailLoading?.(error, this) : client.didCancelLoading?.(this);
    });
    if (again) this.loadInBackground();
  }

  #invalid(operation: string, reason: string): StorageError {
    return new StorageError('EINVAL', reason, { operation, url: this.url });
  }
}
