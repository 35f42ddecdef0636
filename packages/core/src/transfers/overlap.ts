import type { Item } from '../calls/item.js';
import type { Node, Run } from '../directories/traverse.js';
import { realItem } from '../files/links.js';
import { childPath } from '../locations/store-path.js';
import { type Described, mayBeAliases, ontoItself, sameFileId, sharesFileIds, showSameDirectory } from './identity.js';
import type { Transfer } from './transfer.js';

/**
 * Stops a tree copy before it enters a directory that would make it feed on itself: its own destination, reached by a
 * way that paths do not show, or a directory that would be merged into the source.
 */
export async function* withoutOverlap(
  runs: AsyncIterable<Run>,
  { source, old }: Pick<Transfer, 'source' | 'old'>,
  target: Item,
): AsyncGenerator<Run, void> {
  const sameStore = source.item.mount === target.mount;
  const mayBeAlias = mayBeAliases(source.item, target);
  let described: Described | undefined;

  async function isTarget(node: Node): Promise<boolean> {
    if (node.info.fileId !== undefined && sharesFileIds(source.item, target)) {
      described ??= { item: target, info: (await target.stat()) ?? { type: 'directory', size: 0 } };
      return sameFileId(node, described);
    }
    return mayBeAlias && target.path.endsWith(`/${node.path}`) && showSameDirectory(node.item, target);
  }

  const real = old && sameStore ? await Promise.all([realItem(source.item), realItem(target)]) : undefined;
  async function landsOnSource({ path }: Node): Promise<boolean> {
    if (real && childPath(real[1].path, path) === real[0].path) return true;
    if (!old || !mayBeAlias || !source.item.path.endsWith(`/${path}`)) return false;
    const landing = target.at(childPath(target.path, path));
    return (await landing.lstat())?.type === 'directory' && showSameDirectory(source.item, landing);
  }

  for await (const run of runs) {
    for (const { kind, node } of run) {
      if (kind === 'left' || node.info.type !== 'directory') continue;
      if ((await isTarget(node)) || (await landsOnSource(node))) throw ontoItself(target);
    }
    yield run;
  }
}
