import {
  type Call,
  type Checkpoint,
  type FileInfo,
  type Range,
  StorageError,
  type Writer,
  type WriteRequest,
} from '@urlfs/core';
import { stopOf } from '@urlfs/core/internal';
import type { Bucket } from './bucket.js';
import type { Budget } from './budget.js';
import { isConditional, publish } from './conditions.js';
import { type Headers, headersForWrite } from './headers.js';
import { versionOf } from './info.js';
import { Multipart } from './multipart.js';
import { Original } from './original.js';
import { Part } from './part.js';
import { partSize, SMALLEST_PART } from './part-sizes.js';
import { keyOf } from './paths.js';
import { leading, OpenUpload, type StoredPart } from './uploads.js';

const PARTS_AT_ONCE = 8;
/** A file's first bytes need no room in the budget, so small files never wait behind large ones. */
const UNCLAIMED = 256 * 1024;
/** How much a part grows rather than have a patch begin another, which would have to be filled with fetched bytes. */
const STRETCH = 1024 * 1024;

export async function openWriter(
  bucket: Bucket,
  budget: Budget,
  path: string,
  request: WriteRequest,
  call: Call,
  from?: Checkpoint,
): Promise<Writer> {
  const key = keyOf(path);
  const headers = await headersForWrite(key, request.content, bucket.settings);
  const writer = new ObjectWriter({ bucket, budget, path, key, headers, request, call });
  if (from) await writer.continue(from);
  return writer;
}

interface Job {
  readonly bucket: Bucket;
  readonly budget: Budget;
  readonly path: string;
  readonly key: string;
  readonly headers: Headers;
  readonly request: WriteRequest;
  readonly call: Call;
}

/** Sends one part's worth of bytes in one request, and anything longer as parts, several at once. */
class ObjectWriter implements Writer {
  readonly #job: Job;
  readonly #multipart: Multipart;
  /** These never reject: the first failure is kept for the next step to throw. */
  readonly #sending = new Map<Part, Promise<void>>();
  /** Where each part that has been sent ends. */
  readonly #ends: number[] = [];
  /** The parts of an earlier run. Those beyond a gap need not be sent again either. */
  #stored: readonly StoredPart[] = [];
  #failure: Error | undefined;
  #part: Part;
  #number = 1;
  #size = 0;
  #admitted = false;
  #patching = false;

  constructor(job: Job) {
    this.#job = job;
    this.#multipart = new Multipart(job.bucket, job.key, job.headers, job.request, job.call);
    this.#part = this.#newPart();
  }

