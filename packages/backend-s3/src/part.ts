import { createHash, type Hash } from 'node:crypto';
import { BLOCK, type Budget, type Claim } from './budget.js';
import { Payload } from './client/payload.js';

/** The bytes of one request, kept until the store has them, so that it can be repeated. */
export class Part implements Claim {
  size: number;
  filled = 0;
  sending = false;
  /** In hexadecimal, once the part is sealed. */
  digest: string | undefined;
  readonly #budget: Budget;
  readonly #algorithm: 'md5' | 'sha256';
  readonly #hash: Hash;
  readonly #blocks: Buffer[] = [];

  constructor(size: number, budget: Budget, algorithm: 'md5' | 'sha256') {
    this.size = size;
    this.#budget = budget;
    this.#algorithm = algorithm;
    this.#hash = createHash(algorithm);
  }

  /** Copies what fits, and gives the rest. */
  fill(chunk: Uint8Array): Uint8Array {
    const taken = Math.min(chunk.length, this.size - this.filled);
    this.#hash.update(chunk.subarray(0, taken));
    for (let start = 0; start < taken;) {
      const block = (this.#blocks[Math.floor(this.filled / BLOCK)] ??= this.#budget.takeBlock());
      const offset = this.filled % BLOCK;
      const length = Math.min(taken - start, BLOCK - offset);
      block.set(chunk.subarray(start, start + length), offset);
      start += length;
      this.filled += length;
    }
    return chunk.subarray(taken);
  }

  /** Ends the filling. */
  seal(): Payload {
    this.sending = true;
    const digest = this.#hash.digest();
    this.digest = digest.toString('hex');
    return new Payload(
      this.#blocks.map((block, index) => block.subarray(0, this.filled - index * BLOCK)),
      {
        'content-length': String(this.filled),
        ...(this.#algorithm === 'md5'
          ? { 'content-md5': digest.toString('base64') }
          : { 'x-amz-content-sha256': digest.toString('hex') }),
      },
    );
  }

  /** No request may use the payload after this. */
  release(): void {
    this.#budget.release(this, this.#blocks.splice(0));
  }
}
