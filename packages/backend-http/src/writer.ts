import { type Call, type FileInfo, StorageError, type Writer, type WriteRequest } from '@urlfs/core';
import { isSuccess, type Reply, type Request } from './network/message.js';
import type { Session } from './network/session.js';
import { Upload } from './upload.js';

/** What differs between a PUT to a plain server and one to WebDAV. */
export interface PutTarget {
  readonly url: URL;
  /** A harmless request that meets the same demand for a login as the PUT will. */
  readonly rehearsal: Request;
  refusal(reply: Reply): StorageError;
  /** Describes the file after the server has accepted `size` bytes. */
  stored(reply: Reply, size: number, call: Call): Promise<FileInfo>;
}

/** A file up to this size is sent in one piece on commit, and so can be sent again. */
const MOST_HELD = 256 * 1024;

/** Writes a file with one PUT. The end of the body always waits for `commit`, so that no server can publish it earlier. */
export class PutWriter implements Writer {
  readonly #session: Session;
  readonly #target: PutTarget;
  readonly #request: WriteRequest;
  readonly #call: Call;
  readonly #held: Uint8Array[] = [];
  #size = 0;
  #upload: Upload | undefined;

  constructor(session: Session, target: PutTarget, request: WriteRequest, call: Call) {
    this.#session = session;
    this.#target = target;
    this.#request = request;
    this.#call = call;
  }

  async write(chunk: Uint8Array): Promise<void> {
    // A server takes a body of known length for whole with its last byte, and any other only with its end mark.
    const sendable = Math.max(0, (this.#request.size ?? Infinity) - 1 - this.#size);
    this.#size += chunk.length;
    const sent = this.#size > MOST_HELD ? Math.min(sendable, chunk.length) : 0;
    if (sent > 0) await this.#send([...this.#held.splice(0), chunk.subarray(0, sent)]);
    // The chunk's memory goes back to the caller.
    if (sent < chunk.length) this.#held.push(Buffer.from(chunk.subarray(sent)));
  }

  async commit(): Promise<FileInfo> {
    const reply = await (this.#upload ? this.#finishUpload(this.#upload) : this.#putWhole());
    return this.#target.stored(reply, this.#size, this.#call);
  }

  async abort(): Promise<void> {
    await this.#upload?.abort();
  }

  #putWhole(): Promise<Reply> {
    const request = { ...this.#head(), body: Buffer.concat(this.#held) };
    const put = async (call: Call): Promise<Reply> => this.#accepted(await this.#session.ask(request, call));
    return this.#request.replayable ? put(this.#call) : this.#call.retry(put, { conditional: this.#request.exclusive });
  }

  async #startUpload(): Promise<Upload> {
    if (this.#session.wantsChallenge) await this.#call.retry((call) => this.#session.ask(this.#target.rehearsal, call));
    return new Upload(this.#session, this.#head(this.#request.size), this.#call);
  }

  async #send(chunks: readonly Uint8Array[]): Promise<void> {
    const upload = (this.#upload ??= await this.#startUpload());
    for (const chunk of chunks) {
      await upload.send(chunk);
      await this.#checkUnanswered(upload);
    }
  }

  async #finishUpload(upload: Upload): Promise<Reply> {
    await this.#checkUnanswered(upload);
    return this.#accepted(await upload.finish(Buffer.concat(this.#held)));
  }

  async #checkUnanswered(upload: Upload): Promise<void> {
    if (!upload.ended) return;
    this.#accepted(await upload.reply);
    throw new StorageError('EIO', 'the server answered before it had the whole file');
  }

  #head(size?: number): Request {
    const { exclusive, content } = this.#request;
    const headers = {
      'content-length': size?.toString(),
      'content-type': content.contentType,
      'if-none-match': exclusive ? '*' : undefined,
    };
    return { method: 'PUT', url: this.#target.url, headers };
  }

  #accepted(reply: Reply): Reply {
    if (isSuccess(reply)) return reply;
    throw reply.status === 412 && this.#request.exclusive ? new StorageError('EEXIST') : this.#target.refusal(reply);
  }
}
