import { type Call, type FileInfo, StorageError, type Writer, type WriteRequest } from '@urlfs/core';
import { ifRefused } from './errors.js';
import { type Connections, RemoteFile } from './remote-file.js';
import { stat } from './stat.js';
import { creationMode, SftpWriter } from './writer.js';

export async function openAppender(
  pool: Connections,
  path: string,
  request: WriteRequest,
  call: Call,
): Promise<Writer> {
  const file = await RemoteFile.open(pool, call, path, request.exclusive ? 'ax' : 'a', creationMode(request));
  // Only an abort follows a cancellation, and gives core the chance to remove a file that this has created.
  if (file.closed) return new SftpWriter(file, request, 0);
  try {
    // Some servers ignore the append flag, and write where they are told to.
    const size = (await file.stats())?.size ?? (await stat(file.connection, path).catch(ifRefused))?.size;
    if (size === undefined) throw new StorageError('EACCES', 'the server does not tell where the file ends');
    if (call.signal.aborted) void file.close();
    return new Appender(file, request, size);
  } catch (error) {
    void file.close();
    throw error;
  }
}

class Appender extends SftpWriter {
  readonly #sizeBefore: number;
  #stored = 0;
  /** The first write that failed. A full disk keeps the start of it. */
  #torn: { position: number; bytes: Buffer } | undefined;

  constructor(file: RemoteFile, request: WriteRequest, size: number) {
    super(file, request, size);
    this.#sizeBefore = size;
  }

  /** The file stays open until it is certain that nothing has to be taken back. */
  override async commit(): Promise<FileInfo> {
    await this.pipeline.acknowledged();
    return super.commit();
  }

  override async abort(call: Call): Promise<void> {
    call.watch(() => this.file.connection.progress);
    try {
      const [stats] = await Promise.all([this.file.stats(), this.pipeline.acknowledged().catch(() => undefined)]);
      const size = stats?.size ?? 0;
      if (size > this.#sizeBefore && (await this.#isAllOurs(size)))
        await this.file.setStats({ size: this.#sizeBefore });
    } finally {
      await super.abort(call);
    }
  }

  protected override async send(position: number, bytes: Uint8Array): Promise<void> {
    const kept = Buffer.from(bytes);
    try {
      await super.send(position, kept);
      this.#stored += kept.length;
    } catch (error) {
      if (position < (this.#torn?.position ?? Infinity)) this.#torn = { position, bytes: kept };
      throw error;
    }
  }

  async #isAllOurs(size: number): Promise<boolean> {
    const end = this.#sizeBefore + this.#stored;
    const surplus = size - end;
    if (surplus <= 0 || !this.#torn || surplus > this.#torn.bytes.length) return surplus === 0;
    const file = await RemoteFile.openOn(this.file.connection, this.file.path, 'r');
    const tail = await file.read(end, surplus).finally(() => void file.close());
    return tail.equals(this.#torn.bytes.subarray(0, surplus));
  }
}
