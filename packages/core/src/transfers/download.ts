import type { Exchange } from '../backend/exchange.js';
import type { FileInfo } from '../backend/file-info.js';
import { forChanging, forReading } from '../calls/admission.js';
import type { Item } from '../calls/item.js';
import type { Contents } from '../files/contents.js';
import { openFile } from '../files/open-contents.js';
import { checkFileName } from '../files/write-options.js';
import type { PathLike } from '../locations/location.js';
import { mayDeadlock } from './compare.js';
import { copyFile } from './copy-file.js';
import { planJob, type TransferOptions } from './job.js';

export interface DownloadTarget {
  destination: PathLike;
  /** Replaces a file. The default is false. */
  overwrite?: boolean;
  /** Takes the place of the option, for when only the source's answer tells whether it is worth it. */
  resume?: boolean;
  /** Changes the bytes on their way, and may be called again if they start over. They cannot be resumed or verified. */
  decode?: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;
}

/** Chooses the target once the source has answered. What it throws is passed on. */
export type DownloadDecision = (info: Partial<FileInfo>) => DownloadTarget | Promise<DownloadTarget>;

export interface DownloadOptions extends Omit<TransferOptions, 'concurrency'> {
  /** Takes part in the requests for the source. */
  exchange?: Exchange;
  /** Told from which byte the data flows, each time that it starts or starts over. */
  onStart?: (offset: number) => void;
}

export async function download(
  named: Item,
  decision: DownloadTarget | DownloadDecision,
  itemAt: (path: PathLike) => Item,
  options: DownloadOptions,
): Promise<FileInfo> {
  const item = (await forReading(named, { follow: true })).withExchange(options.exchange);
  const first = typeof decision === 'function' ? await openFile(item) : undefined;
  try {
    // The decision may need the only connection.
    if (item.traits.exclusiveTransfers && item.traits.concurrency === 1) await first?.close?.();
    const decided = typeof decision === 'function' ? decision(first?.info ?? {}) : decision;
    const {
      destination,
      overwrite = false,
      resume = options.resume,
      decode,
    } = await item.cancellation.race(Promise.resolve(decided));
    const target = await forChanging(itemAt(destination), { follow: true });
    checkFileName(target);
    target.method('write');
    const job = planJob(item, target, { ...options, resume });
    if (decode && job.verify) throw target.error('ENOTSUP', 'what is decoded on its way cannot be verified');

    let unread = first;
    const open = async (offset: number): Promise<Contents> => {
      const ready = offset === 0 ? unread : undefined;
      if (!ready) await unread?.close?.();
      unread = undefined;
      const contents = ready ?? (await openFile(item, { offset, borrows: !decode }));
      return decode ? decoded(item, contents, decode) : contents;
    };
    if (
      mayDeadlock(item, target) ||
      (item.traits.exclusiveTransfers && (job.resume || item.traits.concurrency === 1))
    ) {
      unread = undefined;
      await first?.close?.();
    }
    return await copyFile(job, { item, info: { type: 'file' }, open, onStart: options.onStart }, target, { overwrite });
  } finally {
    await first?.close?.();
  }
}

/** The result has no version, so that nothing takes it for a range of the source, and none of the source's headers. */
function decoded(
  item: Item,
  { chunks, info, close }: Contents,
  decode: NonNullable<DownloadTarget['decode']>,
): Contents {
  async function* encoded(): AsyncGenerator<Uint8Array, void> {
    yield* chunks;
  }
  // The decoder is the user's, and may be waiting for something other than its input.
  const decoder = decode(encoded())[Symbol.asyncIterator]();
  const iterator: AsyncIterator<Uint8Array> = {
    next: () => item.cancellation.race(decoder.next()),
    return: async () => ({ done: true, value: void decoder.return?.().catch(() => undefined) }),
  };
  return {
    size: undefined,
    info: { modified: info?.modified },
    chunks: { [Symbol.asyncIterator]: () => iterator },
    close,
  };
}
