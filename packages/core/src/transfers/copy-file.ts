import { contentAttributesOf, type FileInfo } from '../backend/file-info.js';
import type { WriteRequest } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { withParents } from '../directories/mkdir.js';
import type { Contents, Source } from '../files/contents.js';
import { openFile } from '../files/open-contents.js';
import { checkStored, type Delivery, pump } from '../files/pump.js';
import { spool } from '../files/spool.js';
import { supply } from '../files/supplier.js';
import { writeFile } from '../files/write.js';
import type { WritePlan } from '../files/write-options.js';
import { Journal } from '../resume/journal.js';
import { mayDeadlock, sameBytes } from './compare.js';
import type { Described } from './identity.js';
import type { Job } from './job.js';
import type { FileMeter } from './progress.js';
import { Verifier } from './verify.js';

export type Placement = Pick<WritePlan, 'overwrite' | 'parent' | 'replaceLink' | 'seen'>;

/** A file to copy. A download brings its own way to open it. */
export interface Original extends Described {
  readonly open?: (offset: number) => Promise<Contents>;
  /** The copy must have the time of its making. Some servers give theirs that of the original. */
  readonly needsLaterTime?: boolean;
  /** Told the first byte of each attempt. */
  readonly onStart?: (offset: number) => void;
}

/** A smaller file in a tree is sent again sooner than its record is kept. */
const WORTH_A_RECORD = 4 * 1024 * 1024;
const LARGE = 1024 * 1024;

/** The way of every file in a copy, a move, a sync or a download. */
export async function copyFile(job: Job, source: Original, target: Item, placement: Placement): Promise<FileInfo> {
  const meter = job.meter.beginFile();
  const lasting = job.resume && (!placement.parent || (source.info.size ?? Infinity) >= WORTH_A_RECORD);
  const plan: WritePlan = {
    ...placement,
    atomic: target.policy.atomic,
    flush: job.moving ? 'data' : undefined,
    preserve: source.info,
    imposeMode: job.moving,
    content: {},
    staged: job.verify && !target.traits.checksWrites,
    journal: lasting && target.store.resume ? (real) => new Journal(real, job.moving) : undefined,
  };
  const deliver = async (delivery: Delivery): Promise<FileInfo> => {
    const verifier = job.verify ? new Verifier(source.item, delivery) : undefined;
    const mustStream = delivery.from || source.open || (verifier && !delivery.request.staged);
    const copied = mustStream ? undefined : await copyOnServer(source, delivery);
    const usable = copied && !(source.needsLaterTime && Number(copied.modified) <= Number(source.info.modified));
    const info = usable ? copied : await streamAcross(job, source, delivery, meter, verifier);
    return verifier ? verifier.checkStored(info) : info;
  };
  const arrived = async (copy: Item): Promise<FileInfo | undefined> =>
    (await sameBytes(source.item, copy)) ? copy.stat() : undefined;
  const { cancellation } = target;
  const run = (): Promise<FileInfo> =>
    target.mount.transfers.run(cancellation, () => writeFile(target, { replayable: true, deliver, arrived }, plan));
  const info = await ((source.info.size ?? 0) > LARGE ? job.largeFiles.run(cancellation, run) : run());
  meter.done(info.size);
  return info;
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
  // OpenSSH reports success for a copy that a full disk has cut short. Streaming finds the cause.
  if (stored && stored.size !== size && request.staged) return undefined;
  if (stored) checkStored(target, stored, size);
  return stored;
}

function streamAcross(
  { bandwidth, verify, moving }: Job,
  { item, info, open = (offset) => openFile(item, { offset, borrows: true, expected: info }), onStart }: Original,
  delivery: Delivery,
  meter: FileMeter,
  verifier: Verifier | undefined,
): Promise<FileInfo> {
  const limited = (contents: Contents): Contents =>
    bandwidth ? { ...contents, chunks: bandwidth.limit(contents.chunks) } : contents;
  const source: Source = {
    item,
    replayable: true,
    open: (offset) => (mayDeadlock(item, delivery.target) ? spool(item, open(offset).then(limited)) : open(offset)),
  };
  const send = (contents: Contents): Promise<FileInfo> => {
    const offset = delivery.from?.offset ?? 0;
    meter.sized(contents.size === undefined ? undefined : offset + contents.size);
    onStart?.(offset);
    meter.reached(offset);
    const request = requestFrom(contents, delivery);
    // Under a low limit, waiting for a full batch could take longer than a server waits.
    const hidden = delivery.hidden && !bandwidth;
    return pump(
      limited(verifier?.watch(contents) ?? contents),
      { ...delivery, request, hidden },
      { onBytes: meter.reached },
    );
  };
  return supply(source, delivery, send, verify || moving);
}

/** Adds what only the open source tells. */
function requestFrom({ info }: Contents, { target, request }: Delivery): WriteRequest {
  // A storage class is a choice about one store, not a property of the file.
  const content = contentAttributesOf({ ...info, storageClass: undefined });
  // Not every listing has times.
  const { modified = target.traits.settableTimes ? info?.modified : undefined } = request.preserve;
  return { ...request, content, preserve: { ...request.preserve, modified } };
}
