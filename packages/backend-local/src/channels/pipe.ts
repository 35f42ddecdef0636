import { type Channel, FileHandle } from '@urlfs/core';
import { socketPair } from '@urlfs/core/internal';
import { descriptorChannel } from './descriptor.js';
import { socketError } from './socket-address.js';
import { socketChannel } from './socket-channel.js';
import { systemPipe } from './system-pipe.js';

const NAME = 'pipe';

/** A one-way channel through the system. Except on Windows, each end has a descriptor that a child process can take. */
export class Pipe implements AsyncDisposable {
  /** It reaches its end once `writer`, and every copy of that in a child, is closed. */
  readonly reader: FileHandle;
  /** A write waits while the pipe is full, and is `ECONNECTION` once no one can read it. */
  readonly writer: FileHandle;

  private constructor(reading: Channel, writing: Channel) {
    this.reader = FileHandle.from(reading);
    this.writer = FileHandle.from(writing);
  }

  static async open(): Promise<Pipe> {
    const ends = await systemPipe();
    if (ends) return new Pipe(descriptorChannel(ends[0], NAME, true), descriptorChannel(ends[1], NAME, true));
    const [reading, writing] = await socketPair({ paused: true }).catch((error: unknown) => {
      throw socketError(error, 'Pipe.open', NAME);
    });
    return new Pipe(
      socketChannel(reading, NAME, { read: true, write: false }),
      socketChannel(writing, NAME, { read: false, write: true }),
    );
  }

  /** Closes both ends. A write that is waiting for room fails. */
  async close(): Promise<void> {
    await Promise.all([this.reader.close(), this.writer.abort()]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
