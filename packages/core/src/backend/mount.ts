import type { Cancellation } from '../calls/cancellation.js';
import type { Lifetime } from '../calls/lifetime.js';
import { Semaphore } from '../calls/semaphore.js';
import type { Backend } from './backend.js';
import type { Store } from './store.js';
import { DEFAULT_TRAITS, type Traits } from './traits.js';

export interface MountOptions {
  backend: Backend;
  store: Store;
  host: string;
  /** Equal for mounts of one manager that differ in nothing but the host. */
  account: string;
  /** False for the store of one URL, whose paths mean nothing to another. */
  shared: boolean;
  secrets: readonly string[];
  /** Cancelled when the manager that owns the mount closes. */
  lifetime: Lifetime;
}

/** A local store has no connections to run out of, and takes as many files as a remote source sends at once. */
const LOCAL_TRANSFERS = 128;

/** An open store, with what all operations on it share. */
export class Mount {
  readonly backend: Backend;
  readonly store: Store;
  readonly traits: Traits;
  readonly host: string;
  readonly secrets: readonly string[];
  readonly lifetime: Lifetime;
  /** Bounds the copies into this store, so that their open sources can never use up its connections. */
  readonly transfers: Semaphore;
  /** Each lets go of a connection that is only kept in case it is needed again. */
  readonly lingering = new Set<() => void>();
  readonly #account: string;
  readonly #shared: boolean;
  readonly #locks = new Map<string, Semaphore>();

  constructor(options: MountOptions) {
    this.backend = options.backend;
    this.store = options.store;
    this.traits = traitsOf(options.store);
    this.host = options.host;
    this.secrets = options.secrets;
    this.lifetime = options.lifetime;
    this.transfers = new Semaphore(this.traits.local ? LOCAL_TRANSFERS : this.traits.concurrency);
    this.#account = options.account;
    this.#shared = options.shared;
  }

  sharesAccountWith(other: Mount): boolean {
    return this === other || (this.#shared && other.#shared && this.#logsInLike(other));
  }

  hasEndpointOf(other: Mount): boolean {
    return this.host === other.host && this.#logsInLike(other);
  }

  /** For a call that finds all connections held. */
  makeRoom(): void {
    for (const letGo of this.lingering) letGo();
  }

  /** Runs the tasks of one key one after another. */
  async inTurn<T>(key: string, cancellation: Cancellation, task: () => Promise<T>): Promise<T> {
    const lock = this.#locks.get(key) ?? new Semaphore(1);
    this.#locks.set(key, lock);
    try {
      return await lock.run(cancellation, task);
    } finally {
      if (lock.idle) this.#locks.delete(key);
    }
  }

  #logsInLike(other: Mount): boolean {
    return this.backend === other.backend && this.lifetime === other.lifetime && this.#account === other.#account;
  }
}

export function traitsOf(store: Store): Traits {
  return { ...DEFAULT_TRAITS, ...store.traits };
}
