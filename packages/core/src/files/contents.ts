import type { FileInfo } from '../backend/file-info.js';
import type { Range } from '../backend/store.js';

/** Bytes that are open for one pass. */
export interface Contents {
  /** How many bytes will come, if that is known. */
  readonly size: number | undefined;
  /** Describes the file that they come from, if they do. */
  readonly info?: Partial<FileInfo>;
  /** A chunk's memory may be reused once the next is asked for, unless it comes from a store. */
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  close?(): Promise<void>;
}

/** A range of the file that is being replaced. It is opened only if the store cannot copy it by itself. */
export interface Piece {
  readonly range: Required<Range>;
  readonly version: string | undefined;
  open(): Promise<Contents>;
}

export interface Source {
  /** Whether `open` may be called again, so that a failed write can start over. */
  readonly replayable: boolean;
  open(): Promise<Contents>;
}

export async function withContents<T>(opening: Promise<Contents>, use: (contents: Contents) => Promise<T>): Promise<T> {
  const contents = await opening;
  try {
    return await use(contents);
  } finally {
    await contents.close?.();
  }
}

/** The chunks of contents, which are closed however far they are read. */
export async function* chunksOf(opening: Promise<Contents>): AsyncGenerator<Uint8Array, void> {
  const contents = await opening;
  try {
    yield* contents.chunks;
  } finally {
    await contents.close?.();
  }
}
