import { type FileManager, type PathLike, type RootOptions, StorageError } from '@urlfs/core';
import type { InjectionToken } from 'tsyringe';
import { checkSpelling } from './spelling.js';
import { nameOfSymbol } from './token.js';

/** A token, and where its files are: at `url`, or where the variable `env` says. */
export type Root = {
  token: InjectionToken<FileManager>;
  /** As for `at()`. They win over the settings in the URL. */
  options?: RootOptions;
} & (
  | { url: PathLike; env?: undefined; default?: undefined }
  | {
      env: string;
      /** Stands in for a variable that is not set, but not for an empty one. */
      default?: PathLike;
      url?: undefined;
    }
);

export type Environment = Readonly<Record<string, string | undefined>>;

const KEYS = ['token', 'url', 'env', 'default', 'options'];

/** Opens every root, without I/O. Its one error names each that is wrong, so that one restart mends them all. */
export function openRoots(
  files: FileManager,
  roots: readonly Root[],
  environment: Environment,
): Map<Root['token'], FileManager> {
  if (!isListOfObjects(roots)) {
    throw new StorageError('EINVAL', "the roots must be an array such as [{ token, env: 'UPLOADS_URL' }]");
  }
  const opened = new Map<Root['token'], FileManager>();
  const problems: string[] = [];
  for (const root of roots) {
    const variable = root.env === undefined ? undefined : environment[root.env];
    try {
      if (opened.has(root.token)) throw new StorageError('EINVAL', 'its token is in the list twice');
      opened.set(root.token, files.at(checked(root, variable), root.options));
    } catch (error) {
      if (!(error instanceof StorageError)) throw error;
      // The message would add the URL, in which a mistake can keep a secret from being recognised.
      problems.push(`\n  ${nameOf(root, variable)}: ${error.reason}`);
    }
  }
  if (problems.length === 0) return opened;
  throw new StorageError('EINVAL', `the storage is not configured correctly:${problems.join('')}`);
}

function isListOfObjects(value: unknown): boolean {
  return Array.isArray(value) && value.every((member) => typeof member === 'object' && member !== null);
}

function checked(root: Root, variable: string | undefined): PathLike {
  const stray = Object.keys(root).find((key) => !KEYS.includes(key));
  if (stray !== undefined) {
    const advice = `a root has ${KEYS.join(', ')}, and settings such as readOnly go in options`;
    throw new StorageError('EINVAL', `it has the unknown key ${JSON.stringify(stray)}; ${advice}`);
  }
  if (!root.token) throw new StorageError('EINVAL', 'it has no token; check for a circular import');
  if ((root.url === undefined) === (root.env === undefined)) {
    throw new StorageError('EINVAL', 'give it either url or env');
  }
  if (root.env !== undefined && !isVariableName(root.env)) {
    throw new StorageError('EINVAL', 'env is the name of a variable, not its value; give a URL as url');
  }
  const place = root.url ?? variable ?? root.default;
  if (place === undefined) {
    throw new StorageError('EINVAL', 'it is not set; give a URL such as s3://bucket/prefix, or a path such as ./data');
  }
  if (typeof place === 'string') checkSpelling(place);
  return place;
}

/** A URL in its place may hold a secret, so only a name is ever quoted. */
function isVariableName(env: unknown): env is string {
  return typeof env === 'string' && !env.includes('://');
}

function nameOf({ token, env, default: fallback }: Root, variable: string | undefined): string {
  if (isVariableName(env)) return variable === undefined && fallback !== undefined ? `the default of ${env}` : env;
  const name = typeof token === 'symbol' ? nameOfSymbol(token) : typeof token === 'function' ? token.name : token;
  return typeof name === 'string' ? `the root "${name}"` : 'a root';
}
