/** A request's body: bytes of known length, in blocks. In the few requests that the SDK makes, it passes them on unread. */
export class Payload {
  readonly blocks: readonly Buffer[];
  readonly headers: Readonly<Record<string, string>>;

  /** The headers give the length, and a digest for the store to check. */
  constructor(blocks: readonly Buffer[], headers: Readonly<Record<string, string>>) {
    this.blocks = blocks;
    this.headers = headers;
  }

  /** The SDK's types know only the bodies that its own transport can send. */
  get asBody(): Uint8Array {
    return this as unknown as Uint8Array;
  }
}
