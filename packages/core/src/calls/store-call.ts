import type { Exchange } from '../backend/exchange.js';
import type { Call } from '../backend/store.js';
import { StorageError } from '../errors/storage-error.js';
import { Cancellation } from './cancellation.js';
import type { Trace } from './diagnostics.js';
import { retrying } from './retry.js';
import { timerDelay } from './timers.js';

export interface CallRules {
  readonly cancellation: Cancellation;
  readonly timeout: number;
  readonly retries: number;
  readonly trace: Trace | undefined;
  /** Whether silence counts against `timeout`. */
  readonly timed: boolean;
  readonly exchange?: Exchange;
  translate(error: unknown): StorageError;
}

/** How long a cancelled step may take to finish or to stop by itself. */
const GRACE = 1_000;
const LOOKS_PER_TIMEOUT = 4;

/** The border to a backend: every step that crosses it settles, and fails only with a `StorageError`. */
export class StoreCall implements Call {
  readonly #rules: CallRules;
  readonly #stopped = new Cancellation();
  /** Stops following the operation. Call it when the reader, writer or method is done. */
  readonly end: () => void;
  #controller: AbortController | undefined;
  #progress: () => number = () => 0;
  #partsRunning = 0;
  #partsDone = 0;

  constructor(rules: CallRules) {
    this.#rules = rules;
    this.end = rules.cancellation.listen((reason) => this.#stopped.cancel(reason));
  }

  /** Runs a call that consists of one step. */
  static async once<T>(rules: CallRules, step: (call: Call) => Promise<T> | T): Promise<T> {
    const call = new StoreCall(rules);
    try {
      return await call.run(() => step(call));
    } finally {
      call.end();
    }
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      const controller = (this.#controller = new AbortController());
      this.#stopped.listen((reason) => controller.abort(reason));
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
    const rules = { ...this.#rules, cancellation: this.#stopped };
    return this.#withoutDeadline(() => retrying({ ...rules, ...options }, () => StoreCall.once(rules, step)));
  }

  untimed<T>(wait: () => Promise<T> | T): Promise<T> {
    return this.#withoutDeadline(() => this.#stopped.race(Promise.resolve(wait())));
  }

  /** Waits for one step of the backend. `release` gets a result that comes when nobody waits for it any more. */
  run<T>(step: () => Promise<T> | T, release?: (late: T) => Promise<unknown>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.#stopped.throwIfCancelled();
      const end = (): void => {
        stopListening();
        clearInterval(clock);
        clearTimeout(grace);
      };
      const fail = (error: unknown): void => {
        end();
        reject(this.#stopped.reason ?? this.#rules.translate(error));
      };
      const giveUp = (reason: Error): void => {
        fail(reason);
        if (release) result.then(release).catch(() => undefined);
        release = undefined;
      };
      let grace: NodeJS.Timeout | undefined;
      const clock = this.#rules.timed ? this.#whenSilent(() => giveUp(this.#timeOut())) : undefined;
      const stopListening = this.#stopped.listen((reason) => (grace = setTimeout(giveUp, GRACE, reason)));
      const result = attempt(step);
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

  /** Looking at the progress now and then costs nothing per byte, unlike a timer that each byte resets. */
  #whenSilent(expire: () => void): NodeJS.Timeout {
    let seen: number | undefined;
    let silentLooks = 0;
    const look = (): void => {
      const progress = this.#progress() + this.#partsDone;
      silentLooks = progress === seen && this.#partsRunning === 0 ? silentLooks + 1 : 0;
      seen = progress;
      if (silentLooks >= LOOKS_PER_TIMEOUT) expire();
    };
    return setInterval(look, timerDelay(this.timeout / LOOKS_PER_TIMEOUT));
  }

  #timeOut(): StorageError {
    const reason = `no progress for ${this.timeout} ms: the server is silent or all connections are held; check the server, close unread streams or raise the timeout`;
    const error = this.#rules.translate(new StorageError('ETIMEDOUT', reason));
    this.#stopped.cancel(error);
    return error;
  }
}

/** Turns a throw into a rejection, without the extra turns of an async function. */
function attempt<T>(step: () => Promise<T> | T): Promise<T> {
  try {
    return Promise.resolve(step());
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a backend may throw anything
    return Promise.reject(error);
  }
}
