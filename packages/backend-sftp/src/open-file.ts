import { type Call, type OpenFile, type OpenRequest, StorageError } from '@urlfs/core';
import { filledPart } from '@urlfs/core/internal';
import { explainStorage } from './diagnosis.js';
import { failedWith } from './errors.js';
import { infoOf, type Stats } from './info.js';
import { type Connections, RemoteFile } from './remote-file.js';
import { WritePipeline } from './write-pipeline.js';

/** The protocol's SSH_FXF_ flags. */
const FLAGS = { read: 1, write: 2, append: 4, create: 8, truncate: 16, exclusive: 32 } as const;

export async function openFile(pool: Connections, path: string, request: OpenRequest, call: Call): Promise<OpenFile> {
  const names = Object.keys(FLAGS) as (keyof typeof FLAGS)[];
  const flags = names.reduce((sum, name) => sum | (request[name] ? FLAGS[name] : 0), 0);
  const file = await RemoteFile.open(pool, call, path, request.write ? flags : 'r', request.mode);
  try {
    // OpenSSH opens a directory for reading as if it were a file.
    const stats = request.write ? undefined : await file.stats();
    if (stats && infoOf(stats).type === 'directory') throw new StorageError('EISDIR');
    call.signal.throwIfAborted();
    return new SftpFile(file, request.append);
  } catch (error) {
    void file.close();
    throw error;
  }
}

class SftpFile implements OpenFile {
  readonly #file: RemoteFile;
  readonly #appending: boolean;

  constructor(file: RemoteFile, appending: boolean) {
    this.#file = file;
    this.#appending = appending;
  }

  read(position: number, length: number, call: Call): Promise<Uint8Array> {
    return this.#step(call, async () => {
      const { features, readWindow } = this.#file.connection;
      const bytes = Buffer.allocUnsafeSlow(length);
      let next = 0;
      let end = length;
      const fetchPieces = async (): Promise<void> => {
        while (next < end) {
          let at = next;
          const stop = (next = Math.min(end, at + features.longestRead));
          // Servers may answer with fewer bytes than asked for, also before the end of the file.
          while (at < Math.min(stop, end)) {
            call.signal.throwIfAborted();
            const place = bytes.subarray(at, stop);
            const { length: count } = await this.#file.read(position + at, place.length, (n) => place.subarray(0, n));
            if (count === 0) end = Math.min(end, at);
            at += count;
          }
        }
      };
      await Promise.all(
        Array.from({ length: Math.ceil(Math.min(length, readWindow) / features.longestRead) }, fetchPieces),
      );
      return filledPart(bytes, end);
    });
  }

  write(position: number, bytes: Uint8Array, call: Call): Promise<number> {
    return this.#step(call, async () => {
      // Some servers ignore the append flag, and write where they are told to.
      const pipeline = new WritePipeline(this.#file, this.#appending ? await this.#size() : position);
      await pipeline.write(bytes);
      await pipeline.acknowledged();
      return pipeline.position;
    });
  }

  size(call: Call): Promise<number> {
    return this.#step(call, () => this.#size());
  }

  truncate(size: number, call: Call): Promise<void> {
    return this.#step(call, () => this.#file.setStats({ size }));
  }

  sync(call: Call): Promise<void> {
    return this.#step(call, () => this.#file.flush());
  }

  close(call: Call): Promise<void> {
    return this.#step(call, () => this.#file.close());
  }

  async #size(): Promise<number> {
    const { size } = await this.#file.request<Stats>((sftp, reply) => sftp.fstat(this.#file.handle, reply));
    if (size === undefined) throw new StorageError('ENOTSUP', 'the server does not tell where the file ends');
    return size;
  }

  async #step<T>(call: Call, task: () => Promise<T>): Promise<T> {
    const { connection, path } = this.#file;
    // The pool does this only for the call that took the lease.
    call.watch(() => connection.progress);
    call.signal.addEventListener('abort', () => failedWith(call.signal.reason, 'ETIMEDOUT') && connection.destroy());
    try {
      return await task();
    } catch (error) {
      if (connection.alive) throw await explainStorage(connection, error, path);
      const reason = 'the connection was lost, and the open file with it; open it again';
      throw new StorageError('ECONNECTION', reason, { cause: error, retryable: false });
    }
  }
}
