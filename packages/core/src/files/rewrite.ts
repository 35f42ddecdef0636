import { contentAttributesOf, type FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { chunksOf, type Contents, type Piece, withContents } from './contents.js';
import { pump } from './pump.js';
import { openVersion } from './open-contents.js';
import { spool } from './spool.js';
import { streamFrom } from './supplier.js';
import { writeFile } from './write.js';
import type { WritePlan } from './write-options.js';

/** The next version of a file, made of new bytes and of ranges of the old one. */
export interface Revision {
  /** The version that it is based on, if the file was there. */
  readonly old: FileInfo | undefined;
  readonly size: number;
  /** Nothing of `old` is read or kept. */
  readonly allNew?: boolean;
  /** May be called more than once. */
  readonly pieces: () => AsyncIterable<Uint8Array | Piece['range']>;
}

/**
 * Changes a file on a store that can only replace it. Where the store can tell that someone else has changed it
 * meanwhile, that is `ECHANGED`, and `EEXIST` if they have created it.
 */
export function rewrite(item: Item, { old, size, allNew, pieces }: Revision, plan: WritePlan): Promise<FileInfo> {
  const { traits } = item;
  const guarded = { ...plan, overwrite: !!old || traits.createOnly === 'unsupported', ifMatch: old?.version };

  async function* chunks(): AsyncGenerator<Uint8Array | Piece, void> {
    for await (const piece of pieces()) {
      if (piece instanceof Uint8Array) yield piece;
      else if (old && piece.length > 0)
        yield { range: piece, version: old.version, open: () => openVersion(item, old, { ...piece, borrows: true }) };
    }
  }

  const from = (open: () => Contents['chunks']): Promise<FileInfo> =>
    writeFile(item, streamFrom({ replayable: true, open: async () => ({ size, chunks: open() }) }), guarded);
  if (allNew) return from(() => fetched(chunks()));
  // Reading while writing would need a second connection, or read a file that the writer has just truncated.
  if (traits.exclusiveTransfers || (!plan.atomic && traits.atomicCommit === 'unsupported')) {
    return withContents(spool(item, Promise.resolve({ size, chunks: fetched(chunks()) })), (whole) =>
      from(() => whole.chunks),
    );
  }
  return writeFile(
    item,
    { replayable: true, deliver: (delivery) => pump({ size, chunks: chunks() }, delivery, {}) },
    guarded,
  );
}

/** The plan for a revision that continues the old file, and so keeps its headers and metadata. */
export function continuing(old: FileInfo | undefined, plan: WritePlan): WritePlan {
  return { ...plan, content: { ...contentAttributesOf(old ?? {}), ...plan.content } };
}

async function* fetched(chunks: AsyncIterable<Uint8Array | Piece>): AsyncGenerator<Uint8Array, void> {
  for await (const chunk of chunks) yield* chunk instanceof Uint8Array ? [chunk] : chunksOf(chunk.open());
}
