import type { Item } from './item.js';
import type { Operation } from './operation.js';

/** An operation that outlasts the call that began it. Its manager waits for `end` before it closes. */
export interface Session {
  readonly operation: Operation;
  readonly item: Item;
  readonly end: () => void;
}
