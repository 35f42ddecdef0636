import { type FileType, type Location, StorageError } from '@urlfs/core';
import { ignoring, VACANT } from '@urlfs/core/internal';
import type { Context } from './context.js';
import { Destination, withoutClobbering } from './destination.js';
import { checkUntuned, type Tuning, tuningOf } from './tuning.js';

export interface TransferFlags extends Tuning {
  readonly recursive?: boolean;
  /** False for `-n`. */
  readonly clobber: boolean;
  readonly followLinks?: boolean;
}

/** What `cp` and `mv` have in common. */
export async function transfer(
  context: Context,
  method: 'copy' | 'move',
  sources: readonly string[],
  last: string,
  flags: TransferFlags,
): Promise<void> {
  const { files, signal } = context;
  const { recursive, clobber, followLinks = false } = flags;
  const destination = await Destination.of(context, last, sources.length);
  // Where a file would be treated just as a tree is, the source's type is not worth a round trip.
  const alike =
    method === 'copy' && recursive && clobber && !flags.resume && sources.length === 1 && !destination.dependsOnType;
  const known = { [VACANT]: destination.isVacant };
  const written = new Set<string>();
  await context.each(sources, async (operand) => {
    const source = files.locate(operand);
    const type = alike ? 'directory' : await typeOf(context, source, followLinks);
    const tree = type === 'directory';
    if (tree && !recursive) throw new StorageError('EISDIR', 'it is a directory; use -r', { url: source.url });
    const target = destination.for(operand, source, tree);
    if (clobber && !(tree && method === 'copy') && written.has(target.url)) {
      throw new StorageError('EEXIST', `an earlier source has the same name, and went to ${target.url}`, {
        url: source.url,
      });
    }
    const delegate = tree ? (clobber ? context.delegate : withoutClobbering(context)) : undefined;
    await context.progress
      .during(async (onProgress) => {
        const options = { overwrite: clobber || tree, signal, onProgress };
        // Without -r, cp reads from a pipe or a device.
        if (type === 'other' && !recursive) {
          checkUntuned(flags);
          await files.write(target, files.createReadStream(source, { signal }), options);
        } else {
          const run = (to: Location, overwrite: boolean): Promise<void> =>
            files[method](source, to, { ...options, ...known, ...tuningOf(flags), overwrite, followLinks, delegate });
          // The directory may be there only because an interrupted run made it, and then needs no overwrite.
          const earlier = flags.resume && tree && sources.length === 1 && target.url !== destination.location.url;
          const resumed = earlier && (await run(destination.location, false).then(() => true, ignoring('EEXIST')));
          if (!resumed) await run(target, options.overwrite);
        }
      })
      .catch(clobber ? undefined : ignoring('EEXIST'));
    written.add(target.url);
  });
}

async function typeOf({ files, signal }: Context, source: Location, followLinks: boolean): Promise<FileType> {
  // A plain web server has only files, and a look there can cost a download.
  const { list } = await files.capabilities(source, { signal });
  return list ? (await files.stat(source, { followLinks, signal })).type : 'file';
}
