import type { SystemFile } from './system-file.js';

const BATCH = 512 * 1024;

/** Writes one run of bytes. Where they may wait, small chunks are gathered, and written while the next ones come. */
export class WriteBehind {
  /** The bytes that the system has taken. */
  written = 0;
  readonly #file: SystemFile;
  readonly #start: number | undefined;
  readonly #gathers: boolean;
  #taken = 0;
  #filling: Buffer | undefined;
  #filled = 0;
  #spare: Buffer | undefined;
  #underWay: Promise<void> | undefined;

  /** Without a `start`, it writes at the descriptor's own position. */
  constructor(file: SystemFile, start: number | undefined, gathers: boolean) {
    this.#file = file;
    this.#start = start;
    this.#gathers = gathers;
  }

  async write(chunk: Uint8Array): Promise<void> {
    this.#taken += chunk.length;
    if (!this.#gathers || this.#taken <= BATCH || chunk.length >= BATCH || this.#file.system.blocks) {
      if (this.#filled > 0 || this.#underWay) await this.drain();
      return this.#writeAll(chunk);
    }
    if (this.#filled + chunk.length > BATCH) await this.#send();
    (this.#filling ??= Buffer.allocUnsafeSlow(BATCH)).set(chunk, this.#filled);
    this.#filled += chunk.length;
  }

  /** Resolves when the system has every byte. */
  async drain(): Promise<void> {
    if (this.#filled > 0) await this.#send();
    await this.#underWay;
    this.#underWay = undefined;
  }

  async #send(): Promise<void> {
    await this.#underWay;
    const batch = this.#filling as Buffer;
    this.#underWay = this.#writeAll(batch.subarray(0, this.#filled));
    // The next step hears of a failure, if there is a next step.
    this.#underWay.catch(() => undefined);
    [this.#filling, this.#spare, this.#filled] = [this.#spare, batch, 0];
  }

  async #writeAll(bytes: Uint8Array): Promise<void> {
    for (let rest = bytes; rest.length > 0;) {
      const count = await this.#file.write(rest, this.#start === undefined ? null : this.#start + this.written);
      this.written += count;
      rest = rest.subarray(count);
    }
  }
}
