import type { Item } from '../calls/item.js';
import { hasCode } from '../errors/storage-error.js';

/** Every key of S3 fits, and the recursion through such a tree stays far from the end of the stack. */
const DEEPEST_TREE = 512;
const MOST_DEAD_ENDS = 1000;
const NAMES_SHOWN = 8;
const ADVICE = 'if the store shows a directory inside itself, remove the link there or leave it out';

/**
 * Refuses a directory that lies too far below the top of a traversal. Nobody may excuse this error: in a directory
 * that holds itself twice, there would be 2^512 more of them.
 */
export function checkDepth(top: Item, directory: Item): void {
  const start = top.place.names.length;
  const { names } = directory.place;
  if (names.length - start <= DEEPEST_TREE) return;
  const way = JSON.stringify(`${names.slice(start, start + NAMES_SHOWN).join('/')}/…`);
  throw top.error('ELOOP', `the tree is more than ${DEEPEST_TREE} directories deep at ${way}; ${ADVICE}`);
}

/** An endless tree may outgrow the store's own limits first. Those errors can be excused, but not without end. */
export class DeadEnds {
  readonly #top: Item;
  #count = 0;

  constructor(top: Item) {
    this.#top = top;
  }

  /** Takes the error of a directory that could not be listed. */
  note(error: unknown): void {
    if (!hasCode(error, 'ENAMETOOLONG', 'ELOOP') || ++this.#count <= MOST_DEAD_ENDS) return;
    throw this.#top.error(
      'ELOOP',
      `more than ${MOST_DEAD_ENDS} directories lie too deep to be listed; ${ADVICE}`,
      error,
    );
  }
}
