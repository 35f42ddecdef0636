import type { Call, FileInfo, WriteRequest, Writer } from '@urlfs/core';
import { applyAccess } from './access.js';
import { explainStorage } from './diagnosis.js';
import { ifRefused } from './errors.js';
import { infoOf, timesOf } from './info.js';
import { type Connections, RemoteFile } from './remote-file.js';

const SHORTEST_WRITE = 64 * 1024;

export async function openWriter(pool: Connections, path: string, request: WriteRequest, call: Call): Promise<Writer> {
  const file = await RemoteFile.open(pool, call, path, request.exclusive ? 'wx' : 'w', creationMode(request));
  return new SftpWriter(file, request, 0);
}

/** Created with its final mode, a file is never readable to more people than it should be. */
export function creationMode({ mode, preserve }: WriteRequest): number | undefined {
  return mode ?? preserve.mode;
}

export class SftpWriter implements Writer {
  protected readonly file: RemoteFile;
  readonly #request: WriteRequest;
  #position: number;
  #underWay = 0;
  #failure: { error: unknown } | undefined;
  #onReply: (() => void) | undefined;

  constructor(file: RemoteFile, request: WriteRequest, position: number) {
    this.file = file;
    this.#request = request;
    this.#position = position;
  }

  async write(chunk: Uint8Array): Promise<void> {
    const { connection } = this.file;
    const step = Math.min(connection.features.longestWrite, Math.max(connection.writeWindow, SHORTEST_WRITE));
    for (let start = 0; start < chunk.length; start += step) {
      while (this.#underWay >= connection.writeWindow) await new Promise<void>((resolve) => (this.#onReply = resolve));
      await this.#checkWrites();
      const bytes = chunk.subarray(start, start + step);
      void this.#track(this.send(this.#position, bytes), bytes.length);
      this.#position += bytes.length;
    }
  }

  /** Everything goes out behind the last write, so a small file takes one round trip after its opening. */
  async commit(): Promise<FileInfo> {
    const { file } = this;
    const { flush, preserve } = this.#request;
    const times = timesOf(preserve);
    const [, , stats] = await Promise.all([
      times && file.setStats(times).catch(ifRefused),
      flush && this.#track(file.flush(), 0),
      file.stats(),
      this.#track(file.close(), 0),
    ]);
    await this.acknowledged();
    const info: FileInfo = stats?.size === undefined ? { type: 'file', size: this.#position } : infoOf(stats);
    return applyAccess(file, info, this.#request);
  }

  async abort(call: Call): Promise<void> {
    call.watch(() => this.file.connection.progress);
    await this.file.close();
  }

  protected send(position: number, bytes: Uint8Array): Promise<void> {
    return this.file.write(position, bytes);
  }

  /** Waits for the reply to every write, and rejects if one failed. */
  protected async acknowledged(): Promise<void> {
    while (this.#underWay > 0) await new Promise<void>((resolve) => (this.#onReply = resolve));
    await this.#checkWrites();
  }

  async #checkWrites(): Promise<void> {
    if (this.#failure) throw await explainStorage(this.file.connection, this.#failure.error, this.file.path);
  }

  async #track(request: Promise<void>, bytes: number): Promise<void> {
    this.#underWay += bytes;
    await request.catch((error: unknown) => (this.#failure ??= { error }));
    this.#underWay -= bytes;
    this.#onReply?.();
  }
}
