export const KINDS = [
  'home',
  'temporary',
  'users',
  'desktop',
  'documents',
  'downloads',
  'movies',
  'music',
  'pictures',
  'public',
  'applications',
  'applicationSupport',
  'caches',
  'fonts',
  'library',
  'logs',
  'preferences',
  'trash',
] as const;

/** In the order in which they are searched. */
export const DOMAINS = ['user', 'local', 'network', 'system'] as const;

export type StandardDirectory = (typeof KINDS)[number];

/** Whose directory it is: this user's, this machine's, the local network's or the operating system's. */
export type DirectoryDomain = (typeof DOMAINS)[number];

export type Directories = Partial<Record<StandardDirectory, string | readonly string[]>>;

/** Where a platform keeps things. What it has no place for is absent. */
export type Layout = Partial<Record<DirectoryDomain, Directories>>;

/** All that a layout depends on. */
export interface Environment {
  readonly variables: Readonly<Record<string, string | undefined>>;
  /** Absent for a user without one. */
  readonly home: string | undefined;
  /** The text of a file, or `undefined` if it cannot be read. */
  readText(path: string): string | undefined;
}
