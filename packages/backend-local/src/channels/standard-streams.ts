import { type Channel, FileHandle } from '@urlfs/core';
import { flushDescriptor } from './plain-channel.js';
import { ignore, readFrom, writeTo } from './streams.js';

const shared: (FileHandle | undefined)[] = [];

/** The shared handle on `process.stdin`. Closing it leaves that open, and the next call gives a new handle. */
export function standardInput(): FileHandle {
  return share(0, () => inputChannel(process.stdin));
}

/** The shared handle on `process.stdout`. Closing it leaves that open, and the next call gives a new handle. */
export function standardOutput(): FileHandle {
  return share(1, () => outputChannel(process.stdout, 1, 'standard output'));
}

/** The shared handle on `process.stderr`. Closing it leaves that open, and the next call gives a new handle. */
export function standardError(): FileHandle {
  return share(2, () => outputChannel(process.stderr, 2, 'standard error'));
}

function share(descriptor: number, channel: () => Channel): FileHandle {
  const handle = shared[descriptor];
  // A handle loses its descriptor as soon as it is closed.
  return handle?.descriptor === descriptor ? handle : (shared[descriptor] = FileHandle.from(channel()));
}

function inputChannel(stdin: NodeJS.ReadStream): Channel {
  const closed = new AbortController();
  stdin.on('error', ignore);
  return {
    name: 'standard input',
    descriptor: 0,
    read: (wanted) => readFrom(stdin, wanted, closed.signal).finally(() => setImmediate(rest, stdin)),
    async close() {
      closed.abort();
      stdin.off('error', ignore);
    },
  };
}

/**
 * On 'pause' Node stops reading ahead, which lets the process end. Calling `pause()` or `unref()` would also leave the
 * stream so that a later 'data' listener waits in vain.
 */
function rest(stdin: NodeJS.ReadStream): void {
  if (!stdin.readableFlowing && stdin.listenerCount('readable') === 0) stdin.emit('pause');
}

function outputChannel(stream: NodeJS.WriteStream, descriptor: number, name: string): Channel {
  return {
    name,
    descriptor,
    async write(bytes) {
      // The event of a failed write follows its callback. The failures of others' writes stay theirs to handle.
      stream.on('error', ignore);
      await writeTo(stream, bytes)
        .catch(async (error: unknown) => {
          await new Promise(setImmediate);
          throw error;
        })
        .finally(() => stream.off('error', ignore));
    },
    sync: () => flushDescriptor(descriptor),
    close: async () => undefined,
  };
}
