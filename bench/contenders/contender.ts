import type { Command } from '../programs.js';
import type { Endpoint } from '../stores/store.js';

export interface Job {
  /** `sync` goes from the local disk to the store. */
  readonly action: 'up' | 'down' | 'sync' | 'remove';
  readonly endpoint: Endpoint;
  /** A name in the endpoint's root. */
  readonly remote: string;
  readonly local: string;
  /** For a tree, the relative paths of its files. Only a program that cannot walk a local tree may look at them. */
  readonly files: readonly string[] | undefined;
}

/** A program that is measured. */
export interface Contender {
  readonly name: string;
  /** Whether it has the protocol and the operation. */
  takes(job: Job): boolean;
  command(job: Job): Command | Promise<Command>;
}

/** How many files a peer is told to move at once. */
export const CONCURRENCY = 32;
