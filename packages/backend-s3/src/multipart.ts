import { createHash } from 'node:crypto';
import { type Call, StorageError } from '@urlfs/core';
import type { Bucket } from './bucket.js';
import type { Deadline } from './client/transport.js';
import { checkEarly, type Condition, isConditional, publish } from './conditions.js';
import { refusalOf, Refused } from './errors.js';
import { type Headers, placement } from './headers.js';
import { hasMD5Tags, versionOf } from './info.js';
import { statObject } from './stat.js';
import { OpenUpload, type StoredPart, type UploadName } from './uploads.js';

/** Sends one part, and gives its entity tag. */
type PartSender = (part: UploadName & { PartNumber: number }, call: Deadline) => Promise<string | undefined>;

/** How long a request that prevents litter may outlive its call. */
const GRACE = 5_000;
const GONE = 'NoSuchUpload';

/** An object that is put together from parts. It begins with its first part, and ends in `complete` or `abort`. */
export class Multipart {
  readonly #bucket: Bucket;
  readonly #key: string;
  readonly #headers: Headers;
  readonly #condition: Condition;
  readonly #call: Call;
  readonly #tags: string[] = [];
  readonly #aborted = new AbortController();
  #begun: Promise<OpenUpload> | undefined;
  /** The last attempt to begin, which may still succeed after `#begun` has been given up on. */
  #creation: Promise<OpenUpload> | undefined;
  #upload: OpenUpload | undefined;
  #acknowledged = 0;

  constructor(bucket: Bucket, key: string, headers: Headers, condition: Condition, call: Call) {
    this.#bucket = bucket;
    this.#key = key;
    this.#headers = headers;
    this.#condition = condition;
    this.#call = call;
  }

  /** Absent until the upload has begun. */
  get token(): string | undefined {
    return this.#upload?.token;
  }

