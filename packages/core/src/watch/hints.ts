import type { Subscription } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { timerDelay } from '../calls/timers.js';
import { ignoring } from '../errors/storage-error.js';
import { realItem } from '../files/links.js';
import { isTop } from '../locations/store-path.js';

/** Beyond this many, one look at everything takes their place. */
const MOST_HINTS = 10_000;
/** The steps of one change come as several hints. */
const SETTLING = 10;

/** The paths at which a store says that something may have changed. They are relative, and `''` is everything. */
export class Hints {
  readonly #top: Item;
  readonly #paths = new Set<string>();
  readonly #subscriptions = new Set<Subscription>();
  #approach: Subscription[] = [];
  #wake: (() => void) | undefined;

  constructor(top: Item) {
    this.#top = top;
  }

  add(path: string): void {
    this.#paths.add(this.#paths.size < MOST_HINTS ? path : '');
    this.#wake?.();
  }

  /** Waits for hints, and gives those that lie below no other. At the deadline it gives everything. */
  async take(deadline: number): Promise<string[]> {
    const { cancellation } = this.#top;
    while (this.#paths.size === 0 && performance.now() < deadline) {
      let timer: NodeJS.Timeout | undefined;
      const woken = new Promise<void>((resolve) => {
        this.#wake = resolve;
        timer = setTimeout(resolve, timerDelay(deadline - performance.now()));
      });
      await cancellation.race(woken).finally(() => clearTimeout(timer));
    }
    if (this.#paths.size > 0) await cancellation.sleep(SETTLING);
    const all = this.#paths.has('') || performance.now() >= deadline;
    const paths = all ? [''] : [...this.#paths].filter((path) => !this.#covers(path));
    this.#paths.clear();
    return paths;
  }

  /** Takes hints about the entries of a directory. Call it before listing them, so that no change falls between. */
  follow(directory: Item, path: string): Promise<Subscription | undefined> {
    return this.#subscribe(directory, (name) => this.add(name && path ? `${path}/${name}` : (name ?? path)));
  }

  /** Takes hints about the watched path itself from the directories above it, and above where its links lead. */
  async followApproach(): Promise<void> {
    if (!this.#top.store.watch) return;
    for (const subscription of this.#approach.splice(0)) subscription.close();
    const real = await realItem(this.#top);
    await this.#followParent(this.#top);
    if (real.path !== this.#top.path) await this.#followParent(real);
  }

  close(): void {
    for (const subscription of this.#subscriptions) subscription.close();
  }

  async #followParent(item: Item): Promise<void> {
    if (isTop(item.path)) return;
    const listener = (name = item.name): void => (name === item.name ? this.add('') : undefined);
    const subscribe = (): Promise<Subscription | undefined> =>
      this.#subscribe(item.parent, listener).catch(ignoring('EACCES'));
    let subscription = await subscribe();
    if (!subscription) {
      await this.#followParent(item.parent);
      // It may have been made before the directory above it was followed.
      subscription = await subscribe();
    }
    if (subscription) this.#approach.push(subscription);
  }

  async #subscribe(directory: Item, listener: (name?: string) => void): Promise<Subscription | undefined> {
    if (!directory.store.watch) return undefined;
    const watch = directory.method('watch');
    const opened = await directory
      .call((call) => watch(directory.path, listener, call))
      .catch(ignoring('ENOENT', 'ENOTDIR'));
    if (!opened) return undefined;
    const subscription = { close: (): void => void (this.#subscriptions.delete(subscription) && opened.close()) };
    this.#subscriptions.add(subscription);
    return subscription;
  }

  #covers(path: string): boolean {
    const slash = path.lastIndexOf('/');
    return slash > 0 && (this.#paths.has(path.slice(0, slash)) || this.#covers(path.slice(0, slash)));
  }
}
