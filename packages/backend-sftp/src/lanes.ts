import type { Connection } from './connection.js';
import { RemoteFile } from './remote-file.js';
import { stat } from './stat.js';

/** SSH_FXF_WRITE alone: nothing is created or cut. */
const WRITE_ONLY = 2;
/** The lanes grow fourfold at a time. */
const GROWTH = 3;
/** A lane takes this many round trips to open, in each of which the others send their windows. */
const ROUND_TRIPS_TO_OPEN = 4;

/**
 * Spreads one upload over further channels of its connection, once the server's window for each is what holds it back.
 * Each lane opens the file by its name, so that has to be one which nobody else touches.
 */
export class Lanes {
  readonly #first: RemoteFile;
  readonly #size: number;
  readonly #further: RemoteFile[] = [];
  /** The writes on further lanes that await their replies, which may come after that to the close. */
  readonly #unanswered = new Set<Promise<void>>();
  /** The end of the furthest write that has succeeded. */
  #reached = 0;
  #mayGrow = true;
  #closed = false;

  constructor(file: RemoteFile, size = Infinity) {
    this.#first = file;
    this.#size = size;
  }

  /** The bytes that the further lanes can have under way. */
  get window(): number {
    return this.#further.length * this.#first.connection.features.window;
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
    if (this.#mayGrow && fillsWindow(connection, load, performance.now() - began)) void this.#grow();
  }

  /** Closes the further lanes, behind their writes. Without any, there is nothing to wait for. */
  close(): Promise<void> | undefined {
    this.#closed = true;
    const closing = this.#further.splice(0).map((lane) => this.#close(lane));
    return closing.length > 0
      ? Promise.allSettled(closing).then(async () => void (await Promise.all(closing)))
      : undefined;
  }

  async #grow(): Promise<void> {
    const count = 1 + this.#further.length;
    const sentMeanwhile = ROUND_TRIPS_TO_OPEN * count * this.#first.connection.features.window;
    this.#mayGrow = false;
    if (this.#closed || this.#size - this.#reached <= sentMeanwhile) return;
    const opened = await Promise.all(Array.from({ length: GROWTH * count }, () => this.#open().catch(() => false)));
    this.#mayGrow = !opened.includes(false);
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

/** Whether `load` bytes in `time` come to half a window for each round trip. A slow link or disk does not get there. */
function fillsWindow({ features, roundTrip }: Connection, load: number, time: number): boolean {
  const half = features.window / 2;
  return load >= half && load * roundTrip >= half * time;
}
