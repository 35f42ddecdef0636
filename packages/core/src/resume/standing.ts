import type { Checkpoint } from '../backend/store.js';

/** What is known of an unfinished write. */
export interface Standing extends Checkpoint {
  /** Stands for the version of the source from which the bytes came. */
  readonly origin: string;
  /** Of the bytes below `offset`, where those can be read back at no cost. */
  readonly crc32?: number;
}

/** A range of an unfinished write, which must equal the same range of the source. */
export interface Sample {
  readonly offset: number;
  readonly length: number;
  readonly md5: string;
}

/** An unfinished write that has been looked at, and can go on if the source agrees with the samples. */
export interface Resumption extends Standing {
  /** In order. The last ends at `offset`. */
  readonly samples: readonly Sample[];
}
