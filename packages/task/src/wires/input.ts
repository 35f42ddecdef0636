import type { Socket } from 'node:net';
import { FileHandle, FileManager, Location } from '@urlfs/core';
import { ignore } from '../deferred.js';
import type { TaskInput } from '../options.js';
import { race } from '../race.js';
import { descriptorFor, type End } from './descriptor.js';
import { INHERITED, type Wire } from './wire.js';

export function inputWire(input: TaskInput | undefined, halted: AbortSignal): Wire {
  if (input === undefined) return INHERITED;
  if (input instanceof Location) return fromLocation(input, halted);
  return fromHandle(
    input instanceof FileHandle ? { handle: input, owned: false } : { handle: input.reader, owned: true },
  );
}

function fromLocation(location: Location, halted: AbortSignal): Wire {
  const released = new AbortController();
  // A location remembers its backend, so any manager can read it.
  const source = new FileManager().createReadStream(location).on('error', ignore);
  const closed = new Promise((resolve) => source.once('close', resolve));
  const chunks = source[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  let first: Promise<IteratorResult<Buffer, undefined>> | undefined;

  async function next(): Promise<Buffer | undefined> {
    const result = first ?? chunks.next();
    first = undefined;
    return (await result).value;
  }

  return {
    prepare: async () => void (await race(halted, (first = chunks.next()))),
    stdio: () => 'pipe',
    connect: (stream) => feed(stream as Socket, next, released.signal),
    async release() {
      released.abort();
      source.destroy();
      await closed;
    },
  };
}

function fromHandle(end: End): Wire {
  const { handle, owned } = end;
  const released = new AbortController();
  const chunks = handle[Symbol.asyncIterator]();
  const close = async (): Promise<void> => (owned ? handle.abort() : undefined);

  // A read that was left waiting would swallow bytes that come after the task has ended. Waiting takes none.
  async function next(): Promise<Buffer | undefined> {
    if (!(await handle.waitForData({ signal: released.signal }))) return undefined;
    return (await chunks.next()).value ?? undefined;
  }

  return {
    stdio: () => descriptorFor(end, 'input') ?? 'pipe',
    connect: (stream) => (stream ? feed(stream, next, released.signal) : close()),
    async release() {
      released.abort();
      await close();
    },
  };
}

/** Ends the stream only at the true end of the data. After a failure it stays open, until the program is stopped. */
async function feed(stream: Socket, next: () => Promise<Buffer | undefined>, released: AbortSignal): Promise<void> {
  try {
    for (let chunk = await next(); chunk; chunk = await next()) {
      const refused = await new Promise((resolve) => stream.write(chunk, resolve));
      // A program need not read all of its input.
      if (refused || released.aborted) return;
    }
    stream.end();
  } catch (error) {
    if (!released.aborted) throw error;
  }
}
