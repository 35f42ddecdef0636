import { type Call, type Lease, type Pool, StorageError } from '@urlfs/core';
import { stopOf } from '@urlfs/core/internal';
import type { InputAttributes, OpenMode } from 'ssh2';
import type { Connection, Send } from './connection.js';
import { explainCreation, explainDenial, explainPaths } from './diagnosis.js';
import { failedWith, ifRefused, inBackground } from './errors.js';
import type { Stats } from './info.js';
import { type Allocate, sendRead, sendWrite } from './library/requests.js';
import { checkLength } from './paths.js';

export type Connections = Pool<Connection>;

/** `directory` opens for a listing. The rest are the flags of `node:fs`, or of the protocol as a number. */
type Flags = OpenMode | number | 'directory';

/** A handle on the server. */
export class RemoteFile {
  readonly connection: Connection;
  readonly path: string;
  readonly handle: Buffer;
  readonly #lease: Lease<Connection>;
  #closing: Promise<void> | undefined;
  #writes = 0;

  private constructor(lease: Lease<Connection>, path: string, handle: Buffer) {
    this.connection = lease.connection;
    this.path = path;
    this.handle = handle;
    this.#lease = lease;
    this.connection.openFiles++;
  }

  /** The file holds a lease until it closes. If the call was cancelled meanwhile, it comes back closed. */
  static async open(pool: Connections, call: Call, path: string, flags: Flags, mode?: number): Promise<RemoteFile> {
    const file = await RemoteFile.#open(await pool.acquire(call), path, flags, mode);
    // Core may have stopped waiting, and then nobody else would close it.
    if (stopOf(call).reason) void file.close();
    return file;
  }

  /** Opens a file on a connection that the caller holds. */
  static openOn(connection: Connection, path: string, flags: Flags, mode?: number): Promise<RemoteFile> {
    return RemoteFile.#open({ connection, release: () => undefined }, path, flags, mode);
  }

  static async #open(lease: Lease<Connection>, path: string, flags: Flags, mode?: number): Promise<RemoteFile> {
    const { connection } = lease;
    try {
      checkLength(path);
      const handle = await connection.request<Buffer>((sftp, reply) =>
        flags === 'directory' ? sftp.opendir(path, reply) : sftp.open(path, flags, { mode }, reply),
      );
      return new RemoteFile(lease, path, handle);
    } catch (error) {
      const cause = flags === 'directory' ? error : await explainDenial(connection, error, path);
      const creating = flags !== 'directory' && flags !== 'r';
      const explained = creating ? await explainCreation(connection, cause, path) : explainPaths(cause, path);
      lease.release();
      throw explained;
    }
  }

  get closed(): boolean {
    return this.#closing !== undefined;
  }

  /** Asks for at most `longestRead` bytes. May give fewer, also before the end of the file. At the end it gives none. */
  read(
    position: number,
    length: number,
    allocate: Allocate = (count) => Buffer.allocUnsafeSlow(count),
  ): Promise<Buffer> {
    return this.request((sftp, reply) => sendRead(sftp, { handle: this.handle, position }, length, allocate, reply));
  }

  /** Takes at most `longestWrite` bytes, and is done with their memory when it returns. */
  async write(position: number, bytes: Uint8Array): Promise<void> {
    const { connection, handle } = this;
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    connection.unwritten += buffer.length;
    if (this.#writes++ === 0) connection.writingFiles++;
    try {
      await this.request((sftp, reply) => sendWrite(sftp, { handle, position }, buffer, connection.spares, reply));
    } finally {
      connection.unwritten -= buffer.length;
      if (--this.#writes === 0) connection.writingFiles--;
    }
  }

  /** Gives `undefined` if the server will not say. */
  stats(): Promise<Stats | undefined> {
    return this.request<Stats>((sftp, reply) => sftp.fstat(this.handle, reply)).catch(ifRefused);
  }

  setStats(stats: InputAttributes): Promise<void> {
    return this.request((sftp, reply) => sftp.fsetstat(this.handle, stats, reply));
  }

  /** Does nothing where the server lacks or forbids it, or the file is a device. A failure of the disk is an error. */
  async flush(): Promise<void> {
    if (!this.connection.features.fsync) return;
    await this.request((sftp, reply) => sftp.ext_openssh_fsync(this.handle, reply)).catch((error: unknown) => {
      if (!failedWith(error, 'EACCES', 'ENOTSUP', 'EINVAL')) throw error;
    });
  }

  /** Only the first call sends a request. The result need not be waited for. */
  close(): Promise<void> {
    this.#closing ??= inBackground(
      this.request((sftp, reply) => sftp.close(this.handle, reply)).finally(() => {
        this.connection.openFiles--;
        this.#lease.release();
      }),
    );
    return this.#closing;
  }

  /** A server gives a closed handle to the next file that is opened, so no request may follow the close. */
  request<T = void>(send: Send<T>): Promise<T> {
    return this.closed ? Promise.reject(new StorageError('EBADF')) : this.connection.request(send);
  }
}
