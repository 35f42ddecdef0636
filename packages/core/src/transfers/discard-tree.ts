import { applyAttributes } from '../attributes/set-attributes.js';
import type { Item } from '../calls/item.js';
import { removeTree } from '../directories/remove.js';
import { traverse } from '../directories/traverse.js';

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
