import { type Call, type FileInfo, type Reader, type ReadRequest, StorageError } from '@urlfs/core';
import { SMALL_FILE } from '@urlfs/core/internal';
import type { Wire } from './charset.js';
import { causeOf, isRefusal, refusal } from './errors.js';
import type { Session } from './session.js';
import type { Hold, Sessions } from './sessions.js';
import { stat } from './stat.js';
import { Transfer } from './transfer.js';

/** FTP cannot end a range. Taking this much more than is wanted costs less than a new login. */
const LONGEST_SURPLUS = 256 * 1024;

type Known = Required<Pick<FileInfo, 'size' | 'version'>>;

export async function openReader(sessions: Sessions, path: string, range: ReadRequest, call: Call): Promise<Reader> {
  const known = smallAndKnown(range);
  if (!known) return openStream(sessions, path, range, call);
  const whole = await sessions.use([path], call, (session, file) =>
    // Whatever goes wrong, the stream overcomes it or names it.
    readAsKnown(session, file, known).catch(() => undefined),
  );
  return whole ?? openStream(sessions, path, range, call);
}

function smallAndKnown({ offset, length, expected = {} }: ReadRequest): Known | undefined {
  const { size, version, modified } = expected;
  // The versions in a listing without times cannot be compared with those of `stat`.
  if (offset > 0 || length !== undefined || version === undefined || !modified) return undefined;
  return size && size <= SMALL_FILE ? { size, version } : undefined;
}

/** Spares the question before the data. Gives `undefined` unless the one after it shows the file to be that version. */
async function readAsKnown(session: Session, path: Wire, { size, version }: Known): Promise<Reader | undefined> {
  if (!session.pipelines) return undefined;
  session.dial();
  const transfer = await session.transfer(`RETR ${path}`);
  if (!(transfer instanceof Transfer)) return undefined;
  const bytes = Buffer.allocUnsafeSlow(size);
  let received = 0;
  for await (const chunk of transfer.chunks()) {
    if (received < size) chunk.copy(bytes, received);
    if ((received += chunk.length) > size + LONGEST_SURPLUS) return undefined;
  }
  const info = await finish(session, path, transfer, { version });
  return info?.version === version && received === size ? { info, chunks: [bytes] } : undefined;
}

async function openStream(sessions: Sessions, path: string, range: ReadRequest, call: Call): Promise<Reader> {
  const hold = await sessions.hold([path], call);
  try {
    hold.session.dial();
    const info = await describe(hold);
    // RETR of an empty file still shows whether it may be read.
    if (range.offset > 0 && range.offset >= (info.size ?? Infinity)) {
      hold.release();
      return { info, chunks: [] };
    }
    const transfer = await retrieve(hold, range.offset, info);
    let afterwards: FileInfo | undefined;
    const onEnd = async (): Promise<void> =>
      void (afterwards = await finish(hold.session, ...hold.paths, transfer, info));
    const currentVersion = async (): Promise<string | undefined> => {
      if (afterwards) {
        hold.release();
        return afterwards.version;
      }
      const usable = hold.session.alive && !hold.session.transferring;
      if (usable) return (await stat(hold.session, ...hold.paths).finally(hold.release))?.version;
      hold.release();
      return (await call.retry((again) => sessions.use([path], again, stat)))?.version;
    };
    return {
      info,
      chunks: chunksOf(transfer, range, onEnd, info.size),
      currentVersion: info.version === undefined ? undefined : currentVersion,
      close: () => hold.abandon(),
    };
  } catch (error) {
    hold.release();
    throw error;
  }
}

/** Some servers hand out files about which they answer no questions. */
async function describe({ session, paths: [path] }: Hold<[string]>): Promise<Partial<FileInfo>> {
  const info = await stat(session, path).catch((error: unknown): Partial<FileInfo> => {
    if (isRefusal(error)) return {};
    throw error;
  });
  if (!info) throw new StorageError('ENOENT');
  if (info.type === 'directory') throw new StorageError('EISDIR');
  return info;
}

async function retrieve(hold: Hold<[string]>, offset: number, info: Partial<FileInfo>): Promise<Transfer> {
  const { session } = hold;
  const [path] = hold.paths;
  const started = await session.transfer(`RETR ${path}`, { offset });
  if (started instanceof Transfer) return started;
  const cause = causeOf(started, path);
  if (cause || started.code < 500) throw refusal(started, cause);
  const now = await stat(session, path);
  throw refusal(started, !now ? 'ENOENT' : now.version === info.version ? 'EACCES' : 'ECHANGED');
}

/** Waits for the server's verdict on data that has ended. Where that costs no time, it describes the file once more. */
async function finish(
  session: Session,
  path: Wire,
  transfer: Transfer,
  { version }: Partial<FileInfo>,
): Promise<FileInfo | undefined> {
  session.dialAhead();
  const afterwards =
    session.pipelines && version !== undefined ? stat(session, path).catch(() => undefined) : undefined;
  try {
    await transfer.finish();
  } catch (error) {
    // The questions must not go on once the session is another call's.
    session.destroy();
    throw error;
  }
  return afterwards;
}

async function* chunksOf(
  transfer: Transfer,
  { offset, length = Infinity, borrows }: ReadRequest,
  onEnd: () => Promise<void>,
  size = Infinity,
): AsyncGenerator<Uint8Array, void> {
  const drain = size - offset - length <= LONGEST_SURPLUS;
  let received = 0;
  for await (const chunk of transfer.chunks({ toKeep: !borrows })) {
    if (received < length) yield chunk.subarray(0, Math.min(chunk.length, length - received));
    received += chunk.length;
    if (received >= length + (drain ? LONGEST_SURPLUS + 1 : 0)) return;
  }
  await onEnd();
}
