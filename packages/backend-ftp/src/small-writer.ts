import { type Call, type Checkpoint, type FileInfo, StorageError, type Writer, type WriteRequest } from '@urlfs/core';
import { SMALL_FILE } from '@urlfs/core/internal';
import { isPrivate } from './attributes.js';
import type { Sessions } from './sessions.js';
import { FtpWriter, upload } from './writer.js';

/** Whether `STOR` can wait for the commit: core has nothing to learn from its reply, and no mode must come first. */
export function fitsOneStep({ staged, parentExists, size = Infinity, mode, preserve }: WriteRequest): boolean {
  return !!staged && parentExists && size <= SMALL_FILE && !isPrivate(mode ?? preserve.mode);
}

/** Holds a small file until its commit, so that the bytes can leave together with the command. */
export class SmallWriter implements Writer {
  readonly #sessions: Sessions;
  readonly #path: string;
  readonly #request: WriteRequest;
  readonly #call: Call;
  readonly #chunks: Buffer[] = [];
  #storing: Promise<FileInfo> | undefined;

  constructor(sessions: Sessions, path: string, request: WriteRequest, call: Call) {
    this.#sessions = sessions;
    this.#path = path;
    this.#request = request;
    this.#call = call;
  }

  async write(chunk: Uint8Array): Promise<void> {
    this.#chunks.push(Buffer.from(chunk));
  }

  checkpoint(): Checkpoint {
    return { offset: 0 };
  }

  commit(): Promise<FileInfo> {
    return this.#call.retry((step) => (this.#storing = this.#store(step)));
  }

  /** Waits until the server has let go of the file, so that core can remove it. */
  async abort(): Promise<void> {
    await this.#storing?.catch(() => undefined);
  }

  async #store(call: Call): Promise<FileInfo> {
    const bytes = Buffer.concat(this.#chunks);
    const hold = await this.#sessions.hold([this.#path], call);
    let writer: FtpWriter | undefined;
    try {
      const transfer = await upload(hold.session, 'STOR', hold.paths[0], bytes);
      writer = new FtpWriter(hold, transfer, this.#request, bytes.length, false);
      return await writer.commit();
    } catch (error) {
      // A firewall may object to data that comes before the server's consent.
      if (!(error instanceof StorageError) || error.retryable) hold.session.features.takesEarlyData = false;
      await (writer ? writer.abort(call) : hold.release());
      throw error;
    }
  }
}
