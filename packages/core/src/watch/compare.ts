import type { Item } from '../calls/item.js';
import { locationOf } from '../locations/location.js';
import { differs, type Entries, keyOf, nameOf, type Seen } from './state.js';
import type { WatchEvent } from './watcher.js';

/** An item, and its path relative to what is watched. */
interface Spot {
  readonly item: Item;
  readonly path: string;
}

/** Turns two states into events: a directory is created before its contents, and removed after them. */
export class Comparison {
  readonly events: WatchEvent[] = [];
  readonly #excuse: (error: unknown) => void;

  constructor(excuse: (error: unknown) => void) {
    this.#excuse = excuse;
  }

  /** Compares two states of one name. `now` takes the place of `old`, whose subscriptions end. */
  async replace(spot: Spot, old: Seen | undefined, now: Seen | undefined): Promise<void> {
    if (old && (!now || keyOf('', old.type) !== keyOf('', now.type))) {
      this.#remove(spot, old);
      old = undefined;
    }
    if (!now) return;
    if (!old || differs(old, now)) this.#report(old ? 'changed' : 'created', spot, now);
    old?.subscription?.close();
    if (now.entries) await this.#replaceEntries(spot, old?.entries, now.entries, now.incomplete);
  }

  async #replaceEntries(spot: Spot, old: Entries | undefined, now: Entries, incomplete = false): Promise<void> {
    for (const [key, seen] of old ?? []) {
      if (now.has(key)) continue;
      const entry = below(spot, key);
      if (incomplete || (await this.#isStillThere(entry.item, key))) now.set(key, seen);
      else this.#remove(entry, seen);
    }
    for (const [key, seen] of now) {
      const before = old?.get(key);
      const quiet = before && (before === seen || (!seen.entries && !differs(before, seen)));
      if (!quiet) await this.replace(below(spot, key), before, seen);
    }
  }

  /** The listing of a real directory is no snapshot, and can miss a name that is being replaced. */
  async #isStillThere(item: Item, key: string): Promise<boolean> {
    if (item.traits.directories === 'implicit') return false;
    try {
      const info = await item.lstat();
      return !!info && keyOf(item.name, info.type) === key;
    } catch (error) {
      this.#excuse(error);
      return true;
    }
  }

  #remove(spot: Spot, seen: Seen): void {
    seen.subscription?.close();
    for (const [key, entry] of seen.entries ?? []) this.#remove(below(spot, key), entry);
    this.#report('removed', spot, seen);
  }

  #report(type: WatchEvent['type'], { item, path }: Spot, { type: fileType, size, modified }: Seen): void {
    const location = locationOf({ ...item.place, directory: fileType === 'directory' });
    this.events.push({ type, path, location, fileType, size, modified });
  }
}

function below({ item, path }: Spot, key: string): Spot {
  const name = nameOf(key);
  return { item: item.child(name, false), path: path === '' ? name : `${path}/${name}` };
}
