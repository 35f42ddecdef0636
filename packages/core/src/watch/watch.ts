import type { FileInfo } from '../backend/file-info.js';
import { checkConfinement, forBrowsing } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { hasCode, StorageError } from '../errors/storage-error.js';
import { isRoot } from '../locations/location.js';
import { isPlainName } from '../locations/names.js';
import { Comparison } from './compare.js';
import { Hints } from './hints.js';
import { directoryAt, isOwnName, keyOf, type Seen, seenOf } from './state.js';
import { type Survey, survey } from './survey.js';
import type { WatchEvent, WatchOptions } from './watcher.js';

const POLLING = 2_000;
/** Hints can get lost, as when the kernel's queue overflows, or another machine changes a network drive. */
const IN_SPITE_OF_HINTS = 60_000;
const EMPTY_DIRECTORY: FileInfo = { type: 'directory', size: 0 };

/**
 * Gives an empty batch once the present state is known, and then the changes. It looks only when it is asked for the
 * next batch, so nothing piles up while nobody reads.
 */
export async function* watch(named: Item, options: WatchOptions): AsyncGenerator<readonly WatchEvent[], void> {
  if (options.interval !== undefined && !(typeof options.interval === 'number' && options.interval > 0)) {
    throw named.error('EINVAL', 'interval must be a number of milliseconds, more than 0');
  }
  const item = await forBrowsing(named, { follow: true });
  const { interval = item.store.watch ? IN_SPITE_OF_HINTS : POLLING } = options;
  const hints = new Hints(item);
  const watched = new Watched(item, hints, options);
  try {
    await watched.begin();
    yield [];
    for (let deadline = performance.now() + interval; ;) {
      const paths = await hints.take(deadline);
      const events = await watched.changesAt(paths);
      if (paths.includes('')) deadline = performance.now() + interval;
      if (events.length > 0) yield events;
    }
  } finally {
    hints.close();
  }
}

/** The state that the events so far add up to. */
class Watched {
  readonly #item: Item;
  readonly #rules: Survey;
  #top: Seen | undefined;

  constructor(item: Item, hints: Hints, { recursive = false, onError }: WatchOptions) {
    let refused: unknown;
    const excuse = (error: unknown): void => {
      const fatal = item.cancellation.reason || error === refused || !(error instanceof StorageError);
      if (fatal || !onError?.(error)) throw (refused = error);
    };
    this.#item = item;
    this.#rules = { recursive, hints, excuse };
  }

  async begin(): Promise<void> {
    this.#top = await this.#lookAtTop();
  }

  async changesAt(paths: readonly string[]): Promise<WatchEvent[]> {
    const comparison = new Comparison(this.#rules.excuse);
    for (const path of paths) {
      await (path === '' ? this.#updateTop(comparison) : this.#update(path, comparison)).catch(this.#rules.excuse);
    }
    return comparison.events;
  }

  async #updateTop(comparison: Comparison): Promise<void> {
    const now = await this.#lookAtTop();
    await comparison.replace({ item: this.#item, path: '' }, this.#top, now);
    this.#top = now;
  }

  async #update(path: string, comparison: Comparison): Promise<void> {
    const names = path.split('/');
    const entries = directoryAt(this.#top, names.slice(0, -1))?.entries;
    if (!entries || !names.every(isPlainName) || names.some(isOwnName)) return;
    const item = names.reduce((parent, name) => parent.child(name, false), this.#item);
    try {
      await checkConfinement(item, { follow: false });
    } catch (error) {
      if (!hasCode(error, 'EACCES', 'ELOOP')) throw error;
      // A link has taken the place of a directory on the way.
      return this.#rules.hints.add('');
    }
    const info = await item.lstat();
    const deep = info?.type === 'directory' && this.#rules.recursive;
    const now = deep ? await survey(item, info, path, this.#rules) : info && seenOf(info);
    const key = [keyOf(item.name, 'file'), keyOf(item.name, 'directory')].find((key) => entries.has(key)) ?? '';
    await comparison.replace({ item, path }, entries.get(key), now);
    entries.delete(key);
    if (now) entries.set(keyOf(item.name, now.type), now);
  }

  async #lookAtTop(): Promise<Seen | undefined> {
    const item = this.#item;
    await this.#rules.hints.followApproach().catch(this.#rules.excuse);
    await checkConfinement(item, { follow: true });
    const info = (await item.stat()) ?? (isRoot(item.place) ? EMPTY_DIRECTORY : undefined);
    if (info?.type !== 'directory') return info && !item.place.directory ? seenOf(info) : undefined;
    item.method('list');
    return survey(item, info, '', this.#rules);
  }
}
