import type { ChannelInternals, Reply } from './internals.js';

const DATA = 103;
/** The packet's length, its type, the request's number and, in DATA, the length of the bytes. */
const HEAD = 13;

/**
 * Stands before ssh2's parser, which would copy the bytes of a read twice and allocate for both. They go straight to
 * their place. All else is passed on, as a copy, so the input's memory is free again when `push` returns.
 */
export class ReplySorter {
  readonly #channel: ChannelInternals;
  readonly #passOn: ChannelInternals['push'];
  readonly #head = Buffer.alloc(HEAD);
  #headBytes = 0;
  /** What is still to come of the packet whose head has been read. */
  #missing = 0;
  #read: { id: number; bytes: Buffer; reply: Reply<Buffer> } | undefined;

  constructor(channel: ChannelInternals) {
    this.#channel = channel;
    this.#passOn = channel.push.bind(channel);
  }

  push(data: Buffer | null): void {
    if (!data) return this.#passOn(null);
    for (let at = 0; at < data.length;) at += this.#missing > 0 ? this.#takeBody(data, at) : this.#takeHead(data, at);
  }

  #takeHead(data: Buffer, at: number): number {
    const head = this.#head;
    const count = data.copy(head, this.#headBytes, at, at + this.#headLength() - this.#headBytes);
    this.#headBytes += count;
    if (this.#headBytes < this.#headLength()) return count;
    this.#missing = 4 + head.readUInt32BE(0) - this.#headBytes;
    if (!this.#beginRead()) this.#passOn(Buffer.from(head.subarray(0, this.#headBytes)));
    this.#headBytes = 0;
    return count;
  }

  #headLength(): number {
    return this.#headBytes < 4 ? 4 : Math.min(HEAD, 4 + this.#head.readUInt32BE(0));
  }

  /** Leaves whatever is odd for ssh2 to judge. */
  #beginRead(): boolean {
    const head = this.#head;
    const length = this.#missing;
    if (length === 0 || head[4] !== DATA || head.readUInt32BE(9) !== length) return false;
    const id = head.readUInt32BE(5);
    const { cb, allocate, longest = 0 } = this.#channel._requests[id] ?? {};
    if (!cb || !allocate || length > longest) return false;
    this.#read = { id, bytes: allocate(length), reply: cb };
    return true;
  }

  #takeBody(data: Buffer, at: number): number {
    const part = data.subarray(at, at + this.#missing);
    const read = this.#read;
    if (read) read.bytes.set(part, read.bytes.length - this.#missing);
    else this.#passOn(Buffer.from(part));
    this.#missing -= part.length;
    if (read && this.#missing === 0) {
      this.#read = undefined;
      Reflect.deleteProperty(this.#channel._requests, read.id);
      read.reply(undefined, read.bytes);
    }
    return part.length;
  }
}
