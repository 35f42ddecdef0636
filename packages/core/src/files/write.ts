import { applyAttributes } from '../attributes/set-attributes.js';
import type { FileInfo } from '../backend/file-info.js';
import { type Access, forChanging } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import { isInDoubt } from '../calls/retry.js';
import { hasCode } from '../errors/storage-error.js';
import { Draft } from '../resume/draft.js';
import { Meter } from '../transfers/progress.js';
import type { Data } from './contents.js';
import { sourceOf, withMark, type WriteData } from './data.js';
import { deleteFile, discard } from './delete.js';
import { flush } from './flush.js';
import { type Delivery, OPEN_GATE } from './pump.js';
import { publish } from './rename.js';
import { streamFrom, type Supplier } from './supplier.js';
import { findTarget, gateFor, requestFor, type Target } from './target.js';
import { planWrite, type WriteOptions, type WritePlan } from './write-options.js';

/** A user's write or append, checked and ready to start. */
interface PreparedWrite {
  readonly item: Item;
  readonly plan: WritePlan;
  readonly source: Data;
  /** What goes before the data if the file is empty. */
  readonly mark: Buffer;
  readonly meter: Meter;
}

export async function write(named: Item, data: WriteData, options: WriteOptions): Promise<FileInfo> {
  // A link in the last name is checked when the target is looked at.
  const { item, plan, source, mark, meter } = await prepareWrite(named, data, options, { follow: false });
  const open: Data['open'] = async () => withMark(mark, await source.open());
  const file = meter.beginFile();
  const info = await writeFile(
    item,
    streamFrom({ ...source, open }, (sent) => file.reached(sent - mark.length)),
    plan,
  );
  file.done(info.size - mark.length);
  return info;
}

export async function prepareWrite(
  named: Item,
  data: WriteData,
  options: WriteOptions,
  access: Access,
): Promise<PreparedWrite> {
  const bestCase = planWrite(named, options);
  const { mark, ...given } = await sourceOf(named, data, options);
  const item = await forChanging(named, access);
  item.method('write');
  const meter = new Meter(options);
  const open: Data['open'] = async () => {
    const contents = await given.open();
    const size = options.size ?? contents.size;
    meter.setTotals(1, size);
    return { ...contents, size };
  };
  return { item, plan: item === named ? bestCase : planWrite(item, options), source: { ...given, open }, mark, meter };
}

/** Creates or replaces one file, in the safest way that its store allows. */
export async function writeFile(item: Item, supplier: Supplier, plan: WritePlan): Promise<FileInfo> {
  const target = await findTarget(item, plan);
  // A device or a pipe is written to. Renaming a file over it would destroy it.
  const special = target.old?.type === 'other' && !plan.replaceLink;
  const staged = plan.atomic && (plan.staged || item.traits.atomicCommit === 'unsupported') && !special;
  if (plan.staged && !staged) throw item.cannotHonour('verify');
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
  const request = { ...requestFor(target, plan), exclusive: false, staged: true, replayable: supplier.replayable };
  const draft = new Draft(item, true, plan.journal?.(item));
  return withDraft(draft, async () => {
    const stored = await attempt(item, supplier, { target: draft.item, request, gate: OPEN_GATE, hidden: true, draft });
    const info = await withAttributes(draft.item, plan, stored);
    await gateFor(item, plan)(() => publish(draft.item, item, plan.overwrite));
    return info;
  });
}

async function withDraft(draft: Draft, steps: () => Promise<FileInfo>): Promise<FileInfo> {
  try {
    const info = await steps();
    await draft.finish();
    return info;
  } catch (error) {
    await draft.abandon(error);
    throw error;
  }
}

async function writeDirectly(target: Target, supplier: Supplier, plan: WritePlan): Promise<FileInfo> {
  const { item, old, unseen } = target;
  const atomic = item.traits.atomicCommit !== 'unsupported';
  if (plan.replaceLink && old && old.type !== 'file') await deleteFile(item);
  const gate = gateFor(item, plan);
  const delivery = { target: item, request: requestFor(target, plan), gate: atomic ? gate : OPEN_GATE, hidden: atomic };
  if (atomic && plan.journal) {
    const draft = new Draft(item, false, plan.journal(item));
    return withDraft(draft, () => attempt(item, supplier, { ...delivery, draft }));
  }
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
  const { draft } = delivery;
  return item
    .retrying(() => (draft ? continueDraft(draft, supplier, delivery) : supplier.deliver(delivery)), {
      conditional: exclusive || ifMatch !== undefined,
      progress: () => draft?.reached ?? 0,
    })
    .catch(async (error: unknown) => {
      const info = isInDoubt(error) ? await supplier.arrived?.(item).catch(() => undefined) : undefined;
      if (!info) throw error;
      return info;
    });
}

/** Goes on from what earlier attempts have stored. Whatever speaks against those bytes only means starting over. */
async function continueDraft(draft: Draft, supplier: Supplier, delivery: Delivery): Promise<FileInfo> {
  const from = await draft.prepare();
  try {
    if (from) return await supplier.deliver({ ...delivery, target: draft.item, from });
  } catch (error) {
    if (!hasCode(error, 'ECHANGED', 'EINTEGRITY', 'ENOTSUP', 'ENOENT')) throw error;
    await draft.startOver();
  }
  return supplier.deliver({ ...delivery, target: draft.item });
}
