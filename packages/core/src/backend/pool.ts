import { stopOf, StoreCall } from '../calls/store-call.js';
import { asError, hasCode, StorageError } from '../errors/storage-error.js';
import type { Call } from './store.js';

export interface PoolOptions<Connection> {
  /** The most connections to hold. */
  size: number;
  /** How many leases one connection serves at once. The default is 1. */
  leasesPerConnection?: number;
  /** The signal fires when nobody waits for the connection any more. */
  connect(signal: AbortSignal): Promise<Connection>;
  isAlive(connection: Connection): boolean;
  /** A number that changes while the peer works. See {@link Call.watch}. */
  progress(connection: Connection): number;
  /** Never throws. */
  destroy(connection: Connection): void;
}

export interface Lease<Connection> {
  readonly connection: Connection;
  /** Gives the connection back. Only the first call counts. */
  release(): void;
}

interface Slot<Connection> {
  connection: Connection;
  leases: number;
  idleTimer?: NodeJS.Timeout;
}

interface Waiter<Connection> {
  readonly call: Call;
  grant(slot: Slot<Connection>): void;
  refuse(error: unknown): void;
}

const IDLE_TIME = 30_000;
/** How long a server's refusal of a further connection is believed. */
const REFUSAL_TIME = 10_000;

/**
 * Connections to one server. The pool opens another only while work is waiting, settles for fewer when the server
 * refuses, replaces dead ones, and drops one whose call timed out or that has been idle for a while.
 */
export class Pool<Connection> {
  readonly #options: PoolOptions<Connection>;
  readonly #leasesPerConnection: number;
  readonly #slots = new Set<Slot<Connection>>();
  readonly #waiters = new Set<Waiter<Connection>>();
  readonly #attempts = new Set<AbortController>();
  #refusedAt = -Infinity;
  #sizeWhenRefused = 0;
  #grants = 0;
  #closed = false;

  constructor(options: PoolOptions<Connection>) {
    this.#options = options;
    this.#leasesPerConnection = options.leasesPerConnection ?? 1;
  }

  /** Waits for a connection, for as long as the pool's connections make progress. */
  acquire(call: Call): Promise<Lease<Connection>> {
    const stop = stopOf(call);
    return new Promise((resolve, reject) => {
      stop.throwIfCancelled();
      if (this.#closed) throw closed();
      const free = this.#waiters.size === 0 && this.#leastBusy();
      if (free) return resolve(this.#lease(free, call));
      const leave = (): void => {
        this.#waiters.delete(waiter);
        stopListening();
      };
      const waiter: Waiter<Connection> = {
        call,
        grant: (slot) => {
          leave();
          resolve(this.#lease(slot, call));
        },
        refuse: (error) => {
          leave();
          reject(asError(error));
        },
      };
      const stopListening = stop.listen((reason) => {
        waiter.refuse(reason);
        if (this.#waiters.size === 0) this.#abandonAttempts();
      });
      this.#waiters.add(waiter);
      call.watch(() => this.#progress());
      this.#dispatch();
    });
  }

  /** Runs a task on a leased connection. */
  async use<T>(call: Call, task: (connection: Connection) => Promise<T>): Promise<T> {
    const lease = await this.acquire(call);
    try {
      return await task(lease.connection);
    } finally {
      lease.release();
    }
  }

  close(): void {
    this.#closed = true;
    this.#abandonAttempts();
    for (const waiter of this.#waiters) waiter.refuse(closed());
    for (const slot of this.#slots) this.#drop(slot);
  }

  #lease(slot: Slot<Connection>, call: Call): Lease<Connection> {
    const dropIfSilent = (reason: Error): void => {
      if (!hasCode(reason, 'ETIMEDOUT')) return;
      // What silenced one connection has probably silenced its idle neighbours, and the next attempt should not find out.
      for (const other of this.#slots) if (other === slot || other.leases === 0) this.#drop(other);
      this.#dispatch();
    };
    let released = false;
    this.#grants++;
    slot.leases++;
    const stopListening = stopOf(call).listen(dropIfSilent);
    call.watch(() => this.#options.progress(slot.connection));
    return {
      connection: slot.connection,
      release: () => {
        if (released) return;
        released = true;
        stopListening();
        if (--slot.leases === 0) this.#idle(slot);
        if (this.#waiters.size > 0 || !this.#options.isAlive(slot.connection)) this.#dispatch();
      },
    };
  }

  #dispatch(): void {
    for (const slot of this.#slots) if (!this.#options.isAlive(slot.connection)) this.#drop(slot);
    for (const waiter of this.#waiters) {
      const slot = this.#leastBusy();
      if (!slot) break;
      waiter.grant(slot);
    }
    const wanted = Math.ceil(this.#waiters.size / this.#leasesPerConnection);
    while (this.#attempts.size < Math.min(wanted, this.#room())) void this.#connect();
    const [first] = this.#waiters;
    if (this.#attempts.size === 0 && first?.call instanceof StoreCall) first.call.askForRoom();
  }

  #leastBusy(): Slot<Connection> | undefined {
    let best: Slot<Connection> | undefined;
    for (const slot of this.#slots) {
      if (slot.leases >= (best?.leases ?? this.#leasesPerConnection)) continue;
      if (!this.#options.isAlive(slot.connection)) this.#drop(slot);
      else if (slot.leases === 0) return slot;
      else best = slot;
    }
    return best;
  }

  /** The first login goes alone, so that a wrong password is tried once. */
  #room(): number {
    if (this.#slots.size === 0) return 1;
    const refused = performance.now() - this.#refusedAt < REFUSAL_TIME;
    return (refused ? this.#sizeWhenRefused : this.#options.size) - this.#slots.size;
  }

  async #connect(): Promise<void> {
    const attempt = new AbortController();
    this.#attempts.add(attempt);
    try {
      const slot = { connection: await this.#options.connect(attempt.signal), leases: 0 };
      this.#slots.add(slot);
      this.#idle(slot);
      if (attempt.signal.aborted) this.#drop(slot);
      else if (!this.#options.isAlive(slot.connection)) throw new StorageError('ECONNECTION', 'the server hung up');
      this.#attempts.delete(attempt);
    } catch (error) {
      if (this.#attempts.delete(attempt)) this.#failed(error);
    }
    this.#dispatch();
  }

  #failed(error: unknown): void {
    const alive = [...this.#slots].filter(({ connection }) => this.#options.isAlive(connection)).length;
    this.#sizeWhenRefused = alive + this.#attempts.size;
    if (this.#sizeWhenRefused > 0) this.#refusedAt = performance.now();
    else for (const waiter of this.#waiters) waiter.refuse(error);
  }

  #abandonAttempts(): void {
    for (const attempt of this.#attempts) attempt.abort();
    this.#attempts.clear();
  }

  #idle(slot: Slot<Connection>): void {
    if (!this.#slots.has(slot)) return;
    if (slot.idleTimer) slot.idleTimer.refresh();
    else slot.idleTimer = setTimeout(() => slot.leases === 0 && this.#drop(slot), IDLE_TIME).unref();
  }

  #drop(slot: Slot<Connection>): void {
    clearTimeout(slot.idleTimer);
    if (this.#slots.delete(slot)) this.#options.destroy(slot.connection);
  }

  #progress(): number {
    let sum = this.#grants;
    for (const { connection } of this.#slots) sum += this.#options.progress(connection);
    return sum;
  }
}

function closed(): StorageError {
  return new StorageError('EBADF', 'the file manager is closed');
}
