import type { FileInfo } from '../backend/file-info.js';
import type { Call, Checkpoint, WriteRequest, Writer } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import type { StoreCall } from '../calls/store-call.js';
import { withParents } from '../directories/mkdir.js';
import { explainCreation } from '../errors/explain.js';
import { hasCode } from '../errors/storage-error.js';
import type { Draft } from '../resume/draft.js';
import type { Resumption } from '../resume/standing.js';
import { batched, type Chunks } from './batched.js';
import { chunksOf, type Piece } from './contents.js';
import { discard } from './delete.js';
import { SMALL_FILE } from './small.js';

/** Wraps the step that makes a write visible, so that a condition can be checked just before it. */
export type Gate = <T>(publish: () => Promise<T>) => Promise<T>;

export const OPEN_GATE: Gate = (publish) => publish();

export interface Delivery {
  /** A temporary file may have another name by the end, which the `draft` knows. */
  readonly target: Item;
  readonly request: WriteRequest;
  readonly gate: Gate;
  /** Nobody sees the bytes until the end, so small chunks may wait for company. */
  readonly hidden: boolean;
  /** Follows the bytes, so that another attempt can go on from them. */
  readonly draft?: Draft;
  /** What an earlier attempt has stored. The contents are the rest. */
  readonly from?: Resumption;
  /** Runs after a writer that had opened was aborted. */
  readonly onAbort?: () => Promise<void>;
}

export interface PumpOptions {
  method?: 'write' | 'append';
  /** Told the number of bytes sent so far. */
  onBytes?: (sent: number) => void;
}

/** Carries contents through one of the store's writers, and ends it with a commit or an abort. */
export async function pump(
  contents: { readonly size: number | undefined; readonly chunks: Chunks },
  delivery: Delivery,
  { method = 'write', onBytes }: PumpOptions,
): Promise<FileInfo> {
  const { target, gate, hidden, draft, from } = delivery;
  const start = from?.offset ?? 0;
  const size = contents.size === undefined ? undefined : start + contents.size;
  const request = {
    ...delivery.request,
    size,
    whole: delivery.request.staged ? smallWhole(contents.chunks, size) : undefined,
  };
  const { opened: writer, call } = await (from
    ? reopen(target, request, from)
    : open({ ...delivery, request }, method));
  draft?.follow(writer);
  try {
    let sent = start;
    const reused = async ({ range, version }: Piece): Promise<boolean | undefined> =>
      version !== undefined && call.run(() => writer.reuse?.(range, version));
    const send = async (chunks: Chunks): Promise<void> => {
      for await (const chunk of chunks) {
        if (chunk instanceof Uint8Array) {
          if ((sent += chunk.length) > (request.size ?? Infinity)) return;
          await call.run(() => writer.write(chunk));
          await draft?.add(chunk);
        } else if (await reused(chunk)) {
          sent += chunk.range.length;
        } else {
          await send(chunksOf(chunk.open()));
        }
        onBytes?.(sent);
      }
    };
    const mayWait = hidden && !Array.isArray(contents.chunks);
    // A disk gathers for itself, while it writes.
    await send(mayWait ? batched(contents.chunks, !target.traits.local) : contents.chunks);
    if (request.size !== undefined && sent !== request.size) {
      throw target.error(
        'EINTEGRITY',
        `${request.size} bytes were announced, and ${sent > request.size ? 'more' : sent} came`,
      );
    }
    const info = await gate(() => call.run(() => writer.commit()));
    if (method === 'write' && info.type === 'file') checkStored(target, info, sent);
    return info;
  } catch (error) {
    const stop = (draft?.lasting && writer.suspend?.bind(writer)) || writer.abort.bind(writer);
    await target.forCleanup.callOnce(stop).catch(() => undefined);
    await delivery.onAbort?.();
    throw error;
  } finally {
    call.end();
  }
}

type Opened = Promise<{ opened: Writer; call: StoreCall }>;

function open({ target, request, draft }: Delivery, method: 'write' | 'append'): Opened {
  const start = target.method(method);
  const staging = request.staged ? draft : undefined;
  const files = new Map<Writer, Item>();
  const attempt = async (call: Call, count: number): Promise<Writer> => {
    if (staging && count > 0) await call.untimed(() => staging.takeNewName());
    const file = staging?.item ?? target;
    const writer = await start(file.path, request, call);
    files.set(writer, file);
    return writer;
  };
  const abortLate = async (late: Writer, cleanup: Call): Promise<void> => {
    await late.abort(cleanup);
    if (staging) await discard(files.get(late) as Item);
  };
  return withParents(target, request.flush, () =>
    target.open(attempt, abortLate, { conditional: request.exclusive }),
  ).catch(async (error: unknown) => {
    throw await explainCreation(staging?.item ?? target, error, request.exclusive);
  });
}

function smallWhole(chunks: Chunks, size: number | undefined): Uint8Array | undefined {
  const [only, more] = Array.isArray(chunks) ? (chunks as unknown[]) : [];
  return only instanceof Uint8Array && !more && only.length === size && size <= SMALL_FILE ? only : undefined;
}

/** A refusal, for whatever reason, is `ENOTSUP`: starting over will show whether it was more than that. */
function reopen(target: Item, request: WriteRequest, { offset, token }: Checkpoint): Opened {
  const resume = target.method('resume');
  return target
    .open(
      (call) => resume(target.path, { offset, token }, request, call),
      (late, cleanup) => (late.suspend ? late.suspend(cleanup) : late.abort(cleanup)),
    )
    .catch((error: unknown) => {
      const refused = hasCode(error, 'EACCES', 'EIO', 'EINVAL') && !error.retryable;
      throw refused ? target.error('ENOTSUP', error.reason, error.cause) : error;
    });
}

export function checkStored(target: Item, info: FileInfo, size: number): void {
  if (info.size !== size) throw target.error('EINTEGRITY', `the store kept ${info.size} bytes of ${size}`);
}
