export const BLOCK = 64 * 1024;

/** Room for one part. */
export interface Claim {
  readonly size: number;
  /** The bytes that the part holds. Its writer keeps this up to date. */
  filled: number;
  /** The part is being sent, so the claim ends without help from a producer. */
  sending: boolean;
}

interface Standing {
  /** How full the part was at the last look. */
  seen?: number;
  slow?: boolean;
}

const LIMIT = 40 * 1024 * 1024;
/** A part that gains less than this between two looks is slow. */
const BRISK = 256 * 1024;
const LOOK_INTERVAL = 500;
const SPARE_TIME = 5_000;

/**
 * The memory for the parts of all uploads. Writers claim room for a whole part, first come, first served, and take
 * its blocks as they fill them. A part whose producer is slow stops counting: it may be waiting for a writer further
 * back in the queue, as when one stream feeds many files.
 */
export class Budget {
  readonly #claims = new Map<Claim, Standing>();
  readonly #queue = new Map<Claim, () => void>();
  readonly #spareBlocks: Buffer[] = [];
  #lookIsDue = false;
  #forgetting: NodeJS.Timeout | undefined;

  /** Resolves when there is room, or when the claim is released. A claim above the limit has the budget to itself. */
  admit(claim: Claim): Promise<void> {
    return new Promise((resolve) => {
      this.#queue.set(claim, resolve);
      this.#dispatch();
    });
  }

  takeBlock(): Buffer {
    return this.#spareBlocks.pop() ?? Buffer.allocUnsafeSlow(BLOCK);
  }

  /** Ends a claim, admitted or not. Its blocks serve again, since garbage is collected too late to bound memory. */
  release(claim: Claim, blocks: readonly Buffer[]): void {
    for (const block of blocks) if (this.#spareBlocks.length < LIMIT / BLOCK) this.#spareBlocks.push(block);
    (this.#forgetting ??= setTimeout(() => (this.#spareBlocks.length = 0), SPARE_TIME).unref()).refresh();
    this.#queue.get(claim)?.();
    this.#queue.delete(claim);
    this.#claims.delete(claim);
    this.#dispatch();
  }

  #dispatch(): void {
    let used = 0;
    for (const [{ size, sending }, { slow }] of this.#claims) if (sending || !slow) used += size;
    for (const [claim, admit] of this.#queue) {
      if (used > 0 && used + claim.size > LIMIT) break;
      used += claim.size;
      this.#queue.delete(claim);
      this.#claims.set(claim, {});
      admit();
    }
    if (this.#queue.size === 0 || this.#lookIsDue) return;
    this.#lookIsDue = true;
    setTimeout(() => this.#look(), LOOK_INTERVAL).unref();
  }

  #look(): void {
    this.#lookIsDue = false;
    for (const [{ filled }, standing] of this.#claims) {
      standing.slow = standing.seen !== undefined && filled - standing.seen < BRISK;
      standing.seen = filled;
    }
    this.#dispatch();
  }
}
