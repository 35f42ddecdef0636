import { type Call, type ErrorCode, StorageError } from '@urlfs/core';
import type { Bucket } from './bucket.js';
import { codeOf, errorFor } from './errors.js';
import { firstKeys, pages } from './lister.js';
import { inParallel } from './parallel.js';
import { prefixOf } from './paths.js';

const BATCH = 1000;
const DELETES_AT_ONCE = 16;
const FAILURES_NAMED = 100;
/** XML cannot hold some characters, and its parsers change or trim others, which would name another key. */
const UNSAFE_IN_XML = /[\p{Cc}\u2028\ufffe\uffff]|^\s|\s$/u;
/** What a store may answer that has no batch delete, or wants another checksum for it. */
const BATCH_REFUSED: (ErrorCode | undefined)[] = ['ENOTSUP', 'EINVAL', 'EIO'];

export async function removeDirectory(bucket: Bucket, path: string, call: Call): Promise<void> {
  const marker = prefixOf(path);
  const keys = await firstKeys(bucket, marker, 2, call);
  if (keys.some((listed) => listed instanceof StorageError || listed.key !== marker)) {
    throw new StorageError('ENOTEMPTY');
  }
  if (keys.length === 0) throw new StorageError('ENOENT');
  await bucket.send('DeleteObject', { Key: marker }, call);
}

/** Deletes every key below a directory, usable as a path or not. It goes on past those that the store denies. */
export async function removeTree(bucket: Bucket, path: string, call: Call): Promise<void> {
  const removal = new Removal(bucket, call);
  let removing = Promise.resolve();
  try {
    for await (const page of pages(bucket, { Prefix: prefixOf(path), MaxKeys: BATCH }, call)) {
      await removing;
      const keys: string[] = [];
      for (const listed of page) {
        if (listed instanceof StorageError) removal.failed(listed);
        else keys.push(listed.key);
      }
      // The next page is fetched meanwhile.
      (removing = removal.remove(keys)).catch(() => undefined);
    }
  } finally {
    await removing;
  }
  removal.throwIfAnyFailed();
}

class Removal {
  readonly #bucket: Bucket;
  readonly #call: Call;
  readonly #reasons: string[] = [];
  #code: ErrorCode | undefined;
  #failures = 0;
  #batches = true;

  constructor(bucket: Bucket, call: Call) {
    this.#bucket = bucket;
    this.#call = call;
  }

  async remove(keys: readonly string[]): Promise<void> {
    const left = await this.#removeAtOnce(keys.filter((key) => !UNSAFE_IN_XML.test(key)));
    const singles = [...left, ...keys.filter((key) => UNSAFE_IN_XML.test(key))];
    await inParallel(singles, DELETES_AT_ONCE, (key) => this.#removeOne(key));
  }

  failed({ code, reason }: StorageError, key?: string): void {
    this.#code ??= code;
    if (++this.#failures > FAILURES_NAMED) return;
    this.#reasons.push(key === undefined ? reason : `${JSON.stringify(key)}: ${reason}`);
  }

  throwIfAnyFailed(): void {
    if (!this.#code) return;
    const more = this.#failures > FAILURES_NAMED ? `; and ${this.#failures - FAILURES_NAMED} more` : '';
    const reason = `${this.#failures} of the objects could not be deleted: ${this.#reasons.join('; ')}${more}`;
    throw new StorageError(this.#code, reason);
  }

  /** Gives the keys that are worth trying one by one. */
  async #removeAtOnce(keys: readonly string[]): Promise<readonly string[]> {
    if (!this.#batches || keys.length === 0) return keys;
    const input = { Delete: { Quiet: true, Objects: keys.map((Key) => ({ Key })) } };
    const reply = await this.#call
      .retry((call) => this.#bucket.send('DeleteObjects', input, call))
      .catch((error: unknown) => {
        if (!BATCH_REFUSED.includes(codeOf(error))) throw error;
        this.#batches = false;
      });
    if (!reply) return keys;
    return (reply.Errors ?? []).flatMap(({ Key = '', Code, Message }) => {
      const error = errorFor({ name: Code, message: Message }, this.#bucket.settings.bucket);
      if (error.retryable && keys.includes(Key)) return [Key];
      if (error.code !== 'ENOENT') this.failed(error, Key);
      return [];
    });
  }

  async #removeOne(key: string): Promise<void> {
    try {
      await this.#call.retry((call) => this.#bucket.send('DeleteObject', { Key: key }, call));
    } catch (error) {
      if (codeOf(error) === 'EACCES') this.failed(error as StorageError, key);
      else if (codeOf(error) !== 'ENOENT') throw error;
    }
  }
}
