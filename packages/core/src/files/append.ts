import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { backoff } from '../calls/retry.js';
import { hasCode } from '../errors/storage-error.js';
import { encodingByMark } from './byte-order-mark.js';
import { type Contents, withContents } from './contents.js';
import { withMark, type WriteData } from './data.js';
import { discard } from './delete.js';
import { flush } from './flush.js';
import { OPEN_GATE, pump } from './pump.js';
import { continuing, type Revision, rewrite } from './rewrite.js';
import { spool } from './spool.js';
import { alone, checkVersion, findTarget, requestFor } from './target.js';
import { prepareWrite } from './write.js';
import type { AppendOptions, WritePlan } from './write-options.js';

/** How often a rewrite starts over because another process appended first. */
const MOST_CONFLICTS = 8;

export async function append(named: Item, data: WriteData, options: AppendOptions): Promise<FileInfo> {
  const encoding = options.encoding && ((await encodingByMark(named, options.encoding)) ?? options.encoding);
  const { item, plan, source, mark, meter } = await prepareWrite(
    named,
    data,
    { ...options, encoding },
    { follow: true },
  );
  const file = meter.beginFile();
  // Holding all the data before touching the file keeps a producer's failure from leaving half of it there.
  const direct = !plan.atomic && !!item.store.append;
  const info = await withContents(direct ? source.open() : spool(item, source.open()), (added) => {
    if (!direct && options.size !== undefined && options.size !== added.size) {
      throw item.error('EINTEGRITY', `${options.size} bytes were announced, and ${added.size} came`);
    }
    return item.mount.inTurn(`append ${item.path}`, item.cancellation, async () => {
      const inPlace = (): Promise<FileInfo> => appendInPlace(item, added, mark, plan, file.reached);
      const result = await (item.store.append
        ? item.traits.ifMatch === 'best-effort'
          ? alone(item, inPlace)
          : inPlace()
        : appendByRewriting(item, added, mark, plan));
      file.reached(added.size ?? 0);
      return result;
    });
  });
  file.done(0);
  return info;
}

async function appendInPlace(
  named: Item,
  added: Contents,
  mark: Buffer,
  plan: WritePlan,
  onBytes: (sent: number) => void,
): Promise<FileInfo> {
  const target = await findTarget(named, plan);
  const request = { ...requestFor(target, plan), flush: plan.flush !== undefined, preserve: {} };
  const onAbort = target.old || target.unseen ? undefined : () => discardIfEmpty(target.item);
  const delivery = { target: target.item, request, gate: OPEN_GATE, hidden: plan.atomic, onAbort };
  const first = target.old?.size ? Buffer.alloc(0) : mark;
  const info = await pump(withMark(first, added), delivery, {
    method: 'append',
    onBytes: (sent) => onBytes(sent - first.length),
  });
  if (plan.flush === 'all') await flush(target.item.uncancellable.parent);
  return info;
}

/** A file that a failed append created goes again, unless another process has put something in it. */
async function discardIfEmpty(item: Item): Promise<void> {
  const info = await item.forCleanup.lstat().catch(() => undefined);
  if (info?.size === 0) await discard(item);
}

/** Writes the old bytes and the new as one file, on condition that nobody else changed it meanwhile. */
async function appendByRewriting(item: Item, added: Contents, mark: Buffer, plan: WritePlan): Promise<FileInfo> {
  for (let conflicts = 0; ; conflicts++) {
    try {
      return await rewriteOnce(item, added, mark, plan);
    } catch (error) {
      const lostRace = hasCode(error, 'ECHANGED', 'EEXIST') && plan.ifMatch === undefined && plan.overwrite;
      if (!lostRace || conflicts === MOST_CONFLICTS) throw error;
      await item.cancellation.sleep(backoff(conflicts) / 4);
    }
  }
}

async function rewriteOnce(item: Item, data: Contents, mark: Buffer, plan: WritePlan): Promise<FileInfo> {
  const found = await item.stat();
  // Where a directory can share its name with a file, it is not in the way.
  const old = found?.type === 'directory' ? undefined : found;
  if (found && item.traits.directories === 'real' && !old) throw item.error('EISDIR');
  if (old && !plan.overwrite) throw item.error('EEXIST');
  checkVersion(item, old, plan);
  const added = old?.size ? data : withMark(mark, data);
  const pieces = async function* (): ReturnType<Revision['pieces']> {
    yield { offset: 0, length: old?.size ?? 0 };
    yield* added.chunks;
  };
  return rewrite(item, { old, size: (old?.size ?? 0) + (added.size ?? 0), pieces }, continuing(old, plan));
}
