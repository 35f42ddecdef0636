import type { Run } from '../directories/traverse.js';

export interface Progress {
  /** Handed to the store so far. It never goes back, not even when a file starts over. */
  readonly bytes: number;
  /** Files and links finished so far. */
  readonly files: number;
  /** Absent until it is known: a tree is counted while it is copied. */
  readonly totalBytes: number | undefined;
  readonly totalFiles: number | undefined;
}

export interface ProgressOptions {
  /** Called often, so keep it quick. If it throws, the operation fails with that error. */
  onProgress?: (progress: Progress) => void;
}

export interface FileMeter {
  /** Gives the total of an operation on one file, if opening it is the first to tell. */
  readonly sized: (size: number | undefined) => void;
  /** Reports how many bytes of the file have been sent. */
  readonly reached: (sent: number) => void;
  readonly done: (size: number) => void;
}

/** Adds up the progress of an operation's files. */
export class Meter {
  readonly #listener: ProgressOptions['onProgress'];
  readonly #dropped = { files: 0, bytes: 0 };
  #bytes = 0;
  #files = 0;
  #totalBytes: number | undefined;
  #totalFiles: number | undefined;

  constructor({ onProgress }: ProgressOptions) {
    this.#listener = onProgress;
  }

  setTotals(files: number, bytes: number | undefined): void {
    this.#totalFiles = files;
    this.#totalBytes = bytes;
  }

  /** For a file that was counted in the totals, and needs no transfer after all. */
  dropFile(size: number): void {
    this.#dropped.files++;
    this.#dropped.bytes += size;
  }

  beginFile(): FileMeter {
    let counted = 0;
    const advance = (sent: number, files: number): void => {
      if (sent <= counted && files === 0) return;
      this.#bytes += Math.max(0, sent - counted);
      this.#files += files;
      counted = Math.max(counted, sent);
      this.#listener?.({
        bytes: this.#bytes,
        files: this.#files,
        totalBytes: this.#totalBytes && this.#totalBytes - this.#dropped.bytes,
        totalFiles: this.#totalFiles && this.#totalFiles - this.#dropped.files,
      });
    };
    const sized = (size: number | undefined): void => {
      if (this.#totalFiles === 1) this.#totalBytes ??= size;
    };
    return { sized, reached: (sent) => advance(sent, 0), done: (size) => advance(size, 1) };
  }
}

/** Gives the meter its totals once the runs have ended. */
export async function* counted(runs: AsyncIterable<Run>, meter: Meter): AsyncGenerator<Run, void> {
  let files = 0;
  let bytes = 0;
  for await (const run of runs) {
    for (const { node } of run) {
      const { type, size = NaN } = node.info;
      if (type !== 'directory') files++;
      if (type === 'file') bytes += size;
    }
    yield run;
  }
  meter.setTotals(files, Number.isNaN(bytes) ? undefined : bytes);
}