  /** How many parts from the first on the store has. */
  get acknowledged(): number {
    while (this.#tags[this.#acknowledged]) this.#acknowledged++;
    return this.#acknowledged;
  }

  /** Goes on with an upload that has these parts, instead of beginning one. */
  continue(upload: OpenUpload, parts: readonly StoredPart[]): void {
    this.#begun = this.#creation = Promise.resolve((this.#upload = upload));
    this.#tags.push(...parts.map(({ tag }) => tag));
  }

  /** Resolves once the upload has its `token`, or has failed to begin. */
  async begun(): Promise<void> {
    await this.#begun?.catch(() => undefined);
  }

  /** Parts count from 1, and may be added at the same time. */
  async add(number: number, send: PartSender): Promise<void> {
    const { name } = await this.#begin();
    const tag = await this.#call
      .retry((call) =>
        send({ ...name, PartNumber: number }, withSignal(call, AbortSignal.any([call.signal, this.#aborted.signal]))),
      )
      .catch((error: unknown) => rethrow(error, { startOver: true }));
    if (!tag) throw new StorageError('EIO', `the store did not acknowledge part ${number}`);
    this.#tags[number - 1] = tag;
  }

  /** Publishes the object, and gives its version. */
  async complete(): Promise<string> {
    const upload = await this.#begin();
    const MultipartUpload = { Parts: this.#tags.map((ETag, index) => ({ ETag, PartNumber: index + 1 })) };
    const expected = versionOfParts(this.#tags);
    const conditional = isConditional(this.#condition);
    let attempts = 0;
    const attempt = async (call: Call): Promise<string> => {
      attempts++;
      try {
        const { ETag, Key } = await publish(this.#bucket, this.#key, this.#condition, call, (condition) =>
          this.#bucket.send('CompleteMultipartUpload', { ...upload.name, ...condition, MultipartUpload }, call),
        );
        if (!ETag && !Key) throw new StorageError('EIO', 'the store did not confirm the upload', { retryable: true });
        // Ceph leaves the tag out.
        return versionOf(ETag) ?? expected;
      } catch (error) {
        // The upload is also gone when an earlier attempt succeeded, and only its reply was lost.
        // Ceph then gives a 500, which says that the completion is in progress.
        const { name, status } = refusalOf(error) ?? {};
        if (name !== GONE && !(status === 500 && (await upload.isGone(call)))) throw error;
        const published = await statObject(this.#bucket, this.#key, call);
        if (published?.version !== expected) throw new Refused({ status: 404, name: GONE });
        return expected;
      }
    };
    const version = await this.#call
      .retry(attempt, { conditional })
      // A new upload's condition could fail on what an earlier attempt has published.
      .catch((error: unknown) => rethrow(error, { startOver: !conditional || attempts === 1 }));
    // The object is published, so nothing may fail now. Cleaning removes a mark that stays.
    await this.#call
      .retry((call) => upload.unmark(call))
      .catch(() => withGrace(this.#call, (call) => upload.unmark(call)))
      .catch(() => undefined);
    return version;
  }

  /** Stops the parts at once, and has the store drop those that it has. The call may be a cancelled one. */
  async abort(call: Deadline): Promise<void> {
    await this.suspend();
    const upload = this.#upload;
    if (upload) await withGrace(call, (call) => upload.abort(call));
  }

  /** Stops the parts at once. */
  async suspend(): Promise<void> {
    this.#aborted.abort(new StorageError('ABORT_ERR'));
    await this.#creation?.catch(() => undefined);
  }

  #begin(): Promise<OpenUpload> {
    return (this.#begun ??= this.#call.retry(async (call) => {
      await checkEarly(this.#bucket, this.#key, this.#condition, call);
      for (const { signal } of [call, this.#aborted]) signal.throwIfAborted();
      // Cutting this request off would leave an upload whose name nobody knows.
      return (this.#creation = withGrace(call, (call) => this.#create(call)));
    }));
  }

  async #create(call: Deadline): Promise<OpenUpload> {
    const bucket = this.#bucket;
    const reply = await bucket.send('CreateMultipartUpload', { ...this.#headers, Key: this.#key }, call);
    if (!reply.UploadId) throw new StorageError('EIO', 'the store did not begin the upload; check the endpoint');
    const upload = new OpenUpload(bucket, this.#key, { id: reply.UploadId, md5: await hasMD5Tags(bucket, reply) });
    await upload.mark({ ...placement(bucket.settings), StorageClass: undefined }, call);
    return (this.#upload = upload);
  }
}

/** No request of an upload that is gone is worth repeating, but the whole write may be. */
function rethrow(error: unknown, { startOver }: { startOver: boolean }): never {
  const cause = error instanceof StorageError ? error.cause : undefined;
  if (!(cause instanceof Error) || cause.name !== GONE) throw error;
  const reason = 'the unfinished upload is gone, perhaps by a cleaning or a lifecycle rule; write the file again';
  throw new StorageError('EIO', reason, { retryable: startOver, cause });
}

/** The entity tag that S3 gives an object with these parts. */
function versionOfParts(tags: readonly string[]): string {
  const hash = createHash('md5');
  for (const tag of tags) hash.update(versionOf(tag) ?? '', 'hex');
  return `${hash.digest('hex')}-${tags.length}`;
}

/** Runs a request that stops only some time after its call does. */
async function withGrace<T>(call: Deadline, send: (call: Deadline) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const countDown = (): void => {
    timer = setTimeout(() => controller.abort(call.signal.reason), Math.min(GRACE, call.timeout));
  };
  if (call.signal.aborted) countDown();
  else call.signal.addEventListener('abort', countDown);
  try {
    return await send(withSignal(call, controller.signal));
  } finally {
    call.signal.removeEventListener('abort', countDown);
    clearTimeout(timer);
  }
}

function withSignal(call: Deadline, signal: AbortSignal): Deadline {
  return { signal, timeout: call.timeout, watch: (progress) => call.watch(progress) };
}
