import { type Call, type FileInfo, StorageError, type Writer, type WriteRequest } from '@urlfs/core';
import { isPrivate, setAttributes, setMode } from './attributes.js';
import type { Wire } from './charset.js';
import { creating } from './diagnosis.js';
import { ignoreRefusal, refusal } from './errors.js';
import { askSize } from './probes.js';
import { deleteFile } from './remove.js';
import type { Session } from './session.js';
import type { Hold, Sessions } from './sessions.js';
import { stat } from './stat.js';
import { Transfer } from './transfer.js';

type Verb = 'STOR' | 'APPE';

export async function openWriter(
  sessions: Sessions,
  verb: Verb,
  path: string,
  request: WriteRequest,
  call: Call,
): Promise<Writer> {
  const hold = await sessions.hold([path], call);
  const { session } = hold;
  const [file] = hold.paths;
  try {
    if (request.exclusive && (await stat(session, file).catch(ignoreRefusal))) throw new StorageError('EEXIST');
    const size = verb === 'APPE' ? await askSize(session, file) : 0;
    const transfer = await (verb === 'STOR' ? store(session, file, request) : upload(session, verb, file));
    return new FtpWriter(hold, transfer, request, typeof size === 'number' ? size : 0, verb === 'APPE');
  } catch (error) {
    hold.release();
    throw error;
  }
}

/** With REST, not APPE: a session that was given up on may still add bytes, which must not move those that follow. */
export async function resumeWriter(
  sessions: Sessions,
  path: string,
  offset: number,
  request: WriteRequest,
  call: Call,
): Promise<Writer> {
  const hold = await sessions.hold([path], call);
  try {
    const started = await hold.session.transfer(`STOR ${hold.paths[0]}`, { offset });
    if (!(started instanceof Transfer)) throw refusal(started, started.code === 421 ? undefined : 'ENOTSUP');
    return new FtpWriter(hold, started, request, offset, false);
  } catch (error) {
    // The server may keep the offset for the next command.
    hold.session.destroy();
    hold.release();
    throw error;
  }
}

/** No command can pass during a transfer, so a private file is first stored empty and given its mode. */
async function store(session: Session, path: Wire, request: WriteRequest): Promise<Transfer> {
  const mode = request.mode ?? request.preserve.mode;
  if (!request.staged || !session.features.siteChmod || !isPrivate(mode))
    return upload(session, 'STOR', path, request.whole);
  const first = await upload(session, 'STOR', path);
  await first.end();
  await first.finish();
  await setMode(session, path, mode | 0o600).catch(request.mode === undefined ? ignoreRefusal : undefined);
  const second = await upload(session, 'STOR', path).catch(ignoreRefusal);
  if (second) return second;
  // The server forbids overwriting, so the mode has to wait for the data.
  await deleteFile(session, path);
  return upload(session, 'STOR', path);
}

async function upload(session: Session, verb: Verb, path: Wire, whole?: Uint8Array): Promise<Transfer> {
  return (await creating(session, path, () => session.transfer(`${verb} ${path}`, { whole }), 'EISDIR')) as Transfer;
}

class FtpWriter implements Writer {
  readonly #hold: Hold<[string]>;
  readonly #transfer: Transfer;
  readonly #request: WriteRequest;
  readonly #appending: boolean;
  #size: number;

  constructor(hold: Hold<[string]>, transfer: Transfer, request: WriteRequest, sizeBefore: number, appending: boolean) {
    this.#hold = hold;
    this.#transfer = transfer;
    this.#request = request;
    this.#size = sizeBefore;
    this.#appending = appending;
  }

  async write(chunk: Uint8Array): Promise<void> {
    await this.#transfer.write(chunk);
    this.#size += chunk.length;
  }

  async commit(): Promise<FileInfo> {
    const { session, paths, release } = this.#hold;
    const [path] = paths;
    const { modified } = this.#request.preserve;
    await this.#transfer.end();
    await this.#transfer.finish();
    session.dialAhead();
    const dated = modified && setAttributes(session, path, { modified }).catch(ignoreRefusal);
    // A drop box may hide the file, or have passed it on already.
    const seen = stat(session, path).catch(ignoreRefusal);
    await Promise.allSettled([dated, seen]);
    await dated;
    const size = this.#size;
    const stored = (await seen) ?? { type: 'file', size };
    // Core checks the size of a whole file. Others may be appending too, so here only too little is wrong.
    if (this.#appending && stored.size < size) {
      throw new StorageError('EINTEGRITY', `the file has ${stored.size} bytes after the append, and not ${size}`);
    }
    const info = await this.#withMode(stored);
    release();
    return info;
  }

  /** Waits until the server has let go of the file, so that core can remove it. */
  async abort({ signal }: Call): Promise<void> {
    const { session, abandon } = this.#hold;
    signal.addEventListener('abort', () => abandon());
    session.interrupt();
    await this.#transfer.settled();
    abandon();
  }

  async #withMode(info: FileInfo): Promise<FileInfo> {
    const { session, paths } = this.#hold;
    const { mode: demanded, preserve } = this.#request;
    const mode = demanded ?? preserve.mode;
    if (mode === undefined || mode === info.mode || !session.features.siteChmod) return info;
    try {
      await setMode(session, ...paths, mode);
      return { ...info, mode };
    } catch (error) {
      if (demanded !== undefined) throw error;
      return ignoreRefusal(error) ?? info;
    }
  }
}
