import { URLFS } from './contenders/urlfs.js';
import { type Measurement, TooSlow } from './programs.js';
import { median } from './report.js';

export interface Runner {
  readonly name: string;
  /** Runs in every round, however slow. */
  readonly essential: boolean;
  /** One run, with its preparation and its check. */
  run(limit: number | undefined): Promise<Measurement>;
}

export interface Result extends Measurement {
  readonly name: string;
  /** `once`: too slow to repeat. `stopped`: too slow to wait for; the time is the limit. */
  readonly outcome: 'measured' | 'once' | 'stopped' | 'failed';
}

interface Entry {
  readonly runner: Runner;
  readonly runs: Measurement[];
  outcome: Result['outcome'];
}

/** A peer that takes this many times as long as another cannot be the best. */
const HOPELESS = 3;
/** No peer is stopped before this many seconds. */
const PATIENCE = 16;

/**
 * Runs all in turn, round after round. Every other round goes backwards, since a program pays for the state in which its
 * predecessor has left memory and disk. One that fails is reported, and fails the run, while the others go on.
 */
export async function race(runners: readonly Runner[], rounds: number): Promise<Result[]> {
  const entries = runners.map((runner): Entry => ({
    runner,
    runs: [],
    outcome: 'measured',
  }));
  const bestPeer = (): number =>
    Math.min(...entries.filter(({ runner }) => runner.name !== URLFS).map(({ runs }) => runs[0]?.seconds ?? Infinity));

  for (let round = 0; round < rounds; round++) {
    for (const entry of round % 2 === 0 ? entries : [...entries].reverse()) {
      const { runner, runs } = entry;
      const spared = runner.essential || bestPeer() === Infinity;
      if (entry.outcome === 'measured' && !spared && (runs[0]?.seconds ?? 0) > HOPELESS * bestPeer())
        entry.outcome = 'once';
      if (entry.outcome !== 'measured') continue;
      const limit = Math.ceil(Math.max(PATIENCE, HOPELESS * bestPeer()));
      try {
        runs.push(await runner.run(spared || round > 0 ? undefined : limit));
      } catch (error) {
        entry.outcome = error instanceof TooSlow ? 'stopped' : 'failed';
        if (error instanceof TooSlow) runs.push({ seconds: limit, rss: NaN });
        else reportFailure(runner.name, error);
      }
    }
  }
  return entries.map(({ runner: { name }, runs, outcome }) => ({
    name,
    outcome,
    ...(outcome === 'failed' ? { seconds: NaN, rss: NaN } : summarize(runs)),
  }));
}

/** The median time and the highest RSS. */
export function summarize(runs: readonly Measurement[]): Measurement {
  return { seconds: median(runs.map(({ seconds }) => seconds)), rss: Math.max(...runs.map(({ rss }) => rss)) };
}

function reportFailure(name: string, error: unknown): void {
  console.error(`${name}: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
