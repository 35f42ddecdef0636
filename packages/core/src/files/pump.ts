import type { FileInfo } from '../backend/file-info.js';
import type { WriteRequest } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { withParents } from '../directories/mkdir.js';
import { explain, isVague } from '../errors/explain.js';
import type { Contents } from './contents.js';

/** Wraps the step that makes a write visible, so that a condition can be checked just before it. */
export type Gate = <T>(publish: () => Promise<T>) => Promise<T>;

export const OPEN_GATE: Gate = (publish) => publish();

export interface Delivery {
  readonly target: Item;
  readonly request: WriteRequest;
  readonly gate: Gate;
  /** Nobody sees the bytes until the end, so small chunks may wait for company. */
  readonly hidden: boolean;
  /** Runs after a writer that had opened was aborted. */
  readonly onAbort?: () => Promise<void>;
}

export interface PumpOptions {
  method?: 'write' | 'append';
  /** Told the number of bytes sent so far. */
  onBytes?: (sent: number) => void;
}

const BATCH = 64 * 1024;

/** Carries contents through one of the store's writers, and ends it with a commit or an abort. */
export async function pump(
  contents: Contents,
  delivery: Delivery,
  { method = 'write', onBytes }: PumpOptions,
): Promise<FileInfo> {
  const { target, gate, hidden } = delivery;
  const request = { ...delivery.request, size: contents.size };
  const start = target.method(method);
  const { opened: writer, call } = await withParents(target, request.flush, () =>
    target.open((call) => start(target.path, request, call), { conditional: request.exclusive }),
  ).catch(async (error: unknown) => {
    throw request.exclusive && isVague(error) && (await target.lstat())
      ? target.error('EEXIST')
      : await explain(target, error, 'file');
  });
  try {
    let sent = 0;
    for await (const chunk of hidden ? batched(contents.chunks) : contents.chunks) {
      if ((sent += chunk.length) > (request.size ?? Infinity)) break;
      await call.run(() => writer.write(chunk));
      onBytes?.(sent);
    }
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
    await target.forCleanup.callOnce((cleanup) => writer.abort(cleanup)).catch(() => undefined);
    await delivery.onAbort?.();
    throw error;
  } finally {
    call.end();
  }
}

export function checkStored(target: Item, info: FileInfo, size: number): void {
  if (info.size !== size) throw target.error('EINTEGRITY', `the store kept ${info.size} bytes of ${size}`);
}

/** Gathers small chunks, each of which would otherwise cost a system call or a request. */
async function* batched(chunks: Contents['chunks']): AsyncGenerator<Uint8Array, void> {
  let batch: Buffer | undefined;
  let filled = 0;
  let first = true;
  for await (const chunk of chunks) {
    const alone = first || chunk.length > BATCH / 2;
    first = false;
    if (batch && filled > 0 && (alone || filled + chunk.length > BATCH)) {
      yield batch.subarray(0, filled);
      filled = 0;
    }
    if (alone) {
      yield chunk;
    } else {
      (batch ??= Buffer.allocUnsafe(BATCH)).set(chunk, filled);
      filled += chunk.length;
    }
  }
  if (batch && filled > 0) yield batch.subarray(0, filled);
}
