import { forReading } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { ignoring } from '../errors/storage-error.js';
import { keyOf } from '../text/codec.js';
import { leavesOrderOpen } from '../text/names.js';
import { markedCodec } from '../text/unicode.js';
import { gather, openFile } from './open-contents.js';

const LONGEST_MARK = 4;

/**
 * For text that lies past the start of a file: the encoding that the file's byte-order mark gives, if `name` leaves
 * that open.
 */
export async function encodingByMark(named: Item, name: string | undefined): Promise<string | undefined> {
  if (name !== undefined && !leavesOrderOpen(name)) return undefined;
  const item = await forReading(named, { follow: true });
  const head = await gather(item, () => openFile(item, { offset: 0, length: LONGEST_MARK })).catch(
    ignoring('ENOENT', 'EACCES'),
  );
  const marked = head && markedCodec(head.bytes)?.name;
  return marked && (name === undefined || keyOf(marked).startsWith(keyOf(name))) ? marked : undefined;
}
