import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { StorageError } from '@urlfs/core';
import { type DirectoryDomain, DOMAINS, type Environment, KINDS, type StandardDirectory } from './layout.js';
import { macOSLayout } from './macos.js';
import { windowsLayout } from './windows.js';
import { xdgLayout } from './xdg.js';

/** Where this platform keeps one kind of thing. The directory need not exist. `ENOENT` if there is no such place. */
export function standardDirectory(kind: StandardDirectory, domain: DirectoryDomain = 'user'): string {
  const [first] = standardDirectories(kind, [domain]);
  if (first !== undefined) return first;
  throw new StorageError('ENOENT', `there is no place for "${kind}" in the ${domain} domain here`, {
    operation: 'standardDirectory',
  });
}

/** Every place to search for one kind of thing, by default from the user's own to the system's. */
export function standardDirectories(kind: StandardDirectory, domains: readonly DirectoryDomain[] = DOMAINS): string[] {
  return directoriesOn(process.platform, currentEnvironment(), kind, domains);
}

export function directoriesOn(
  platform: NodeJS.Platform,
  environment: Environment,
  kind: StandardDirectory,
  domains: readonly DirectoryDomain[],
): string[] {
  if (!KINDS.includes(kind)) throw new StorageError('EINVAL', `the kind must be one of ${KINDS.join(', ')}`);
  if (!isDomainList(domains)) throw new StorageError('EINVAL', `the domains must be among ${DOMAINS.join(', ')}`);
  const layout = (platform === 'darwin' ? macOSLayout : platform === 'win32' ? windowsLayout : xdgLayout)(environment);
  return [...new Set(domains.flatMap((domain) => layout[domain]?.[kind] ?? []))];
}

function isDomainList(value: unknown): boolean {
  return Array.isArray(value) && value.every((domain: DirectoryDomain) => DOMAINS.includes(domain));
}

function currentEnvironment(): Environment {
  return {
    variables: process.env,
    home: ifPossible(homedir),
    readText: (path) => ifPossible(() => readFileSync(path, 'utf8')),
  };
}

function ifPossible(get: () => string): string | undefined {
  try {
    return get();
  } catch {
    return undefined;
  }
}
