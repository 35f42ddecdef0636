import type { Item } from '../calls/item.js';
import { ignoring } from '../errors/storage-error.js';
import { childPath, isTop } from '../locations/store-path.js';

/** Linux's limit. */
const MOST_LINKS = 40;

/** The item with every link resolved, also where the path, or the target of a link, does not exist yet. */
export async function realItem(item: Item): Promise<Item> {
  if (!item.store.readlink) return item;
  const realpath = item.store.realpath && item.method('realpath');
  let links = 0;

  async function resolve(at: Item): Promise<Item> {
    const real = realpath && (await at.call((call) => realpath(at.path, call)).catch(ignoring('ENOENT', 'ENOTDIR')));
    if (real !== undefined) return at.at(real);
    if (isTop(at.path)) return at;
    const parent = await resolve(at.parent);
    if (at.name === '.') return parent;
    // Above an anchor such as a login directory there is more, which only the server can name.
    if (at.name === '..' && (parent.path === '/' || !['', '..'].includes(parent.name))) return parent.parent;
    const entry = at.at(childPath(parent.path, at.name));
    const info = await entry.lstat().catch(realpath ? undefined : ignoring('EACCES'));
    if (info?.type !== 'symlink') return entry;
    if (++links > MOST_LINKS)
      throw item.error('ELOOP', `the path leads through more than ${MOST_LINKS} symbolic links`);
    const text = await readLink(entry);
    const path = text.startsWith('/') ? text : childPath(parent.path, text);
    return resolve(at.at(path.replace(/\/+/g, '/').replace(/(.)\/$/, '$1')));
  }

  return resolve(item);
}

/** Like {@link realItem}, but a link in the last component stays. */
export async function realEntry(item: Item): Promise<Item> {
  return isTop(item.path) ? realItem(item) : item.at(childPath((await realItem(item.parent)).path, item.name));
}

export function readLink(item: Item): Promise<string> {
  const readlink = item.method('readlink');
  return item.call((call) => readlink(item.path, call));
}
