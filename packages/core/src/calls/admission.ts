import { realItem } from '../files/links.js';
import type { Root } from '../locations/location.js';
import { isWithin } from '../locations/store-path.js';
import type { Item } from './item.js';

/** The reason that tells this `EACCES` from one of the store's own. */
export const LEADS_OUT = 'a symbolic link leads out of the root';

export interface Access {
  /** Whether the operation follows a link in the last component. */
  follow: boolean;
}

/** Admits an item for `stat` or a read. */
export async function forReading(item: Item, access: Access): Promise<Item> {
  await checkConfinement(item, access);
  return item;
}

/** Admits an item for a listing, or another look that needs optional methods. */
export async function forBrowsing(item: Item, access: Access): Promise<Item> {
  return forReading(await item.negotiated(), access);
}

export async function forChanging(item: Item, access: Access): Promise<Item> {
  if (item.policy.readOnly) throw item.error('EROFS', 'this root was opened with readOnly');
  return forBrowsing(item, access);
}

/** Refuses a path that symbolic links lead out of a root. Names alone cannot leave: a location sees to that. */
export async function checkConfinement(item: Item, { follow }: Access): Promise<void> {
  const { roots, address } = item.place.scope;
  // A root lies within itself, wherever it leads.
  const depth = item.place.names.length - (follow ? 0 : 1);
  const enclosing = roots.filter(({ names }) => names.length < depth);
  if (enclosing.length === 0 || !item.store.realpath) return;

  const locate = async (root: Root): Promise<string> => {
    root.realPath = (await realItem(item.at(address.storePath(root.names)))).path;
    return root.realPath;
  };
  const [real] = await Promise.all([
    realItem(follow ? item : item.parent),
    ...enclosing.filter((root) => root.realPath === undefined).map(locate),
  ]);
  for (const root of enclosing) {
    // The root may be a link that has been repointed since it was last resolved.
    const inside = isWithin(real.path, root.realPath as string) || isWithin(real.path, await locate(root));
    if (!inside) throw item.error('EACCES', LEADS_OUT);
  }
}
