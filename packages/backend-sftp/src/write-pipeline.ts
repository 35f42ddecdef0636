import { explainStorage } from './diagnosis.js';
import type { RemoteFile } from './remote-file.js';

/** Takes a file's writes, in place of the file itself. */
export interface Outlet {
  /** The bytes that it can have under way, in place of the file's share. */
  readonly window?: number;
  write(position: number, bytes: Uint8Array): Promise<void>;
}

const SHORTEST_WRITE = 64 * 1024;

/** Writes one run of bytes, with as many requests under way as the file's share of the window allows. */
export class WritePipeline {
  readonly #file: RemoteFile;
  readonly #outlet: Outlet;
  /** Where the writes begin that have not succeeded yet, lowest first. */
  readonly #unconfirmed = new Set<number>();
  #position: number;
  #underWay = 0;
  #failure: { error: unknown } | undefined;
  #onReply: (() => void) | undefined;

  constructor(file: RemoteFile, position: number, outlet: Outlet = file) {
    this.#file = file;
    this.#position = position;
    this.#outlet = outlet;
  }

  /** Where the next byte goes. */
  get position(): number {
    return this.#position;
  }

  /** The server has every byte below this. Replies may come in any order. */
  get confirmed(): number {
    const [lowest = this.#position] = this.#unconfirmed;
    return lowest;
  }

  /** Resolves when the last request is sent. */
  async write(chunk: Uint8Array): Promise<void> {
    const { connection } = this.#file;
    const step = Math.min(connection.features.longestWrite, Math.max(connection.writeWindow, SHORTEST_WRITE));
    for (let start = 0; start < chunk.length; start += step) {
      while (this.#underWay >= (this.#outlet.window ?? connection.writeWindow))
        await new Promise<void>((resolve) => (this.#onReply = resolve));
      await this.#checkWrites();
      const bytes = chunk.subarray(start, start + step);
      const position = this.#position;
      this.#unconfirmed.add(position);
      const sending = this.#outlet.write(position, bytes).then(() => void this.#unconfirmed.delete(position));
      void this.track(sending, bytes.length);
      this.#position += bytes.length;
    }
  }

  /** Waits for the reply to every write, and rejects if one failed. */
  async acknowledged(): Promise<void> {
    while (this.#underWay > 0) await new Promise<void>((resolve) => (this.#onReply = resolve));
    await this.#checkWrites();
  }

  /** Makes a request's failure count as that of a write. It never rejects itself. */
  async track(request: Promise<void>, bytes = 0): Promise<void> {
    this.#underWay += bytes;
    await request.catch((error: unknown) => (this.#failure ??= { error }));
    this.#underWay -= bytes;
    this.#onReply?.();
  }

  async #checkWrites(): Promise<void> {
    if (this.#failure) throw await explainStorage(this.#file.connection, this.#failure.error, this.#file.path);
  }
}
