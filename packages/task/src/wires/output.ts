import type { Socket } from 'node:net';
import { FileHandle, FileManager, Location, StorageError } from '@urlfs/core';
import { deferred, ignore } from '../deferred.js';
import { type Destination, isPipe, type Settings, type TaskOutput } from '../options.js';
import { race } from '../race.js';
import { descriptorFor, type End } from './descriptor.js';
import { joined } from './joined.js';
import { INHERITED, type Wire } from './wire.js';

type Target = End | Destination;

/** The wires of standard output and standard error. They are one and the same if both lead to one place. */
export function outputWires(settings: Settings, halt: AbortController): [Wire, Wire] {
  const [output, error] = [settings.standardOutput, settings.standardError].map(targetOf);
  const wireTo = (target: Target | undefined): Wire =>
    !target ? INHERITED : 'location' in target ? toLocation(target, halt) : toHandle(target, halt.signal);
  if (!output || !error || !isSame(output, error)) return [wireTo(output), wireTo(error)];
  const both = joined(wireTo('owned' in error && error.owned ? error : { ...error, ...output }));
  return [both, both];
}

function targetOf(output: TaskOutput | undefined): Target | undefined {
  if (output instanceof Location) return { location: output };
  if (output instanceof FileHandle) return { handle: output, owned: false };
  return isPipe(output) ? { handle: output.writer, owned: true } : output;
}

function isSame(first: Target, second: Target): boolean {
  if (!('location' in first)) return 'handle' in second && first.handle === second.handle;
  if (!('location' in second) || first.location.url !== second.location.url) return false;
  try {
    // A root refuses a location with other credentials, or of another manager.
    if (first.location !== second.location) new FileManager().at(first.location).locate(second.location);
    return true;
  } catch {
    const reason = 'standardOutput and standardError have one URL, but different settings; give both the same Location';
    throw new StorageError('EINVAL', reason, { operation: 'launch', url: first.location.url });
  }
}

function toLocation({ location, atomic = true, ...options }: Destination, halt: AbortController): Wire {
  const [wanted, source, drained, approved] = [deferred(), deferred<Socket>(), deferred(), deferred()];
  let written: Promise<unknown> = Promise.resolve();

  // A write is published when its data ends, so the end is held back. Halting aborts the write in any case.
  async function* chunks(): AsyncGenerator<Buffer, void> {
    wanted.resolve();
    yield* chunksOf(await source.promise);
    drained.resolve();
    await approved.promise;
  }

  return {
    async prepare() {
      written = new FileManager().write(location, chunks(), { ...options, atomic, signal: halt.signal });
      written.catch((error: unknown) => halt.abort(error));
      await Promise.race([wanted.promise, written]);
    },
    stdio: () => 'pipe',
    connect: (stream) => (source.resolve(stream as Socket), drained.promise),
    commit: async () => (approved.resolve(), void (await written)),
    release: () => written.then(ignore, ignore),
  };
}

function toHandle(end: End, halted: AbortSignal): Wire {
  const { handle, owned } = end;
  return {
    // What was written before comes first.
    prepare: () => race(halted, handle.waitForRoom()),
    stdio: () => descriptorFor(end, 'output') ?? 'pipe',
    async connect(stream) {
      for await (const chunk of stream ? chunksOf(stream) : []) {
        halted.throwIfAborted();
        await handle.write(chunk);
      }
      if (owned) await handle.close();
    },
    release: async () => (owned ? handle.abort() : undefined),
  };
}

/** Leaves the stream open, so that a program which is told to stop does not die of SIGPIPE while it cleans up. */
function chunksOf(stream: Socket): AsyncIterable<Buffer> {
  return stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
}
