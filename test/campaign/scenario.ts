// What one run does. All of it follows from the run's seed.
import { createHash } from 'node:crypto';
import { MiB } from '#support';

export const FAULTS = ['reset', 'stall', 'cancel', 'restart', 'kill', 'full'] as const;
const REMOTES = ['s3', 's3', 'sftp', 'sftp', 'proftpd', 'vsftpd', 'webdav'];
const STORES = ['file', 'file', 'file', ...REMOTES];
const TREE = ['item/a', 'item/b', 'item/sub/c', 'item/sub/deep/d', 'item/other/e'];

/** The arguments of `noise` that give a file's bytes. */
export type Content = [size: number, seed: number];

export interface Scenario {
  fault: (typeof FAULTS)[number];
  /** `write` has its bytes at hand, while `pipe` writes a stream that cannot be replayed. */
  call: 'write' | 'pipe' | 'read' | 'copy' | 'move' | 'sync';
  from?: string;
  to?: string;
  /** The store that fills up, or whose relay counts the bytes. */
  victim: string;
  /** When the fault strikes, as a share of the bytes. */
  moment: number;
  options: { resume?: boolean; verify?: boolean };
  /** By path. The call names `item`, which is a file or a tree. */
  files: Record<string, Content>;
  old: Record<string, Content>;
}

export function scenarioOf(seed: number): Scenario {
  let draws = 0;
  const random = () => createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const pick = (values) => values[Math.floor(random() * values.length)];

  // In turn, so that a short campaign has them all. Restarts take longest.
  const turns = [...FAULTS, 'reset', 'kill', 'cancel', 'reset'];
  const fault = turns[seed % turns.length];
  const call = pick([
    'write',
    'pipe',
    'copy',
    'copy',
    'copy',
    'move',
    'move',
    'sync',
    'sync',
    ...(fault === 'full' ? [] : ['read']),
  ]);
  const transfer = ['copy', 'move', 'sync'].includes(call);

  let from, to, remotes;
  do {
    from = transfer || call === 'read' ? pick(STORES) : undefined;
    to = call === 'read' ? undefined : pick(STORES);
    remotes = [from, to].filter((store) => REMOTES.includes(store));
  } while (remotes.length === 0 && ['reset', 'stall', 'restart'].includes(fault));

  const paths = call === 'sync' || (transfer && random() < 0.4) ? TREE.slice(0, pick([2, 3, 5])) : ['item'];
  const small = () => Math.floor((1.5 * MiB) ** Math.sqrt(random()));
  const large = random() < (to === 's3' ? 0.5 : 0.25) ? 5 * MiB + 1 + Math.floor(random() * 6 * MiB) : undefined;
  const files = Object.fromEntries(paths.map((path, index) => [path, [(index === 0 && large) || small(), index]]));
  // No old file has the size of its successor, or a sync might rightly take it for up to date.
  const replaced = to && random() < 0.5 ? paths.filter((_, index) => index % 2 === 0) : [];
  const old = Object.fromEntries(replaced.map((path) => [path, [(files[path][0] % 50_000) + 50_000 + 1, 100]]));

  // The steps that open and publish are few of the bytes, and most of the risk.
  const edge = 10 ** (-4.5 * random());
  return {
    fault,
    call,
    from,
    to,
    victim: fault === 'full' ? to : (pick(remotes) ?? 'file'),
    moment: pick([random(), random(), random(), 1 - edge, 1 - edge, edge]),
    options: transfer ? { resume: random() < 0.5, verify: random() < 0.3 } : {},
    files,
    old,
  };
}

export function sizeOf(files: Record<string, Content>): number {
  return Object.values(files).reduce((sum, [size]) => sum + size, 0);
}

export function titleOf({ fault, call, from, to, victim, options, files, old }: Scenario): string {
  const what = 'item' in files ? 'a file' : 'a tree';
  const details = [...Object.keys(options).filter((name) => options[name]), ...(sizeOf(old) > 0 ? ['replacing'] : [])];
  const ends = [from && `from ${from}`, to && `to ${to}`].filter(Boolean).join(' ');
  return [`${fault} at ${victim}: ${call} ${what} of ${sizeOf(files)} bytes ${ends}`, ...details].join(', ');
}
