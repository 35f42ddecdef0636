import type { Readable } from 'node:stream';
import { StorageError } from '@urlfs/core';

/** The most that waits for the consumer, give or take one read from the socket. */
const WINDOW = 512 * 1024;

/**
 * The bytes of a body, in a chunk for each turn of the event loop. A socket gives 64 KiB at a time, and TLS 16 KiB,
 * which would each pay for the whole way to their destination. With `borrows`, the chunks share their memory.
 */
export async function* chunksOf(body: Readable, borrows: boolean): AsyncGenerator<Buffer, void> {
  const state = { pieces: [] as Buffer[], size: 0, due: false };
  let memory: Buffer | undefined;
  let wake: (() => void) | undefined;
  const isOver = (): boolean => body.readableEnded || body.destroyed;
  const endTurn = (): void => {
    state.due = false;
    wake?.();
  };
  body.on('data', (piece: Buffer) => {
    state.pieces.push(piece);
    if ((state.size += piece.length) >= WINDOW) {
      body.pause();
      wake?.();
    } else if (!state.due) {
      state.due = true;
      setImmediate(endTurn);
    }
  });
  for (const event of ['end', 'close']) body.on(event, () => wake?.());

  while (state.size > 0 || !isOver()) {
    if (state.size < WINDOW && (state.size === 0 || state.due) && !isOver()) {
      await new Promise<void>((resolve) => (wake = resolve));
      continue;
    }
    const { pieces, size } = state;
    Object.assign(state, { pieces: [], size: 0 });
    body.resume();
    if (pieces.length === 1) yield* pieces;
    else if (!borrows) yield Buffer.concat(pieces, size);
    else {
      if (!memory || memory.length < size) memory = Buffer.allocUnsafeSlow(2 * size);
      let filled = 0;
      for (const piece of pieces.splice(0)) filled += piece.copy(memory, filled);
      yield memory.subarray(0, size);
    }
  }
  if (!body.readableEnded)
    throw body.errored ?? new StorageError('ECONNECTION', 'the connection closed in the middle of the file');
}
