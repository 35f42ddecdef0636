import type { FileInfo } from '../backend/file-info.js';
import type { Checksum, Range, ReadRequest } from '../backend/store.js';
import type { Item } from '../calls/item.js';
import { hasCode } from '../errors/storage-error.js';
import { continued } from '../resume/continued-read.js';
import { type Contents, onlyChunk, withContents } from './contents.js';
import { digestOfBytes, hashing } from './digest.js';
import { openPass } from './pass.js';
import { existing } from './stat.js';

/** The limit of `fs.readFile`. */
export const LARGEST_READ = 2 ** 31 - 1;

/** Opens a file. Its chunks are one version of the range, whole, or they throw. */
export async function openFile(item: Item, range: ReadRequest = { offset: 0 }): Promise<Contents> {
  if (range.length === 0 || (item.place.directory && item.traits.directories === 'real')) {
    const info = await existing(item, { follow: true });
    if (info.type === 'directory') throw item.error('EISDIR');
    return { size: 0, info, chunks: [] };
  }
  const { checksum, ...contents } = continued(item, range, await openPass(item, range));
  const { info, size, close } = contents;
  try {
    if (item.exchange?.opened) await item.cancellation.race(Promise.resolve(item.exchange.opened(info)));
  } catch (error) {
    await close();
    throw error;
  }
  const whole = range.offset === 0 && (range.length === undefined || (size !== undefined && size === info.size));
  return checksum && whole ? checkedAgainst(checksum, item, contents) : contents;
}

function checkedAgainst({ algorithm, value, advice }: Checksum, item: Item, contents: Contents): Contents {
  const only = onlyChunk(contents);
  if (only && digestOfBytes(algorithm, only) === value) return { ...contents, checked: true };
  const chunks = hashing(algorithm, contents.chunks, (digest) => {
    if (digest === value) return;
    const reason = `the bytes that came have the ${algorithm} ${digest}, and the store's record says ${value}`;
    throw item.error('EINTEGRITY', advice ? `${reason}; ${advice}` : reason);
  });
  return { ...contents, chunks, checked: true };
}

/** Opens a range of the version that `known` describes. Any other is `ECHANGED`, as far as the store can tell. */
export async function openVersion(
  item: Item,
  known: FileInfo,
  range: ReadRequest & Required<Range>,
): Promise<Contents> {
  const changed = (): Error => item.error('ECHANGED', 'the file has changed since it was opened; open it again');
  const contents = await openFile(item, range).catch((error: unknown) => {
    throw hasCode(error, 'ENOENT') ? changed() : error;
  });
  const { version = known.version, size = known.size } = contents.info ?? {};
  if (size === known.size && (version === known.version || known.version === undefined)) {
    return { ...contents, size: range.length, chunks: exactly(range.length, contents.chunks, changed) };
  }
  await contents.close?.();
  throw changed();
}

export async function checkVersionStands(item: Item, known: FileInfo): Promise<void> {
  await openVersion(item, known, { offset: 0, length: 0 });
}

/** For stores that do not say how long a file is. */
async function* exactly(
  length: number,
  chunks: Contents['chunks'],
  failure: () => Error,
): AsyncGenerator<Uint8Array, void> {
  let received = 0;
  for await (const chunk of chunks) {
    if ((received += chunk.length) > length) break;
    yield chunk;
  }
  if (received !== length) throw failure();
}

/** Copies contents into one buffer, starting over after a transient fault. `memory` must have their size. */
export function gather(
  item: Item,
  open: () => Promise<Contents>,
  memory?: Buffer,
): Promise<{ bytes: Buffer; contentType?: string }> {
  const checkFits = (size: number): void => {
    if (size > LARGEST_READ) throw item.error('EFBIG', 'more than 2 GiB cannot be read at once; use createReadStream');
  };
  return item.retrying(() =>
    withContents(open(), async ({ size, info, chunks }) => {
      checkFits(size ?? 0);
      const only = onlyChunk({ chunks });
      // A disk has just read these bytes into memory of their own.
      if (only && item.traits.local)
        return { bytes: Buffer.from(only.buffer, only.byteOffset, only.length), contentType: info?.contentType };
      const whole = memory ?? (size === undefined ? undefined : Buffer.allocUnsafe(size));
      const parts: Uint8Array[] = [];
      let filled = 0;
      for await (const chunk of chunks) {
        if (whole) whole.set(chunk, filled);
        else parts.push(Buffer.from(chunk));
        checkFits((filled += chunk.length));
      }
      return { bytes: whole ?? Buffer.concat(parts), contentType: info?.contentType };
    }),
  );
}
