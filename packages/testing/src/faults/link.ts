import { Socket } from 'node:net';
import type { Direction, Meter } from './meter.js';

/** The most bytes under way in one direction of one connection, as a TCP window would allow. */
const WINDOW = 16 * 1024 * 1024;
/** What fits in one packet of a real link. */
const PACKET = 1400;

/** One connection through a relay. */
export class Link {
  /** Resolves when both sides have closed. */
  readonly closed: Promise<unknown>;
  readonly #sockets: Socket[];
  readonly #meter: Meter;
  readonly #latency: number;
  readonly #commands: boolean;
  #stalled = false;

  /** With `commands`, no action cuts a small packet of the client's in two, as no network would. */
  constructor(client: Socket, port: number, latency: number, meter: Meter, commands: boolean) {
    this.#commands = commands;
    const server = new Socket({ allowHalfOpen: true }).setNoDelay();
    this.#sockets = [client, server];
    this.#meter = meter;
    this.#latency = latency;
    this.closed = Promise.all(this.#sockets.map((socket) => new Promise((resolve) => socket.on('close', resolve))));

    // The kernel has shaken hands already. On a real link that takes a round trip, and only then can anything leave.
    const [up, down] = [this.#delayLine(performance.now() + latency), this.#delayLine(0)];
    up(() => server.destroyed || server.connect(port, '127.0.0.1'));
    this.#forward(client, server, 'up', up);
    this.#forward(server, client, 'down', down);
    // A stalled link passes no ending on, so it would otherwise outlive its client.
    for (const ending of ['end', 'close'])
      client.on(ending, () => this.#stalled && this.#sockets.forEach((socket) => socket.destroy()));
  }

  stall(): void {
    this.#stalled = true;
    if (this.#sockets[0]?.readable === false) this.reset();
  }

  reset(): void {
    this.#sockets.forEach(breakOff);
  }

  #forward(from: Socket, to: Socket, direction: Direction, later: (step: () => void) => void): void {
    let underWay = 0;
    const deliver = (chunk: Buffer): void => {
      while (chunk.length > 0 && !this.#stalled && !to.destroyed) {
        const whole = this.#commands && direction === 'up' && chunk.length <= PACKET;
        const part = whole ? chunk : chunk.subarray(0, this.#meter.allowance(direction));
        chunk = chunk.subarray(part.length);
        to.write(part, () => (underWay -= part.length) < WINDOW && !this.#stalled && from.resume());
        this.#meter.count(direction, part.length);
      }
    };
    from.on('data', (chunk) => {
      if ((underWay += chunk.length) >= WINDOW) from.pause();
      later(() => deliver(chunk));
    });
    from.on('end', () => later(() => to.end()));
    from.on('error', () => later(() => breakOff(to)));
  }

  /** Runs steps in their order, each half a round trip after it was given, or after `opening` if that is later. */
  #delayLine(opening: number): (step: () => void) => void {
    if (this.#latency === 0) return (step) => this.#stalled || step();
    const queue: { due: number; step: () => void }[] = [];
    const wait = (due: number): void => void setTimeout(drain, Math.max(0, due - performance.now())).unref();
    const drain = (): void => {
      // Timers count whole milliseconds. Rounding keeps the mean delay right.
      const now = performance.now() + 0.5;
      for (; queue[0] && queue[0].due <= now; queue.shift()) if (!this.#stalled) queue[0].step();
      if (queue[0]) wait(queue[0].due);
    };
    return (step) => {
      const due = Math.max(performance.now(), opening) + this.#latency / 2;
      if (queue.push({ due, step }) === 1) wait(due);
    };
  }
}

function breakOff(socket: Socket): void {
  if (socket.pending || socket.destroyed || socket.writableEnded) socket.destroy();
  else socket.resetAndDestroy();
}
