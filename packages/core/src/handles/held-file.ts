import type { FileInfo } from '../backend/file-info.js';
import type { OpenRequest } from '../backend/open-file.js';
import type { Item } from '../calls/item.js';
import { notFound } from '../errors/explain.js';
import { hasCode } from '../errors/storage-error.js';
import { continuing, rewrite } from '../files/rewrite.js';
import { look } from '../files/stat.js';
import type { WritePlan } from '../files/write-options.js';
import { Changes, type Span } from './changes.js';
import type { RandomAccess } from './medium.js';
import { PinnedReader } from './pinned-reader.js';

const CHUNK = 1024 * 1024;

/** `plan` is how changes are to be published. A handle that only reads has none. */
export async function openHeld(item: Item, request: OpenRequest, plan: WritePlan | undefined): Promise<RandomAccess> {
  if (request.exclusive && (await item.lstat())) throw item.error('EEXIST');
  const info = request.exclusive ? undefined : await look(item, { follow: true });
  if (info?.type === 'directory') throw item.error('EISDIR');
  if (!info) {
    const missing = await notFound(item);
    if (!request.create || !hasCode(missing, 'ENOENT')) throw missing;
  }
  return new HeldFile(item, request, plan, info);
}

/** A file on a store that cannot change it in place: one version of it, and the changes that are held against that. */
class HeldFile implements RandomAccess {
  readonly #item: Item;
  readonly #request: OpenRequest;
  readonly #plan: WritePlan | undefined;
  readonly #changes: Changes;
  #old: FileInfo | undefined;
  #reader: PinnedReader | undefined;
  /** How much of the old version has survived truncation. What lies beyond and was not written is zeros. */
  #kept = 0;
  #size = 0;
  #changed = false;
  /** The old version is being replaced, not continued. */
  #startsAfresh: boolean;

  constructor(item: Item, request: OpenRequest, plan: WritePlan | undefined, old: FileInfo | undefined) {
    this.#item = item;
    this.#request = request;
    this.#plan = plan;
    this.#changes = new Changes(item);
    this.#startsAfresh = request.truncate || !old;
    this.#pin(old);
    if (this.#startsAfresh) this.#resize(0);
  }

  async read(position: number, length: number): Promise<Buffer> {
    const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, this.#size - position)));
    for (const { start, end, from } of this.#layout(position, position + bytes.length)) {
      const part = bytes.subarray(start - position, end - position);
      if (from === 'changes') await this.#changes.readInto(part, start);
      if (from === 'old') await (this.#reader as PinnedReader).readInto(part, start);
      if (from === 'zeros') part.fill(0);
    }
    return bytes;
  }

  async write(position: number, bytes: Uint8Array): Promise<number> {
    const start = this.#request.append ? this.#size : position;
    await this.#changes.write(start, bytes);
    this.#size = Math.max(this.#size, start + bytes.length);
    this.#changed = true;
    return start + bytes.length;
  }

  async size(): Promise<number> {
    return this.#size;
  }

  async truncate(size: number): Promise<void> {
    if (size !== this.#size) this.#resize(size);
  }

  sync(): Promise<void> {
    return this.#publish('all');
  }

  async close(): Promise<void> {
    await this.#publish().finally(() => this.abort());
  }

  async abort(): Promise<void> {
    await this.#reader?.rest();
    await this.#changes.clear();
  }

  async #publish(flush?: WritePlan['flush']): Promise<void> {
    if (!this.#changed || !this.#plan) return;
    const plan = continuing(this.#startsAfresh ? undefined : this.#old, {
      ...this.#plan,
      flush,
      mode: this.#old ? undefined : this.#plan.mode,
    });
    const revision = { old: this.#old, size: this.#size, allNew: this.#kept === 0, pieces: () => this.#pieces() };
    try {
      await this.#reader?.rest();
      this.#pin({ ...plan.content, ...(await rewrite(this.#item, revision, plan)) });
    } catch (error) {
      if (hasCode(error, 'EEXIST') && !this.#request.exclusive)
        throw this.#item.error('ECHANGED', 'someone else has created the file meanwhile');
      throw error;
    }
    this.#startsAfresh = this.#changed = false;
    await this.#changes.clear();
  }

  async *#pieces(): AsyncGenerator<Uint8Array | { offset: number; length: number }, void> {
    for (const { start, end, from } of this.#layout(0, this.#size)) {
      // A short stretch between two changes is cheaper through the read-ahead than by a request of its own.
      if (from === 'old' && end - start > CHUNK) yield { offset: start, length: end - start };
      else for (let at = start; at < end; at += CHUNK) yield await this.read(at, Math.min(CHUNK, end - at));
    }
    await this.#reader?.rest();
  }

  *#layout(from: number, to: number): Generator<Span & { from: 'changes' | 'old' | 'zeros' }, void> {
    for (const { start, end, written } of this.#changes.divide(from, to)) {
      const border = Math.min(end, Math.max(start, this.#kept));
      if (written) yield { start, end, from: 'changes' };
      if (!written && start < border) yield { start, end: border, from: 'old' };
      if (!written && border < end) yield { start: border, end, from: 'zeros' };
    }
  }

  #pin(info: FileInfo | undefined): void {
    this.#old = info;
    this.#reader = info && new PinnedReader(this.#item, info);
    this.#kept = this.#size = info?.size ?? 0;
  }

  #resize(size: number): void {
    this.#changes.truncate(size);
    this.#kept = Math.min(this.#kept, size);
    this.#size = size;
    this.#changed = true;
  }
}
