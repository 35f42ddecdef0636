import type { Store } from './store.js';

/** Serves some URL schemes, by opening a {@link Store} for each server and set of credentials. */
export interface Backend {
  /** Lower case, without the colon. */
  readonly schemes: readonly string[];

  /** Narrows the schemes, to one host for example. The URL comes without its password and query. */
  accepts?(url: URL): boolean;

  /** The settings that a URL's query and the options of `at()` may hold. Core refuses any other. */
  readonly settings?: Readonly<Record<string, SettingKind>>;

  /**
   * Where paths start: each key is the start of a URL's path, its value the start of the store's path.
   * The longest match wins, and both end in a slash. The default is `{ '/': '/' }`.
   */
  readonly anchors?: Readonly<Record<string, string>>;

  /**
   * The URL belongs to the server, as in HTTP: its query is no list of settings, and its spelling matters.
   * Stores then address their requests with {@link Endpoint.href}. A URL with a query or an unusual spelling gets a
   * store of its own that is never closed, so such a backend keeps its connections itself, not in its stores.
   */
  readonly verbatimURLs?: boolean;

  /** Checks the endpoint, throwing `EINVAL`, and returns its store. It does no I/O and loads no protocol library. */
  open(endpoint: Endpoint): Store;

  /** Called when the file manager closes, after its stores have. */
  close?(): Promise<void>;
}

/**
 * `string`, `number` and `boolean` values are checked, and show in `Location.url` when they came from the query.
 * A `secret` is a string that shows nowhere. An `object` is any value: only options can carry it, the backend checks
 * it, and the strings in it count as secrets.
 */
export type SettingKind = 'string' | 'number' | 'boolean' | 'secret' | 'object';

/** Everything in a URL but its path, decoded. */
export interface Endpoint {
  readonly scheme: string;
  /** Empty if the URL has none. An IPv6 address comes without brackets. */
  readonly host: string;
  readonly port: number | undefined;
  readonly username: string | undefined;
  readonly password: string | undefined;
  /** The backend's declared settings, from the query and the options. Options win. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** The URL of a store path, without credentials. With `verbatimURLs` it has the user's spelling and query. */
  href(path: string): string;
}
