// A write may replace the very files that the wrapper has yet to read. These keep it able to find them.
import type { FileInfo, FileManager, Location } from '@urlfs/core';
import { type Body, isIntact, type Stored } from './body.js';
import type { Job } from './fill.js';
import { describe, inParallel, isWithin } from './steps.js';
import { StrandedError } from './swap.js';
import type { Branch } from './tree.js';

interface Outcome {
  /** What the store says of the file, if that is known. */
  readonly info?: FileInfo;
  /** Where something old has gone. */
  readonly replaced?: Location;
}

/** The write has succeeded, so a look that fails only leaves the wrapper knowing less. */
export async function remember(files: FileManager, body: Body, location: Location, outcome: Outcome): Promise<void> {
  const info = outcome.info ?? (await describe(files, location).catch(() => undefined));
  body.written = info && { location, info };
  if (!body.written || !body.source || !outcome.replaced) return;
  // The source may have gone with the old tree, also under another spelling.
  const inside = isWithin(body.source.location, outcome.replaced);
  if (inside || !(await isIntact(files, body.source, {}).catch(() => true))) body.source = body.written;
}

/** Where the store cannot rename, a failed swap puts back copies, with new versions. A second try must accept those. */
export async function keepingSources(
  { files, can, signal }: Job,
  branches: readonly Branch[],
  destination: Location,
  swap: () => Promise<void>,
): Promise<void> {
  if (can.nativeMove) return swap();
  const affected: [Body, Stored][] = [];
  await inParallel(branches, async ({ tree }) => {
    if (tree.type !== 'file' || tree.body.bytes) return;
    const source = tree.body.source as Stored;
    if (isWithin(source.location, destination) && (await isIntact(files, source, { signal })))
      affected.push([tree.body, source]);
  });
  try {
    await swap();
  } catch (error) {
    if (error instanceof StrandedError) throw error;
    await inParallel(affected, async ([body, { location }]) => {
      const info = await describe(files, location).catch(() => undefined);
      if (info) body.source = { location, info };
    });
    throw error;
  }
}
