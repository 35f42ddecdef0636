import type { Item } from './item.js';
import type { StoreCall } from './store-call.js';

/** Iterates over what a backend yields, with the call's deadline on each step. `first` is a step already taken. */
export async function* pull<T>(
  item: Item,
  call: StoreCall,
  iterator: AsyncIterator<T> | Iterator<T>,
  first?: IteratorResult<T>,
): AsyncGenerator<T, void> {
  let waiting = false;
  const next = async (): Promise<IteratorResult<T>> => {
    waiting = true;
    return Promise.resolve(iterator.next()).finally(() => (waiting = false));
  };
  let result = first;
  try {
    for (result ??= await call.run(next); !result.done; result = await call.run(next)) yield result.value;
  } finally {
    const close = async (): Promise<unknown> => iterator.return?.();
    // Closing queues behind a step that was given up on, and may never get its turn.
    if (waiting) close().catch(() => undefined);
    else if (!result?.done) await item.forCleanup.callOnce(close).catch(() => undefined);
  }
}
