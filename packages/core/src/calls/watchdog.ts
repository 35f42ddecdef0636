import { timerDelay } from './timers.js';

export const LOOKS_PER_TIMEOUT = 4;

/**
 * One timer for all the steps of an operation that have the same timeout. Looking at their progress now and then costs
 * nothing for each byte, and little for each step. It keeps the process alive while a step is under way.
 */
export class Watchdog {
  readonly #interval: number;
  readonly #looks = new Set<() => void>();
  #timer: NodeJS.Timeout | undefined;

  constructor(timeout: number) {
    this.#interval = timerDelay(timeout / LOOKS_PER_TIMEOUT);
  }

  add(look: () => void): void {
    if (this.#looks.size === 0) (this.#timer ??= setInterval(() => this.#tick(), this.#interval)).ref();
    this.#looks.add(look);
  }

  delete(look: () => void): void {
    if (this.#looks.delete(look) && this.#looks.size === 0) this.#timer?.unref();
  }

  /** Drops the timer, unless a step still needs it. */
  rest(): void {
    if (this.#looks.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #tick(): void {
    for (const look of [...this.#looks]) look();
    this.rest();
  }
}
