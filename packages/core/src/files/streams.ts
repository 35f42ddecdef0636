import { Readable, Writable } from 'node:stream';
import type { CallOptions, Operation } from '../calls/operation.js';

type Callback = (error?: Error | null) => void;

/** A stream that asks for no chunk until it is read, and that closes once the operation has cleaned up. */
export function readStream(
  operation: Operation,
  options: CallOptions,
  chunks: AsyncGenerator<Uint8Array, void>,
): Readable {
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
  return tied(stream, operation, options, () => true);
}

/**
 * A stream that feeds `write`, which starts with the first chunk. It finishes when the file is committed. Destroying
 * it aborts the write.
 */
export function writeStream(
  operation: Operation,
  options: CallOptions,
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
  // One that was ended is cancelled through its commit, whose failure must be heard.
  return tied(stream, operation, options, () => !stream.writableEnded);
}

/** Destroys a stream that is `unfinished` when its operation is cancelled, also before its first chunk. */
function tied<Stream extends Readable | Writable>(
  stream: Stream,
  operation: Operation,
  options: CallOptions | null,
  unfinished: () => boolean,
): Stream {
  // Its user may have abandoned it, listeners and all, and closing the manager must not crash the process.
  operation.listen((reason) => unfinished() && stream.on('error', () => undefined).destroy(reason));
  stream.once('close', operation.follow(options?.signal));
  return stream;
}
