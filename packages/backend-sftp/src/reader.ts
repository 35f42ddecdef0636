import { type Call, type FileInfo, type Reader, type ReadRequest, StorageError } from '@urlfs/core';
import { stopOf } from '@urlfs/core/internal';
import { inBackground } from './errors.js';
import { infoOf, type Stats } from './info.js';
import { type Connections, RemoteFile } from './remote-file.js';
import type { Spares } from './spares.js';

interface Piece {
  readonly position: number;
  readonly length: number;
  readonly bytes: Promise<Buffer>;
}

const SHORTEST_READ = 4096;

export async function openReader(pool: Connections, path: string, range: ReadRequest, call: Call): Promise<Reader> {
  const file = await RemoteFile.open(pool, call, path, 'r');
  try {
    const reader = await new SftpReader(file, range).start();
    stopOf(call).throwIfCancelled();
    return reader;
  } catch (error) {
    void file.close();
    throw error;
  }
}

class SftpReader implements Reader {
  info: Partial<FileInfo> = {};
  readonly chunks = this.#deliver();
  readonly #file: RemoteFile;
  /** Present if the caller only borrows the chunks. */
  readonly #spares: Spares | undefined;
  /** Asked for and not yet delivered, in the order of the file. */
  readonly #pieces: Piece[] = [];
  #bytesAhead = 0;
  #next: number;
  #end: number;
  #step: number;
  /** Sent behind the last read, so that it is answered in the same round trip. */
  #statsAfter: Promise<Stats | undefined> | undefined;

  constructor(file: RemoteFile, { offset, length = Infinity, borrows }: ReadRequest) {
    this.#file = file;
    this.#spares = borrows ? file.connection.spares : undefined;
    this.#next = offset;
    this.#end = offset + length;
    this.#step = file.connection.features.longestRead;
  }

  async start(): Promise<this> {
    const opened = this.#file.stats();
    // Asked for before the size is known, so that a small file takes one round trip after its opening.
    const first = this.#askNext();
    this.#askStats();
    const stats = await opened;
    const info = stats && infoOf(stats);
    if (info?.type === 'directory') throw new StorageError('EISDIR');
    // The sizes of devices, and of the files in /proc, say nothing about their contents.
    const sized =
      info?.type === 'file' && stats?.size !== undefined && (info.size > 0 || (await first.bytes).length === 0);
    if (sized) this.#end = Math.min(this.#end, info.size);
    this.info = sized ? info : { ...info, size: undefined, version: undefined };
    return this;
  }

  async currentVersion(): Promise<string | undefined> {
    if (this.info.version === undefined) return undefined;
    const stats = await (this.#statsAfter ?? this.#file.stats());
    // Some servers cannot describe an open file once its name is gone. That is no change to its bytes.
    return stats ? infoOf(stats).version : this.info.version;
  }

  close(): void {
    void this.#file.close();
  }

  async *#deliver(): AsyncGenerator<Uint8Array, void> {
    for (;;) {
      this.#fillWindow();
      const piece = this.#pieces.shift();
      if (!piece) return;
      const wanted = Math.min(piece.length, this.#end - piece.position);
      const bytes = wanted > 0 ? (await piece.bytes).subarray(0, wanted) : undefined;
      this.#bytesAhead -= piece.length;
      if (!bytes?.length) return;
      if (bytes.length < wanted) this.#askRest(piece.position + bytes.length, wanted - bytes.length, bytes.length);
      yield bytes;
      this.#spares?.give(bytes);
    }
  }

  #fillWindow(): void {
    const { connection } = this.#file;
    while (this.#next < this.#end && this.#bytesAhead < connection.readWindow) this.#askNext();
    if (this.#next >= this.#end && !this.#statsAfter) this.#askStats();
  }

  #askNext(): Piece {
    const piece = this.#ask(this.#next, Math.min(this.#step, this.#end - this.#next));
    this.#pieces.push(piece);
    this.#next += piece.length;
    return piece;
  }

  /** Servers may answer with fewer bytes than asked for. Later requests ask for no more than this one gave. */
  #askRest(position: number, length: number, given: number): void {
    this.#step = Math.min(this.#step, Math.max(given, SHORTEST_READ));
    const rest: Piece[] = [];
    for (let done = 0; done < length; done += this.#step) {
      rest.push(this.#ask(position + done, Math.min(this.#step, length - done)));
    }
    this.#pieces.unshift(...rest);
  }

  #ask(position: number, length: number): Piece {
    this.#bytesAhead += length;
    this.#statsAfter = undefined;
    const bytes = this.#file.read(position, length, this.#spares?.take.bind(this.#spares));
    return { position, length, bytes: inBackground(bytes) };
  }

  #askStats(): void {
    this.#statsAfter = inBackground(this.#file.stats());
  }
}
