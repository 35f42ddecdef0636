import { applyAttributes } from '../attributes/set-attributes.js';
import type { FileInfo } from '../backend/file-info.js';
import { forChanging } from '../calls/access.js';
import type { Item } from '../calls/item.js';
import { Meter } from '../transfers/progress.js';
import { type Source, withContents } from './contents.js';
import { sourceOf, withMark, type WriteData } from './data.js';
import { deleteFile, discard } from './delete.js';
import { flush } from './flush.js';
import { type Delivery, OPEN_GATE, pump } from './pump.js';
import { publish } from './rename.js';
import { findTarget, gateFor, requestFor, type Target } from './target.js';
import { temporaryName } from './temporary.js';
import { planWrite, type WriteOptions, type WritePlan } from './write-options.js';

/** Puts a file's bytes at a path: by streaming them, or by having the server copy them. */
export interface Supplier {
  readonly replayable: boolean;
  deliver(delivery: Delivery): Promise<FileInfo>;
}

/** A user's write or append, checked and ready to start. */
export interface PreparedWrite {
  readonly item: Item;
  readonly plan: WritePlan;
  readonly source: Source;
  /** What goes before the data if the file is empty. */
  readonly mark: Buffer;
  readonly meter: Meter;
}

export async function write(named: Item, data: WriteData, options: WriteOptions): Promise<FileInfo> {
  const { item, plan, source, mark, meter } = await prepareWrite(named, data, options);
  const open: Source['open'] = async () => withMark(mark, await source.open());
  const file = meter.beginFile();
  const info = await writeFile(
    item,
    streamFrom({ ...source, open }, (sent) => file.reached(sent - mark.length)),
    plan,
  );
  file.done(info.size - mark.length);
  return info;
}

export async function prepareWrite(named: Item, data: WriteData, options: WriteOptions): Promise<PreparedWrite> {
  planWrite(named, options);
  const { mark, ...given } = await sourceOf(named, data, options);
  const item = await forChanging(named, { follow: true });
  item.method('write');
  const meter = new Meter(options);
  const open: Source['open'] = async () => {
    const contents = await given.open();
    const size = options.size ?? contents.size;
    meter.setTotals(1, size);
    return { ...contents, size };
  };
  return { item, plan: planWrite(item, options), source: { ...given, open }, mark, meter };
}

export function streamFrom(source: Source, onBytes?: (sent: number) => void): Supplier {
  return {
    replayable: source.replayable,
    deliver: (delivery) => withContents(source.open(), (contents) => pump(contents, delivery, { onBytes })),
  };
}

/** Creates or replaces one file, in the safest way that its store allows. */
export async function writeFile(item: Item, supplier: Supplier, plan: WritePlan): Promise<FileInfo> {
  const target = await findTarget(item, plan);
  // A device or a pipe is written to. Renaming a file over it would destroy it.
  const special = target.old?.type === 'other' && !plan.replaceLink;
  const staged = plan.atomic && item.traits.atomicCommit === 'unsupported' && !special;
  const info = staged
    ? await writeStaged(target, supplier, plan)
    : await withAttributes(target.item, plan, await writeDirectly(target, supplier, plan));
  if (plan.flush === 'all') await flush(target.item.uncancellable.parent);
  return info;
}

async function writeStaged(target: Target, supplier: Supplier, plan: WritePlan): Promise<FileInfo> {
  const { item } = target;
  if (!item.store.rename) {
    throw item.error('ENOTSUP', 'this store cannot rename, so it cannot write atomically; pass atomic: false');
  }
  const request = { ...requestFor(target, plan), exclusive: false, staged: true };
  const temporary = item.sibling(temporaryName());
  try {
    const delivery = { target: temporary, request, gate: OPEN_GATE, hidden: true };
    const info = await withAttributes(temporary, plan, await attempt(item, supplier, delivery));
    await gateFor(item, plan)(() => publish(temporary, item, plan.overwrite));
    return info;
  } catch (error) {
    await discard(temporary);
    throw error;
  }
}

async function writeDirectly(target: Target, supplier: Supplier, plan: WritePlan): Promise<FileInfo> {
  const { item, old, unseen } = target;
  const atomic = item.traits.atomicCommit !== 'unsupported';
  if (plan.replaceLink && old && old.type !== 'file') await deleteFile(item);
  const gate = gateFor(item, plan);
  const delivery = { target: item, request: requestFor(target, plan), gate: atomic ? gate : OPEN_GATE, hidden: atomic };
  if (atomic) return attempt(item, supplier, delivery);
  // Half of a new file must not pass for a whole one.
  const onAbort = old || unseen ? undefined : () => discard(item);
  return gate(() => attempt(item, supplier, { ...delivery, onAbort }));
}

async function withAttributes(item: Item, { attributes = {}, mode }: WritePlan, info: FileInfo): Promise<FileInfo> {
  // A new owner clears the set-user-ID bit, so the mode is given again.
  const again = mode !== undefined && (attributes.uid ?? attributes.gid) !== undefined;
  return (await applyAttributes(item, again ? { ...attributes, mode } : attributes))
    ? ((await item.stat()) ?? info)
    : info;
}

function attempt(item: Item, supplier: Supplier, delivery: Delivery): Promise<FileInfo> {
  const { exclusive, ifMatch } = delivery.request;
  if (!supplier.replayable) return supplier.deliver(delivery);
  return item.retrying(() => supplier.deliver(delivery), { conditional: exclusive || ifMatch !== undefined });
}
