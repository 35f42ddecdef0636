import { forBrowsing, LEADS_OUT } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { isRoot, type Location, locationOf } from '../locations/location.js';
import { isWithin } from '../locations/store-path.js';
import { realItem } from './links.js';
import { existing } from './stat.js';

/** Below a root, the root keeps its own spelling, so that the result is still a location of that root. */
export async function realpath(named: Item): Promise<Location> {
  const item = await forBrowsing(named, { follow: true });
  const { scope, directory } = item.place;
  if (isRoot(item.place) || !item.store.readlink) {
    if (!isRoot(item.place)) await existing(item, { follow: true });
    return locationOf(item.place);
  }
  await existing(item, { follow: true });
  const { path } = await realItem(item);
  const root = scope.roots.at(-1);
  if (!root) {
    const address = scope.address.anchoring(path);
    return locationOf({ scope: { ...scope, address }, names: address.namesOf(path), directory });
  }
  const base = (await realItem(item.at(scope.address.storePath(root.names)))).path;
  if (!isWithin(path, base)) throw item.error('EACCES', LEADS_OUT);
  return locationOf({
    scope,
    names: [...root.names, ...path.slice(base.length).split('/').filter(Boolean)],
    directory,
  });
}
