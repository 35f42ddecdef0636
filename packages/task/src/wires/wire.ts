import type { Socket } from 'node:net';

/** What `spawn` takes for one stream. */
export type Stdio = 'inherit' | 'pipe' | number | Socket;

/** Leads one standard stream to where the user wants it. The methods are called in this order, as far as the task gets. */
export interface Wire {
  /** Finds what failures it can before the program starts. */
  prepare?(): Promise<void>;
  /** Asked right before the spawn, so that a descriptor cannot have been closed in between. */
  stdio(): Stdio;
  /** Resolves when all bytes have been carried. `stream` is there if `stdio` gave `'pipe'`. */
  connect?(stream: Socket | undefined): Promise<void>;
  /** Present if the bytes are held back until the program has succeeded. */
  commit?(): Promise<void>;
  /** Never fails. It may be called twice. */
  release?(): Promise<void>;
}

export const INHERITED: Wire = { stdio: () => 'inherit' };
