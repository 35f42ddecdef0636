import type { Item } from '../calls/item.js';
import { deleteFile, discard } from '../files/delete.js';
import { readLink } from '../files/links.js';
import { publish } from '../files/rename.js';
import { createLink } from '../files/symlink.js';
import { temporaryName } from '../files/temporary.js';
import { copyFile, type Original, type Placement } from './copy-file.js';
import { ontoItself, pointsAt, sameFileId } from './identity.js';
import type { Job } from './job.js';

/** Copies one file or link. */
export async function copyEntry(job: Job, source: Original, target: Item, placement: Placement): Promise<void> {
  if (source.info.type === 'symlink') {
    await copyLink(source.item, target, placement);
    return job.meter.beginFile().done(0);
  }
  if (source.info.type === 'other') throw source.item.error('ENOTSUP', 'devices, pipes and sockets are not copied');
  if (!target.policy.atomic && placement.overwrite && source.info.fileId !== undefined) {
    // Writing in place to another name of the source would empty it.
    const old = await target.lstat().catch(() => undefined);
    if (old && sameFileId(source, { item: target, info: old })) throw ontoItself(target);
  }
  await copyFile(job, source, target, placement);
}

async function copyLink(source: Item, target: Item, { overwrite, parent }: Placement): Promise<void> {
  if (!target.store.symlink) {
    throw source.error(
      'ENOTSUP',
      'it is a symbolic link, which the destination cannot hold; copy with followLinks (cp -L)',
    );
  }
  const text = await readLink(source);
  const old = overwrite && parent !== 'new' ? await target.lstat() : undefined;
  if (old?.type === 'directory') throw target.error('EISDIR', 'a link cannot replace a directory');
  if (old?.type === 'file' && (await pointsAt(source, { item: target, info: old }))) throw ontoItself(target);
  if (!old || !target.store.rename || !target.policy.atomic) {
    if (old) await deleteFile(target);
    return createLink(text, target);
  }
  const temporary = target.sibling(temporaryName());
  try {
    await createLink(text, temporary);
    await publish(temporary, target, true);
  } catch (error) {
    await discard(temporary);
    throw error;
  }
}
