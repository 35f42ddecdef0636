import type { Exchange } from '../backend/exchange.js';
import type { FileInfo } from '../backend/file-info.js';
import { type Mount, traitsOf } from '../backend/mount.js';
import type { Call, Store } from '../backend/store.js';
import type { Traits } from '../backend/traits.js';
import { type ErrorCode, StorageError } from '../errors/storage-error.js';
import { translate } from '../errors/translate.js';
import { type Place, urlOf } from '../locations/location.js';
import type { Policy } from '../locations/settings.js';
import { childPath, lastName, parentPath } from '../locations/store-path.js';
import { Cancellation } from './cancellation.js';
import type { Operation } from './operation.js';
import { Patience, retrying, type RetryRules } from './retry.js';
import { type CallRules, StoreCall } from './store-call.js';

type OptionalMethod = Exclude<keyof Store, 'traits' | 'stat' | 'read'>;

interface Context {
  readonly operation: Operation;
  readonly cancellation: Cancellation;
  readonly store: Store;
  readonly traits: Traits;
  readonly timeout: number;
  readonly retries: number;
  readonly exchange?: Exchange;
}

/** After a failure nobody wants to wait long for a second one. */
const CLEANUP_TIMEOUT = 5_000;

/** A path in a store during one operation. All of core reaches backends through it. */
export class Item {
  /** What the user named. Errors speak of this, also where `path` is a temporary file or the target of a link. */
  readonly place: Place;
  readonly path: string;
  readonly #context: Context;

  private constructor(context: Context, place: Place, path: string) {
    this.#context = context;
    this.place = place;
    this.path = path;
  }

  static of(operation: Operation, place: Place): Item {
    const { mount, policy, address } = place.scope;
    const { store, traits } = mount;
    const context = {
      operation,
      cancellation: operation,
      store,
      traits,
      timeout: policy.timeout,
      retries: policy.retries,
    };
    const item = new Item(context, place, address.storePath(place.names));
    if (mount.lifetime.reason) throw item.translate(mount.lifetime.reason);
    return item;
  }

  get store(): Store {
    return this.#context.store;
  }

  get traits(): Traits {
    return this.#context.traits;
  }

  get cancellation(): Cancellation {
    return this.#context.cancellation;
  }

  get exchange(): Exchange | undefined {
    return this.#context.exchange;
  }

  get mount(): Mount {
    return this.place.scope.mount;
  }

  get policy(): Policy {
    return this.place.scope.policy;
  }

  get url(): string {
    return urlOf(this.place);
  }

  get name(): string {
    return lastName(this.path);
  }

  get parent(): Item {
    return this.at(parentPath(this.path));
  }

  /** The path for `stat` and `read`, which keeps a trailing slash where a file and a directory can share a name. */
  get exactPath(): string {
    const named = this.place.directory && this.path === this.place.scope.address.storePath(this.place.names);
    return named && this.traits.directories === 'implicit' ? childPath(this.path, '') : this.path;
  }

