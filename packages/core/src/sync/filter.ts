import { Pattern } from '../directories/pattern.js';
import { StorageError } from '../errors/storage-error.js';
import { checkText } from '../locations/names.js';

export interface FilterOptions {
  /** Only what matches one of these globs, or lies in a directory that does. */
  include?: string | readonly string[];
  /** Nothing that matches one of these globs, or lies in a directory that does. It wins over `include`. */
  exclude?: string | readonly string[];
}

/** The globs of a sync as they stand in one directory. As in `.gitignore`, one without a slash matches at any depth. */
export class Filter {
  /** Absent where everything is included. */
  readonly #include: readonly Pattern[] | undefined;
  readonly #exclude: readonly Pattern[];

  private constructor(include: readonly Pattern[] | undefined, exclude: readonly Pattern[]) {
    this.#include = include;
    this.#exclude = exclude;
  }

  static parse({ include, exclude = [] }: FilterOptions): Filter {
    return new Filter(
      include === undefined ? undefined : patternsOf('include', include),
      patternsOf('exclude', exclude),
    );
  }

  /** Whether the entry that led here is wanted for its own sake, and not only for what may be found in it. */
  get selected(): boolean {
    return !this.#include;
  }

  /** The filter for an entry. Gives `undefined` if it is left out, with all that it holds. */
  enter(name: string, directory: boolean): Filter | undefined {
    if (!this.#include && this.#exclude.length === 0) return this;
    const exclude = this.#exclude.map((pattern) => pattern.after(name));
    if (exclude.some((pattern) => pattern.accepts(directory))) return undefined;
    const include = this.#include?.map((pattern) => pattern.after(name));
    if (!include || include.some((pattern) => pattern.accepts(directory))) return new Filter(undefined, alive(exclude));
    return directory && alive(include).length > 0 ? new Filter(alive(include), alive(exclude)) : undefined;
  }

  /** The same, for a path. */
  at(path: string, directory: boolean): Filter | undefined {
    return path
      .split('/')
      .reduce<Filter | undefined>(
        (filter, name, index, names) => filter?.enter(name, directory || index < names.length - 1),
        this,
      );
  }
}

function alive(patterns: readonly Pattern[]): Pattern[] {
  return patterns.filter(({ exhausted }) => !exhausted);
}

function patternsOf(option: string, given: unknown): Pattern[] {
  return [given].flat().map((text) => {
    if (typeof text !== 'string' || /^[./]*$/.test(text)) {
      throw new StorageError('EINVAL', `${option} takes globs such as "*.log" or "/build/", alone or in an array`);
    }
    if (text.startsWith('!'))
      throw new StorageError('EINVAL', 'a glob cannot be negated; for a name that starts with !, write \\!');
    checkText(text);
    return Pattern.parse(text.slice(0, -1).includes('/') ? text : `**/${text}`, true);
  });
}
