import { asError, tell } from '../listeners.js';

/** The calls to a download's delegate. The first reason to stop, be it a call that throws, silences all later ones. */
export class Calls {
  readonly #controller = new AbortController();
  readonly #stopped: Promise<never>;
  #cancelled = false;
  #ended = false;

  constructor() {
    this.#stopped = new Promise((_, reject) =>
      this.signal.addEventListener('abort', () => reject(this.signal.reason as Error)),
    );
    this.#stopped.catch(() => undefined);
  }

  /** Its reason is what the download fails with. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Stops the download, without even a call about that. */
  cancel(reason: Error): void {
    this.#cancelled = true;
    if (!this.#ended) this.#controller.abort(reason);
  }

  /** Makes a call and waits for it, unless the download stops first. */
  async ask<T>(call: () => T | Promise<T>): Promise<T> {
    this.signal.throwIfAborted();
    const answer = await Promise.race([this.#guarded(call), this.#stopped]);
    this.signal.throwIfAborted();
    return answer;
  }

  /** Makes a call that nobody waits for. */
  notify(call: () => unknown): void {
    if (this.signal.aborted || this.#ended) return;
    this.#guarded(call).catch((error: unknown) => this.#ended && process.emitWarning(asError(error)));
  }

  /** Makes the last call. */
  end(call: () => unknown): void {
    this.#ended = true;
    if (!this.#cancelled) tell(call);
  }

  async #guarded<T>(call: () => T | Promise<T>): Promise<T> {
    try {
      return await call();
    } catch (error) {
      this.#controller.abort(asError(error));
      throw error;
    }
  }
}
