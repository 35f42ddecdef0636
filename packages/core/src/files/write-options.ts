import { type AttributeChanges, checkedAttributes } from '../attributes/set-attributes.js';
import {
  type ContentAttributes,
  contentAttributesOf,
  type FileAttributes,
  type FileInfo,
} from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import type { CallOptions } from '../calls/operation.js';
import { isRoot } from '../locations/location.js';
import { isPlainObject } from '../objects.js';
import type { Journal } from '../resume/journal.js';
import { hasControls } from '../text/controls.js';
import type { EncodeOptions } from '../text/text-encoding.js';
import type { ProgressOptions } from '../transfers/progress.js';
import { checkNotTemporary } from './temporary.js';

export interface AppendOptions extends CallOptions, ProgressOptions, ContentAttributes, EncodeOptions {
  /** Fails with `ECHANGED` unless the file has this `version`. */
  ifMatch?: string;
  /** False writes straight to the file, without holding the data back first. A failure may then leave part of it. */
  atomic?: boolean;
  /** Resolves only when the file and its name are on stable storage. */
  durable?: boolean;
  /** Permission bits, exactly as given. Without it a new file follows the umask, and an old one keeps its mode. */
  mode?: number;
  /** The length of a stream, if known. Any other length is `EINTEGRITY`, and nothing is published. */
  size?: number;
}

export interface WriteOptions extends AppendOptions, AttributeChanges {
  /** False fails with `EEXIST` if the name is taken. The default is true. */
  overwrite?: boolean;
}

/** A write as core carries it out, for a user's `write` or for one file of a copy. */
export interface WritePlan {
  readonly overwrite: boolean;
  /** Where the store promises nothing, this is still checked for what its versions are worth. */
  readonly ifMatch?: string;
  readonly atomic: boolean;
  /** What to flush even though no old file is replaced: the data, or the data and the name. */
  readonly flush?: 'data' | 'all';
  readonly mode?: number;
  /** Times and owners that the user asked for. */
  readonly attributes?: FileAttributes;
  readonly content: ContentAttributes;
  /** Attributes of a copy's source. */
  readonly preserve?: FileAttributes;
  /** The mode in `preserve` counts even where an old file has its own. */
  readonly imposeMode?: boolean;
  /** A link at the target is replaced, not written through. */
  readonly replaceLink?: boolean;
  /** `new`: the operation has just made the parent, so the name is free. `known`: it has seen the parent. */
  readonly parent?: 'new' | 'known';
  /** What the operation has just found at the target, which spares a second look. */
  readonly seen?: { readonly old: FileInfo | undefined };
  /** The name is one of core's own, so whatever has it is replaced without a look. */
  readonly ours?: boolean;
  /** Goes through a temporary file even where the store could do without, so that it can be read back. */
  readonly staged?: boolean;
  /** Makes the write outlive the process. It is given the target with its links resolved. */
  readonly journal?: (target: Item) => Journal;
}

/** Checks the options against what the store can promise. */
export function planWrite(item: Item, options: WriteOptions): WritePlan {
  const { overwrite = true, ifMatch, atomic = item.policy.atomic, durable = false, size } = options;
  const { traits } = item;
  checkFileName(item);
  if (size !== undefined) item.checkCount('size', size);
  if (ifMatch !== undefined && !(isHeaderText(ifMatch) && ifMatch !== '' && overwrite)) {
    throw item.error('EINVAL', 'ifMatch takes a version from stat or write, and cannot go with overwrite: false');
  }
  const content = checkedContent(item, options);
  if (!overwrite && traits.createOnly === 'unsupported') throw item.cannotHonour('overwrite: false');
  if (ifMatch !== undefined && traits.ifMatch === 'unsupported') throw item.cannotHonour('ifMatch');
  if (durable && !traits.durable) throw item.cannotHonour('durable');
  const { mode, ...attributes } = checkedAttributes(item, options);
  if (Object.keys(content.metadata ?? {}).length > 0 && !traits.metadata) throw item.cannotHonour('metadata');
  return { overwrite, ifMatch, atomic, flush: durable ? 'all' : undefined, mode, attributes, content };
}

export function checkFileName(item: Item): void {
  if (item.place.directory || item.place.names.length === 0) throw item.error('EISDIR', 'the path names a directory');
  // A signed URL allows no other name, so it can only be the file itself.
  if (isRoot(item.place) && !item.place.scope.serverQuery)
    throw item.error('EISDIR', 'the path names the root, which is a directory');
  checkNotTemporary(item);
}

function checkedContent(item: Item, options: ContentAttributes): ContentAttributes {
  const { metadata, ...headers } = contentAttributesOf(options);
  for (const [name, value] of Object.entries(headers)) {
    if (!isHeaderText(value)) throw item.error('EINVAL', `${name} must be printable ASCII text`);
  }
  if (metadata === undefined) return headers;
  if (!isPlainObject(metadata)) throw item.error('EINVAL', 'metadata must be an object of strings');
  const pairs = new Map<string, string>();
  for (const [key, value] of Object.entries(metadata)) {
    const shown = JSON.stringify(key);
    if (!/^[\w.-]+$/.test(key))
      throw item.error('EINVAL', `the metadata key ${shown} may hold only letters, digits, _ . and -`);
    if (pairs.has(key.toLowerCase()))
      throw item.error('EINVAL', `the metadata key ${shown} is there twice, ignoring case`);
    if (typeof value !== 'string' || !value.isWellFormed() || hasControls(value)) {
      throw item.error('EINVAL', `the metadata value of ${shown} must be text without control characters`);
    }
    pairs.set(key.toLowerCase(), value);
  }
  return { ...headers, metadata: Object.fromEntries(pairs) };
}

function isHeaderText(value: unknown): boolean {
  return typeof value === 'string' && /^[ -~]*$/.test(value);
}
