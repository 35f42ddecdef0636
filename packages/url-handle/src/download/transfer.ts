import type { DownloadTarget, Exchange, ExchangeResponse, FileManager, Location } from '@urlfs/core';
import { announcedLayers, decodedName, type Encoding, type Layer } from '../decoding/encodings.js';
import { decodeLayers, type DecodingPlan } from '../decoding/layers.js';
import type { Calls } from './calls.js';
import type { DownloadResponse, DownloadResult, URLDownloadDelegate } from './delegate.js';
import { claimFreeName, type DestinationOptions, isSpelledAsDirectory } from './destination.js';
import { safeName, suggestedName } from './names.js';
import type { URLDownloadOptions } from './options.js';
import { Progress } from './progress.js';
import { type ResumeData, resumeDataFor } from './resume-data.js';
import type { URLDownload } from './url-download.js';

type Options = URLDownloadOptions & { files: FileManager };

/** Runs `FileManager.download`, and turns its hooks into the delegate's calls, all but the last. */
export class Transfer {
  wanted: (DestinationOptions & { location: Location }) | undefined;
  destination: Location | undefined;
  resumeData: ResumeData | null = null;
  /** It goes on with bytes that were kept as they came, so decoding is out of the question. */
  resuming = false;
  readonly #download: URLDownload;
  readonly #source: Location;
  readonly #options: Options;
  readonly #delegate: URLDownloadDelegate;
  readonly #calls: Calls;
  readonly #progress: Progress;
  readonly #answers = new Map<string, boolean>();
  #reply: ExchangeResponse | undefined;
  #response: DownloadResponse | undefined;
  #decoding = false;
  #release: (() => void) | undefined;

  constructor(download: URLDownload, source: Location, options: Options, calls: Calls) {
    this.#download = download;
    this.#source = source;
    this.#options = options;
    this.#delegate = options.delegate ?? {};
    this.#calls = calls;
    this.#progress = new Progress(download, this.#delegate, calls);
  }

  async run(): Promise<DownloadResult> {
    await this.#calls.ask(() => this.#delegate.didBegin?.(this.#download));
    try {
      const info = await this.#options.files.download(this.#source, () => this.#decide(), {
        signal: this.#calls.signal,
        exchange: this.#exchange(),
        onStart: (offset) => this.#progress.started(offset, this.#response as DownloadResponse),
        // Core's count never goes back, so its last report may be that of a longer file which was given up.
        onProgress: ({ bytes, files }) => !this.#decoding && files === 0 && this.#progress.reached(bytes),
      });
      if (!this.#decoding) this.#progress.reached(info.size);
      this.resumeData = null;
      return { location: this.destination as Location, info };
    } finally {
      this.#release?.();
    }
  }

  #exchange(): Exchange {
    const [delegate, download, calls] = [this.#delegate, this.#download, this.#calls];
    return {
      redirect: (redirect) => calls.ask(() => delegate.willRedirect?.(redirect, download)),
      authenticate:
        delegate.didReceiveChallenge &&
        ((challenge) => calls.ask(() => delegate.didReceiveChallenge?.(challenge, download))),
      responded: (reply) => void (this.#reply = reply),
      opened: async (info) => {
        const reply = this.#reply;
        this.#response = {
          ...info,
          url: reply?.url ?? this.#source.url,
          suggestedName: await suggestedName(info, reply?.url, this.#source.name),
          status: reply?.status,
          header: (name) => reply?.header(name),
        };
      },
    };
  }

  async #decide(): Promise<DownloadTarget> {
    const [delegate, download, calls] = [this.#delegate, this.#download, this.#calls];
    const { files } = this.#options;
    const response = this.#response as DownloadResponse;
    await this.#progress.responded(response);
    const decided = this.wanted
      ? undefined
      : await calls.ask(() => delegate.decideDestination?.(response.suggestedName, download));
    const { location, allowOverwrite = false } = (this.wanted ??= {
      location: files.locate(decided ?? './'),
      allowOverwrite: this.#options.allowOverwrite,
    });
    const layers = await this.#agreedLayers(response);
    const name = layers.reduce(
      (rest, { encoding, certain }) => (certain ? decodedName(rest, encoding) : rest),
      response.suggestedName,
    );
    let destination = isSpelledAsDirectory(location) ? location.join(safeName(name)) : location;
    if (!allowOverwrite)
      ({ location: destination, release: this.#release } = await claimFreeName(files, destination, calls.signal));
    this.destination = destination;

    const target = { destination, overwrite: allowOverwrite };
    if (layers.length > 0) return { ...target, decode: this.#decoder(layers, destination) };
    const resume =
      !download.deletesFileUponFailure &&
      canResume(response) &&
      (await files.capabilities(destination, { signal: calls.signal })).resume;
    if (resume) this.resumeData = resumeDataFor(files, { source: this.#source, destination }, allowOverwrite);
    await this.#created(destination);
    return { ...target, resume };
  }

  async #created(destination: Location): Promise<void> {
    await this.#calls.ask(() => this.#delegate.didCreateDestination?.(destination, this.#download));
    this.#progress.open();
  }

  /** It runs again if the download starts over, and then repeats no call. */
  #decoder(layers: readonly Layer[], destination: Location): DownloadTarget['decode'] {
    this.#decoding = true;
    let created: Promise<void> | undefined;
    const plan: DecodingPlan = {
      layers,
      url: this.#source.url,
      maxDecodedSize: this.#options.maxDecodedSize,
      shouldDecode: (encoding, depth) => this.#shouldDecode(encoding, depth),
      settled: () => (created ??= this.#created(destination)),
      received: (position) => this.#progress.reached(position),
    };
    return (chunks) => decodeLayers(chunks, plan);
  }

  async #agreedLayers(response: DownloadResponse): Promise<Layer[]> {
    const layers: Layer[] = [];
    for (const layer of this.resuming ? [] : announcedLayers(response, response.suggestedName)) {
      if (!(await this.#shouldDecode(layer.encoding, layers.length))) break;
      layers.push(layer);
    }
    return layers;
  }

  /** No layer is asked about twice, though both its name and its bytes may tell of it. */
  async #shouldDecode({ type }: Encoding, depth: number): Promise<boolean> {
    const key = `${depth} ${type}`;
    const ask = (): Promise<boolean | undefined> =>
      this.#calls.ask(() => this.#delegate.shouldDecode?.(type, this.#download));
    const answer = this.#answers.get(key) ?? (await ask()) ?? this.#options.decode ?? false;
    this.#answers.set(key, answer);
    return answer;
  }
}

/** Without a version nothing could prove that the rest belongs to the same file. */
function canResume(response: DownloadResponse): boolean {
  const ranges = response.status === undefined || /\bbytes\b/i.test(response.header('accept-ranges') ?? '');
  return ranges && response.version !== undefined;
}
