import type { Charset, Wire } from './charset.js';
import type { Control } from './control.js';
import type { Reply } from './errors.js';
import type { Features } from './features.js';
import { Ring } from './ring.js';
import { Transfer, type TransferOptions } from './transfer.js';

/** A port that is taken ahead is missed by others only on a server that has few. */
const PLENTY_OF_PORTS = 100;
/** How long an idle session keeps a data connection for a transfer that may follow. */
const SPARE_IDLE_TIME = 200;
/** A firewall may have forgotten a data connection that has been silent for longer. */
const SPARE_LIFETIME = 5_000;

/** A control connection that is logged in, and its data connection. It serves one call at a time. */
export class Session {
  readonly features: Features;
  readonly charset: Charset;
  readonly #control: Control;
  #ringBuffer: Buffer | undefined;
  #transfer: Transfer | undefined;
  #spare: { readonly transfer: Transfer; readonly expires: number } | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #earlierBytes = 0;

  constructor(control: Control, features: Features, charset: Charset) {
    this.#control = control;
    this.features = features;
    this.charset = charset;
  }

  /** Whether commands that are asked together cost one round trip. */
  get pipelines(): boolean {
    return this.#control.pipelines;
  }

  /** Whether replies are due to commands that went out together. */
  get overlapping(): boolean {
    return this.#control.overlapping;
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

  /** Opens the data connection for a download while the commands before it pass. */
  dial(): void {
    this.#keepSpare();
  }

  /** Opens the next data connection while a transfer is wound up. The server must be done with that one's data. */
  dialAhead(): void {
    if (this.#keepsSpares) this.#keepSpare();
  }

  /** Begins a call. */
  wake(): void {
    clearTimeout(this.#idleTimer);
  }

  /** Ends a call. */
  rest(): void {
    if (this.transferring) this.destroy();
    else if (!this.#keepsSpares) this.#hangUp();
    else if (this.#spare) this.#idleTimer = setTimeout(() => this.#hangUp(), SPARE_IDLE_TIME).unref();
  }

  /** Starts a command that moves data. Gives the reply instead if the server refuses it. */
  async transfer(command: Wire, options?: TransferOptions): Promise<Transfer | Reply> {
    this.#earlierBytes += this.#transfer?.bytes ?? 0;
    const transfer = (this.#transfer = this.#takeSpare() ?? this.#newTransfer());
    return (await transfer.start(command, options)) ?? transfer;
  }

  /** Breaks off the data connection, if there is one, and lets the command that is under way get its reply. */
  interrupt(): void {
    if (this.transferring) this.#transfer?.breakOff();
  }

  destroy(): void {
    this.interrupt();
    this.#hangUp();
    this.#transfer = undefined;
    this.#control.close();
  }

  get #keepsSpares(): boolean {
    const { lowest, highest } = this.features.ports;
    return this.pipelines && highest - lowest >= PLENTY_OF_PORTS;
  }

  get #hasSpare(): boolean {
    return !!this.#spare && !this.#spare.transfer.broken && performance.now() < this.#spare.expires;
  }

  #keepSpare(): void {
    if (this.#hasSpare) return;
    this.#hangUp();
    this.#spare = { transfer: this.#newTransfer(), expires: performance.now() + SPARE_LIFETIME };
    void this.#spare.transfer.dial();
  }

  #takeSpare(): Transfer | undefined {
    if (!this.#hasSpare) this.#hangUp();
    const transfer = this.#spare?.transfer;
    this.#spare = undefined;
    return transfer;
  }

  #hangUp(): void {
    this.#spare?.transfer.breakOff();
    this.#spare = undefined;
  }

  /** TLS goes on giving records when it is paused, which would overrun a ring. */
  #newTransfer(): Transfer {
    return new Transfer(
      this.#control,
      this.features,
      this.#control.resumption ? undefined : (this.#ringBuffer ??= Ring.allocate()),
    );
  }
}
