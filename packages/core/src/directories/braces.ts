import { StorageError } from '../errors/storage-error.js';

const MOST_ALTERNATIVES = 1024;
const LONGEST_PATTERN = 4096;
const LONGEST_EXPANSION = 256 * 1024;

/** Expands `{a,b}`, `{1..12}` and `{a..f}` as a shell does. Any other braces are text. */
export function expandBraces(text: string): string[] {
  if (text.length > LONGEST_PATTERN) throw tooLarge(`${LONGEST_PATTERN} characters`);
  let length = text.length;
  const done: string[] = [];
  const pending = [text];
  for (let pattern = pending.pop(); pattern !== undefined; pattern = pending.pop()) {
    const expanded = expandOnce(pattern);
    if (expanded) pending.push(...expanded);
    else done.push(pattern);
    checkCount(done.length + pending.length);
    length += expanded?.reduce((sum, { length }) => sum + length, -pattern.length) ?? 0;
    if (length > LONGEST_EXPANSION) throw tooLarge(`${LONGEST_EXPANSION} characters with its braces expanded`);
  }
  return done;
}

/** Expands the first pair of braces to close that has choices. */
function expandOnce(pattern: string): string[] | undefined {
  const open: number[][] = [];
  for (const { 0: token, index } of pattern.matchAll(/\\.|[{},]/gs)) {
    if (token === '{') open.push([]);
    if (token === '{' || token === ',') open.at(-1)?.push(index);
    const cuts = token === '}' ? open.pop() : undefined;
    if (!cuts) continue;
    const parts = cuts.map((cut, part) => pattern.slice(cut + 1, cuts[part + 1] ?? index));
    const choices = parts.length > 1 ? parts : rangeOf(parts.join());
    if (choices) return choices.map((choice) => pattern.slice(0, cuts[0]) + choice + pattern.slice(index + 1));
  }
  return undefined;
}

function rangeOf(text: string): string[] | undefined {
  const [, first, last] =
    /^(\d+)\.\.(\d+)$/.exec(text) ?? /^([a-z])\.\.([a-z])$/.exec(text) ?? /^([A-Z])\.\.([A-Z])$/.exec(text) ?? [];
  if (first === undefined || last === undefined) return undefined;
  const numeric = /\d/.test(first);
  const ends = [first, last].map((end) => (numeric ? Number(end) : end.charCodeAt(0)));
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const width = /^0\d/.test(first) || /^0\d/.test(last) ? Math.max(first.length, last.length) : 0;
  checkCount(high - low + 1);
  const values = Array.from({ length: high - low + 1 }, (_, index) => low + index);
  return values.map((value) => (numeric ? String(value).padStart(width, '0') : String.fromCharCode(value)));
}

function checkCount(alternatives: number): void {
  if (!(alternatives <= MOST_ALTERNATIVES)) throw tooLarge(`${MOST_ALTERNATIVES} alternatives`);
}

function tooLarge(limit: string): StorageError {
  return new StorageError('EFBIG', `the pattern has more than ${limit}; use wildcards, or several patterns`);
}
