import type { FileSystemAttributes } from '../backend/file-info.js';
import { forBrowsing } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { existing, nearestExisting } from '../files/stat.js';
import { isRoot } from '../locations/location.js';

export async function fileSystemAttributes(named: Item): Promise<FileSystemAttributes> {
  const item = await forBrowsing(named, { follow: true });
  const ask = item.method('fileSystemAttributes');
  if (!isRoot(item.place)) await existing(item, { follow: true });
  const { path } = isRoot(item.place) ? await nearestExisting(item) : item;
  return item.call((call) => ask(path, call));
}
