import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { ignoring } from '../errors/storage-error.js';
import { shortHash } from '../files/digest.js';
import { gather, openFile } from '../files/open-contents.js';
import { streamFrom } from '../files/supplier.js';
import { writeFile } from '../files/write.js';

/** Every later release must read what this one wrote. docs/resuming.md describes the format. */
const FORMAT = 1;
const LONGEST = 16 * 1024;

export interface Found<State> {
  readonly info: FileInfo;
  /** Absent if the file is damaged, or of a format that this release does not know. */
  readonly state: State | undefined;
}

/** The hidden name under which a run finds the record of an earlier one. */
export function recordName(...key: string[]): string {
  return `.urlfs-${shortHash(...key)}.tmp`;
}

export async function readRecord<State>(item: Item): Promise<Found<State> | undefined> {
  const info = await item.lstat();
  if (info?.type !== 'file') return undefined;
  const read = await gather(item, () => openFile(item, { offset: 0, length: LONGEST })).catch(
    ignoring('ENOENT', 'EACCES', 'ECHANGED'),
  );
  return { info, state: read && (parse(read.bytes.toString()) as State | undefined) };
}

/** Replaces the record in one step, since the process may be killed at any moment. */
export function writeRecord(item: Item, state: object, ifMatch?: string): Promise<FileInfo> {
  const bytes = Buffer.from(`${JSON.stringify({ urlfs: FORMAT, state, check: shortHash(state) })}\n`);
  const source = { replayable: true, open: async () => ({ size: bytes.length, chunks: [bytes] }) };
  const content = { contentType: 'application/json' };
  return writeFile(item, streamFrom(source), { overwrite: true, atomic: true, ours: true, ifMatch, content });
}

function parse(text: string): unknown {
  try {
    const { urlfs, state, check } = JSON.parse(text) as Record<string, unknown>;
    return urlfs === FORMAT && typeof state === 'object' && check === shortHash(state)
      ? (state ?? undefined)
      : undefined;
  } catch {
    return undefined;
  }
}
