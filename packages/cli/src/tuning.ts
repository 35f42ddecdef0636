import type { TransferOptions } from '@urlfs/core';
import { type Command, InvalidArgumentError } from 'commander';
import { UsageError } from './operands.js';

export type Tuning = Pick<TransferOptions, 'resume' | 'verify' | 'concurrency' | 'bandwidth'>;

/** Adds the flags that `cp`, `mv` and `sync` share. */
export function withTuning(command: Command): Command {
  return command
    .option('--resume', 'keep what has arrived if this is interrupted, and go on from what an earlier run kept')
    .option('--verify', 'compare a hash of each file at both ends before it is published')
    .option('--concurrency <files>', 'the most files under way at once', count)
    .option('--bandwidth <rate>', 'the most bytes a second, such as 500K or 2.5M', rate);
}

export function tuningOf({ resume, verify, concurrency, bandwidth }: Tuning): Tuning {
  return { resume, verify, concurrency, bandwidth };
}

/** A stream can be read only once, and does not go through the engine that these flags steer. */
export function checkUntuned({ resume, verify, bandwidth }: Tuning): void {
  if (resume || verify || bandwidth) throw new UsageError('--resume, --verify and --bandwidth take files, not streams');
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(text);
}

function rate(text: string): number {
  const [, number, unit = ''] = /^(\d+(?:\.\d+)?)(?:([KMG])(?:iB)?)?$/i.exec(text) ?? [];
  const bytes = Number(number) * 1024 ** ['', 'K', 'M', 'G'].indexOf(unit.toUpperCase());
  if (!(bytes >= 1)) throw new InvalidArgumentError('Give bytes a second, or a number with K, M or G for 1,024s.');
  return bytes;
}