  /** Another path, used on this item's behalf. */
  at(path: string): Item {
    return new Item(this.#context, this.place, path);
  }

  /** The same item as if it had been named with a trailing slash. */
  get asDirectory(): Item {
    return new Item(this.#context, { ...this.place, directory: true }, this.path);
  }

  sibling(name: string): Item {
    return this.at(childPath(parentPath(this.path), name));
  }

  child(name: string, directory: boolean): Item {
    const { scope, names } = this.place;
    return new Item(this.#context, { scope, names: [...names, name], directory }, childPath(this.path, name));
  }

  /** The same item for undoing work: it outlives cancellation, waits briefly, and tries again once, on a new connection. */
  get forCleanup(): Item {
    const timeout = Math.min(this.#context.timeout, CLEANUP_TIMEOUT);
    return this.#with({ cancellation: new Cancellation(), timeout, retries: 1 });
  }

  /** The same item for steps that must not stop halfway. */
  get uncancellable(): Item {
    return this.#with({ cancellation: new Cancellation() });
  }

  /** The same item, with the user taking part in its requests. */
  withExchange(exchange: Exchange | undefined): Item {
    const method = exchange?.method ?? 'GET';
    if (this.policy.readOnly && !/^(GET|HEAD)$/i.test(method))
      throw this.error('EROFS', 'this root was opened with readOnly');
    return exchange === this.exchange ? this : this.#with({ exchange });
  }

  /** The same item with the methods and traits that its server really has. */
  async negotiated(): Promise<Item> {
    const negotiate = this.store.negotiate?.bind(this.store);
    if (!negotiate) return this;
    const store = await this.call((call) => negotiate(this.path, call));
    return this.#with({ store, traits: traitsOf(store) });
  }

  /** An optional method of the store, or `ENOTSUP`. */
  method<Name extends OptionalMethod>(name: Name): NonNullable<Store[Name]> {
    const method = this.store[name];
    if (!method) throw this.error('ENOTSUP', `this store cannot ${name}; capabilities() tells what it can do`);
    return method.bind(this.store) as NonNullable<Store[Name]>;
  }

  /** Runs a step that is safe to replay. */
  call<T>(step: (call: Call) => Promise<T>, rules?: Partial<RetryRules>): Promise<T> {
    return this.retrying(() => this.callOnce(step), rules);
  }

  callOnce<T>(step: (call: Call) => Promise<T> | T): Promise<T> {
    return StoreCall.once(this.#rules(), step);
  }

  /**
   * Starts a call of many steps with a first step that is safe to replay. The caller ends the call.
   * `release` undoes an opening that succeeds after it was given up on.
   */
  open<T>(
    step: (call: StoreCall, attempt: number) => Promise<T>,
    release: (late: T, call: Call) => unknown,
    rules?: Partial<RetryRules>,
  ): Promise<{ opened: T; call: StoreCall }> {
    return this.retrying(async (attempt) => {
      const call = new StoreCall(this.#rules());
      try {
        return {
          opened: await call.run(
            () => step(call, attempt),
            (late) => this.forCleanup.callOnce((cleanup) => release(late, cleanup)),
          ),
          call,
        };
      } catch (error) {
        call.end();
        throw error;
      }
    }, rules);
  }

  retrying<T>(step: (attempt: number) => Promise<T>, rules?: Partial<RetryRules>): Promise<T> {
    return retrying(this.#retryRules(rules), step);
  }

  /** For a retry loop that cannot be one step. */
  patience(rules?: Partial<RetryRules>): Patience {
    return new Patience(this.#retryRules(rules));
  }

  stat(): Promise<FileInfo | undefined> {
    return this.call((call) => this.store.stat(this.exactPath, call));
  }

  lstat(): Promise<FileInfo | undefined> {
    const lstat = this.store.lstat?.bind(this.store);
    return lstat ? this.call((call) => lstat(this.path, call)) : this.stat();
  }

  error(code: ErrorCode, reason?: string, cause?: unknown): StorageError {
    return this.translate(new StorageError(code, reason, { cause }));
  }

  cannotHonour(option: string): StorageError {
    return this.error('ENOTSUP', `this store cannot honour ${option}; capabilities() tells what it can do`);
  }

  checkCount(name: string, value: number): void {
    if (!Number.isSafeInteger(value) || value < 0)
      throw this.error('EINVAL', `${name} must be a whole number, 0 or more`);
  }

  translate(error: unknown): StorageError {
    const context = { operation: this.#context.operation.name, url: this.url, secrets: this.mount.secrets };
    return translate(error, context, this.store.classify?.bind(this.store));
  }

  #with(changes: Partial<Context>): Item {
    return new Item({ ...this.#context, ...changes }, this.place, this.path);
  }

  #retryRules(more: Partial<RetryRules> | undefined): RetryRules {
    const { retries, cancellation, operation } = this.#context;
    return { retries, cancellation, trace: operation.trace, ...more };
  }

  #rules(): CallRules {
    const { operation, cancellation, timeout, retries, traits, exchange } = this.#context;
    const translate = (error: unknown): StorageError => this.translate(error);
    const watchdog = traits.local ? undefined : operation.watchdogFor(timeout);
    return { cancellation, timeout, retries, exchange, watchdog, mount: this.mount, trace: operation.trace, translate };
  }
}
