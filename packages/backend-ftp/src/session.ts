import type { Charset, Wire } from './charset.js';
import type { Control } from './control.js';
import type { Reply } from './errors.js';
import type { Features } from './features.js';
import { Transfer } from './transfer.js';

/** A control connection that is logged in. It does one thing at a time. */
export class Session {
  readonly features: Features;
  readonly charset: Charset;
  readonly #control: Control;
  #transfer: Transfer | undefined;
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

  /** Starts a command that moves data. Gives the reply instead if the server refuses it. */
  async transfer(command: Wire, offset = 0): Promise<Transfer | Reply> {
    this.#earlierBytes += this.#transfer?.bytes ?? 0;
    const transfer = (this.#transfer = new Transfer(this.#control, this.features));
    return (await transfer.start(command, offset)) ?? transfer;
  }

  /** Breaks off the data connection, if there is one, and lets the command that is under way get its reply. */
  interrupt(): void {
    if (this.transferring) this.#transfer?.breakOff();
  }

  destroy(): void {
    this.interrupt();
    this.#transfer = undefined;
    this.#control.close();
  }
}
