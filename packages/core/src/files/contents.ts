import type { FileInfo } from '../backend/file-info.js';
import type { Range } from '../backend/store.js';
import type { Item } from '../calls/item.js';

/** Bytes that are open for one pass. */
export interface Contents {
  /** How many bytes will come, if that is known. */
  readonly size: number | undefined;
  /** Describes the file that they come from, if they do. */
  readonly info?: Partial<FileInfo>;
  /** A chunk's memory may be reused once the next is asked for, unless it comes from a read that does not borrow. */
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** The chunks fail at their end unless they match a checksum that their store keeps. */
  readonly checked?: boolean;
  /** May be called twice. */
  readonly close?: () => Promise<void>;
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
  /** The file that the bytes come from, if they do. */
  readonly item?: Item;
  /** Only a replayable source is asked for more than offset 0. */
  open(offset: number): Promise<Contents>;
}

/** A source that can only start at its beginning, and passes over the bytes before an offset. */
export function fromStart({ replayable, open }: Data): Source {
  async function* after(offset: number, chunks: Contents['chunks']): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of chunks) {
      if (chunk.length > offset) yield chunk.subarray(offset);
      offset = Math.max(0, offset - chunk.length);
    }
  }
  return {
    replayable,
    async open(offset) {
      const contents = await open();
      if (offset === 0) return contents;
      return { ...contents, size: contents.size && contents.size - offset, chunks: after(offset, contents.chunks) };
    },
  };
}

/** The user's data, which is opened at its beginning. */
export interface Data {
  readonly replayable: boolean;
  readonly open: () => Promise<Contents>;
}

/** All the bytes, if they are at hand in one piece. */
export function onlyChunk({ chunks }: Pick<Contents, 'chunks'>): Uint8Array | undefined {
  return Array.isArray(chunks) && chunks.length === 1 ? (chunks as Uint8Array[])[0] : undefined;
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
