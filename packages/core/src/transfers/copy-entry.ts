import { contentAttributesOf, type FileInfo } from '../backend/file-info.js';
import type { WriteRequest } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { withParents } from '../directories/mkdir.js';
import { withContents } from '../files/contents.js';
import { deleteFile, discard } from '../files/delete.js';
import { readLink } from '../files/links.js';
import { checkStored, type Delivery, pump } from '../files/pump.js';
import { openFile } from '../files/open-contents.js';
import { publish } from '../files/rename.js';
import { spool } from '../files/spool.js';
import { createLink } from '../files/symlink.js';
import { temporaryName } from '../files/temporary.js';
import { writeFile } from '../files/write.js';
import type { WritePlan } from '../files/write-options.js';
import { type Described, pointsAt, sameFileId } from './identity.js';
import type { FileMeter } from './progress.js';
import { ontoItself, type Transfer } from './transfer.js';

type Placement = Pick<WritePlan, 'overwrite' | 'parent' | 'replaceLink'>;

/** Copies one file or link. */
export async function copyEntry(
  transfer: Transfer,
  source: Described,
  target: Item,
  placement: Placement,
): Promise<void> {
  const meter = transfer.meter.beginFile();
  if (source.info.type === 'symlink') {
    await copyLink(source.item, target, placement);
    return meter.done(0);
  }
  if (source.info.type === 'other') throw source.item.error('ENOTSUP', 'devices, pipes and sockets are not copied');
  if (!target.policy.atomic && placement.overwrite && source.info.fileId !== undefined) {
    // Writing in place to another name of the source would empty it.
    const old = await target.lstat().catch(() => undefined);
    if (old && sameFileId(source, { item: target, info: old })) throw ontoItself(target);
  }
  const plan: WritePlan = {
    ...placement,
    atomic: target.policy.atomic,
    flush: transfer.moving ? 'data' : undefined,
    preserve: source.info,
    imposeMode: transfer.moving,
    content: {},
  };
  const deliver = async (delivery: Delivery): Promise<FileInfo> =>
    (await copyOnServer(source, delivery)) ?? streamAcross(source.item, delivery, meter);
  const info = await target.mount.transfers.run(target.cancellation, () =>
    writeFile(target, { replayable: true, deliver }, plan),
  );
  meter.done(info.size);
}

async function copyOnServer(
  { item, info }: Described,
  { target, request, gate }: Delivery,
): Promise<FileInfo | undefined> {
  const { size, version } = info;
  if (!target.store.copy || size === undefined || !item.mount.sharesAccountWith(target.mount)) return undefined;
  const copy = target.method('copy');
  const source = { host: item.mount.host, path: item.path, size, version };
  const stored = await withParents(target, request.flush, () =>
    gate(() => target.callOnce((call) => copy(source, target.path, { ...request, size }, call))),
  );
  if (stored) checkStored(target, stored, size);
  return stored;
}

function streamAcross(source: Item, delivery: Delivery, meter: FileMeter): Promise<FileInfo> {
  const { target } = delivery;
  const mayDeadlock = source.traits.exclusiveTransfers && target.traits.exclusiveTransfers;
  return withContents(mayDeadlock ? spool(source, openFile(source)) : openFile(source), (contents) => {
    // A storage class is a choice about one store, not a property of the file.
    const content = contentAttributesOf({ ...contents.info, storageClass: undefined });
    // Not every listing has times.
    const { modified = target.traits.settableTimes ? contents.info?.modified : undefined } = delivery.request.preserve;
    const request: WriteRequest = {
      ...delivery.request,
      content,
      preserve: { ...delivery.request.preserve, modified },
    };
    meter.sized(contents.size);
    return pump(contents, { ...delivery, request }, { onBytes: meter.reached });
  });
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
