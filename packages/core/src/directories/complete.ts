import { sep } from 'node:path';
import type { FileInfo } from '../backend/file-info.js';
import { forBrowsing, forReading } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { hasCode, ignoring, StorageError } from '../errors/storage-error.js';
import { percentDecode, percentEncode } from '../locations/percent.js';
import { schemeOf } from '../locations/url-syntax.js';
import { listing } from './listing.js';

export interface CompleteOptions extends CallOptions {
  /** The default is true. */
  caseSensitive?: boolean;
  /** Offers only files with one of these extensions, and directories. */
  extensions?: readonly string[];
}

export interface Completion {
  /** The partial path, extended as far as all matches agree. */
  readonly completion: string;
  /** Sorted, and spelled like the partial path. Directories end in a slash. */
  readonly matches: readonly string[];
}

/** A path that someone has begun to type, taken apart at its last name. */
export interface PartialPath {
  /** The text before that name, and in a URL the query after it. */
  readonly before: string;
  readonly after: string;
  /** The beginning of the name, decoded. */
  readonly start: string;
  readonly isURL: boolean;
}

export async function complete(directory: Item, partial: PartialPath, options: CompleteOptions): Promise<Completion> {
  const fold = (text: string): string => (options.caseSensitive === false ? text.toLowerCase() : text);
  const suffixes = options.extensions?.map((extension) => fold(extension.replace(/^\.?/, '.')));
  const names: string[] = [];
  try {
    const item = await forBrowsing(directory, { follow: true });
    for await (const entry of listing(item)) {
      if (entry instanceof StorageError || !fold(entry.name).startsWith(fold(partial.start))) continue;
      const { type } = (entry.type === 'symlink' && (await behind(item.child(entry.name, false)))) || entry;
      if (type === 'directory') names.push(`${entry.name}/`);
      else if (suffixes?.some((suffix) => fold(entry.name).endsWith(suffix)) ?? true) names.push(entry.name);
    }
  } catch (error) {
    if (!hasCode(error, 'ENOENT', 'ENOTDIR')) throw error;
  }
  const [first = partial.start] = names.sort();
  let common = '';
  for (const character of first) {
    if (!names.every((name) => fold(name).startsWith(fold(common + character)))) break;
    common += character;
  }
  const spelled = (name: string): string =>
    partial.before + (partial.isURL ? name.split('/').map(percentEncode).join('/') : name) + partial.after;
  return { completion: spelled(common), matches: names.map(spelled) };
}

async function behind(link: Item): Promise<FileInfo | undefined> {
  return forReading(link, { follow: true })
    .then((item) => item.stat())
    .catch(ignoring('EACCES', 'ELOOP'));
}

export function splitPartial(text: string, confined: boolean): PartialPath {
  const isURL = !confined && schemeOf(text) !== undefined;
  if (!isURL) {
    const cut = Math.max(text.lastIndexOf('/'), confined ? -1 : text.lastIndexOf(sep)) + 1;
    return { before: text.slice(0, cut), start: text.slice(cut), after: '', isURL };
  }
  const [, origin = '', above = '/', start = '', after = ''] =
    /^(.*?\/\/[^/?]*)([^?]*\/)?([^?]*)(.*)$/s.exec(text) ?? [];
  return { before: origin + above, start: percentDecode(start) ?? start, after, isURL };
}
