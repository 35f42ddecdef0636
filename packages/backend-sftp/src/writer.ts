import type { Call, Checkpoint, FileInfo, Writer, WriteRequest } from '@urlfs/core';
import { applyAccess } from './attributes.js';
import { ifRefused } from './errors.js';
import { infoOf, timesOf } from './info.js';
import { Lanes } from './lanes.js';
import { type Connections, RemoteFile } from './remote-file.js';
import { WritePipeline } from './write-pipeline.js';

export async function openWriter(pool: Connections, path: string, request: WriteRequest, call: Call): Promise<Writer> {
  const file = await RemoteFile.open(pool, call, path, request.exclusive ? 'wx' : 'w', creationMode(request));
  return new SftpWriter(file, request, 0);
}

/** What lies beyond the offset may have holes. It is written over, and core checks the final size. */
export async function resumeWriter(
  pool: Connections,
  path: string,
  offset: number,
  request: WriteRequest,
  call: Call,
): Promise<Writer> {
  return new SftpWriter(await RemoteFile.open(pool, call, path, 'r+'), request, offset);
}

/** Created with its final mode, a file is never readable to more people than it should be. */
export function creationMode({ mode, preserve }: WriteRequest): number | undefined {
  return mode ?? preserve.mode;
}

export class SftpWriter implements Writer {
  protected readonly file: RemoteFile;
  protected readonly pipeline: WritePipeline;
  readonly #request: WriteRequest;
  readonly #lanes: Lanes | undefined;

  constructor(file: RemoteFile, request: WriteRequest, position: number) {
    this.file = file;
    this.#lanes = request.staged && file.connection.features.openSSH ? new Lanes(file, request.size) : undefined;
    this.pipeline = new WritePipeline(file, position, this.#lanes ?? { write: (at, bytes) => this.send(at, bytes) });
    this.#request = request;
  }

  write(chunk: Uint8Array): Promise<void> {
    return this.pipeline.write(chunk);
  }

  checkpoint(): Checkpoint {
    return { offset: this.pipeline.confirmed };
  }

  /** Everything goes out behind the last write, so a small file takes one round trip after its opening. */
  async commit(): Promise<FileInfo> {
    const { file, pipeline } = this;
    const { flush, preserve } = this.#request;
    const times = timesOf(preserve);
    // Requests keep their order only within one channel.
    const merging = this.#lanes?.close();
    if (merging) await pipeline.track(merging);
    const [, , stats] = await Promise.all([
      times && file.setStats(times).catch(ifRefused),
      flush && pipeline.track(file.flush()),
      file.stats(),
      pipeline.track(file.close()),
    ]);
    await pipeline.acknowledged();
    const info: FileInfo = stats?.size === undefined ? { type: 'file', size: pipeline.position } : infoOf(stats);
    return applyAccess(file, info, this.#request);
  }

  async abort(call: Call): Promise<void> {
    call.watch(() => this.file.connection.progress);
    await Promise.all([this.#lanes?.close()?.catch(() => undefined), this.file.close()]);
  }

  protected send(position: number, bytes: Uint8Array): Promise<void> {
    return this.file.write(position, bytes);
  }
}
