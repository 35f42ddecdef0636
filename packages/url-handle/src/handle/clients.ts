import { tell } from '../listeners.js';
import type { URLHandle } from './url-handle.js';

/** Hears of each load: that it began, each chunk, and then exactly one of the three endings. */
export interface URLHandleClient {
  didBeginLoading?(handle: URLHandle): unknown;
  didLoadBytes?(bytes: Uint8Array, handle: URLHandle): unknown;
  didFinishLoading?(handle: URLHandle): unknown;
  didCancelLoading?(handle: URLHandle): unknown;
  didFailLoading?(error: Error, handle: URLHandle): unknown;
}

export type Event = (client: URLHandleClient) => unknown;

/** Delivers events in order, also when a client causes the next one while the others have yet to hear the last. */
export class Clients {
  /** Each has a token for its present membership, so that what was meant for an earlier one is dropped. */
  readonly #members = new Map<URLHandleClient, symbol>();
  readonly #queue: (() => unknown)[] = [];

  /** Adds a client that is not there yet, and tells it what it has `missed`. */
  add(client: URLHandleClient, missed: readonly Event[]): void {
    if (this.#members.has(client)) return;
    this.#members.set(client, Symbol());
    this.#deliver([client], missed);
  }

  remove(client: URLHandleClient): void {
    this.#members.delete(client);
  }

  emit(event: Event): void {
    this.#deliver([...this.#members.keys()], [event]);
  }

  #deliver(clients: readonly URLHandleClient[], events: readonly Event[]): void {
    const busy = this.#queue.length > 0;
    for (const client of clients) {
      const membership = this.#members.get(client);
      for (const event of events) this.#queue.push(() => this.#members.get(client) === membership && event(client));
    }
    if (busy) return;
    for (const delivery of this.#queue) tell(delivery);
    this.#queue.length = 0;
  }
}
