import type { FileInfo } from '../backend/file-info.js';
import type { Item } from '../calls/item.js';
import { isInDoubt } from '../calls/retry.js';
import { ignoring } from '../errors/storage-error.js';
import { discard } from '../files/delete.js';
import { isTemporary, temporaryName } from '../files/temporary.js';
import { isPlainName } from '../locations/names.js';
import { beginRun, endRun, isRunning, type Owner } from './owner.js';
import { readRecord, recordName, writeRecord } from './record-file.js';
import type { Standing } from './standing.js';

/** What a later run needs to go on with a write. */
export interface JournalEntry extends Standing {
  /** The name of the partial file, beside the target. A store that takes parts has a `token` instead. */
  readonly partial?: string;
  /** While inherited bytes are being checked: the server's time at which their writer was last heard of. */
  readonly heard?: number;
}

/** The work of an earlier run, which this one has claimed. */
export interface Inheritance {
  readonly entry: JournalEntry;
  /** Describes a file that this account has just made. */
  readonly ours: FileInfo;
  /** The run is on another machine, and may still be sending parts. */
  readonly mayBeInUse: boolean;
}

interface State extends JournalEntry {
  /** Absent once the run has stopped in good order. */
  readonly owner?: Owner;
  /** The name under which the run prepares its next record. */
  readonly scratch?: string;
  /** Counts up, so that a run on another machine can be seen to be alive. */
  readonly beat: number;
}

/** How often the record of a partial file is renewed, at the least. */
export const HEARTBEAT = 5_000;

/** Keeps the record of one write beside its target, so that the write can outlive the process. */
export class Journal {
  /** Inherited bytes are compared with the source in full, whatever that costs. */
  readonly thorough: boolean;
  readonly #record: Item;
  readonly #scratch: string | undefined;
  #owner: Owner | undefined;
  #beat = 0;
  #written = false;
  #latest: JournalEntry | undefined;
  #saving: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(target: Item, thorough: boolean) {
    this.thorough = thorough;
    this.#record = target.sibling(recordName('file', target.name));
    this.#scratch = target.traits.atomicCommit === 'unsupported' ? temporaryName() : undefined;
  }

  /** Claims what a run that has ended left behind. The work of one that is still going is not ours to touch. */
  async inherit(): Promise<Inheritance | undefined> {
    const { state, info } = (await readRecord<State>(this.#record)) ?? {};
    if (!state || !info || !isWellFormed(state)) return undefined;
    const { origin, offset, token, crc32, partial, scratch, owner, heard = info.modified?.getTime() ?? 0 } = state;
    const running = owner ? isRunning(owner) : false;
    // Two runs can share an upload in parts without harm: it is completed by the digests of its parts.
    if (running ?? (partial !== undefined && (await this.#showsLife(partial)))) return undefined;
    if (scratch !== undefined) await discard(this.#record.sibling(scratch));
    const entry = { origin, offset, token, crc32, partial, heard };
    // A claim whose outcome is unknown counts as lost.
    const ours = await this.#write(entry, info.version).catch((error: unknown) =>
      isInDoubt(error) ? undefined : ignoring('ECHANGED')(error),
    );
    this.#written ||= !!ours;
    return ours && { entry, ours, mayBeInUse: running === undefined && partial === undefined };
  }

  /** Writes the record, and keeps renewing that of a partial file. */
  async begin(entry: JournalEntry): Promise<void> {
    // The heartbeat rests meanwhile, so that an older entry cannot land later.
    this.#latest = undefined;
    await this.#saving;
    this.#written = true;
    await this.#write(entry);
    this.#latest = entry;
    if (entry.partial) this.#timer ??= setInterval(() => this.#latest && this.update(this.#latest), HEARTBEAT).unref();
  }

  /** Writes in the background. A record that is behind only costs a later run some bytes, so a failure is let pass. */
  update(entry: JournalEntry): void {
    this.#latest = entry;
    this.#saving ??= (async () => {
      for (let saved: JournalEntry | undefined; this.#latest && saved !== this.#latest;) {
        saved = this.#latest;
        await this.#write(saved).catch(() => undefined);
      }
      this.#saving = undefined;
    })();
  }

  /** Leaves a record for the next run, or none. */
  async end(entry: JournalEntry | undefined): Promise<void> {
    clearInterval(this.#timer);
    this.#latest = undefined;
    await this.#saving;
    const record = this.#record.forCleanup;
    if (entry) await writeRecord(record, { ...entry, beat: ++this.#beat }, this.#scratch).catch(() => undefined);
    else if (this.#written) await discard(record);
    if (this.#owner) endRun(this.#owner);
  }

  #write(entry: JournalEntry, ifMatch?: string): Promise<FileInfo> {
    const state: State = { ...entry, owner: (this.#owner ??= beginRun()), scratch: this.#scratch, beat: ++this.#beat };
    return writeRecord(this.#record, state, this.#scratch, ifMatch);
  }

  /** The partial file counts too, since a run with one FTP connection cannot renew its record. */
  async #showsLife(partial: string): Promise<boolean> {
    const look = async (): Promise<string> =>
      `${(await readRecord<State>(this.#record))?.state?.beat} ${(await this.#record.sibling(partial).lstat())?.size}`;
    const before = await look();
    await this.#record.cancellation.sleep(HEARTBEAT * 1.5);
    return (await look()) !== before;
  }
}

/** Anyone who may write to the directory may have written the record. */
function isWellFormed({ origin, offset, token, crc32, partial, scratch, owner }: State): boolean {
  const isOurs = (name: unknown): boolean => typeof name === 'string' && isPlainName(name) && isTemporary(name);
  return (
    typeof origin === 'string' &&
    Number.isSafeInteger(offset) &&
    offset >= 0 &&
    (token === undefined || typeof token === 'string') &&
    (crc32 === undefined || Number.isSafeInteger(crc32)) &&
    [partial, scratch].every((name) => name === undefined || isOurs(name)) &&
    (!owner || (Number.isSafeInteger(owner.pid) && owner.pid > 0))
  );
}
