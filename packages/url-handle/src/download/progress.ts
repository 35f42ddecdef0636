import type { Calls } from './calls.js';
import type { DownloadResponse, URLDownloadDelegate } from './delegate.js';
import type { URLDownload } from './url-download.js';

/** Keeps one promise to the delegate: since the last response, the offset and the lengths add up to the position. */
export class Progress {
  readonly #download: URLDownload;
  readonly #delegate: URLDownloadDelegate;
  readonly #calls: Calls;
  #version: string | undefined;
  #reached = 0;
  #told = 0;
  #open = false;

  constructor(download: URLDownload, delegate: URLDownloadDelegate, calls: Calls) {
    this.#download = download;
    this.#delegate = delegate;
    this.#calls = calls;
  }

  async responded(response: DownloadResponse): Promise<void> {
    this.#version = response.version;
    await this.#calls.ask(() => this.#delegate.didReceiveResponse?.(response, this.#download));
  }

  /** Lets the lengths through. A decoder reads ahead of the destination's creation, which must be heard first. */
  open(): void {
    this.#open = true;
    this.reached(this.#reached);
  }

  /** The data flows from this byte, for the first time or anew. */
  started(offset: number, response: DownloadResponse): void {
    if (offset < this.#told || response.version !== this.#version) {
      [this.#told, this.#version] = [0, response.version];
      this.#calls.notify(() => this.#delegate.didReceiveResponse?.(response, this.#download));
    }
    this.#reached = offset;
    if (this.#told > 0 || offset === 0) return;
    this.#told = offset;
    this.#calls.notify(() => this.#delegate.willResume?.(offset, this.#download));
  }

  reached(position: number): void {
    this.#reached = position;
    const length = position - this.#told;
    if (!this.#open || length <= 0) return;
    this.#told = position;
    this.#calls.notify(() => this.#delegate.didReceiveData?.(length, this.#download));
  }
}
