import { StorageError } from '../errors/storage-error.js';
import { expandBraces } from './braces.js';
import { parseWildcards } from './wildcards.js';

const ANY_DEPTH = '**';

/** One name of a pattern, and the names after it. */
interface Part {
  readonly matches: (name: string) => boolean;
  /** The name itself, if the part has no wildcard. */
  readonly literal?: string;
  readonly anyDepth?: boolean;
  /** Where a match leads: to further parts, or to the end with what the last name must be. */
  readonly next: Part | 'anything' | 'directory';
}

/** A glob pattern, taken name by name, so that a walk can tell which directories are worth entering. */
export class Pattern {
  readonly #states: ReadonlySet<Part['next']>;

  private constructor(states: Iterable<Part['next']>) {
    const all = new Set(states);
    // `**` may stand for no name at all. At the end of a pattern it needs one.
    for (const state of all)
      if (typeof state === 'object' && state.anyDepth && typeof state.next === 'object') all.add(state.next);
    this.#states = all;
  }

  static parse(text: string, dot: boolean): Pattern {
    const partOf = (next: Part['next'], name: string): Part['next'] => {
      if (name === ANY_DEPTH) return { anyDepth: true, next, matches: (found) => dot || !found.startsWith('.') };
      const { literal, matches } = parseWildcards(name, dot);
      if (literal === '..') throw new StorageError('EINVAL', 'a pattern cannot contain ".."; give another directory');
      return literal === '.' ? next : { literal, matches, next };
    };
    return new Pattern(
      expandBraces(text).map((alternative) => {
        const names = alternative.split('/').filter((name) => name !== '');
        return names.reduceRight<Part['next']>(partOf, alternative.endsWith('/') ? 'directory' : 'anything');
      }),
    );
  }

  /** What remains of the pattern below an entry of this name. */
  after(name: string): Pattern {
    return new Pattern(
      this.#parts
        .filter(({ matches }) => matches(name))
        .flatMap((part) => (part.anyDepth ? [part, part.next] : [part.next])),
    );
  }

  /** Whether the entry that led here is a match. */
  accepts(directory: boolean): boolean {
    return this.#states.has('anything') || (directory && this.#states.has('directory'));
  }

  get exhausted(): boolean {
    return this.#parts.length === 0;
  }

  /** The one directory through which every match leads, if there is one. It needs no listing to be found. */
  get onlyWay(): string | undefined {
    const names = new Set(this.#parts.map(({ literal, next }) => (typeof next === 'object' ? literal : undefined)));
    return names.size === 1 ? [...names][0] : undefined;
  }

  /** Whether matches can lie at any depth, so that little will be pruned. */
  get unbounded(): boolean {
    return this.#parts.some(({ anyDepth }) => anyDepth);
  }

  get #parts(): Part[] {
    return [...this.#states].filter((state) => typeof state === 'object');
  }
}
