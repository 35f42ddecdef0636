import { connect, type Socket } from 'node:net';
import type { Destination } from './destination.js';

const INPUT_SIZE = 512 * 1024;

/** A socket that connects while ssh2 loads, and reads into the same memory each time. It starts paused. */
export class Line {
  readonly socket: Socket;
  /** Asked after each `data` event. Memory that a listener keeps is left to it. */
  isKept: (input: Uint8Array) => boolean = () => true;
  #input = Buffer.allocUnsafeSlow(INPUT_SIZE);

  constructor({ host, port }: Destination) {
    const onread = { buffer: () => this.#input, callback: (length: number) => this.#deliver(length) };
    this.socket = connect({ host, port, noDelay: true, onread }).unref().pause();
    // An early error is found in `socket.errored`.
    this.socket.on('error', () => undefined);
  }

  #deliver(length: number): boolean {
    // What the input sets free, such as writes that waited for the window, leaves in one system call.
    this.socket.cork();
    this.socket.emit('data', this.#input.subarray(0, length));
    this.socket.uncork();
    if (this.isKept(this.#input)) this.#input = Buffer.allocUnsafeSlow(INPUT_SIZE);
    return true;
  }
}
