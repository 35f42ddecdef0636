import type { Item } from '../calls/item.js';

/** Runs a step of encoding or decoding, whose errors do not know the operation and the URL. */
export async function translating<T>(item: Item, step: () => Promise<T> | T): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw item.translate(error);
  }
}
