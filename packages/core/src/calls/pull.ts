import type { Item } from './item.js';
import type { StoreCall } from './store-call.js';

/** Takes what a backend yields, with the call's deadline on each step. */
export class Pull<T> {
  readonly #item: Item;
  readonly #call: StoreCall;
  readonly #iterator: AsyncIterator<T> | Iterator<T>;
  #waiting = false;
  #done = false;

  constructor(item: Item, call: StoreCall, iterator: AsyncIterator<T> | Iterator<T>) {
    this.#item = item;
    this.#call = call;
    this.#iterator = iterator;
  }

  next(): Promise<IteratorResult<T>> {
    return this.#call.run(this.#step);
  }

  close(): Promise<unknown> | undefined {
    if (this.#done) return undefined;
    const close = async (): Promise<unknown> => this.#iterator.return?.();
    // Closing queues behind a step that was given up on, and may never get its turn.
    if (this.#waiting) return void close().catch(() => undefined);
    return this.#item.forCleanup.callOnce(close).catch(() => undefined);
  }

  readonly #step = async (): Promise<IteratorResult<T>> => {
    this.#waiting = true;
    try {
      const result = await this.#iterator.next();
      this.#done = !!result.done;
      return result;
    } finally {
      this.#waiting = false;
    }
  };
}

/** The same as a generator. `first` is a step already taken. */
export async function* pull<T>(
  item: Item,
  call: StoreCall,
  iterator: AsyncIterator<T> | Iterator<T>,
  first?: IteratorResult<T>,
): AsyncGenerator<T, void> {
  if (first?.done) return;
  const cursor = new Pull(item, call, iterator);
  try {
    for (let result = first ?? (await cursor.next()); !result.done; result = await cursor.next()) yield result.value;
  } finally {
    await cursor.close();
  }
}
