import { homedir } from 'node:os';
import { users } from '../accounts/accounts.js';
import { checkText } from '../locations/names.js';
import { appendingComponent, withoutTrailingSlash, withSlashes } from './components.js';

/** Replaces a leading `~` or `~user` by that home directory. The path is unchanged if the user is unknown. */
export function expandingTilde(path: string): string {
  checkText(path);
  const [, user, rest = ''] = /^~([^/]*)(.*)$/s.exec(withSlashes(path)) ?? [];
  if (user === undefined) return path;
  const home = user === '' ? ownHome() : users().find(({ name }) => name === user)?.home;
  return home ? appendingComponent(withSlashes(home), rest) : path;
}

/** Replaces the current user's home directory by `~`. Other paths are unchanged. */
export function abbreviatingWithTilde(path: string): string {
  checkText(path);
  const home = withoutTrailingSlash(withSlashes(ownHome()));
  const inside = home.length > 1 && `${withSlashes(path)}/`.startsWith(`${home}/`);
  return inside ? appendingComponent('~', withSlashes(path).slice(home.length)) : path;
}

function ownHome(): string {
  try {
    return homedir();
  } catch {
    // A container may run without HOME, under an id that has no account.
    return '';
  }
}
