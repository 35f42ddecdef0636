import { StorageError } from '../errors/storage-error.js';

const ANY_DEPTH = '**';
const MOST_ALTERNATIVES = 1024;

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

  static async parse(text: string, dot: boolean): Promise<Pattern> {
    const { default: picomatch } = await import('picomatch');
    const partOf = (next: Part['next'], name: string): Part => {
      if (name === '..') throw new StorageError('EINVAL', 'a pattern cannot contain ".."; give another directory');
      if (name === ANY_DEPTH) return { anyDepth: true, next, matches: (found) => dot || !found.startsWith('.') };
      if (!/[*?[\]{}()\\]/.test(name)) return { literal: name, next, matches: (found) => found === name };
      const options = {
        dot,
        nonegate: true,
        posix: true,
        windows: false,
        flags: 's',
        fastpaths: false,
        strictBrackets: true,
      };
      try {
        const expression = picomatch.makeRe(escapeGroups(name), options);
        return { next, matches: (found) => expression.test(found) };
      } catch (error) {
        throw new StorageError('EINVAL', `the pattern is malformed: ${(error as Error).message}`);
      }
    };
    return new Pattern(
      alternativesOf(text).map((alternative) => {
        const names = alternative.split('/').filter((name) => name !== '' && name !== '.');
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

/** Expands the braces that span names, such as `{a/b,c}`. The others are left to the matcher of one name. */
function alternativesOf(text: string): string[] {
  const done: string[] = [];
  const pending = [text];
  for (let pattern = pending.pop(); pattern !== undefined; pattern = pending.pop()) {
    const choices = expandOnce(pattern);
    if (choices) pending.push(...choices);
    else done.push(pattern);
    if (done.length + pending.length > MOST_ALTERNATIVES) {
      throw new StorageError('EFBIG', `the pattern has more than ${MOST_ALTERNATIVES} alternatives`);
    }
  }
  return done;
}

function expandOnce(pattern: string): string[] | undefined {
  let depth = 0;
  let cuts: number[] = [];
  for (const { 0: token, index } of pattern.matchAll(/\\.|[{},]/gs)) {
    if (token === '{' && depth++ === 0) cuts = [index];
    if (token === ',' && depth === 1) cuts.push(index);
    if (token !== '}' || depth === 0 || --depth > 0) continue;
    if (cuts.length < 2 || !/\/|\*\*/.test(pattern.slice(cuts[0], index))) continue;
    const [before, after] = [pattern.slice(0, cuts[0]), pattern.slice(index + 1)];
    return cuts.map((cut, choice) => before + pattern.slice(cut + 1, cuts[choice + 1] ?? index) + after);
  }
  return undefined;
}

/** The matcher takes bare parentheses for a regular expression. In a name such as `a (1).txt` they are text. */
function escapeGroups(name: string): string {
  return /[?*+@!]\(.*\)/s.test(name)
    ? name
    : name.replace(/\\.|[()|]/gs, (token) => (token.length > 1 ? token : `\\${token}`));
}
