import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

export interface Settings {
  readonly names: readonly string[];
  /** Picks rows by their titles. */
  readonly only: RegExp | undefined;
  /** Picks peers by their names. */
  readonly peers: RegExp | undefined;
  /** Milliseconds of round-trip time on a far link. */
  readonly latency: number;
  /** Where urlfs writes its CPU profiles. */
  readonly profile: string | undefined;
  // Each benchmark has its own defaults for these.
  readonly rounds: number | undefined;
  readonly files: number | undefined;
  readonly directories: number | undefined;
  /** In MiB. */
  readonly size: number | undefined;
}

export const USAGE = `Usage: npm run bench -- [names...] [--only REGEX] [--peers REGEX|none] [--rounds N] [--latency MS]
                     [--files N] [--directories N] [--size MiB] [--profile DIRECTORY]`;

export function parseSettings(args: string[]): Settings {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      only: text,
      peers: text,
      rounds: text,
      latency: text,
      files: text,
      directories: text,
      size: text,
      profile: text,
    },
  });
  const count = (name: keyof typeof values, least = 1): number | undefined => {
    const value = values[name];
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
    throw new Error(`--${name} takes a whole number of at least ${least}, not "${value}"`);
  };
  const pattern = (source?: string): RegExp | undefined => (source === undefined ? undefined : new RegExp(source, 'i'));
  return {
    names: positionals,
    only: pattern(values.only),
    peers: pattern(values.peers === 'none' ? '^$' : values.peers),
    latency: count('latency', 0) ?? 20,
    // npm runs scripts in the project's root, and says where it was called.
    profile: values.profile && resolve(process.env.INIT_CWD ?? '.', values.profile),
    rounds: count('rounds'),
    files: count('files'),
    directories: count('directories'),
    size: count('size'),
  };
}

/** Without a pattern, everything is picked. */
export function picks(pattern: RegExp | undefined, text: string): boolean {
  return pattern?.test(text) ?? true;
}
