import type { Exchange } from '../backend/exchange.js';
import type { Mount } from '../backend/mount.js';
import type { Call } from '../backend/store.js';
import { StorageError } from '../errors/storage-error.js';
import { Cancellation, cancellationOf } from './cancellation.js';
import type { Trace } from './diagnostics.js';
import { promiseOf, retrying } from './retry.js';
import { LOOKS_PER_TIMEOUT, type Watchdog } from './watchdog.js';

export interface CallRules {
  readonly cancellation: Cancellation;
  readonly timeout: number;
  readonly retries: number;
  readonly trace: Trace | undefined;
  /** Absent if silence does not count against `timeout`. */
  readonly watchdog: Watchdog | undefined;
  readonly exchange?: Exchange;
  readonly mount: Pick<Mount, 'makeRoom'>;
  translate(error: unknown): StorageError;
}

/** How long a cancelled step may take to finish or to stop by itself. */
const GRACE = 1_000;

/** Fires when the call's `signal` does, and costs a tenth as much to make and to listen to. */
export function stopOf(call: Pick<Call, 'signal'>): Cancellation {
  return call instanceof StoreCall ? call.stopped : cancellationOf(call.signal);
}

/** The border to a backend: every step that crosses it settles, and fails only with a `StorageError`. */
export class StoreCall implements Call {
  readonly stopped = new Cancellation();
  /** Stops following the operation. Call it when the reader, writer or method is done. */
  readonly end: () => void;
  readonly #rules: CallRules;
  #controller: AbortController | undefined;
  #progress: (() => number) | undefined;
  #partsRunning = 0;
  #partsDone = 0;

  constructor(rules: CallRules) {
    this.#rules = rules;
    this.end = rules.cancellation.listen((reason) => this.stopped.cancel(reason));
  }

  /** Runs a call that consists of one step. */
  static once<T>(rules: CallRules, step: (call: Call) => Promise<T> | T): Promise<T> {
    const call = new StoreCall(rules);
    const result = call.run(() => step(call));
    result.then(call.end, call.end);
    return result;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      const controller = (this.#controller = new AbortController());
      this.stopped.listen((reason) => controller.abort(reason));
    }
    return this.#controller.signal;
  }

  get timeout(): number {
    return this.#rules.timeout;
  }

  get exchange(): Exchange | undefined {
    return this.#rules.exchange;
  }

  watch(progress: () => number): void {
    this.#progress = progress;
  }

  retry<T>(step: (call: Call) => Promise<T>, options?: { conditional?: boolean }): Promise<T> {
    const rules = { ...this.#rules, cancellation: this.stopped, conditional: options?.conditional };
    return this.#withoutDeadline(() => retrying(rules, () => StoreCall.once(rules, step)));
  }

  untimed<T>(wait: () => Promise<T> | T): Promise<T> {
    return this.#withoutDeadline(() => this.stopped.race(Promise.resolve(wait())));
  }

  /** Says that the call waits, because all connections are held. */
  askForRoom(): void {
    this.#rules.mount.makeRoom();
  }

  /** Counts as progress. */
  advance(): void {
    this.#partsDone++;
  }

  /** Waits for one step of the backend. `release` gets a result that comes when nobody waits for it any more. */
  run<T>(step: () => Promise<T> | T, release?: (late: T) => Promise<unknown>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.stopped.throwIfCancelled();
      const end = (): void => {
        stopListening();
        if (look) watchdog?.delete(look);
        if (grace) clearTimeout(grace);
      };
      const fail = (error: unknown): void => {
        end();
        reject(this.stopped.reason ?? this.#rules.translate(error));
      };
      const giveUp = (reason: Error): void => {
        fail(reason);
        if (release) result.then(release).catch(() => undefined);
        release = undefined;
      };
      let grace: NodeJS.Timeout | undefined;
      const { watchdog } = this.#rules;
      const look = watchdog && this.#lookingForSilence(giveUp);
      if (look) watchdog?.add(look);
      const stopListening = this.stopped.listen((reason) => (grace = setTimeout(giveUp, GRACE, reason)));
      const result = promiseOf(step);
      result.then((value) => (end(), resolve(value)), fail);
    });
  }

  async #withoutDeadline<T>(part: () => Promise<T>): Promise<T> {
    this.#partsRunning++;
    try {
      return await part();
    } finally {
      this.#partsRunning--;
      this.#partsDone++;
    }
  }

  #lookingForSilence(giveUp: (reason: Error) => void): () => void {
    let seen: number | undefined;
    let silentLooks = 0;
    return () => {
      const progress = (this.#progress?.() ?? 0) + this.#partsDone;
      silentLooks = progress === seen && this.#partsRunning === 0 ? silentLooks + 1 : 0;
      seen = progress;
      if (silentLooks >= LOOKS_PER_TIMEOUT) giveUp(this.#timeOut());
    };
  }

  #timeOut(): StorageError {
    const reason = `no progress for ${this.timeout} ms: the server is silent or all connections are held; check the server, close unread streams or raise the timeout`;
    const error = this.#rules.translate(new StorageError('ETIMEDOUT', reason));
    this.stopped.cancel(error);
    return error;
  }
}