  async continue({ offset, token = '' }: Checkpoint): Promise<void> {
    const { bucket, path, call } = this.#job;
    const upload = OpenUpload.named(bucket, path, token);
    const parts = (this.#stored = await upload.parts(call));
    for (const { length } of leading(parts)) if (this.#size < offset) this.#ends.push((this.#size += length));
    if (this.#size !== offset) throw new StorageError('ECHANGED', 'the upload has other parts now');
    this.#multipart.continue(upload, parts.slice(0, this.#ends.length));
    this.#number += this.#ends.length;
    this.#part = this.#newPart();
  }

  checkpoint(): Checkpoint {
    return { offset: this.#ends[this.#multipart.acknowledged - 1] ?? 0, token: this.#multipart.token };
  }

  async write(chunk: Uint8Array): Promise<void> {
    const needed = this.#part.filled + chunk.length;
    if (this.#patching && needed <= SMALLEST_PART + STRETCH) this.#part.size = Math.max(this.#part.size, needed);
    for (let rest = chunk; rest.length > 0;) {
      if (this.#part.filled === this.#part.size) await this.#nextPart();
      if (!this.#admitted && this.#size + rest.length > UNCLAIMED) await this.#waitForRoom();
      this.#throwIfFailed();
      this.#size += rest.length;
      rest = this.#part.fill(rest);
      this.#size -= rest.length;
    }
  }

  /** Every part but the last has a least size, so a part that has begun is first filled up with fetched bytes. */
  async reuse({ offset, length }: Required<Range>, version: string): Promise<boolean> {
    const { bucket, path, request, call } = this.#job;
    this.#patching = true;
    const filling = this.#part.filled > 0 ? this.#part.size - this.#part.filled : 0;
    const rest = { offset: offset + filling, length: length - filling };
    const last = this.#size + length === request.size;
    // S3 copies a range only out of an object that is larger than a part.
    if (rest.length < (last ? 1 : SMALLEST_PART) || offset + length <= SMALLEST_PART) return false;

    const original = new Original(bucket, path, version);
    for await (const bytes of original.fetch({ offset, length: filling }, call)) await this.write(bytes);
    if (this.#part.filled > 0) await this.#nextPart();
    const parts = await original.copy(rest, this.#multipart, this.#number);
    if (parts === 0) {
      for await (const bytes of original.fetch(rest, call)) await this.write(bytes);
    } else {
      this.#size += rest.length;
      this.#number += parts;
      this.#part = this.#newPart();
    }
    return true;
  }

  async commit(): Promise<FileInfo> {
    const version = await (this.#number === 1 ? this.#putWhole() : this.#finishParts());
    return { type: 'file', size: this.#size, version };
  }

  abort(call: Call): Promise<void> {
    return this.#stop(this.#multipart.abort(call));
  }

  suspend(): Promise<void> {
    return this.#stop(this.#multipart.suspend());
  }

  #stop(stopping: Promise<void>): Promise<void> {
    this.#failure ??= new StorageError('ABORT_ERR');
    for (const part of [this.#part, ...this.#sending.keys()]) part.release();
    return stopping;
  }

  #newPart(): Part {
    const { bucket, budget, request } = this.#job;
    const size = Math.min(partSize(this.#number, request.size), (request.size ?? Infinity) - this.#size);
    return new Part(size, budget, bucket.isDirectoryBucket ? 'sha256' : 'md5');
  }

  async #nextPart(): Promise<void> {
    this.#sendPart();
    // Core asks for a checkpoint after each chunk, and the last may come before the first part has gone.
    await this.#multipart.begun();
    if (this.#sending.size >= PARTS_AT_ONCE) await Promise.race(this.#sending.values());
    this.#throwIfFailed();
    this.#number++;
    this.#part = this.#newPart();
    this.#admitted = false;
  }

  async #waitForRoom(): Promise<void> {
    const { budget, call } = this.#job;
    const giveUp = (): void => this.#part.release();
    // The wait is no silence of the store, and it ends: the parts ahead have deadlines of their own.
    call.watch(() => performance.now());
    call.signal.addEventListener('abort', giveUp);
    await budget.admit(this.#part);
    call.signal.removeEventListener('abort', giveUp);
    call.watch(() => 0);
    this.#admitted = true;
  }

  #sendPart(): void {
    const part = this.#part;
    const Body = part.seal().asBody;
    this.#ends[this.#number - 1] = this.#size;
    const stored = this.#stored.find(({ number, md5 }) => number === this.#number && md5 === part.digest);
    const sending = this.#multipart
      .add(
        this.#number,
        async (name, call) => stored?.tag ?? (await this.#job.bucket.send('UploadPart', { ...name, Body }, call)).ETag,
      )
      .catch((error: Error) => void (this.#failure ??= error))
      .finally(() => {
        this.#sending.delete(part);
        part.release();
      });
    this.#sending.set(part, sending);
  }

  async #finishParts(): Promise<string> {
    this.#throwIfFailed();
    if (this.#part.filled > 0) this.#sendPart();
    while (this.#sending.size > 0 && !this.#failure) await Promise.race(this.#sending.values());
    this.#throwIfFailed();
    return this.#multipart.complete();
  }

  async #putWhole(): Promise<string> {
    const { bucket, key, headers, request, call } = this.#job;
    const input = { ...headers, Key: key, Body: this.#part.seal().asBody };
    const { ETag } = await call.retry(
      (call) => publish(bucket, key, request, call, (ifs) => bucket.send('PutObject', { ...input, ...ifs }, call)),
      { conditional: isConditional(request) },
    );
    const version = versionOf(ETag);
    if (!version) throw new StorageError('EIO', 'the store did not acknowledge the object; check the endpoint');
    this.#part.release();
    return version;
  }

  #throwIfFailed(): void {
    stopOf(this.#job.call).throwIfCancelled();
    if (this.#failure) throw this.#failure;
  }
}
