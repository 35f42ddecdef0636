import { strictEqual } from 'node:assert';
import { createHash } from 'node:crypto';
import { digestOf, noise } from './data.js';
import { type Command, measure, type Measurement, urlfs } from './programs.js';
import { REMOTES } from './remotes.js';
import { printTable, verdict } from './report.js';

const MEBIBYTES = 2048;
const MOST_RSS = 250;

/** Pipes a stream of unknown length to each server and back. */
export async function memory(): Promise<void> {
  const expected = await digestOf(noise(MEBIBYTES));
  const rows = [['store', 'direction', 'urlfs', 'rclone', `under ${MOST_RSS} MiB`]];
  for (const [name, start] of Object.entries(REMOTES)) {
    await using remote = await start();
    const ours = await thereAndBack(urlfs('cp', '-', remote.url('a')), urlfs('cat', remote.url('a')), expected);
    await measure(urlfs('rm', remote.url('a')));
    const theirs = await thereAndBack(remote.rclone('rcat', 'b'), remote.rclone('cat', 'b'), expected);
    for (const direction of ['up', 'down'] as const) {
      rows.push([
        name,
        direction,
        shown(ours[direction]),
        shown(theirs[direction]),
        verdict(ours[direction].rss < MOST_RSS),
      ]);
    }
  }
  printTable('A 2 GiB stream of unknown length: peak RSS and time of one run', rows);
}

async function thereAndBack(
  upload: Command,
  download: Command,
  expected: string,
): Promise<Record<'up' | 'down', Measurement>> {
  const up = await measure(upload, { input: noise(MEBIBYTES) });
  const hash = createHash('sha1');
  const down = await measure(download, { output: (chunk) => hash.update(chunk) });
  strictEqual(hash.digest('hex'), expected, 'the stream came back changed');
  return { up, down };
}

function shown({ rss, seconds }: Measurement): string {
  return `${rss.toFixed(0)} MiB, ${seconds.toFixed(1)} s`;
}
