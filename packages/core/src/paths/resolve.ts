import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, win32 } from 'node:path';
import { hasCode } from '../errors/storage-error.js';
import { translate } from '../errors/translate.js';
import { namesIn, withSlashes } from './components.js';
import { textOf } from './representation.js';
import { expandingTilde } from './tilde.js';

const MACOS_PREFIXES = ['/private/var/automount', '/var/automount', '/private'];

/**
 * Expands `~`, and drops `//`, `/./` and a trailing slash. In an absolute path `..` leads to the real parent, so a link
 * before it is resolved. In a relative path `..` stays.
 */
export function standardizing(path: string): string {
  const expanded = withSlashes(expandingTilde(path));
  if (isAbsolute(expanded)) return withoutMacOSPrefix(walk(expanded, 'standardizing'));
  const relative = namesIn(expanded)
    .filter((name) => name !== '.')
    .join('/');
  if (relative === '') return path && '.';
  // A file called ~ must not turn into the home directory.
  return relative.startsWith('~') && expanded.startsWith('.') ? `./${relative}` : relative;
}

/** The absolute, standardised path with every link resolved. Names that lead to nothing stay as they are. */
export function resolvingLinks(path: string): string {
  const expanded = expandingTilde(path);
  if (expanded === '') return '';
  const start = isAbsolute(expanded) ? '' : `${realPath('.', 'resolvingLinks')}/`;
  return withoutMacOSPrefix(walk(start + expanded, 'resolvingLinks'));
}

function walk(path: string, operation: 'standardizing' | 'resolvingLinks'): string {
  // Windows itself takes `..` by the spelling, before it looks at any link.
  const absolute = process.platform === 'win32' ? withSlashes(win32.resolve(path)) : path;
  const root = process.platform === 'win32' ? win32.parse(absolute).root : '/';
  const followed = (link: string): string => (isLink(link) ? realPath(link, operation) : link);
  let reached = root;
  for (const name of namesIn(absolute.slice(root.length))) {
    reached = name === '..' ? dirname(followed(reached)) : join(reached, name);
    if (operation === 'resolvingLinks') reached = followed(reached);
  }
  return withSlashes(reached);
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path, { bigint: true }).isSymbolicLink();
  } catch {
    // What cannot be looked at is taken as it is spelled.
    return false;
  }
}

function realPath(path: string, operation: string): string {
  try {
    return textOf(realpathSync.native(path, 'buffer'));
  } catch (thrown) {
    const error = translate(thrown, { operation, url: path });
    if (path !== '.' && hasCode(error, 'ENOENT', 'ENOTDIR')) return path;
    throw error;
  }
}

function withoutMacOSPrefix(path: string): string {
  if (process.platform !== 'darwin') return path;
  const rests = MACOS_PREFIXES.filter((prefix) => path.startsWith(`${prefix}/`)).map(({ length }) =>
    path.slice(length),
  );
  return rests.find((rest) => existsSync(rest)) ?? path;
}
