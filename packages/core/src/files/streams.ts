import { Readable, Writable } from 'node:stream';
import type { Operation } from '../calls/operation.js';

type Callback = (error?: Error | null) => void;

/** A stream that asks for no chunk until it is read, and that closes once the operation has cleaned up. */
export function readStream(operation: Operation, chunks: AsyncGenerator<Uint8Array, void>): Readable {
  const stream = new Readable({
    read() {
      chunks.next().then(
        ({ done, value }) => this.push(done ? null : Buffer.from(value.buffer, value.byteOffset, value.length)),
        (error: unknown) => this.destroy(error as Error),
      );
    },
    destroy(error, callback) {
      if (!this.readableEnded) operation.abort('the stream was destroyed');
      const finish = (): void => callback(error);
      chunks.return().then(finish, finish);
    },
  });
  // A stream that its user has abandoned, listeners and all, must not crash the process when its manager closes.
  operation.listen((reason) => stream.on('error', () => undefined).destroy(reason));
  return stream;
}

/**
 * A stream that feeds `write`, which starts with the first chunk. It finishes when the file is committed. Destroying
 * it aborts the write.
 */
export function writeStream(
  operation: Operation,
  write: (chunks: AsyncIterable<string | Uint8Array>) => Promise<unknown>,
): Writable {
  let writing: Promise<unknown> | undefined;
  let offered: { chunks: (string | Uint8Array)[]; taken?: Callback } | undefined;
  let wake: (() => void) | undefined;

  async function* chunks(): AsyncGenerator<string | Uint8Array, void> {
    for (;;) {
      if (!offered) await new Promise<void>((resolve) => (wake = resolve));
      const { chunks: batch = [], taken } = offered ?? {};
      offered = undefined;
      if (!taken) return;
      yield* batch;
      taken();
    }
  }

  /** Without `taken`, the offer is the end. */
  function offer(batch: (string | Uint8Array)[], taken?: Callback): Promise<unknown> {
    offered = { chunks: batch, taken };
    wake?.();
    if (!writing) {
      writing = write(chunks());
      writing.catch((error: unknown) => stream.destroy(error as Error));
    }
    return writing;
  }

  const stream = new Writable({
    decodeStrings: false,
    writev(entries: { chunk: string | Buffer; encoding: BufferEncoding }[], callback) {
      const batch = entries.map(({ chunk, encoding }) =>
        typeof chunk === 'string' && !/^utf-?8$/i.test(encoding) ? Buffer.from(chunk, encoding) : chunk,
      );
      void offer(batch, callback);
    },
    final(callback) {
      offer([]).then(() => callback(), callback);
    },
    destroy(error, callback) {
      if (!this.writableFinished) operation.abort('the stream was destroyed');
      const finish = (): void => callback(error);
      Promise.resolve(writing).then(finish, finish);
    },
  });
  return stream;
}
