import type { AccessKind, FileInfo } from '../backend/file-info.js';
import { forBrowsing } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { listing } from '../directories/listing.js';
import { ignoring } from '../errors/storage-error.js';
import { withMarker } from '../files/marker.js';
import { gather, openFile } from '../files/open-contents.js';
import { look, nearestExisting } from '../files/stat.js';
import { openNative } from '../handles/native-file.js';
import { isRoot } from '../locations/location.js';
import { isTop } from '../locations/store-path.js';

const KINDS: readonly AccessKind[] = ['read', 'write', 'execute', 'delete'];
const JUST_WRITING = { read: false, write: true, create: false, exclusive: false, truncate: false, append: false };
const refused = ignoring('EACCES', 'EROFS', 'ENOENT', 'ENOTDIR');

export async function access(named: Item, kind: AccessKind): Promise<boolean> {
  if (!KINDS.includes(kind)) throw named.error('EINVAL', `the kind of access must be one of ${KINDS.join(', ')}`);
  if (named.policy.readOnly && (kind === 'write' || kind === 'delete')) return false;
  return (await isAllowed(named, kind).catch(refused)) ?? false;
}

async function isAllowed(named: Item, kind: AccessKind): Promise<boolean> {
  const follow = kind !== 'delete';
  const item = await forBrowsing(named, { follow });
  const info = await look(item, { follow });
  if (!info) return isRoot(item.place) && kind === 'write' && canCreateRoot(item);
  if (kind === 'delete' && isTop(item.path)) return false;
  if (!item.store.access) return byTrying(item, info, kind);
  const ask = item.method('access');
  return item.call((call) => ask(item.path, kind, call));
}

/** A root that is not written yet is writable if the nearest directory above it is. */
async function canCreateRoot(root: Item): Promise<boolean> {
  const above = root.traits.directories === 'real' ? await nearestExisting(root) : root;
  const ask = above.store.access && above.method('access');
  return ask ? above.call((call) => ask(above.path, 'write', call)) : takesFiles(above);
}

/** Hardly a protocol can be asked, so this does the least thing that needs the permission. */
async function byTrying(item: Item, info: FileInfo, kind: AccessKind): Promise<boolean> {
  const directory = info.type === 'directory';
  if (kind === 'delete') return takesFiles(item.parent);
  if (kind === 'write' && directory) return takesFiles(item);
  if (kind === 'write') {
    if (!item.store.open) return takesFiles(item.parent);
    await (await openNative(item, JUST_WRITING)).abort();
    return true;
  }
  // Which account a remote login has is unknown, so any of the three bits counts.
  if (kind === 'execute' && !directory) return ((info.mode ?? 0) & 0o111) !== 0;
  if (!directory) return !!(await gather(item, () => openFile(item, { offset: 0, length: 1 })));
  for await (const entry of listing(item)) return !!entry;
  return true;
}

async function takesFiles(directory: Item): Promise<boolean> {
  if (!directory.store.write) return false;
  if (!directory.store.delete)
    throw directory.error('ENOTSUP', 'this store tells what it allows only when it is tried');
  return withMarker(directory, async () => true);
}
