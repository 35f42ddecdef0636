import { win32 } from 'node:path';
import { checkText } from '../locations/names.js';
import { checkList } from './checks.js';

/** The names in a path. A leading and a trailing slash each count as a component. */
export function components(path: string): string[] {
  const names = namesIn(path);
  if (names.length > 0 && path.endsWith('/')) names.push('/');
  return path.startsWith('/') ? ['/', ...names] : names;
}

/** The reverse of {@link components}. Nothing is cleaned up. */
export function fromComponents(parts: readonly string[]): string {
  checkList(parts);
  if (parts.length === 1) return parts.join('');
  return parts
    .map((part, index) => (part === '/' && (index === 0 || index === parts.length - 1) ? '' : part))
    .join('/');
}

/** Whether the path starts at a root or, with `~`, at a home directory. */
export function isAbsolute(path: string): boolean {
  checkText(path);
  return /^[/~]/.test(path) || (process.platform === 'win32' && win32.isAbsolute(path));
}

export function lastComponent(path: string): string {
  const whole = withoutTrailingSlash(path);
  return whole === '/' ? whole : whole.slice(whole.lastIndexOf('/') + 1);
}

/** Joins with one slash, and leaves none at the end. */
export function appendingComponent(path: string, component: string): string {
  const base = withoutTrailingSlash(path);
  if (base === '') return withoutTrailingSlash(component);
  return [base, ...namesIn(component)].reduce((left, name) => (left === '/' ? left + name : `${left}/${name}`));
}

/** One path for each name. */
export function appendingEach(base: string, names: readonly string[]): string[] {
  checkText(base);
  checkList(names);
  return names.map((name) => appendingComponent(base, name));
}

export function deletingLastComponent(path: string): string {
  const whole = withoutTrailingSlash(path);
  return withoutTrailingSlash(whole.slice(0, whole.lastIndexOf('/') + 1));
}

export function namesIn(path: string): string[] {
  checkText(path);
  return path.split('/').filter((name) => name !== '');
}

/** The root keeps its slash. */
export function withoutTrailingSlash(path: string): string {
  checkText(path);
  let end = path.length;
  while (end > 1 && path[end - 1] === '/') end--;
  return path.slice(0, end);
}

/** A path of this machine, spelled as these functions expect it. */
export function withSlashes(native: string): string {
  return process.platform === 'win32' ? native.replaceAll('\\', '/') : native;
}
