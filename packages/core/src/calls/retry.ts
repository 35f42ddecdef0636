import { hasCode, StorageError } from '../errors/storage-error.js';
import type { Cancellation } from './cancellation.js';
import type { Trace } from './diagnostics.js';

const FIRST_DELAY = 100;
const LONGEST_DELAY = 5_000;
/** A server that asks for a longer pause gets its error passed on instead. */
const LONGEST_RETRY_AFTER = 60_000;
const IN_DOUBT = 'the file has changed since, perhaps by this very call; read it to find out';

/** Errors that a retry loop has given up on. Loops around it pass them on, so attempts never multiply. */
const final = new WeakSet<StorageError>();

export interface RetryRules {
  retries: number;
  cancellation: Cancellation;
  trace: Trace | undefined;
  /** The step's own success, with the reply lost, would make its replay fail with `EEXIST` or `ECHANGED`. */
  conditional?: boolean;
  /** How far the work has come. Attempts are counted afresh after one that came further than any before. */
  progress?: () => number;
}

export function retrying<T>(rules: RetryRules, step: (attempt: number) => Promise<T>): Promise<T> {
  return promiseOf(() => step(0)).catch((error: unknown) => repeat(new Patience(rules), error, step));
}

async function repeat<T>(patience: Patience, failure: unknown, step: (attempt: number) => Promise<T>): Promise<T> {
  for (let count = 1; ; count++) {
    await patience.waitAfter(failure);
    try {
      return await step(count);
    } catch (error) {
      failure = error;
    }
  }
}

/** Turns a throw into a rejection, without the extra turns of an async function. */
export function promiseOf<T>(step: () => Promise<T> | T): Promise<T> {
  try {
    return Promise.resolve(step());
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a backend may throw anything
    return Promise.reject(error);
  }
}

/** Decides whether a step that has failed gets another attempt. */
export class Patience {
  readonly #rules: RetryRules;
  #failures = 0;
  #timeouts = 0;
  #furthest = 0;
  #unanswered: StorageError | undefined;

  constructor(rules: RetryRules) {
    this.#rules = rules;
  }

  /** Resolves when it is time for the next attempt, and throws if there is to be none. */
  async waitAfter(error: unknown): Promise<void> {
    const { retries, cancellation, conditional, progress, trace } = this.#rules;
    if (!mayBeRetried(error)) {
      const inDoubt = conditional && hasCode(error, 'EEXIST', 'ECHANGED') && this.#unanswered;
      throw inDoubt ? outcomeUnknown(inDoubt) : error;
    }
    const reached = progress?.() ?? 0;
    if (reached > this.#furthest) [this.#furthest, this.#failures, this.#timeouts] = [reached, 0, 0];
    if (error.retryAfter === undefined) this.#unanswered = error;
    // Each silence has already cost a whole timeout, so it gets one more chance only.
    if (error.code === 'ETIMEDOUT') this.#timeouts++;
    const { retryAfter = 0 } = error;
    if (this.#failures >= retries || this.#timeouts > 1 || retryAfter > LONGEST_RETRY_AFTER) {
      final.add(error);
      throw error;
    }
    const delay = Math.max(retryAfter, backoff(this.#failures++));
    trace?.retry({ error, attempt: this.#failures, delay });
    await cancellation.sleep(delay);
  }
}

export function mayBeRetried(error: unknown): error is StorageError {
  return error instanceof StorageError && error.retryable && !final.has(error);
}

export function backoff(attempt: number): number {
  return Math.min(FIRST_DELAY * 2 ** attempt, LONGEST_DELAY) * (0.5 + Math.random() / 2);
}

function outcomeUnknown({ code, reason, operation, url, cause }: StorageError): StorageError {
  return new StorageError(code, `${reason}; ${IN_DOUBT}`, { operation, url, cause, retryable: false });
}

/** Whether a conditional step may have succeeded, in spite of this error. */
export function isInDoubt(error: unknown): boolean {
  return error instanceof StorageError && error.reason.endsWith(IN_DOUBT);
}
