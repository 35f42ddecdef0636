import type { Result } from './race.js';
import { verdict } from './report.js';

/** The most that our time may be, as a share of the fastest of some peers; or the most RSS, in MiB. */
export type Target = { readonly ratio: number; readonly of: Rivals } | { readonly rss: number };

export interface Rivals {
  /** Without them, all peers. */
  readonly names?: readonly string[];
}

export const BEST_PEER: Rivals = {};

export function peer(...names: string[]): Rivals {
  return { names };
}

export const HEAD = ['job', 'urlfs', 'peers', 'ratio', 'target', 'verdict'];

export function isNamedBy(targets: readonly Target[], name: string): boolean {
  return targets.some((target) => 'of' in target && target.of.names?.includes(name));
}

/** The cells under `HEAD`. The first result is ours. */
export function judged(title: string, [ours, ...others]: readonly Result[], targets: readonly Target[]): string[] {
  if (!ours) throw new Error('there is no result to judge');
  const peers = others.toSorted((a, b) => (a.seconds || Infinity) - (b.seconds || Infinity));
  const judgements = targets.map((target) => judge(target, ours, peers));
  return [
    title,
    shown(ours),
    peers.map((result) => `${result.name} ${shown(result)}`).join('<br>'),
    ...(['figure', 'goal', 'verdict'] as const).map((key) =>
      judgements.map((judgement) => judgement[key]).join('<br>'),
    ),
  ];
}

function judge(target: Target, ours: Result, peers: readonly Result[]): Record<'figure' | 'goal' | 'verdict', string> {
  if ('rss' in target)
    return { figure: '–', goal: `RSS ≤ ${target.rss} MiB`, verdict: verdict(ours.rss <= target.rss) };
  const { names } = target.of;
  const goal = `≤ ${target.ratio} of ${names?.[0] ?? 'the best peer'}`;
  const rival = peers.find(({ name, outcome }) => outcome !== 'failed' && (names?.includes(name) ?? true));
  if (!rival) return { figure: '–', goal, verdict: 'not compared' };
  const ratio = ours.seconds / rival.seconds;
  return { figure: ours.outcome === 'failed' ? '–' : ratio.toFixed(2), goal, verdict: verdict(ratio <= target.ratio) };
}

export function shown({ outcome, seconds, rss }: Omit<Result, 'name'>): string {
  if (outcome === 'failed') return 'FAILED';
  if (outcome === 'stopped') return `over ${seconds} s`;
  return `${seconds.toFixed(2)} s, ${rss.toFixed(0)} MiB${outcome === 'once' ? ' (one run)' : ''}`;
}
