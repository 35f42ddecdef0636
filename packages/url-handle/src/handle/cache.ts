import { StorageError } from '@urlfs/core';
import type { Subject } from './subject.js';

/** What an entry counts for besides its data, so that empty ones are bounded too. */
const OVERHEAD = 4096;

interface Entry {
  readonly subject: Subject;
  bytes: number;
}

/** Forgets the values that were used least recently when their bytes pass a limit. */
export class Cache<Value> {
  /** In the order of their last use. */
  readonly #entries = new Map<Value, Entry>();
  readonly #byURL = new Map<string, Set<Value>>();
  #bytes = 0;
  #limit = 64 * 1024 * 1024;

  get limit(): number {
    return this.#limit;
  }

  set limit(bytes: number) {
    if (!(typeof bytes === 'number' && bytes >= 0)) {
      throw new StorageError('EINVAL', 'cacheLimit must be a number of bytes, 0 or more');
    }
    this.#limit = bytes;
    this.#trim();
  }

  /** The values for a URL, whatever their credentials. */
  at(url: string): Value[] {
    return [...(this.#byURL.get(url) ?? [])];
  }

  find(subject: Subject, fits: (value: Value) => boolean): Value | undefined {
    const value = this.at(subject.shown).find(
      (known) => fits(known) && this.#entries.get(known)?.subject.equals(subject),
    );
    if (value !== undefined) this.use(value);
    return value;
  }

  add(subject: Subject, value: Value): void {
    this.#entries.set(value, { subject, bytes: 0 });
    this.#byURL.set(subject.shown, (this.#byURL.get(subject.shown) ?? new Set<Value>()).add(value));
    this.#bytes += OVERHEAD;
    this.#trim();
  }

  /** Notes that a value is in use, and perhaps its new size. One that is not in the cache stays out. */
  use(value: Value, bytes?: number): void {
    const entry = this.#entries.get(value);
    if (!entry) return;
    // What can never fit must not push the others out first.
    if ((bytes ?? 0) + OVERHEAD > this.#limit) return this.#delete(value, entry);
    this.#entries.delete(value);
    this.#entries.set(value, entry);
    if (bytes === undefined) return;
    this.#bytes += bytes - entry.bytes;
    entry.bytes = bytes;
    this.#trim();
  }

  #trim(): void {
    for (const [value, entry] of this.#entries) {
      if (this.#bytes <= this.#limit) return;
      this.#delete(value, entry);
    }
  }

  #delete(value: Value, { subject, bytes }: Entry): void {
    this.#entries.delete(value);
    this.#bytes -= bytes + OVERHEAD;
    const siblings = this.#byURL.get(subject.shown);
    siblings?.delete(value);
    if (siblings?.size === 0) this.#byURL.delete(subject.shown);
  }
}
