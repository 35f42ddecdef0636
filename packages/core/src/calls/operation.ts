import { StorageError } from '../errors/storage-error.js';
import { translate } from '../errors/translate.js';
import { type Place, urlOf } from '../locations/location.js';
import { Cancellation, cancellationOf } from './cancellation.js';
import { checkOptions } from './check-options.js';
import { Trace } from './diagnostics.js';
import type { Lifetime } from './lifetime.js';
import { Watchdog } from './watchdog.js';

export interface CallOptions {
  /** Cancels the call with `ABORT_ERR`, once what it had begun is cleaned up. */
  signal?: AbortSignal;
}

/** One call of a user, from its start until its last clean-up. */
export class Operation extends Cancellation {
  /** For a handle, the name of its current call. */
  name: string;
  /** Where the operation works, once that is known. */
  place: Place | undefined;
  /** The second place of an operation that has two. */
  destination: Place | undefined;
  trace: Trace | undefined;
  #ties: (() => void)[] | undefined;
  #watchdogs: Map<number, Watchdog> | undefined;

  constructor(name: string) {
    super();
    this.name = name;
  }

  get url(): string | undefined {
    return this.place && urlOf(this.place);
  }

  workOn(place: Place): void {
    if (this.place) this.destination = place;
    else this.place = place;
  }

  /** Tells those who listen how it has ended. Only the first call counts. */
  conclude(failure?: unknown): void {
    this.trace?.end(this.destination && urlOf(this.destination), failure);
  }

  /** Aborts when the signal fires. Returns the way to stop following it. */
  follow(signal: unknown): () => void {
    if (!(signal instanceof AbortSignal)) return () => undefined;
    return cancellationOf(signal).listen(() => this.abort(undefined, signal.reason));
  }

  /** Aborts when the owner of a location that it uses is closed: another manager, or a temporary directory. */
  dependOn(lifetime: Lifetime, owner: string): void {
    (this.#ties ??= []).push(lifetime.hold(() => this.abort(`${owner} was closed`)));
  }

  watchdogFor(timeout: number): Watchdog {
    const known = this.#watchdogs?.get(timeout);
    if (known) return known;
    const watchdog = new Watchdog(timeout);
    (this.#watchdogs ??= new Map()).set(timeout, watchdog);
    (this.#ties ??= []).push(() => watchdog.rest());
    return watchdog;
  }

  untie(): void {
    for (const untie of this.#ties?.splice(0) ?? []) untie();
  }

  abort(reason?: string, cause?: unknown): void {
    this.cancel(new StorageError('ABORT_ERR', reason, { operation: this.name, url: this.url, cause }));
  }
}

/** The running operations of one file manager. */
export class Operations {
  readonly #running = new Set<Operation>();
  #allEnded: Promise<void> | undefined;
  #onAllEnded: (() => void) | undefined;
  #closed = false;

  async run<T>(operation: Operation, options: CallOptions, task: () => Promise<T>): Promise<T> {
    const end = this.begin(operation, options);
    try {
      const result = await task();
      operation.conclude();
      return result;
    } catch (error) {
      operation.conclude(error);
      throw error;
    } finally {
      end();
    }
  }

  /** Starts on the first `next()`. Cancelling releases what the iteration holds, even if nobody is reading. */
  async *iterate<T>(
    operation: Operation,
    options: CallOptions,
    produce: () => AsyncGenerator<T, void>,
  ): AsyncGenerator<T, void> {
    const end = this.begin(operation, options);
    try {
      const values = produce();
      operation.listen(() => void values.return().then(end, end));
      yield* values;
      operation.throwIfCancelled();
    } catch (error) {
      operation.conclude(error);
      throw error;
    } finally {
      end();
    }
  }

  /** Cancels what is running, and waits for its clean-up. */
  async close(): Promise<void> {
    this.#closed = true;
    if (this.#running.size > 0) this.#allEnded ??= new Promise((resolve) => (this.#onAllEnded = resolve));
    for (const operation of this.#running) operation.abort('the file manager was closed');
    await this.#allEnded;
  }

  /** Registers an operation that outlasts its call, and gives the way to end it. */
  begin(operation: Operation, options: CallOptions): () => void {
    try {
      if (this.#closed) throw new StorageError('EBADF', 'the file manager is closed');
      checkOptions(options);
    } catch (error) {
      operation.untie();
      throw translate(error, { operation: operation.name, url: operation.url });
    }
    const stopListening = operation.follow(options.signal);
    this.#running.add(operation);
    if (Trace.wanted) operation.trace = new Trace(operation.name, operation.url);
    return () => {
      operation.conclude(operation.reason);
      stopListening();
      operation.untie();
      this.#running.delete(operation);
      if (this.#running.size === 0) this.#onAllEnded?.();
    };
  }
}
