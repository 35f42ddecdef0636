import { join } from 'node:path';
import type { Contender } from './contenders/contender.js';
import { rclone } from './contenders/rclone.js';
import { urlfs } from './contenders/urlfs.js';
import { makeTree, scratchDirectory } from './data.js';
import type { Measurement } from './programs.js';
import { summarize } from './race.js';
import { counted, roundsNote, table, verdict } from './report.js';
import { freshName, type Stage, syncAgain, syncFirst } from './runs.js';
import { picks, type Settings } from './settings.js';
import { START } from './stores/start.js';
import { shown } from './targets.js';

const PASSES = ['first', 'nothing to do'] as const;
type Passes = Record<(typeof PASSES)[number], Measurement>;

const SHAPES = {
  'directories of 1,000': (files: number) => Math.ceil(files / 1000),
  'one directory': () => 1,
};
const MOST_RSS = 300;
/** For ten times the files: in proportion, with a fifth to spare for noise. */
const MOST_GROWTH = 12;

/** Syncs a tree and one with ten times as many files, to see that time grows in proportion and memory stays low. */
export async function sync(settings: Settings): Promise<void> {
  const { files = 100_000, rounds = 1 } = settings;
  const counts = [Math.ceil(files / 10), files];
  const contenders = [urlfs(settings), ...(picks(settings.peers, rclone.name) ? [rclone] : [])];
  const head = ['job', ...counts.map((count) => `${counted(count)} files`), 'ratio to rclone', 'growth'];
  const print = table(`Syncing files of 4 KiB: whole processes, ${roundsNote(rounds)}`, [
    ...head,
    `growth ≤ ${MOST_GROWTH}`,
    `under ${MOST_RSS} MiB`,
  ]);

  for (const [shape, directoriesFor] of Object.entries(SHAPES)) {
    const titleOf = (protocol: string, pass: string): string => `sync to ${protocol}, ${shape}, ${pass}`;
    const passesOf = (protocol: string): (keyof Passes)[] =>
      PASSES.filter((pass) => picks(settings.only, titleOf(protocol, pass)));
    const protocols = (['local', 'SFTP'] as const).filter((protocol) => passesOf(protocol).length > 0);
    if (protocols.length === 0) continue;

    await using scratch = scratchDirectory();
    const samples = [];
    for (const count of counts)
      samples.push(await makeTree(join(scratch.path, freshName()), count, directoriesFor(count)));
    for (const protocol of protocols) {
      await using store = await START[protocol](0);
      const bySize: Passes[][] = [];
      for (const sample of samples)
        bySize.push(await inTurn({ store, endpoint: store.near, sample, scratch: scratch.path }, contenders, rounds));
      for (const pass of passesOf(protocol)) {
        const [few = [], many = []] = bySize.map((results) => results.map((passes) => passes[pass]));
        print([titleOf(protocol, pass), ...judged(few, many, contenders)]);
      }
    }
  }
}

async function inTurn(stage: Stage, contenders: readonly Contender[], rounds: number): Promise<Passes[]> {
  const entries = contenders.map((contender) => ({
    contender,
    first: [] as Measurement[],
    again: [] as Measurement[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { contender, first, again } of entries) {
      const name = freshName();
      first.push(await syncFirst(stage, contender, name));
      again.push(await syncAgain(stage, contender, name));
      await stage.store.contents.discard(name);
    }
  }
  return entries.map(({ first, again }) => ({ first: summarize(first), 'nothing to do': summarize(again) }));
}

/** Both lists have a measurement for each contender, ours first. */
function judged(few: readonly Measurement[], many: readonly Measurement[], contenders: readonly Contender[]): string[] {
  const cell = (results: readonly Measurement[]): string =>
    results
      .map((result, index) => `${contenders[index]?.name} ${shown({ ...result, outcome: 'measured' })}`)
      .join('<br>');
  const [[small], [ours, theirs]] = [few, many];
  if (!small || !ours) throw new Error('there is no result to judge');
  const growth = ours.seconds / small.seconds;
  return [
    cell(few),
    cell(many),
    theirs ? (ours.seconds / theirs.seconds).toFixed(2) : '–',
    growth.toFixed(1),
    verdict(growth <= MOST_GROWTH),
    verdict(Math.max(small.rss, ours.rss) < MOST_RSS),
  ];
}
