import { fillsWindow, isFarAndFast, laneWindow } from './pacing.js';
import { RemoteFile } from './remote-file.js';
import { stat } from './stat.js';

/** SSH_FXF_WRITE alone: nothing is created or cut. */
const WRITE_ONLY = 2;
/** The lanes grow fourfold at a time. */
const GROWTH = 3;
/** A lane takes this many round trips to open, in each of which the others send their windows. */
const ROUND_TRIPS_TO_OPEN = 4;
/** A stream of unknown length is taken to go on for this many times as long as it has. */
const EXPECTED_REST = 4;

/**
 * Spreads one upload over further channels of its connection, where round trips would hold it back on one.
 * Each lane opens the file by its name, so that has to be one which nobody else touches.
 */
export class Lanes {
  readonly #first: RemoteFile;
  readonly #size: number | undefined;
  readonly #further: RemoteFile[] = [];
  /** The writes on further lanes that await their replies, which may come after that to the close. */
  readonly #unanswered = new Set<Promise<void>>();
  /** The end of the furthest write that has succeeded. */
  #reached = 0;
  #growth: 'possible' | 'under way' | 'refused' = 'possible';
  #closed = false;

  constructor(file: RemoteFile, size: number | undefined) {
    this.#first = file;
    this.#size = size;
  }

  /** The bytes to have under way. While others may join it, the first lane keeps to its part, so that no queue forms. */
  get window(): number {
    const { connection } = this.#first;
    const part = laneWindow(connection, 1 + GROWTH);
    if (this.#further.length > 0) return Math.max(connection.writeWindow, (1 + this.#further.length) * part);
    return this.#expectsOthers ? Math.min(connection.writeWindow, part) : connection.writeWindow;
  }

  async write(position: number, bytes: Uint8Array): Promise<void> {
    const lane = this.#further.reduce((a, b) => (b.connection.unwritten < a.connection.unwritten ? b : a), this.#first);
    const { connection } = lane;
    const end = position + bytes.length;
    const load = connection.unwritten + bytes.length;
    const began = performance.now();
    const writing = lane.write(position, bytes);
    if (lane !== this.#first) this.#unanswered.add(writing);
    await writing.finally(() => this.#unanswered.delete(writing));
    this.#reached = Math.max(this.#reached, end);
    const callsForMore = this.#further.length === 0 ? isFarAndFast : fillsWindow;
    if (this.#growth === 'possible' && callsForMore(connection, { load, time: performance.now() - began }))
      void this.#grow();
  }

  /** Closes the further lanes, behind their writes. Without any, there is nothing to wait for. */
  close(): Promise<void> | undefined {
    this.#closed = true;
    const closing = this.#further.splice(0).map((lane) => this.#close(lane));
    return closing.length > 0
      ? Promise.allSettled(closing).then(async () => void (await Promise.all(closing)))
      : undefined;
  }

  get #expectsOthers(): boolean {
    const awaitsFirstReply = this.#reached === 0;
    return this.#growth === 'under way' || (awaitsFirstReply && this.#isWorthGrowing);
  }

  get #isWorthGrowing(): boolean {
    const sentMeanwhile = ROUND_TRIPS_TO_OPEN * (1 + this.#further.length) * this.#first.connection.features.window;
    const rest = this.#size === undefined ? EXPECTED_REST * this.#reached : this.#size - this.#reached;
    return rest > sentMeanwhile;
  }

  async #grow(): Promise<void> {
    if (this.#closed || !this.#isWorthGrowing) return;
    const count = 1 + this.#further.length;
    this.#growth = 'under way';
    const opened = await Promise.all(Array.from({ length: GROWTH * count }, () => this.#open().catch(() => false)));
    this.#growth = opened.includes(false) ? 'refused' : 'possible';
  }

  async #open(): Promise<boolean> {
    const branch = await this.#first.connection.branch();
    try {
      const reached = this.#reached;
      // A gateway may keep each session's writes to itself, and would then lose all but one lane's.
      const [lane, seen] = await Promise.all([
        RemoteFile.openOn(branch, this.#first.path, WRITE_ONLY),
        stat(branch, this.#first.path),
      ]);
      if (this.#closed || (seen?.size ?? 0) < reached) return await this.#close(lane).then(() => false);
      this.#further.push(lane);
      return true;
    } catch (error) {
      branch.destroy();
      throw error;
    }
  }

  async #close(lane: RemoteFile): Promise<void> {
    const closing = lane.close();
    await Promise.allSettled([closing, ...this.#unanswered]);
    lane.connection.destroy();
    return closing;
  }
}
