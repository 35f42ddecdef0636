import { channel } from 'node:diagnostics_channel';
import type { StorageError } from '../errors/storage-error.js';

/** One call. The same object goes to the channels `urlfs:operation:start` and `urlfs:operation:end`. */
export interface OperationEvent {
  /** As in a `StorageError`: `read`, `copy` and so on. */
  readonly operation: string;
  /** Without secrets. */
  readonly url: string | undefined;
  /** The second location of a call that has one. Set at the end. */
  destination?: string;
  /** In milliseconds. Set at the end. */
  duration?: number;
  /** Set at the end of a call that has failed or was cancelled. */
  error?: unknown;
}

/** Goes to the channel `urlfs:retry` when a step has failed and will be tried again. */
export interface RetryEvent {
  /** The very object of the call's start and end. */
  readonly call: OperationEvent;
  readonly error: StorageError;
  /** Counts from 1, and from 1 again once a transfer has come further than before. */
  readonly attempt: number;
  /** The pause before the next attempt, in milliseconds. */
  readonly delay: number;
}

const started = channel('urlfs:operation:start');
const ended = channel('urlfs:operation:end');
const retried = channel('urlfs:retry');

/** Publishes the course of one operation. */
export class Trace {
  readonly #event: OperationEvent;
  readonly #began = performance.now();

  /** Whether anybody listens. Otherwise an operation has no trace, and costs nothing. */
  static get wanted(): boolean {
    return started.hasSubscribers || ended.hasSubscribers || retried.hasSubscribers;
  }

  constructor(operation: string, url: string | undefined) {
    started.publish((this.#event = { operation, url }));
  }

  retry(retry: Omit<RetryEvent, 'call'>): void {
    retried.publish({ call: this.#event, ...retry } satisfies RetryEvent);
  }

  /** Only the first call counts. */
  end(destination: string | undefined, error: unknown): void {
    if (this.#event.duration !== undefined) return;
    this.#event.duration = performance.now() - this.#began;
    if (destination !== undefined) this.#event.destination = destination;
    if (error !== undefined) this.#event.error = error;
    ended.publish(this.#event);
  }
}
