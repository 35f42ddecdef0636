export type Direction = 'up' | 'down';

/** Counts the bytes of all connections of a relay, and runs actions at exact counts. */
export class Meter {
  readonly bytes = { up: 0, down: 0 };
  readonly #triggers = new Set<{ remaining: number; action: () => void; direction: Direction | undefined }>();

  after(bytes: number, action: () => void, direction?: Direction): () => void {
    if (!(bytes >= 0)) throw new RangeError(`Expected a number of bytes, not ${bytes}`);
    const trigger = { remaining: Math.ceil(bytes), action, direction };
    this.#triggers.add(trigger);
    return () => void this.#triggers.delete(trigger);
  }

  /** How many bytes may pass before an action is due. */
  allowance(direction: Direction): number {
    let least = Infinity;
    for (const trigger of this.#triggers)
      if ((trigger.direction ?? direction) === direction) least = Math.min(least, trigger.remaining);
    return least;
  }

  count(direction: Direction, bytes: number): void {
    this.bytes[direction] += bytes;
    // A copy, since these bytes do not count for a trigger that an action adds.
    for (const trigger of [...this.#triggers]) {
      if ((trigger.direction ?? direction) !== direction || (trigger.remaining -= bytes) > 0) continue;
      if (this.#triggers.delete(trigger)) trigger.action();
    }
  }
}
