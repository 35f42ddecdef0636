import type { DownloadTarget, Exchange, ExchangeResponse, FileInfo, FileManager, Location } from '@urlfs/core';
import { announcedLayers, decodedName, type Encoding, type Layer } from '../decoding/encodings.js';
import { decodeLayers, type DecodingPlan } from '../decoding/layers.js';
import type { Calls } from './calls.js';
import type { DownloadResponse, DownloadResult, URLDownloadDelegate } from './delegate.js';
import { claimFreeName, type DestinationOptions, encodedBeside, meansDirectory } from './destination.js';
import { safeName, suggestedName } from './names.js';
import type { URLDownloadOptions } from './options.js';
import { Progress } from './progress.js';
import { type ResumeData, resumeDataFor } from './resume-data.js';
import type { URLDownload } from './url-download.js';

type Options = URLDownloadOptions & { files: FileManager };

type Target = { destination: Location; overwrite: boolean };

/** Ends a first look at the source, which was taken only to learn how it is encoded. */
class LookedAt extends Error {
  readonly target: Target;

  constructor(target: Target) {
    super('the encodings are known');
    this.target = target;
  }
}

/** Runs `FileManager.download`, and turns its hooks into the delegate's calls, all but the last. */
export class Transfer {
  wanted: (DestinationOptions & { location: Location }) | undefined;
  destination: Location | undefined;
  resumeData: ResumeData | null = null;
  /** Known from resume data or a first look. Then the bytes are kept as they come, and nothing more is asked. */
  decodeAtEnd: readonly Encoding[] | undefined;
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
  #intoDirectory: boolean | undefined;
  #encoded: { location: Location; target: Target } | undefined;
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
    const { files } = this.#options;
    // Later the source may hold the only connection to the destination's server.
    if (this.wanted) this.#intoDirectory = await meansDirectory(files, this.wanted.location, this.#calls.signal);
    const exchange = this.#exchange();
    try {
      let info = await this.#fetch(exchange, () => this.#decide()).catch((error: unknown) => {
        if (!(error instanceof LookedAt)) throw error;
        return this.#fetch(exchange, () => this.#undecoded(error.target));
      });
      if (this.#encoded) info = await this.#decodeKept(this.#encoded.location, this.#encoded.target);
      this.resumeData = null;
      return { location: this.destination as Location, info };
    } finally {
      this.#release?.();
    }
  }

  async #fetch(exchange: Exchange, decide: () => Promise<DownloadTarget>): Promise<FileInfo> {
    const info = await this.#options.files.download(this.#source, decide, {
      signal: this.#calls.signal,
      exchange,
      onStart: (offset) => this.#progress.started(offset, this.#response as DownloadResponse),
      // Core's count never goes back, so its last report may be that of a longer file which was given up.
      onProgress: ({ bytes, files }) => !this.#decoding && files === 0 && this.#progress.reached(bytes),
    });
    if (!this.#decoding) this.#progress.reached(info.size);
    return info;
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
    this.wanted ??= { location: files.locate(decided ?? './') };
    const { location, allowOverwrite = this.#options.allowOverwrite ?? false } = this.wanted;
    const layers = await this.#agreedLayers(response);
    const name = layers.reduce(
      (rest, { encoding, certain }) => (certain ? decodedName(rest, encoding) : rest),
      response.suggestedName,
    );
    this.#intoDirectory ??= await meansDirectory(files, location, calls.signal);
    let destination = this.#intoDirectory ? location.join(safeName(name)) : location;
    if (!allowOverwrite)
      ({ location: destination, release: this.#release } = await claimFreeName(files, destination, calls.signal));
    this.destination = destination;

    const target = { destination, overwrite: allowOverwrite };
    if (!layers[0]) return this.#undecoded(target);
    const atEnd = layers[0].encoding.resumable && (await this.#keeps(destination));
    return { ...target, decode: atEnd ? this.#firstLook(layers, target) : this.#decoder(layers, destination) };
  }

  /** Where the bytes go as they come: to the destination or, if they are to be decoded at the end, beside it. */
  async #undecoded(target: Target): Promise<DownloadTarget> {
    const { files } = this.#options;
    const { destination, overwrite } = target;
    const encodings = this.decodeAtEnd ?? [];
    const resume = await this.#keeps(destination);
    if (resume) this.resumeData = resumeDataFor(files, { source: this.#source, destination }, overwrite, encodings);
    await this.#created(destination);
    if (encodings.length === 0) return { ...target, resume };
    const location = encodedBeside(destination, this.#source);
    // A crash while decoding leaves it. Overwriting would follow a link under this name, which anyone can foresee.
    await files.remove(location, { force: true, signal: this.#calls.signal });
    this.#encoded = { location, target };
    return { destination: location, resume };
  }

  /** Whether what arrives is kept after a failure. */
  async #keeps(destination: Location): Promise<boolean> {
    if (this.#download.deletesFileUponFailure || !canResume(this.#response as DownloadResponse)) return false;
    return (await this.#options.files.capabilities(destination, { signal: this.#calls.signal })).resume;
  }

  async #created(destination: Location): Promise<void> {
    await this.#calls.ask(() => this.#delegate.didCreateDestination?.(destination, this.#download));
    this.#progress.open();
  }

  /** It runs again if the download starts over, and then repeats no call. */
  #decoder(layers: readonly Layer[], destination: Location): DownloadTarget['decode'] {
    this.#decoding = true;
    let created: Promise<void> | undefined;
    return this.#decodeBy(layers, {
      settled: () => (created ??= this.#created(destination)),
      received: (position) => this.#progress.reached(position),
    });
  }

  /** Only the bytes tell of some encodings, and all questions come before the destination is created. */
  #firstLook(layers: readonly Layer[], target: Target): DownloadTarget['decode'] {
    return this.#decodeBy(layers, {
      settled: (encodings) => {
        this.decodeAtEnd = encodings;
        throw new LookedAt(target);
      },
    });
  }

  async #decodeKept(location: Location, target: Target): Promise<FileInfo> {
    const { files } = this.#options;
    const layers = (this.decodeAtEnd ?? []).map((encoding) => ({ encoding, certain: true }));
    const decode = this.#decodeBy(layers, { shouldDecode: () => Promise.resolve(false) });
    try {
      return await files.download(location, { ...target, decode }, { signal: this.#calls.signal });
    } finally {
      await files.remove(location).catch(() => undefined);
    }
  }

  #decodeBy(layers: readonly Layer[], hooks: Partial<DecodingPlan>): DownloadTarget['decode'] {
    const plan: DecodingPlan = {
      layers,
      url: this.#source.url,
      maxDecodedSize: this.#options.maxDecodedSize,
      shouldDecode: (encoding, depth) => this.#shouldDecode(encoding, depth),
      ...hooks,
    };
    return (chunks) => decodeLayers(chunks, plan);
  }

  async #agreedLayers(response: DownloadResponse): Promise<Layer[]> {
    const layers: Layer[] = [];
    for (const layer of this.decodeAtEnd ? [] : announcedLayers(response, response.suggestedName)) {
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
