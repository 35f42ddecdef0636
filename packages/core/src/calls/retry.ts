import { hasCode, StorageError } from '../errors/storage-error.js';
import type { Cancellation } from './cancellation.js';

const FIRST_DELAY = 100;
const LONGEST_DELAY = 5_000;
/** A server that asks for a longer pause gets its error passed on instead. */
const LONGEST_RETRY_AFTER = 60_000;

/** Errors that a retry loop has given up on. Loops around it pass them on, so attempts never multiply. */
const final = new WeakSet<StorageError>();

export interface RetryRules {
  retries: number;
  cancellation: Cancellation;
  /** The step's own success, with the reply lost, would make its replay fail with `EEXIST` or `ECHANGED`. */
  conditional?: boolean;
}

export async function retrying<T>(rules: RetryRules, step: (attempt: number) => Promise<T>): Promise<T> {
  let timeouts = 0;
  let unanswered: StorageError | undefined;
  for (let attempt = 0; ; attempt++) {
    try {
      return await step(attempt);
    } catch (error) {
      if (rules.conditional && unanswered && hasCode(error, 'EEXIST', 'ECHANGED')) throw outcomeUnknown(unanswered);
      if (!(error instanceof StorageError) || !error.retryable || final.has(error)) throw error;
      if (error.retryAfter === undefined) unanswered = error;
      // Each silence has already cost a whole timeout, so it gets one more chance only.
      if (error.code === 'ETIMEDOUT') timeouts++;
      const { retryAfter = 0 } = error;
      if (attempt >= rules.retries || timeouts > 1 || retryAfter > LONGEST_RETRY_AFTER) {
        final.add(error);
        throw error;
      }
      await rules.cancellation.sleep(Math.max(retryAfter, backoff(attempt)));
    }
  }
}

export function backoff(attempt: number): number {
  return Math.min(FIRST_DELAY * 2 ** attempt, LONGEST_DELAY) * (0.5 + Math.random() / 2);
}

function outcomeUnknown({ code, reason, operation, url, cause }: StorageError): StorageError {
  const advice = 'the file has changed since, perhaps by this very call; read it to find out';
  return new StorageError(code, `${reason}; ${advice}`, { operation, url, cause, retryable: false });
}
