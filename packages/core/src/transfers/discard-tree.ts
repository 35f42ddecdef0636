import { applyAttributes } from '../attributes/set-attributes.js';
import type { FileType } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { removeTree } from '../directories/remove.js';
import { traverse } from '../directories/traverse.js';
import { deleteFile } from '../files/delete.js';
import { rename } from '../files/rename.js';
import { temporaryName } from '../files/temporary.js';

/** Removes a staged tree. Its finished directories have their original modes, which may forbid emptying them. */
export async function discardTree(root: Item): Promise<void> {
  const unlock = (item: Item): Promise<unknown> => applyAttributes(item, { mode: 0o700 }).catch(() => undefined);
  if (root.traits.modes) {
    await unlock(root);
    for await (const { kind, node } of traverse(root))
      if (kind === 'found' && node.info.type === 'directory') await unlock(node.item);
  }
  await removeTree(root);
}

/** Removes a temporary file or tree that is not this operation's own. */
export async function removeLeftover(item: Item, type: FileType): Promise<void> {
  if (type !== 'directory') return deleteFile(item);
  // It goes in one step first, so that a move that is still filling it can never publish a part of it.
  const taken = item.sibling(temporaryName());
  await discardTree(item.store.rename && (await rename(item, taken, false)) ? taken : item);
}
