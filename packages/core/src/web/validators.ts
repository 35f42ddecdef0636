import { createHash } from 'node:crypto';
import type { FileInfo } from '../backend/file-info.js';
import type { Traits } from '../backend/traits.js';

/** What tells one state of a file from another, in HTTP's terms. */
export interface Validators {
  readonly etag: string | undefined;
  /** In milliseconds, cut to the whole seconds of an HTTP date. */
  readonly modified: number | undefined;
}

/** Only a store whose versions change with every write can offer `ifMatch`. */
export function hasExactVersions(traits: Traits): boolean {
  return traits.ifMatch !== 'unsupported';
}

export function validatorsOf({ version, modified }: FileInfo, traits: Traits): Validators {
  // A version may hold any character, and an inode number, which is not for visitors.
  const tag = version && `"${createHash('sha256').update(version).digest('base64url').slice(0, 27)}"`;
  return {
    etag: tag ? (hasExactVersions(traits) ? tag : `W/${tag}`) : undefined,
    modified: modified && Math.floor(modified.getTime() / 1000) * 1000,
  };
}

/** The status for a precondition that does not hold, in the order of RFC 9110, section 13.2.2. */
export function failedPrecondition(headers: Headers, { etag, modified = NaN }: Validators): 304 | 412 | undefined {
  const [match, noneMatch] = [headers.get('if-match'), headers.get('if-none-match')];
  const changed =
    match === null ? modified > timeIn(headers.get('if-unmodified-since')) : !lists(match, etag, isSameStrongly);
  if (changed) return 412;
  const unchanged =
    noneMatch === null ? modified <= timeIn(headers.get('if-modified-since')) : lists(noneMatch, etag, isSameWeakly);
  return unchanged ? 304 : undefined;
}

/** Whether the part of the file that the client has, if it names one, belongs to this state. */
export function allowsRange(headers: Headers, { etag, modified }: Validators): boolean {
  const condition = headers.get('if-range');
  if (condition === null) return true;
  return (etag !== undefined && isSameStrongly(condition, etag)) || timeIn(condition) === modified;
}

function lists(header: string, etag: string | undefined, isSame: (a: string, b: string) => boolean): boolean {
  return header === '*' || (etag !== undefined && header.split(',').some((tag) => isSame(tag.trim(), etag)));
}

function isSameStrongly(a: string, b: string): boolean {
  return a === b && !a.startsWith('W/');
}

function isSameWeakly(a: string, b: string): boolean {
  return a.replace(/^W\//, '') === b.replace(/^W\//, '');
}

/** NaN, with which no comparison holds, for what is no HTTP date. `Date.parse` alone finds one in almost any text. */
function timeIn(header: string | null): number {
  const [, date] = /^\w{3,9},? ([\w -]+ \d\d:\d\d:\d\d(?: \d{4})?)(?: GMT)?$/.exec(header ?? '') ?? [];
  return date === undefined ? NaN : Date.parse(`${date} GMT`);
}
