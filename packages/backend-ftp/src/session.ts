import type { Charset, Wire } from './charset.js';
import type { Control } from './control.js';
import type { Reply } from './errors.js';
import type { Features } from './features.js';
import { Ring } from './ring.js';
import { Transfer } from './transfer.js';

/** A control connection that is logged in. It does one thing at a time. */
export class Session {
  readonly features: Features;
  readonly charset: Charset;
  readonly #control: Control;
  #transfer: Transfer | undefined;
  #dialled: Transfer | undefined;
  #ringBuffer: Buffer | undefined;
  #earlierBytes = 0;

  constructor(control: Control, features: Features, charset: Charset) {
    this.#control = control;
    this.features = features;
    this.charset = charset;
  }

  get transferring(): boolean {
    return this.#transfer?.running ?? false;
  }

  /** Data that is still to be read outlives a control connection that the server has closed. */
  get alive(): boolean {
    return this.#control.ready || this.transferring;
  }

  get progress(): number {
    return this.#control.socket.bytesRead + this.#earlierBytes + (this.#transfer?.bytes ?? 0);
  }

  ask(command: Wire): Promise<Reply> {
    return this.#control.ask(command);
  }

  /** Runs some commands while the data connection for the next transfer opens, which saves a round trip. */
  async whileDialling<T>(lends: boolean, commands: () => Promise<T>): Promise<T> {
    const transfer = this.#begin(lends);
    await transfer.dial();
    // Nothing is under way yet, so the session stays in step if no transfer follows.
    [this.#transfer, this.#dialled] = [undefined, transfer];
    return commands();
  }

  /** Drops a data connection that no transfer has used. */
  hangUp(): void {
    this.#dialled?.breakOff();
    this.#dialled = undefined;
  }

  /** Starts a command that moves data. Gives the reply instead if the server refuses it. */
  async transfer(command: Wire, offset = 0): Promise<Transfer | Reply> {
    const transfer = (this.#transfer = this.#dialled ?? this.#begin(false));
    this.#dialled = undefined;
    return (await transfer.start(command, offset)) ?? transfer;
  }

  /** Breaks off the data connection, if there is one, and lets the command that is under way get its reply. */
  interrupt(): void {
    if (this.transferring) this.#transfer?.breakOff();
  }

  destroy(): void {
    this.interrupt();
    this.hangUp();
    this.#transfer = undefined;
    this.#control.close();
  }

  #begin(lends: boolean): Transfer {
    this.#earlierBytes += this.#transfer?.bytes ?? 0;
    const buffer = lends ? (this.#ringBuffer ??= Ring.allocate()) : undefined;
    return (this.#transfer = new Transfer(this.#control, this.features, buffer));
  }
}
