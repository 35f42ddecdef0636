import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { ignoring } from '../errors/storage-error.js';
import { discard } from '../files/delete.js';
import { shortHash } from '../files/digest.js';
import { gather, openFile } from '../files/open-contents.js';
import { publish } from '../files/rename.js';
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
    ignoring('ENOENT', 'EACCES', 'ECHANGED', 'EINTEGRITY'),
  );
  return { info, state: read && (parse(read.bytes.toString()) as State | undefined) };
}

/**
 * Replaces the record in one step, since the process may be killed at any moment. `scratch` names the temporary file for
 * that, so that a later run can remove it. `ifMatch` counts only where no such file is needed.
 */
export async function writeRecord(item: Item, state: object, scratch?: string, ifMatch?: string): Promise<FileInfo> {
  const bytes = Buffer.from(`${JSON.stringify({ urlfs: FORMAT, state, check: shortHash(state) })}\n`);
  const supplier = streamFrom({ replayable: true, open: async () => ({ size: bytes.length, chunks: [bytes] }) });
  const plan = { overwrite: true, atomic: true, ours: true, content: { contentType: 'application/json' } };
  if (scratch === undefined) return writeFile(item, supplier, { ...plan, ifMatch });
  const staged = item.sibling(scratch);
  try {
    const info = await writeFile(staged, supplier, { ...plan, atomic: false });
    await publish(staged, item, true);
    return info;
  } catch (error) {
    await discard(staged);
    throw error;
  }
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
