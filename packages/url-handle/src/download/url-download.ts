import { FileManager, type Location, type PathLike, StorageError } from '@urlfs/core';
import { encodingOfType } from '../decoding/encodings.js';
import { asError } from '../listeners.js';
import { Calls } from './calls.js';
import type { DownloadResult } from './delegate.js';
import type { DestinationOptions } from './destination.js';
import { checkOptions, type ResumeOptions, type URLDownloadOptions } from './options.js';
import { readResumeData, type ResumeData } from './resume-data.js';
import { Transfer } from './transfer.js';

let bareManager: FileManager | undefined;

/** Saves one URL to a file. It starts when the code that made it next waits, so it can be set up until then. */
export class URLDownload {
  /** The source, free of secrets. */
  readonly url: string;
  /** Settles when all is cleaned up, and rejects with `ABORT_ERR` after `cancel()`. It need not be looked at. */
  readonly result: Promise<DownloadResult>;
  /** Set it to false, before the destination is created, to keep what has arrived for a later download. */
  deletesFileUponFailure: boolean;
  readonly #files: FileManager;
  readonly #calls = new Calls();
  readonly #transfer: Transfer;

  /** Goes on with an earlier download. If the source has changed since, it starts over. */
  static resume(resumeData: ResumeData | string, options: ResumeOptions = {}): URLDownload {
    const { files = this.defaultManager(), delegate, signal, maxDecodedSize } = options;
    const { source, encodings = [], ...target } = readResumeData(resumeData, files, options);
    const download = new this(source, {
      files,
      delegate,
      signal,
      maxDecodedSize,
      ...target,
      deletesFileUponFailure: false,
    });
    download.#transfer.decodeAtEnd = encodings;
    return download;
  }

  /** Whether a download of this MIME type can be resumed if decoding is agreed to. Only gzip cannot. */
  static canResumeDownloadDecoded(mimeType: string): boolean {
    return encodingOfType(mimeType)?.resumable ?? true;
  }

  /** The manager for callers who give none. This one has no backend, and so serves only locations. */
  protected static defaultManager(): FileManager {
    return (bareManager ??= new FileManager());
  }

  /** Throws for arguments that make no sense. Every later failure goes to the delegate and to `result`. */
  constructor(source: PathLike, options: URLDownloadOptions = {}) {
    checkOptions(options);
    const { files = new.target.defaultManager(), destination, deletesFileUponFailure = true } = options;
    const location = files.locate(source);
    this.url = location.url;
    this.deletesFileUponFailure = deletesFileUponFailure;
    this.#files = files;
    this.#transfer = new Transfer(this, location, { ...options, files }, this.#calls);
    if (destination !== undefined) this.setDestination(destination, options);
    this.result = this.#run(options);
    this.result.catch(() => undefined);
  }

  /** The final name, once it is settled. */
  get destination(): Location | undefined {
    return this.#transfer.destination;
  }

  /**
   * What `URLDownload.resume` needs. It is there from `didCreateDestination` on, so that it can be saved before a
   * crash. It is null if the file is deleted upon failure, is gunzipped, cannot be resumed from this server, or is done.
   */
  get resumeData(): ResumeData | null {
    return this.#transfer.resumeData;
  }

  /** Only the first call counts. A directory, or a name that ends in a slash, takes the suggested name. */
  setDestination(destination: PathLike, { allowOverwrite }: DestinationOptions = {}): void {
    checkOptions({ allowOverwrite });
    this.#transfer.wanted ??= { location: this.#files.locate(destination), allowOverwrite };
  }

  /** The delegate hears nothing more. A file that was already being published stays, and `result` then tells of it. */
  cancel(): void {
    this.#calls.cancel(new StorageError('ABORT_ERR', undefined, { operation: 'download', url: this.url }));
  }

  async #run({ delegate, signal }: URLDownloadOptions): Promise<DownloadResult> {
    const calls = this.#calls;
    const cancel = (): void => this.cancel();
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    try {
      await Promise.resolve();
      const result = await this.#transfer.run();
      calls.end(() => delegate?.didFinish?.(result, this));
      return result;
    } catch (thrown) {
      const error = asError(calls.signal.aborted ? calls.signal.reason : thrown);
      calls.end(() => delegate?.didFail?.(error, this));
      throw error;
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }
}
