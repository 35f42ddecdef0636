import { path, StorageError } from '@urlfs/core';
import { quoted } from '../errors.js';

export function isLinkText(text: unknown): text is string {
  return typeof text === 'string' && text !== '' && !text.includes('\0') && text.isWellFormed();
}

/** Whether it is one harmless component of a path. */
export function isName(name: unknown): name is string {
  return isLinkText(name) && name !== '.' && name !== '..' && !name.includes('/');
}

export function checkName(name: unknown): void {
  if (isName(name)) return;
  const shown = typeof name === 'string' ? quoted(name) : String(name);
  throw new StorageError('EINVAL', `${shown} is no file name, which is text without "/" or NUL, and not "." or ".."`);
}

/** `photo.jpg`, then `photo 2.jpg`, and so on. */
export function uniqueName(preferred: string, taken: ReadonlyMap<string, unknown>): string {
  const extension = path.extension(preferred);
  const cut = preferred.length - (extension === '' ? 0 : extension.length + 1);
  let name = preferred;
  for (let number = 2; taken.has(name); number++) name = `${preferred.slice(0, cut)} ${number}${preferred.slice(cut)}`;
  return name;
}
